import { existsSync, readdirSync, statSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { didYouMean, discover, UsageError } from '@crawlee-poet/core';

/** By major version, the first Node whose `registerHooks` loads CommonJS rightly. tsx changes over at the same ones. */
const FIRST_WITH_IN_THREAD_HOOKS: Record<string, [minor: number, patch: number]> = {
  22: [22, 3],
  24: [11, 1],
  25: [1, 0],
};

let isRegistered = false;

/** Whether module hooks can run in the program's thread. That starts sooner, and Node 26 deprecates the other way. */
export function hasInThreadHooks(version: string): boolean {
  const [major = 0, minor = 0, patch = 0] = version.split('.').map((part) => Number.parseInt(part, 10));
  const first = FIRST_WITH_IN_THREAD_HOOKS[major];
  return first ? (minor - first[0] || patch - first[1]) >= 0 : major >= 26;
}

/** Lets `import()` load TypeScript from now on, with stack traces that point at its source. */
export function enableTypeScript(): void {
  if (isRegistered) return;
  isRegistered = true;
  process.setSourceMapsEnabled(true);
  if (hasInThreadHooks(process.versions.node)) {
    const { resolve, load } = createRequire(import.meta.url)('./loader-hooks.js');
    // The types are those of Node 20, which has no such function.
    Reflect.get(Module, 'registerHooks')({ resolve, load });
  } else Module.register('./loader-hooks.js', import.meta.url);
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
