import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const OWN_FOLDER = dirname(fileURLToPath(import.meta.url));
/** Frames of the helpers that compilers call decorators through. */
const DECORATOR_HELPERS = /[\\/](?:tslib|reflect-metadata|@swc[\\/]helpers|@babel[\\/]runtime)[\\/]|@oxc-project/;

/** The nearest file on the call stack that is not ours. */
export function callerFile(): string | null {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  try {
    Error.stackTraceLimit = 12;
    Error.prepareStackTrace = (_error, frames) => frames;
    Error.captureStackTrace(holder);
    for (const frame of holder.stack ?? []) {
      const name = frame.getFileName() ?? '';
      const file = name.startsWith('file:') ? fileURLToPath(name) : name;
      if (isAbsolute(file) && !isOwn(file) && !DECORATOR_HELPERS.test(file)) return file;
    }
    return null;
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

function isOwn(file: string): boolean {
  return dirname(file) === OWN_FOLDER && !file.endsWith('.test.ts');
}

/** Whether a file is the given file, or lies below the given folder. */
export function isWithin(file: string, fileOrFolder: string): boolean {
  const path = relative(resolve(fileOrFolder), file);
  return path.split(sep)[0] !== '..' && !isAbsolute(path);
}
