import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { UsageError } from '../errors.ts';
import { importFile } from './import-file.ts';

const MODULE = /\.[cm]?[jt]s$/;
const NOT_A_PAGE = /\.(test|spec|d)\.[cm]?[jt]s$/;

/**
 * Imports page objects, so that their rules register. A place is a file, a folder, a glob or an installed package,
 * seen from the current folder. Files load in the order of their paths, and tests are left out. Returns their paths.
 *
 * @example await discover('pages', 'sites/shop-*.ts', '@acme/shop-pages');
 */
export async function discover(...places: string[]): Promise<string[]> {
  const loaded: string[] = [];
  for (const place of places) {
    for (const file of await filesAt(place)) {
      await importFile(pathToFileURL(file).href, relative('.', file));
      loaded.push(file);
    }
  }
  return loaded;
}

async function filesAt(place: string): Promise<string[]> {
  const found = statSync(place, { throwIfNoEntry: false });
  if (found?.isFile()) {
    if (MODULE.test(place)) return [resolve(place)];
    throw new UsageError(`Cannot load page objects from ${place}: it is not a .ts or .js file.`);
  }
  const { glob, isDynamicPattern } = await import('tinyglobby');
  if (!found && !isDynamicPattern(place)) return [entryOf(place)];
  const options = { absolute: true, cwd: found ? resolve(place) : undefined, ignore: ['**/node_modules/**'] };
  const files = (await glob(found ? '**' : place, options)).filter(
    (file) => MODULE.test(file) && !NOT_A_PAGE.test(file),
  );
  if (files.length) return files.map((file) => resolve(file)).sort();
  throw new UsageError(`There are no .ts or .js files in ${place}, where page objects were expected.`);
}

function entryOf(name: string): string {
  const exsolve: typeof import('exsolve') = createRequire(import.meta.url)('exsolve');
  const entry = /^[./]/.test(name)
    ? undefined
    : exsolve.resolveModulePath(name, { from: `${process.cwd()}/`, try: true });
  if (entry) return entry;
  throw new UsageError(`Cannot load page objects from "${name}": there is no such file, folder or installed package.`);
}
