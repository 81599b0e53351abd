import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { messageOf, parseJson, UsageError, z } from '@crawlee-poet/core';
import type { Fixture, Recording, Result } from './fixture.ts';
import { EXPECTED, expectedSchema, FIXTURE_FORMAT, MANIFEST, manifestSchema } from './format.ts';

/** The folders of the fixtures in a folder, at any depth. None is an error, since a test of nothing must not pass. */
export function findFixtures(folder: string): string[] {
  const found = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? fixturesBelow(folder) : [];
  if (found.length) return found;
  throw new UsageError(`There are no fixtures in ${folder}. Save one with: poet fixture save <url>`);
}

function fixturesBelow(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  // Either file marks a fixture, so one that has lost the other fails instead of going unseen.
  if (entries.some(({ name }) => name === MANIFEST || name === EXPECTED)) return [folder];
  return entries
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules' && !entry.name.startsWith('.'))
    .map(({ name }) => name)
    .sort()
    .flatMap((name) => fixturesBelow(join(folder, name)));
}

export function readFixture(folder: string): Fixture {
  return { ...readRecording(folder), expected: readExpected(folder) };
}

export function readExpected(folder: string): Result {
  const file = join(folder, EXPECTED);
  const json = readJson(file);
  checked(expectedSchema, json, file);
  // The schema's copy would lack a field named __proto__.
  return ('item' in Object(json) ? json : { message: '', ...Object(json) }) as Result;
}

export function readRecording(folder: string): Recording {
  const file = join(folder, MANIFEST);
  const json = readJson(file);
  const { format } = Object(json);
  if (typeof format === 'number' && format > FIXTURE_FORMAT) {
    throw new UsageError(
      `The fixture in ${folder} has the format ${format}, and this version reads up to ${FIXTURE_FORMAT}. Upgrade crawlee-poet.`,
    );
  }
  const { format: _, ...manifest } = checked(manifestSchema, json, file);
  const withBody = <T extends { body?: string }>({ body, ...rest }: T) => ({
    ...rest,
    body: body === undefined ? undefined : readBytes(join(folder, body)),
  });
  return {
    ...manifest,
    sources: manifest.sources.map((source) => resolve(realpathSync(folder), source)),
    request: withBody(manifest.request),
    inputs: manifest.inputs.map(withBody),
    extraRequests: manifest.extraRequests.map(({ request, response }) => ({
      request: withBody(request),
      response: withBody(response),
    })),
  };
}

function checked<T>(schema: z.ZodType<T>, json: unknown, file: string): T {
  const { data, error } = schema.safeParse(json);
  if (error) throw new UsageError(`${file} is damaged:\n${z.prettifyError(error)}`);
  return data;
}

function readJson(file: string): unknown {
  // The decoder drops the byte order mark that some editors add.
  const text = new TextDecoder().decode(readBytes(file));
  try {
    return parseJson(text);
  } catch (cause) {
    throw new UsageError(`${file} is not JSON: ${messageOf(cause)}`, { cause });
  }
}

function readBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (cause) {
    const why = Object(cause).code === 'ENOENT' ? 'it is missing' : messageOf(cause);
    throw new UsageError(`Cannot read ${file}: ${why}.`, { cause });
  }
}
