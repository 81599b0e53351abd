import { hash } from 'node:crypto';
import {
  type Extractor,
  type FieldResult,
  fieldNamesOf,
  fieldThatThrew,
  holdsRequests,
  isEmpty,
  state,
} from '@crawlee-poet/core';
import { type FieldList, MARKS, type Mark } from '@crawlee-poet/job';

export type Page = Extractor<unknown>;
/** The results of a page's fields, by name. */
export type Results = ReadonlyMap<string, FieldResult>;

export interface KnownFieldList {
  id: string;
  fieldList: FieldList;
  /** Whether the class makes its item in `toItem()` alone, so that only the item shows what was filled. */
  hasNoFields: boolean;
}

const fieldLists = new WeakMap<object, KnownFieldList>();
const PENDING = Symbol('pending');

export function fieldListOf(page: Page): KnownFieldList {
  const { table } = page[state];
  let known = fieldLists.get(table);
  if (known) return known;
  const written = [...table.fields].filter(([, { definition }]) => !definition.isDefault).map(([name]) => name);
  const hasNoFields = !written.length;
  // The metadata and the default URL come from the crawl, so they say nothing about a site's markup.
  const fields = fieldNamesOf(table)
    .filter((name) => hasNoFields || table.fields.has(name))
    .filter((name) => written.includes(name) || (name !== 'url' && name !== 'metadata'))
    .filter((name) => name !== 'metadata' || !table.item);
  const fieldList: FieldList = {
    item: table.item?.name ?? '',
    fields,
    defaults: fields.filter((name) => !written.includes(name)),
    steers: !!table.item && holdsRequests(table.item),
  };
  known = { id: hash('sha256', JSON.stringify(fieldList)).slice(0, 10), fieldList, hasNoFields };
  fieldLists.set(table, known);
  return known;
}

/** The fields that were read. Nothing is computed or waited for: a field that is still running is left out. */
export function resultsOf(page: Page): Results | Promise<Results> {
  const { results } = page[state];
  for (const result of results.values()) if ('value' in result && result.value instanceof Promise) return peek(results);
  return results;
}

async function peek(results: Results): Promise<Results> {
  const settled = new Map<string, FieldResult>();
  const note = (name: string, result: FieldResult) =>
    'error' in result
      ? settled.set(name, result)
      : Promise.race([result.value, PENDING]).then(
          (value) => value !== PENDING && settled.set(name, { value }),
          (error) => settled.set(name, { error }),
        );
  await Promise.all([...results].map(([name, result]) => note(name, result)));
  return settled;
}

export function markOf(page: Page, name: string, result: FieldResult | undefined): Mark {
  if (!result) return MARKS.unread;
  if ('error' in result) return isPassedOn(result.error, page, name) ? MARKS.unread : MARKS.failed;
  const { value } = result;
  return (typeof value === 'string' ? !value.trim() : isEmpty(value)) ? MARKS.empty : MARKS.filled;
}

/** A field that reads a failing one throws the same error, and is not at fault. */
function isPassedOn(error: unknown, page: Page, name: string): boolean {
  const [origin, prefix] = [fieldThatThrew(error), `${page.constructor.name}.`];
  return !!origin?.startsWith(prefix) && origin !== prefix + name;
}
