// `crawlee-poet/learn`: writing and repairing page objects. It loads no Crawlee, and a crawl never loads it.
import { RulesRegistry } from '../packages/core/src/public.ts';
import { getItem } from '../packages/injector/src/public.ts';
import {
  type Learned,
  learnSiteWith,
  type ReadGeneric,
  type Repaired,
  type RepairOptions,
  repairWith,
  type SiteSample,
} from '../packages/learn/src/index.ts';

export type {
  Example,
  ExampleValue,
  FieldRepair,
  Learned,
  LearnedField,
  LearnOptions,
  MissedValue,
  Repaired,
  RepairOptions,
  SiteSample,
} from '../packages/learn/src/index.ts';
export { learn } from '../packages/learn/src/index.ts';

/** With no rules, only the generic pages answer. */
const readGeneric: ReadGeneric = (item, response) => getItem(item, response, { registry: new RulesRegistry() });

/**
 * Writes a site's item page and navigation page from a sample of its pages, with no examples.
 *
 * @example const { source } = await learnSite({ item: Product, itemPages, listings });
 */
export function learnSite(sample: SiteSample): Promise<Learned> {
  return learnSiteWith(readGeneric, sample);
}

/**
 * Finds the broken fields of a page object on a site's new pages, and gives its source with their selectors changed.
 * It uses no network, and writes no file.
 *
 * @example const repaired = await repair({ source, page: ShopPage, before: [oldPage], after: [newPage] });
 */
export function repair(options: RepairOptions): Promise<Repaired> {
  return repairWith(readGeneric, options);
}
