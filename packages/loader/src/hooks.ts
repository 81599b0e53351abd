// Node's module hooks, which let poet run TypeScript as it is. They work in either of Node's two ways: in the
// program's own thread, where `next` answers at once, and on a thread of their own, where it gives a promise.
import { readFileSync, statSync } from 'node:fs';
import type { LoadHook, ResolveFnOutput, ResolveHook } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { createPathsMatcher, getTsconfig } from 'get-tsconfig';
import { compileOnce } from './cache.ts';
import { noteOfDroppedImports } from './dropped-imports.ts';
import { noteUsed } from './watched.ts';

const TYPESCRIPT = /\.[cm]?ts$/;
const tsconfigs = new Map();

const isTypeScript = (url: string | undefined): url is string =>
  !!url?.startsWith('file:') && TYPESCRIPT.test(new URL(url).pathname);
const tsconfigOf = (url: string) => getTsconfig(dirname(fileURLToPath(url)), undefined, tsconfigs);
/** Hooks on a thread of their own never see `require()`. Those in the program's thread leave it alone, to be the same. */
const isRequire = ({ conditions = [] }: { conditions?: string[] }) => [...conditions].includes('require');

export const resolve: ResolveHook = (specifier, context, next) => {
  if (isRequire(context)) return next(specifier, context);
  // The user's files must get the running copy, or their rules would go to another registry.
  if (/^crawlee-poet($|\/)/.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
  const { parentURL } = context;
  if (!isTypeScript(parentURL)) return next(specifier, context);
  const file = userFile(specifier, parentURL);
  const resolved = next(file ? pathToFileURL(file).href : specifier, context);
  return 'then' in resolved ? resolved.then(withJsonType) : withJsonType(resolved);
};

function withJsonType(resolved: ResolveFnOutput): ResolveFnOutput {
  return resolved.format === 'json' ? { ...resolved, importAttributes: { type: 'json' } } : resolved;
}

function userFile(specifier: string, parent: string): string | undefined {
  return pathsFor(specifier, parent).flatMap(spellings).find(isFile);
}

function pathsFor(specifier: string, parent: string): string[] {
  if (/^\.\.?(\/|$)/.test(specifier)) return [fileURLToPath(new URL(specifier, parent))];
  const tsconfig = /^[a-z]+:/.test(specifier) ? null : tsconfigOf(parent);
  return (tsconfig && createPathsMatcher(tsconfig)?.(specifier)) ?? [];
}

/** The files that TypeScript would take an import path to mean, in its order. */
function spellings(path: string): string[] {
  return [
    path.replace(/\.([cm]?)js$/, '.$1ts'),
    path,
    `${path}.ts`,
    `${path}.js`,
    `${path}/index.ts`,
    `${path}/index.js`,
  ];
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export const load: LoadHook = (url, context, next) => {
  if (url.startsWith('file:')) noteUsed(fileURLToPath(url));
  if (!isTypeScript(url) || isRequire(context)) return next(url, context);
  const file = fileURLToPath(url);
  const tsconfig = tsconfigOf(url);
  if (tsconfig) noteUsed(tsconfig.path);
  const defineFields = tsconfig?.config.compilerOptions?.useDefineForClassFields ?? false;
  const text = readFileSync(file, 'utf8');
  try {
    const code = compileOnce(text, file, defineFields);
    const source = code + noteOfDroppedImports(text, code, (path) => userFile(path, url));
    return { format: 'module', source, shortCircuit: true };
  } catch (error) {
    const [report = ''] = stripVTControlCharacters(String((error as Error).message ?? error)).split('Caused by:');
    throw Object.assign(new SyntaxError(`Syntax error in ${file}:\n${report.trimEnd()}`), { code: 'POET_SYNTAX' });
  }
};
