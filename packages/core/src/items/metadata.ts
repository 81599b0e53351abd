import { z } from 'zod';
import type { Type } from '../dependencies/dependency.ts';
import { warn } from '../errors.ts';
import { isPlainObject } from '../text/stable-json.ts';
import { buildItem, defineItem, definitionOf, Item } from './item.ts';
import { castFrom, type Origin } from './shape.ts';
import { isIsoDate } from './standards.ts';
import { integer, maybe, text } from './values.ts';

const UTC_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/;

const probability = z
  .number()
  .min(0, 'must be from 0 to 1')
  .max(1, 'must be from 0 to 1')
  .nullable()
  .default(1)
  .describe('How likely the data is what it claims, 0 to 1.');

export class ProbabilityMetadata extends defineItem({ probability }) {}

export class ListMetadata extends defineItem({
  dateDownloaded: maybe(
    z.string().regex(UTC_TIME, 'must look like "2026-01-31T23:59:00Z"'),
    'When the page was read, in UTC.',
  ),
  validationMessages: maybe(z.record(z.string(), z.array(z.string())), 'Broken conventions, by field path.'),
}) {
  /** `dateDownloaded` as a date, or null if it is missing or malformed. */
  getDateDownloadedParsed(): Date | null {
    return this.dateDownloaded && UTC_TIME.test(this.dateDownloaded) && isIsoDate(this.dateDownloaded)
      ? new Date(this.dateDownloaded)
      : null;
  }
}

export class DetailsMetadata extends ListMetadata.extend({ probability }) {}

export class SearchMetadata extends DetailsMetadata.extend({
  searchText: text('The search that led to the item.'),
}) {}

const searchResults = {
  displayedQuery: text('The query as the results page shows it.'),
  searchedQuery: text('The query as it was sent.'),
  totalOrganicResults: integer('How many results the search engine says it has.'),
};

export class SerpMetadata extends ListMetadata.extend(searchResults) {}

/** Has every field of the other metadata classes, and is cast to whichever an item needs. */
export class Metadata extends SearchMetadata.extend(searchResults) {}

const warned = new Set<string>();

/** Converts metadata of any class, or a plain object, to this class. Fields that this class lacks are dropped. */
function castMetadata(value: unknown, type: Type, origin: Origin): object | undefined {
  const isItem = value instanceof Item;
  // When reading JSON, a field that this class lacks is kept as an unknown field.
  if (!isItem && (origin === 'json' || !isPlainObject(value))) return undefined;
  const room = definitionOf(type).fields;
  const source = definitionOf(isItem ? (value.constructor as Type) : Metadata).fields;
  const values: Record<string, unknown> = isItem ? { ...value.unknownFields, ...value } : { ...(value as object) };
  for (const name of Object.keys(values)) {
    const field = source.get(name);
    if (!field || room.has(name)) continue;
    if (values[name] != null && values[name] !== field.absent()) warnOfLoss(type, name);
    delete values[name];
  }
  return buildItem(type, values, isItem ? 'json' : origin) as object;
}

function warnOfLoss(type: Type, name: string): void {
  const message = `${type.name} has no field "${name}", so that value is dropped. Extend the class to keep it.`;
  if (!warned.has(message)) warn(message);
  warned.add(message);
}

for (const type of [ProbabilityMetadata, ListMetadata]) Object.assign(type, { [castFrom]: castMetadata });
