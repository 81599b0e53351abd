// Compiled files are kept, so that a run with no changed file does not load the compiler.
import { hash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { compile, compilerIdentity } from './compile.ts';

/** There is one entry for each source file. Past this number, the older half is removed. */
const MAX_ENTRIES = 4000;

let compiler: string | undefined;
let isPruned = false;

/**
 * The cache is in the `node_modules` that holds this package, or else in the package's own. Whoever can write there can
 * already change the code that runs, which is not true of a shared temporary folder.
 */
function cacheFolder(): string {
  const [project, inside] = import.meta.dirname.split(`${sep}node_modules${sep}`) as [string, string?];
  return join(inside ? project : dirname(project), 'node_modules', '.cache', 'crawlee-poet');
}

/** Gives what `compile` gives. An entry is used only if it was made from the same text, options and compiler. */
export function compileOnce(
  source: string,
  file: string,
  useDefineForClassFields: boolean,
  folder: string = cacheFolder(),
): string {
  compiler ??= hash('sha256', compilerIdentity());
  const key = hash('sha256', JSON.stringify([compiler, source, useDefineForClassFields]));
  const path = join(folder, `${hash('sha256', file).slice(0, 32)}.json`);
  const kept = read(path);
  if (kept?.key === key && typeof kept.code === 'string') return kept.code;
  const code = compile(source, file, useDefineForClassFields);
  write(path, JSON.stringify({ key, code }));
  return code;
}

function read(path: string): { key?: unknown; code?: unknown } | undefined {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }
}

function write(path: string, entry: string): void {
  const partial = `${path}.${randomUUID()}`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    // A source file may hold a password.
    writeFileSync(partial, entry, { mode: 0o600 });
    renameSync(partial, path);
    if (!isPruned) prune(dirname(path));
  } catch {
    // Where nothing can be written, each run compiles.
  }
}

function prune(folder: string): void {
  isPruned = true;
  const names = readdirSync(folder);
  if (names.length <= MAX_ENTRIES) return;
  const entries = names.map((name) => ({ name, time: statSync(join(folder, name)).mtimeMs }));
  for (const { name } of entries.sort((a, b) => b.time - a.time).slice(MAX_ENTRIES / 2))
    rmSync(join(folder, name), { force: true });
}
