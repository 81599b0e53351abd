import { counted, entry, isTextOrNumber, parseJson, type StatValue, withoutPasswords } from '@crawlee-poet/core';
import { type JobReader, type PageCoverage, type Progress, SAMPLE_SIZE, type StoredItem } from '@crawlee-poet/job';
import { pageBehind, subjectOf } from '../comparison/compare-values.ts';
import type { Finding } from '../comparison/finding.ts';
import { urlOf } from '../comparison/profile.ts';
import { FEW_VALUES } from '../comparison/value-checks.ts';

/** The fields that tell one item from another. */
const OWN_FIELDS = ['name', 'sku', 'productId', 'headline'];
/** The branches of a chain share its name. */
const SHARING_TYPES = new Set(['BusinessPlace']);
/** A large job is first read in a few stretches, so that a sound crawl does not wait for all its items to be read. */
const STRETCHES = 8;
const STRETCH = 250;
const MAX_COLUMNS = 5000;
/** `0`, `0.00`, `0,00 €` */
const ZERO = /^\D*0[0.,]*\D*$/;

/** One field of one item class on one site. */
interface Column {
  site: string;
  type: string;
  field: string;
  /** Its first value, until another is seen. */
  value: string | undefined;
  count: number;
  urls: Set<string>;
}

/**
 * The names and SKUs that are the same on every page of a site, and the prices that are always zero, as when a selector
 * finds a heading of the layout or the empty basket.
 */
export async function constantFields(
  job: JobReader,
  { items, done }: Progress,
  rows: PageCoverage[],
): Promise<Finding[]> {
  if (items < FEW_VALUES) return [];
  // Items with no URL may all be from one page, such as its reviews, unless the job has a page for each.
  const isConstant = ({ value, site, count, urls }: Column) =>
    value !== undefined && (site ? urls.size >= FEW_VALUES : count >= FEW_VALUES && count <= done);
  if (items > STRETCHES * STRETCH && !(await columnsOf(stretchesOf(job, items))).some(isConstant)) return [];
  return (await columnsOf(job.items())).filter(isConstant).map((column) => {
    const { site, field, value = '', count, urls } = column;
    const page = pageBehind(column, field, rows);
    return {
      kind: 'value-constant',
      message: `${subjectOf(column, page, field)} is "${withoutPasswords(value).slice(0, 60)}" in all ${counted(count, 'item')}.`,
      ...(page && { page }),
      ...(site && { site }),
      field,
      urls: [...urls].slice(0, SAMPLE_SIZE),
    };
  });
}

/** A constant SKU does not show in the items where they are told apart by it, since all but one are dropped as repeats. */
export function onlyOneItem({ items }: Progress, stats: Record<string, StatValue>): Finding[] {
  const repeats = Number(stats['items/duplicate'] ?? 0);
  if (items !== 1 || repeats + 1 < 2 * FEW_VALUES) return [];
  const message = `All ${counted(repeats + 1, 'item')} were taken for the same one, which was stored once. The site may have sent one page for every URL, or a field in "uniqueItems" may be constant.`;
  return [{ kind: 'items-repeated', message }];
}

async function* stretchesOf(job: JobReader, total: number): AsyncIterable<StoredItem> {
  for (let stretch = 0; stretch < STRETCHES; stretch++) {
    let left = STRETCH;
    for await (const item of job.items(Math.floor(((total - STRETCH) * stretch) / (STRETCHES - 1)))) {
      yield item;
      if (!--left) break;
    }
  }
}

async function columnsOf(items: AsyncIterable<StoredItem>): Promise<Column[]> {
  const columns = new Map<string, Column>();
  for await (const { type, json } of items) {
    if (SHARING_TYPES.has(type)) continue;
    const item: Record<string, unknown> = parseJson(json);
    const url = urlOf(item);
    const site = url?.host ?? '';
    for (const field of [...OWN_FIELDS, 'price']) {
      const value = textOf(item[field]);
      const name = `${site} ${type} ${field}`;
      if (!value || (columns.size >= MAX_COLUMNS && !columns.has(name))) continue;
      const column = entry(columns, name, (): Column => ({ site, type, field, value, count: 0, urls: new Set() }));
      column.count++;
      // A shop may well have one price for everything, unless that is zero.
      if (column.value !== value || (field === 'price' && !ZERO.test(value))) column.value = undefined;
      else if (url && column.urls.size < FEW_VALUES) column.urls.add(withoutPasswords(url.href));
    }
  }
  return [...columns.values()];
}

function textOf(value: unknown): string {
  return isTextOrNumber(value) ? String(value).trim() : '';
}
