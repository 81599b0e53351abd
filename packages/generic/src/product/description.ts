import { detached, Selector } from '@crawlee-poet/core';
import { type Box, lineage } from '../content/box.ts';
import { richText } from '../structured-data/values.ts';
import type { Evidence } from './evidence.ts';
import { Zone } from './focus.ts';
import { DESCRIPTION_LABEL } from './words/labels.ts';

const DESCRIPTION_NAME = /descri[pz]|(?:product|prod|item|short|long|full)[_-]{0,2}desc/i;
const OF_SOMETHING_ELSE = /categor|brand|seller|store|shop-|review|price|seo|meta|badge|option|title|heading/i;
const FEATURES_NAME = /features|highlights|bullets/i;
/** A distance in text nodes. */
const REACH = 400;
const AHEAD = 30;
const MAX_LENGTH = 400;

/** The description that the page shows, unless the declared one is clearly fuller or says something else. */
export function findDescription(evidence: Evidence): Selector | null {
  const [declared] = evidence.declared.all('description');
  const given = typeof declared === 'string' && declared.trim() !== evidence.name ? declared : '';
  const shown = shownDescription(evidence);
  const opening =
    given
      .slice(0, 300)
      .replace(/<[^<>]*>|&\w+;/g, ' ')
      .match(/[^\s.,]{4,}/g) ?? [];
  const agrees = opening.filter((word) => shown?.text.includes(word)).length >= opening.length / 2;
  if (shown && agrees && given.length <= 1.5 * shown.length) return Selector.fromNode(shown.box.element);
  return richText(declared) ?? richText(evidence.meta('og:description', 'description') ?? undefined);
}

function shownDescription(evidence: Evidence): { box: Box; text: string; length: number } | undefined {
  const { focus, outline } = evidence;
  const isDescription = (box: Box) =>
    box.end > box.start &&
    (box.element.attribs.itemprop === 'description' ||
      (DESCRIPTION_NAME.test(box.rawNames) && !OF_SOMETHING_ELSE.test(box.rawNames)));
  const inReach = outline.between(focus.position - AHEAD, focus.position + REACH);
  const candidates = focus.nearest(inReach.filter(isDescription), REACH).slice(0, 30);
  const measured = (candidates.length ? candidates : afterHeading(evidence))
    .filter((box) => !box.holds(focus.position) && !focus.isIn(box, Zone.service))
    .map((box) => ({ box, text: outline.shortText(box, MAX_LENGTH) }))
    .map((one) => ({ ...one, length: one.text.length }))
    .filter(({ length }) => length >= 20);
  const longest = Math.max(...measured.map(({ length }) => length));
  // Of a wrapper and the element in it that has nearly all its text, the inner one leaves out tabs and buttons.
  return measured.filter(({ length }) => length >= 0.8 * longest).sort((a, b) => a.length - b.length)[0];
}

/** The element that follows a heading such as "Description". */
function afterHeading({ focus, outline }: Evidence): Box[] {
  const headings = focus.nearest([...outline.tagged('h2'), ...outline.tagged('h3')], REACH);
  const heading = headings.find((box) => DESCRIPTION_LABEL.test(outline.shortText(box, 2).toLowerCase()));
  const next = heading && outline.runs[heading.end];
  return next ? lineage(next.box, 8, (box) => box.start >= heading.end).slice(-1) : [];
}

/** The entries of a list that is named as one of features. */
export function findFeatures({ focus, outline }: Evidence): string[] {
  for (const list of focus.named(FEATURES_NAME, REACH / 4).slice(0, 5)) {
    if (list.holds(focus.position) || list.end - list.start > 80 || focus.isIn(list, Zone.service)) continue;
    const entries = outline.runs
      .slice(list.start, list.end)
      .flatMap(({ box }) => lineage(box, 4, (one) => one !== list).find(({ element }) => element.name === 'li') ?? []);
    if (entries.length > 1) return [...new Set(entries)].map((box) => detached(outline.shortText(box))).filter(Boolean);
  }
  return [];
}
