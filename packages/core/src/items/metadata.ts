import { z } from 'zod';
import { defineItem } from './item.ts';
import { integer, maybe, text } from './values.ts';

const probability = z
  .number()
  .min(0)
  .max(1)
  .nullable()
  .default(1)
  .describe('How likely the data is what it claims, 0 to 1.');

export class ProbabilityMetadata extends defineItem({ probability }) {}

export class ListMetadata extends defineItem({
  dateDownloaded: maybe(
    z.string().regex(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/, 'must look like "2026-01-31T23:59:00Z"'),
    'When the page was read, in UTC.',
  ),
  validationMessages: maybe(z.record(z.string(), z.array(z.string())), 'Broken conventions, by field path.'),
}) {}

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
