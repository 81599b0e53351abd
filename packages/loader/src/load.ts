import { existsSync, readdirSync, statSync } from 'node:fs';
import { register } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { didYouMean, discover, UsageError } from '@crawlee-poet/core';

let isRegistered = false;

/** Lets `import()` load TypeScript from now on, with stack traces that point at its source. */
export function enableTypeScript(): void {
  if (isRegistered) return;
  isRegistered = true;
  process.setSourceMapsEnabled(true);
  register('./loader-hooks.js', import.meta.url);
}

/** Imports one of the user's files, TypeScript or JavaScript. `what` names it in errors: "spider file". */
export async function loadFile(file: string, what: string): Promise<Record<string, unknown>> {
  if (!existsSync(file)) throw new UsageError(`Cannot find the ${what} ${file}.${nearFile(file)}`);
  if (statSync(file).isDirectory()) throw new UsageError(`${file} is a folder. Name the ${what} in it.`);
  if (!isScriptName(file)) throw new UsageError(`The ${what} ${file} must be a .ts or .js file.`);
  enableTypeScript();
  await discover(file);
  return import(pathToFileURL(resolve(file)).href);
}

function nearFile(file: string): string {
  const folder = dirname(file);
  const names = existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [];
  const near = didYouMean(basename(file), names.filter(isScriptName));
  return near.replace(/"(.*)"/, (_, name) => `"${join(folder, name)}"`) || ' Check its path.';
}

/** A module's default export, whether it was written as ESM or compiled to CommonJS. */
export function defaultOf(module: Record<string, unknown>): unknown {
  const value = module.default as { __esModule?: boolean; default?: unknown } | undefined;
  return value?.__esModule ? value.default : value;
}

/** A module's exports by name, in either form. */
export function exportsOf(module: Record<string, unknown>): object {
  return { ...Object(module.default), ...module };
}

export function isScriptName(name: string): boolean {
  return /\.[cm]?[jt]s$/.test(name);
}
