import { existsSync } from 'node:fs';
import '@crawlee-poet/generic';
import { didYouMean, isSubclass, type Type, UsageError } from '@crawlee-poet/core';
import { Spider, type SpiderClass } from '@crawlee-poet/engine';
import { defaultOf, enableTypeScript, exportsOf, loadFile } from '@crawlee-poet/loader';
import { builtInSpiders } from '@crawlee-poet/spiders';

export const isSpider = (value: unknown): value is SpiderClass =>
  typeof value === 'function' && value !== Spider && isSubclass(value as Type, Spider);

/** A built-in spider by its name, or the spider that a file exports by default, or else the only one that it exports. */
export async function loadSpider(file: string): Promise<SpiderClass> {
  if (Object.hasOwn(builtInSpiders, file)) {
    // It may be given page objects.
    enableTypeScript();
    return builtInSpiders[file] as SpiderClass;
  }
  if (/^\w+$/.test(file) && !existsSync(file) && didYouMean(file, Object.keys(builtInSpiders))) {
    throw new UsageError(`There is no built-in spider "${file}".${didYouMean(file, Object.keys(builtInSpiders))}`);
  }
  const module = await loadFile(file, 'spider file');
  const main = defaultOf(module);
  if (isSpider(main)) return main;
  const [only, ...others] = new Set(Object.values(exportsOf(module)).filter(isSpider));
  if (only && !others.length) return only;
  const found = only ? `several spiders (${[only, ...others].map(({ name }) => name).join(', ')})` : 'no spider';
  throw new UsageError(
    `${file} exports ${found}. Write: export default class ${only?.name ?? 'Shop'} extends Spider { … }`,
  );
}
