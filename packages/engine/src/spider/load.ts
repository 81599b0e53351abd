import { existsSync } from 'node:fs';
import { didYouMean, isSubclass, type Type, UsageError } from '@crawlee-poet/core';
import { defaultOf, enableTypeScript, exportsOf, loadFile } from '@crawlee-poet/loader';
import { Spider, type SpiderClass } from './spider.ts';

/** The spiders that are known by name. The package that holds them fills this as it loads. */
export const builtInSpiders: Record<string, SpiderClass> = {};

export const isSpider = (value: unknown): value is SpiderClass =>
  typeof value === 'function' && value !== Spider && isSubclass(value as Type, Spider);

/**
 * A built-in spider by its name, or a spider of a file: the one with `className`, else the default export, else the only
 * one that the file exports.
 */
export async function loadSpider(file: string, className?: string): Promise<SpiderClass> {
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
  const spiders = [main, ...Object.values(exportsOf(module))].filter(isSpider);
  if (className !== undefined) {
    const named = spiders.find(({ name }) => name === className);
    if (named) return named;
    throw new UsageError(
      `${file} does not export the spider ${className}. Export it, so that other processes can load it.`,
    );
  }
  if (isSpider(main)) return main;
  const [only, ...others] = new Set(spiders);
  if (only && !others.length) return only;
  const found = only ? `several spiders (${[only, ...others].map(({ name }) => name).join(', ')})` : 'no spider';
  throw new UsageError(
    `${file} exports ${found}. Write: export default class ${only?.name ?? 'Shop'} extends Spider { … }`,
  );
}

let fileBeingLoaded: string | undefined;

/** Loads the spider of a crawl that another process started, after the files that this process had imported. */
export async function loadSavedSpider({
  spider,
  className,
  imports = [],
}: {
  spider: string;
  className?: string;
  imports?: string[];
}): Promise<SpiderClass> {
  try {
    for (fileBeingLoaded of imports) await loadFile(fileBeingLoaded, 'file of page objects');
    fileBeingLoaded = spider;
    return await loadSpider(spider, className);
  } finally {
    fileBeingLoaded = undefined;
  }
}

/** A file that starts a crawl as it loads would start one in every worker, and under `poet retry`. */
export function checkNotLoading(): void {
  if (!fileBeingLoaded) return;
  throw new UsageError(
    `${fileBeingLoaded} calls crawl() as it loads. Move the spider and its pages to a file that does not.`,
  );
}
