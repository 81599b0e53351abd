import type { Type } from '../dependencies/dependency.ts';
import { definitionOf } from '../items/item.ts';
import { isIsoDate } from '../items/standards.ts';
import { firstOf, shownTextOf } from '../processors/elements/nodes.ts';
import { currencyCodeOf } from '../processors/numbers-internal.ts';
import {
  brandProcessor,
  breadcrumbsProcessor,
  dateProcessor,
  descriptionHtmlProcessor,
  descriptionProcessor,
  gtinProcessor,
  imageProcessor,
  imagesProcessor,
  linkProcessor,
  parseReviewCount,
  priceProcessor,
  ratingProcessor,
  requestListProcessor,
  requestProcessor,
  simplePriceProcessor,
  urlProcessor,
} from '../processors/public.ts';
import { Selector, selectionOf } from '../selector/selector.ts';
import { availabilityProcessor } from './availability.ts';
import { isDateField } from './derived.ts';
import type { Processor } from './field.ts';
import { type Extractor, ownerOf, ResponsePage } from './pages.ts';
import { propertiesProcessor } from './properties.ts';

/** The default processors, and the names of the fields that get each. */
const TABLE: readonly [Processor, RegExp | ((name: string) => boolean)][] = [
  [priceProcessor, /^price$/],
  [simplePriceProcessor, /^(regularPrice|valueMin|valueMax)$/],
  [currencyProcessor, /^currency$/],
  [availabilityProcessor, /^availability$/],
  [propertiesProcessor, /^additionalProperties$/],
  [gtinProcessor, /^gtin$/],
  [ratingProcessor, /^aggregateRating$/],
  [brandProcessor, /^brand$/],
  [breadcrumbsProcessor, /^breadcrumbs$/],
  [imagesProcessor, /^images$/],
  [imageProcessor, /^mainImage$/],
  [urlProcessor, /^(url|canonicalUrl|virtualTourUrl|website|map)$/],
  [linkProcessor, /^paginationNext$/],
  [requestProcessor, /^nextPage$/],
  [requestListProcessor, /^(items|subCategories)$/],
  [descriptionProcessor, /^(description|articleBody|text)$/],
  [descriptionHtmlProcessor, /^(descriptionHtml|articleBodyHtml)$/],
  [dateTextProcessor, isDateField],
  [rawDateProcessor, (name) => name.endsWith('Raw') && isDateField(name.slice(0, -3))],
  [countProcessor, /^(numberOf\w+|pageNumber|yearBuilt|rank|replies|reposts|likes|dislikes|reviewCount)$/],
];

/** The default processors of a standard item's fields. */
export function processorsFor(item: Type): Record<string, readonly Processor[]> {
  const processors: Record<string, readonly Processor[]> = {};
  for (const name of definitionOf(item).fields.keys()) {
    const row = TABLE.find(([, names]) => (typeof names === 'function' ? names(name) : names.test(name)));
    if (row) processors[name] = [row[0]];
  }
  return processors;
}

/** For the URL of an entry or other part, which is a link on its page even when it comes as a string. */
export function partUrlProcessor(value: unknown, page: object): unknown {
  return urlProcessor(typeof value === 'string' && !URL.canParse(value) ? Selector.fromValue(value) : value, page);
}

/** Unlike a price, a date is also parsed when it comes as a string. One that is no date stays, and is noted. */
function dateTextProcessor(value: unknown, page: Extractor<unknown>): unknown {
  if (typeof value !== 'string') return dateProcessor(value, documentOf(page));
  if (isIsoDate(value)) return value;
  return value.trim() ? (dateProcessor(Selector.fromValue(value), documentOf(page)) ?? value) : null;
}

/** The page whose `<html lang>` says what language a date is in. */
function documentOf(page: Extractor<unknown> | undefined): object | undefined {
  if (page instanceof ResponsePage) return page.hasResponse ? page : undefined;
  return page && documentOf(ownerOf(page));
}

function rawDateProcessor(value: unknown): unknown {
  return fromShown(value, (text) => text);
}

function currencyProcessor(value: unknown): unknown {
  return fromShown(value, (text) => currencyCodeOf(text) ?? text);
}

/** "3 beds" is 3. A text with no one count in it stays, and is noted. */
function countProcessor(value: unknown): unknown {
  return fromShown(value, (text) => parseReviewCount(text) ?? text);
}

/** Converts what a selection shows, or else what it states for machines. Other values pass. */
function fromShown(value: unknown, convert: (text: string) => unknown): unknown {
  const selection = selectionOf(value);
  if (!selection) return value;
  const first = firstOf(selection);
  const text = first && (shownTextOf(first) ?? first.attr('datetime')?.trim());
  return text ? convert(text) : null;
}
