import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { isPlainObject, messageOf, UsageError } from '@crawlee-poet/core';

type Section = Record<string, string>;
type Manifest = { [name in 'scripts' | 'dependencies' | 'devDependencies']?: Section } & Record<string, unknown>;

const SCRIPTS = {
  start: 'poet crawl spider.ts',
  test: 'poet fixture test',
  'test:vitest': 'vitest run',
  typecheck: 'tsc',
};
const TOOLS = ['@types/node', 'typescript', 'vitest'];
/** What `npm init` puts in the place of a test. */
const NO_TEST = /^echo "Error: no test specified"/;

const ownFile = createRequire(import.meta.url).resolve('crawlee-poet/package.json');

/** A project's package.json, as it is or as it would begin. */
export class PackageFile {
  readonly #file: string;
  readonly #text: string | undefined;
  readonly #manifest: Manifest;

  constructor(private readonly folder: string) {
    this.#file = join(folder, 'package.json');
    try {
      this.#text = existsSync(this.#file) ? readFileSync(this.#file, 'utf8') : undefined;
      this.#manifest = this.#text === undefined ? blank(folder) : JSON.parse(this.#text.trim());
      if (!isPlainObject(this.#manifest)) throw new Error('it holds no object');
    } catch (cause) {
      throw new UsageError(`Cannot read ${this.#file}: ${messageOf(cause)}. Fix or remove it.`, { cause });
    }
  }

  /** Adds the scripts and dependencies that are missing. Whatever is there stays. */
  complete(): 'created' | 'extended' | 'kept' {
    const manifest = this.#manifest;
    const before = JSON.stringify(manifest);
    const own: Manifest = JSON.parse(readFileSync(ownFile, 'utf8'));
    const lacks = (name: string) => !manifest.dependencies?.[name] && !manifest.devDependencies?.[name];
    const add = (section: 'scripts' | 'dependencies' | 'devDependencies', name: string, value?: string) => {
      manifest[section] = { ...manifest[section], [name]: value ?? '*' };
    };
    for (const [name, command] of Object.entries(SCRIPTS)) {
      const present = manifest.scripts?.[name];
      if (present === undefined || NO_TEST.test(present)) add('scripts', name, command);
    }
    if (lacks('crawlee-poet')) add('dependencies', 'crawlee-poet', `file:${runningCopy(this.folder, own)}`);
    for (const name of TOOLS.filter(lacks))
      add('devDependencies', name, own.devDependencies?.[name] ?? own.dependencies?.[name]);
    if (JSON.stringify(manifest) === before) return 'kept';
    const draft = `${this.#file}.${process.pid}`;
    writeFileSync(draft, `${JSON.stringify(manifest, null, /^[ \t]+(?=")/m.exec(this.#text ?? '')?.[0] ?? 2)}\n`);
    renameSync(draft, this.#file);
    return this.#text === undefined ? 'created' : 'extended';
  }
}

function blank(folder: string): Manifest {
  const words =
    basename(resolve(folder))
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const name = words.join('-');
  return { name: name && name !== 'crawlee-poet' ? name : 'crawler', private: true, type: 'module' };
}

/**
 * Where npm can install this very copy from. A clone is linked. An installed copy is packed into the project: it may
 * lie in a cache, and npm would run its `prepare` script, which only a clone can.
 */
function runningCopy(project: string, own: Manifest): string {
  const root = dirname(ownFile);
  if (!root.split(sep).includes('node_modules')) return root;
  const tarball = `vendor/${own.name}-${own.version}.tgz`;
  if (existsSync(join(project, tarball))) return tarball;
  const copy = mkdtempSync(join(tmpdir(), 'poet-pack-'));
  try {
    for (const name of ['dist', 'LICENSE']) cpSync(join(root, name), join(copy, name), { recursive: true });
    writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...own, scripts: undefined }, null, 2));
    const options = { cwd: copy, stdio: 'ignore', shell: process.platform === 'win32' } as const;
    execFileSync('npm', ['pack', '--offline', '--no-update-notifier'], options);
    mkdirSync(join(project, 'vendor'), { recursive: true });
    cpSync(join(copy, basename(tarball)), join(project, tarball));
    return tarball;
  } catch {
    // With no npm there is another package manager, and those link a folder without running its scripts.
    return root;
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
