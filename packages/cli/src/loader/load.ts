import { existsSync, readdirSync, statSync } from 'node:fs';
import { register } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { didYouMean, messageOf, UsageError } from '@crawlee-poet/core';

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
  if (!/\.[cm]?[jt]s$/.test(file)) throw new UsageError(`The ${what} ${file} must be a .ts or .js file.`);
  enableTypeScript();
  try {
    return await import(pathToFileURL(resolve(file)).href);
  } catch (error) {
    throw explainLoadError(error, file);
  }
}

export function explainLoadError(error: unknown, file: string): unknown {
  const { code } = error as { code?: string };
  if (code === 'POET_SYNTAX') return new UsageError(messageOf(error));
  if (code === 'ERR_MODULE_NOT_FOUND' || code === 'MODULE_NOT_FOUND') {
    const advice = /find package/.test(messageOf(error)) ? 'Install it with npm.' : 'Check the import path.';
    return new UsageError(`Cannot load ${file}: ${messageOf(error).split('\n')[0]}. ${advice}`);
  }
  if (error instanceof SyntaxError) {
    // Node puts the place of a JavaScript syntax error, and the line itself, above the stack.
    const [place = ''] = /^.+:\d+\n.*\n.*\^/.exec(error.stack ?? '') ?? [];
    const shown = place.replace(/^file:\S+?(?=:\d+\n)/, (url) => fileURLToPath(url));
    return new UsageError(`Syntax error while loading ${file}: ${error.message}${shown && `\n${shown}`}`);
  }
  return error;
}

function nearFile(file: string): string {
  const folder = dirname(file);
  const names = existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [];
  const near = didYouMean(
    basename(file),
    names.filter((name) => /\.[cm]?[jt]s$/.test(name)),
  );
  return near.replace(/"(.*)"/, (_, name) => `"${join(folder, name)}"`) || ' Check its path.';
}

/** A module's default export, whether it was written as ESM or compiled to CommonJS. */
export function defaultOf(module: Record<string, unknown>): unknown {
  const value = module.default as { __esModule?: boolean; default?: unknown } | undefined;
  return value?.__esModule ? value.default : value;
}
