import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { messageOf, UsageError } from '../errors.ts';

const NO_DECORATORS =
  '\nJavaScript has no decorators. Name the file .ts, or use "static handlers", "static fields" and handleUrls(…)(Page).';

/** Imports a user's module. What keeps it from loading is explained; what its code throws is left as it is. */
export async function importFile(url: string, shownAs: string): Promise<Record<string, unknown>> {
  try {
    return await import(url);
  } catch (error) {
    throw explained(error, url, shownAs);
  }
}

function explained(error: unknown, url: string, file: string): unknown {
  const { code } = Object(error) as { code?: string };
  if (code === 'POET_SYNTAX') return new UsageError(messageOf(error));
  if (code === 'ERR_UNKNOWN_FILE_EXTENSION') {
    return new UsageError(`This Node cannot load ${file} by itself. Run the program with poet or tsx, or compile it.`);
  }
  if (code === 'ERR_MODULE_NOT_FOUND' || code === 'MODULE_NOT_FOUND') {
    const advice = /find package/.test(messageOf(error)) ? 'Install it with npm.' : 'Check the import path.';
    return new UsageError(`Cannot load ${file}: ${messageOf(error).split('\n')[0]}. ${advice}`);
  }
  if (error instanceof SyntaxError) {
    // Node puts the place of a JavaScript syntax error, and the line itself, above the stack.
    const [place = ''] = /^.+:\d+\n.*\n.*\^/.exec(error.stack ?? '') ?? [];
    const shown = place.replace(/^file:\S+?(?=:\d+\n)/, (url) => fileURLToPath(url));
    const advice =
      /\.[cm]?js$/.test(file) && /^\s*(?:export\s+)?@\w/m.test(readFileSync(new URL(url), 'utf8')) ? NO_DECORATORS : '';
    return new UsageError(`Syntax error while loading ${file}: ${error.message}${shown && `\n${shown}`}${advice}`);
  }
  return error;
}
