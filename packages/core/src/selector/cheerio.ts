import { createRequire } from 'node:module';
import type { CheerioAPI } from 'cheerio';
import { UsageError } from '../errors.ts';
import { distrustOutline } from './lazy/tree.ts';
import type { Selector } from './selector.ts';

/** Cheerio is loaded on first use, and its slim build at that: the tree exists, so it needs no parser of its own. */
export function loadCheerio({ node, isXml }: Selector): CheerioAPI {
  if (!node) throw new UsageError('Cheerio needs markup, and this selector holds a plain value.');
  distrustOutline(node);
  const { load }: typeof import('cheerio/slim') = createRequire(import.meta.url)('cheerio/slim');
  return load(node, { xml: { xmlMode: isXml, encodeEntities: 'utf8' } }) as CheerioAPI;
}
