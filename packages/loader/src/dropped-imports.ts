// TypeScript drops an import whose names go unused, and with it the rules of that file. Putting the import back could
// change the order of rules or close a circle, so it is only reported.
import { readFileSync, realpathSync } from 'node:fs';
import { relative } from 'node:path';

const COMMENT = /^\s*\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm;
const VALUE_IMPORT = /^import\s+(?!type\s)([^'";]+?)\s*from\s*(['"])([^'"\n]+)\2/gm;
/** The hooks may have a thread of their own, so each compiled module carries its findings to this global. */
const KEY = 'crawlee-poet.dropped-imports';

type Dropped = [path: string, file: string];

/** Code that notes the dropped imports of files with rules. `locate` finds the user's file that an import names. */
export function noteOfDroppedImports(
  source: string,
  code: string,
  locate: (path: string) => string | undefined,
): string {
  const imports = [...source.replace(COMMENT, '').matchAll(VALUE_IMPORT)];
  const dropped = imports.flatMap(([, names = '', quote, path = '']): Dropped[] => {
    const hasValue = /(?:^|[{,])\s*(?!type\s)[\w$*]/.test(names);
    const file = hasValue && !code.includes(quote + path + quote) ? locate(path) : undefined;
    const hasRules = file && readFileSync(file, 'utf8').replace(COMMENT, '').includes('@handleUrls(');
    return hasRules ? [[path, realpathSync(file)]] : [];
  });
  return dropped.length ? `\n;(globalThis[Symbol.for('${KEY}')] ??= []).push(...${JSON.stringify(dropped)});` : '';
}

/** For when all is loaded: a warning for each such file that no rule has come from. */
export function droppedImportWarnings(rules: Iterable<{ source: string | null }>): string[] {
  const dropped: Dropped[] = Reflect.get(globalThis, Symbol.for(KEY)) ?? [];
  const loaded = new Set(dropped.length ? [...rules].map(({ source }) => source) : []);
  return dropped
    .filter(([, file]) => !loaded.has(file))
    .map(
      ([path, file]) =>
        `The rules in ${relative('.', file)} are not loaded: TypeScript drops an import whose names are not used as ` +
        `values. Add: import '${path}';`,
    );
}
