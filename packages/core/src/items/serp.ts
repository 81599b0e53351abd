import { defineItem } from './item.ts';
import { SerpMetadata } from './metadata.ts';
import { many, one, ordinal, pageNumber, pageUrl, text, url } from './values.ts';

export class SerpOrganicResult extends defineItem({
  url: url('Where the result leads.'),
  name: text('Its title.'),
  description: text('The excerpt shown under the title.'),
  displayedUrlText: text('The address as the page shows it.'),
  rank: ordinal('Its place on this page, from 1.'),
}) {}

/** A page of a search engine's results. */
export class Serp extends defineItem({
  url: pageUrl,
  organicResults: many(SerpOrganicResult, 'The results that are not paid for.'),
  pageNumber,
  metadata: one(SerpMetadata, 'About the search and the extraction.'),
}) {}
