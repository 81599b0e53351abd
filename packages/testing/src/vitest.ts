import { createRequire } from 'node:module';
import { basename, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError } from '@crawlee-poet/core';
import { Injector, type ProviderEntry } from '@crawlee-poet/injector';
import { canUseUtc, inUtc } from './clock.ts';
import { described, fieldsIn, kindOf } from './compare.ts';
import type { Fixture, Result } from './fixture.ts';
import { findFixtures, readFixture } from './read.ts';
import { REPLAY_TIMEOUT, replay } from './replay.ts';

export interface TestFixturesOptions {
  /** Gives the services and `stored: false` inputs that pages ask for. Everything else comes from the fixtures. */
  providers?: readonly ProviderEntry[];
}

/** The part of Vitest that is used here. It is the user's dependency, so its own types may be absent. */
interface Vitest {
  describe(name: string, body: () => void): void;
  test(name: string, body: (context: TestContext) => unknown, timeoutMs?: number): void;
  vi: { importActual(path: string): Promise<object> };
}

interface TestContext {
  expect(actual: unknown, message?: string): { toStrictEqual(expected: unknown): void };
  skip(): void;
}

type Check = (fields: Map<string, unknown>, expect: TestContext['expect']) => void;

/**
 * Turns the fixtures in a folder into Vitest tests, one per field. It loads each fixture's page by itself.
 * A relative path is taken from the current folder.
 *
 * @example testFixtures(new URL('./fixtures', import.meta.url));
 */
export function testFixtures(folder: string | URL = 'fixtures', options: TestFixturesOptions = {}): void {
  const root = resolve(String(folder).startsWith('file:') ? fileURLToPath(folder) : String(folder));
  const vitest = usersVitest(root);
  for (const path of findFixtures(root)) {
    vitest.describe(relative(root, path).replaceAll(sep, '/') || basename(path), () => {
      let fixture: Fixture;
      try {
        fixture = readFixture(path);
      } catch (error) {
        return vitest.test('can be read', () => Promise.reject(error));
      }
      declareTests(vitest, fixture.expected, () => replayIn(vitest, fixture, options));
    });
  }
}

function declareTests(vitest: Vitest, expected: Result, run: () => Promise<Result>): void {
  let running: Promise<Result> | undefined;
  let firstToFail: Check | undefined;
  const test = (name: string, check: Check) => {
    const body = async ({ expect, skip }: TestContext) => {
      let actual: Result;
      try {
        running ??= run();
        actual = await running;
        expect(kindOf(actual), `The page gave ${described(actual)}`).toStrictEqual(kindOf(expected));
      } catch (error) {
        // A page that gives no item is one failure, not one for every field.
        firstToFail ??= check;
        if (firstToFail !== check) skip();
        throw error;
      }
      check(fieldsIn(actual), expect);
    };
    vitest.test(name, body, REPLAY_TIMEOUT * 1000);
  };

  test('item' in expected ? 'gives an item' : `throws ${expected.throws}`, () => {});
  if (!('item' in expected)) return;
  const fields = fieldsIn(expected);
  const zoneNote = canUseUtc() ? '' : ' (in local time, as a thread cannot change its zone: run Vitest with TZ=UTC)';
  for (const [name, value] of fields)
    test(name, (actual, expect) => expect(actual.get(name), name + zoneNote).toStrictEqual(value));
  test('has no extra fields', (actual, expect) => {
    const extra = [...actual].filter(([name]) => !fields.has(name));
    expect(Object.fromEntries(extra), 'Fields that the fixture lacks').toStrictEqual({});
  });
}

let loading: Promise<unknown> = Promise.resolve();

async function replayIn({ vi }: Vitest, fixture: Fixture, { providers }: TestFixturesOptions): Promise<Result> {
  // Node cannot import TypeScript here, and Vitest can. One file at a time keeps the rules in one order.
  const load = (file: string) => {
    // A page's file may make a date format as it loads, and that keeps the zone it was made in.
    const module = loading.then(() => inUtc(() => vi.importActual(file)));
    loading = module.catch(() => {});
    return module.catch((error: unknown) => Promise.reject(explained(error, file)));
  };
  const live = fixture.live.length ? await Injector.open({ providers }) : undefined;
  try {
    return (await replay(fixture, { load, live })).result;
  } finally {
    await live?.close();
  }
}

/** Decorators that were left uncompiled come out as a syntax error that names neither a file nor a line. */
function explained(cause: unknown, file: string): unknown {
  if (Object(cause).name !== 'SyntaxError') return cause;
  return new UsageError(
    `Cannot load ${relative('.', file)}: ${Object(cause).message}. If it has decorators, it needs a tsconfig.json ` +
      'that covers it, with "experimentalDecorators" and "emitDecoratorMetadata".',
    { cause },
  );
}

/** The running copy, which is the project's. It is loaded at once, so that a forgotten `await` cannot lose tests. */
function usersVitest(root: string): Vitest {
  if (!process.env.VITEST) {
    throw new UsageError('testFixtures() belongs in a test file that Vitest runs. Without Vitest: poet fixture test');
  }
  try {
    const exsolve: typeof import('exsolve') = createRequire(import.meta.url)('exsolve');
    const from = [`${process.cwd()}/`, `${root}/`, process.argv[1] ?? import.meta.url];
    return createRequire(import.meta.url)(exsolve.resolveModulePath('vitest', { from }));
  } catch (cause) {
    const advice = 'Install it in this project, and use its "forks" or "threads" pool, not a vm pool.';
    throw new UsageError(`testFixtures() cannot load Vitest. ${advice}`, { cause });
  }
}
