// The smaller fields. Each takes what is declared, else what the page shows near the title.

import { extractBreadcrumbs, extractRating, extractRatingStars, parseReviewCount, Selector } from '@crawlee-poet/core';
import { type Box, lineage } from '../content/box.ts';
import type { Outline } from '../content/outline.ts';
import {
  breadcrumbsIn,
  type Crumb,
  type Property,
  propertiesOf,
  type Rating,
  ratingOf,
} from '../structured-data/values.ts';
import type { Evidence } from './evidence.ts';
import type { Focus } from './focus.ts';
import { labelledAs } from './labelled.ts';

/** The distance from the title, in text nodes. */
const CLOSE = 30;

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

/** Some themes keep the trail in the footer. */
function farTrail(outline: Outline): Box | undefined {
  const isTrail = (box: Box) => box.end - box.start < 20 && /breadcrumb/i.test(box.rawNames + box.attr('aria-label'));
  return outline.tagged('nav').find(isTrail);
}

export function findBreadcrumbs({ data, focus, outline, response }: Evidence): Crumb[] | null {
  const declared = breadcrumbsIn(data, response.baseUrl);
  const named = declared ? [] : outline.named(/crumb/i, focus.position - 3 * CLOSE, focus.position + 3 * CLOSE);
  const box =
    named.find((one) => one.end - one.start < 60 && !one.holds(focus.position)) ??
    named.findLast((one) => one.end - one.start < 20) ??
    (declared ? undefined : farTrail(outline));
  return box ? extractBreadcrumbs(Selector.fromNode(box.element), response) : declared;
}
