import { fieldOfPath, Item, type StatChanges, state } from '@crawlee-poet/core';
import { type Ending, MARKS } from '@crawlee-poet/job';
import { fieldListOf, type KnownFieldList, markOf, type Page, type Results, resultsOf } from './marks.ts';

const FALLBACK = 'poet/fallback/';

/** What one attempt at a request built. */
export interface Built {
  pages: Iterable<Page>;
  /** What the handler was given, and the items that it gave. */
  objects: readonly unknown[];
}

/** How one page object did on one request. */
export interface PageResult {
  page: string;
  /** Absent for a page that fell back, of which only the name is left. */
  known?: KnownFieldList;
  ending: Ending;
  marks: string;
}

type Counters = StatChanges['inc'];

export async function pageResultsOf(
  { pages, objects }: Built,
  counters: Counters,
  hasFailed: boolean,
): Promise<PageResult[]> {
  const pageResults: PageResult[] = [];
  for (const key in counters) {
    if (key.startsWith(FALLBACK)) pageResults.push({ page: key.slice(FALLBACK.length), ending: 'fallback', marks: '' });
  }
  const built = [...pages];
  for (const page of built) {
    const known = fieldListOf(page);
    const found = resultsOf(page);
    let results = found instanceof Promise ? await found : found;
    // When several pages have one item class, the last one is built on the others and makes the item.
    const type = page[state].table.item;
    const isLast = !!type && built.findLast((other) => other[state].table.item === type) === page;
    const item = isLast ? objects.find((one) => one instanceof type) : undefined;
    if (item && (!results.size || (known.hasNoFields && !page[state].onlyFields)))
      results = withItem(results, item, known);
    const broken = isLast ? brokenFields(item, known, counters) : undefined;
    let marks = '';
    for (const name of known.fieldList.fields) {
      const mark = markOf(page, name, results.get(name));
      marks += mark === MARKS.filled && broken?.includes(name) ? MARKS.invalid : mark;
    }
    pageResults.push({
      page: page.constructor.name,
      known,
      ending: hasFailed && !results.size ? 'failed' : 'read',
      marks,
    });
  }
  return pageResults;
}

/** Results for an item that did not come from fields: one from `validateInput`, or from a page's own `toItem()`. */
function withItem(results: Results, item: object, { fieldList }: KnownFieldList): Results {
  return new Map([...fieldList.fields.map((name) => [name, { value: Reflect.get(item, name) }] as const), ...results]);
}

/** Items have been checked already: a standard one holds its messages, and every stored one is counted in the stats. */
function brokenFields(item: unknown, { fieldList }: KnownFieldList, counters: Counters): string[] | undefined {
  const messages = item instanceof Item ? Reflect.get(item, 'metadata')?.validationMessages : undefined;
  if (!messages && !counters['items/invalid']) return undefined;
  const noted = Object.keys(messages ?? {}).map(fieldOfPath);
  return fieldList.fields.filter((name) => noted.includes(name) || counters[`items/invalid/${fieldList.item}.${name}`]);
}
