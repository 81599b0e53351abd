// The smaller fields. Each takes what is declared, else what the page shows near the title.

import {
  currencyCodeOf,
  extractBrand,
  extractBreadcrumbs,
  extractRating,
  extractRatingStars,
  parseReviewCount,
  Selector,
} from '@crawlee-poet/core';
import { type Box, lineage } from '../content/box.ts';
import type { Entity } from '../structured-data/entity.ts';
import {
  breadcrumbsIn,
  type Crumb,
  imageUrls,
  orNull,
  type Property,
  propertiesOf,
  type Rating,
  ratingOf,
  webUrl,
} from '../structured-data/values.ts';
import { type Offer, offersOf } from './declared.ts';
import type { Evidence } from './evidence.ts';
import type { Focus } from './focus.ts';
import { gtinsOf } from './identifiers.ts';
import { labelledAs } from './labelled.ts';
import { BRAND_LABEL } from './words/labels.ts';

const BRAND_NAME = /(?:^|\s|product[_-]{0,2})(?:brand|vendor|manufacturer)(?:[_-]{0,2}(?:name|link|title))?(?:\s|$)/i;
/** The distance from the title, in text nodes. */
const CLOSE = 30;

export function findBrand(evidence: Evidence): string | null {
  const { declared, focus, labelled } = evidence;
  const given = declared.text('brand', 'manufacturer') ?? evidence.meta('product:brand', 'og:brand');
  if (given && !/^https?:/.test(given)) return given;
  const [named] = focus.named(BRAND_NAME, CLOSE).filter(({ start, end }) => end - start === 1);
  return labelledAs(labelled, BRAND_LABEL) ?? (named ? extractBrand(Selector.fromNode(named.element)) : null);
}

/** A colour, size or style. A long value is a list of choices, not the chosen one. */
export function findTrait({ declared, labelled }: Evidence, property: string, label: RegExp): string | null {
  const shown = labelledAs(labelled, label);
  const isChosen = shown && shown.length <= 40 && !/select|choose|wähl|choisi|elig|\bguide|[$€£]/i.test(shown);
  return declared.common(property) ?? (isChosen ? shown : null);
}

export function findProperties({ declared, labelled }: Evidence): Property[] {
  const rows = labelled.filter(({ isRow, key }) => isRow && /\D/.test(key));
  const byName = new Map<string, Property>();
  for (const { name, value } of [...propertiesOf(declared.all('additionalProperty')), ...rows]) {
    if (!byName.has(name.toLowerCase())) byName.set(name.toLowerCase(), { name, value });
  }
  return [...byName.values()];
}

export function findRating({ declared, focus, outline }: Evidence): Rating | null {
  const given = ratingOf(declared.all('aggregateRating')[0]);
  if (given) return given;
  const [box] = focus.named(/rating/i, CLOSE).filter((one) => one.end - one.start <= 5 && !isOfSeller(one, focus));
  if (!box) return null;
  const [selector, text] = [Selector.fromNode(box.element), outline.shortText(box)];
  // A lone whole number here is more often the count of reviews than the rating.
  const written = /^\D{0,12}\d(?:[.,]\d|\D{1,10}5\b)/.test(text) ? extractRating(selector) : null;
  const reviewCount = parseReviewCount(text);
  const ratingValue = written?.ratingValue || (reviewCount ? extractRatingStars(selector) : null);
  return ratingValue ? { ratingValue, bestRating: written ? written.bestRating : 5, reviewCount } : null;
}

/** A marketplace rates its sellers too, in a panel apart from the title. */
function isOfSeller(box: Box, { outline, position }: Focus): boolean {
  const panel = lineage(box, 6, (one) => !one.holds(position) && one.end - one.start < 20).at(-1);
  return !!panel && outline.named(/seller|merchant/i, panel.start, panel.end - 1).length > 0;
}

export function findBreadcrumbs({ data, focus, outline, response }: Evidence): Crumb[] | null {
  const declared = breadcrumbsIn(data, response.baseUrl);
  const named = declared ? [] : outline.named(/crumb/i, focus.position - 3 * CLOSE, focus.position + 3 * CLOSE);
  const box =
    named.find((one) => one.end - one.start < 60 && !one.holds(focus.position)) ??
    named.findLast((one) => one.end - one.start < 20);
  return box ? extractBreadcrumbs(Selector.fromNode(box.element), response) : declared;
}

/** Variants are declared as products of their own, or as one product's offers with a SKU or a name each. */
export function findVariants({ declared, response }: Evidence): object[] {
  const base = response.baseUrl;
  if (declared.variants.length)
    return declared.variants.map((one) =>
      variantOf(
        one,
        offersOf(one).find(({ price }) => price),
        base,
      ),
    );
  const subjectOf = ({ entity }: Offer) => entity.entity('itemOffered') ?? entity;
  const named = declared.offers.filter((offer) => offer.entity.is('Offer') && subjectOf(offer).text('sku', 'name'));
  const distinct = [...new Map(named.map((offer) => [subjectOf(offer).text('sku', 'name'), offer])).values()];
  return distinct.length > 1 ? distinct.map((offer) => variantOf(subjectOf(offer), offer, base)) : [];
}

function variantOf(entity: Entity, offer: Offer | undefined, base: string): object {
  const images = imageUrls(entity.all('image'), base).map((url) => ({ url }));
  return {
    url: webUrl(entity.text('url') ?? offer?.entity.text('url'), base),
    name: entity.text('name'),
    price: offer?.price,
    regularPrice: Number(offer?.regularPrice) > Number(offer?.price) ? offer?.regularPrice : null,
    currency: currencyCodeOf(offer?.currency ?? ''),
    availability: offer?.availability,
    sku: entity.text('sku', 'offers.sku'),
    mpn: entity.text('mpn'),
    productId: entity.text('productID'),
    gtin: orNull(gtinsOf([entity])),
    color: entity.text('color'),
    size: entity.text('size'),
    style: entity.text('pattern'),
    mainImage: images[0],
    images: orNull(images),
    additionalProperties: orNull(propertiesOf(entity.all('additionalProperty'))),
  };
}
