import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import type { Options } from '@swc/core';

/** How SWC records the type of a decorated member. */
const RECORDED_TYPE = /typeof ([\w$]+) === "undefined" \? Object : \1(?![\w$])/g;
const NAMED_IMPORT = /^import (?:([\w$]+), )?\{([^}]*)\} from (["'].*["']);$/gm;

/** A class that is not defined yet, further down or in a circular import, is left for the injector to look up later. */
const TYPE_HELPER = `function __poetType(get) {
  try { return get() ?? Object; } catch { return { [Symbol.for('crawlee-poet.deferred')]: get }; }
}`;

/** What a file written for CommonJS expects to find. Each is defined only where it is used and not declared. */
const COMMONJS_NAMES: Record<string, string> = {
  require: "process.getBuiltinModule('module').createRequire(import.meta.url)",
  __filename: 'import.meta.filename',
  __dirname: 'import.meta.dirname',
};

/** A text that changes whenever `compile` may give other code for the same file: this module, and SWC's version. */
export function compilerIdentity(): string {
  return readFileSync(import.meta.filename, 'utf8') + createRequire(import.meta.url)('@swc/core/package.json').version;
}

/** Compiles one TypeScript file to an ES module with parameter types recorded and an inline source map. */
export function compile(source: string, file: string, useDefineForClassFields: boolean): string {
  const { transformSync }: typeof import('@swc/core') = createRequire(import.meta.url)('@swc/core');
  const options = (decoratorMetadata: boolean): Options => ({
    filename: file,
    sourceFileName: basename(file),
    swcrc: false,
    sourceMaps: decoratorMetadata,
    inlineSourcesContent: false,
    isModule: true,
    jsc: {
      target: 'es2022',
      parser: { syntax: 'typescript', decorators: true },
      transform: { legacyDecorator: true, decoratorMetadata, useDefineForClassFields },
      experimental: { keepImportAttributes: true },
      keepClassNames: true,
    },
  });
  let { code, map = '' } = transformSync(source, options(true));
  // Every edit below keeps the lines where they are, so the source map stays true.
  if (code.match(RECORDED_TYPE)) code = deferTypes(code, transformSync(source, options(false)).code);
  return `${commonJsPrelude(code)}${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`;
}

/**
 * SWC sees one file at a time, so it keeps the import of an interface that a decorated member mentions, and Node
 * would refuse it as a missing export. Names that only the recorded types use are read from a namespace instead.
 */
function deferTypes(code: string, withoutTypes: string): string {
  const localName = (specifier: string) => specifier.split(' as ').at(-1) as string;
  const specifiersIn = (list = '') =>
    list
      .split(',')
      .map((one) => one.trim())
      .filter(Boolean);
  const used = new Set(
    [...withoutTypes.matchAll(NAMED_IMPORT)].flatMap((match) => specifiersIn(match[2]).map(localName)),
  );
  const guarded = new Set([...code.matchAll(RECORDED_TYPE)].map((match) => match[1]));
  const moved = new Map<string, string>();
  const imported = code.replace(
    NAMED_IMPORT,
    (line, first: string | undefined, list: string, from: string, offset: number) => {
      const isMoved = (specifier: string) => !used.has(localName(specifier)) && guarded.has(localName(specifier));
      const specifiers = specifiersIn(list);
      if (!specifiers.some(isMoved)) return line;
      for (const one of specifiers.filter(isMoved))
        moved.set(localName(one), `__poetTypes${offset}.${one.split(' as ')[0]}`);
      const kept = specifiers.filter((one) => !isMoved(one)).join(', ');
      return `import ${first ? `${first}, ` : ''}{ ${kept} } from ${from}; import * as __poetTypes${offset} from ${from};`;
    },
  );
  return `${imported.replace(RECORDED_TYPE, (guard, name: string) => `__poetType(() => ${moved.get(name) ?? guard})`)}\n${TYPE_HELPER}`;
}

function commonJsPrelude(code: string): string {
  const isDeclared = (name: string) => new RegExp(`(?:\\b(?:const|let|var|function|as)\\s+)${name}\\b`).test(code);
  const needed = Object.entries(COMMONJS_NAMES).filter(
    ([name]) => new RegExp(`\\b${name}\\b`).test(code) && !isDeclared(name),
  );
  return code.startsWith('#!') ? '' : needed.map(([name, value]) => `const ${name} = ${value}; `).join('');
}
