import { readFileSync } from 'node:fs';

const VALUE_IMPORT = /^import\s+(?!type\s)([^'";]+?)\s*from\s*(['"])([^'"\n]+)\2/gm;
const REGISTERS = /\b(?:handleUrls|sessionConfig)\(/;

/**
 * TypeScript drops an import whose names go unused, and with it the rules of that file. This gives those imports
 * back. `locate` finds the user's file that an import names.
 */
export function registeringImports(source: string, code: string, locate: (path: string) => string | undefined): string {
  const dropped = [...source.matchAll(VALUE_IMPORT)].flatMap(([, names = '', quote, path = '']) => {
    const hasValue = /(?:^|[{,])\s*(?!type\s)[\w$*]/.test(names);
    const file = hasValue && !code.includes(quote + path + quote) ? locate(path) : undefined;
    return file && REGISTERS.test(readFileSync(file, 'utf8')) ? [path] : [];
  });
  return dropped.map((path) => `\nimport ${JSON.stringify(path)};`).join('');
}
