import { detached, Selector } from '@crawlee-poet/core';
import type { Element } from 'domhandler';
import { type Box, lineage, type Run } from '../content/box.ts';
import { Outline } from '../content/outline.ts';
import { richText } from '../structured-data/values.ts';
import type { Evidence } from './evidence.ts';
import { Zone } from './focus.ts';
import { DESCRIPTION_LABEL } from './words/labels.ts';

const DESCRIPTION_NAME = /descri[pz]|(?:product|prod|item|short|long|full)[_-]{0,2}desc/i;
const OF_SOMETHING_ELSE = /categor|brand|seller|store|shop-|review|price|seo|meta|badge|option|title|heading/i;
/** The attributes in which a tab names its panel. */
const TAB_TARGETS = ['href', 'aria-controls', 'data-target', 'data-bs-target'];
const FEATURES_NAME = /features|highlights|bullets/i;
/** A distance in text nodes. */
const REACH = 400;
const AHEAD = 30;
const MAX_LENGTH = 400;

/**
 * The section that the page heads "Description", else an element that is named so. The declared text is taken if it is
 * clearly fuller, or if the named element says something else.
 */
export function findDescription(evidence: Evidence): Selector | null {
  const [declared] = evidence.declared.all('description');
  const given = typeof declared === 'string' && declared.trim() !== evidence.name ? declared : '';
  const panel = describingPanel(evidence);
  if (panel && given.length <= 1.5 * evidence.outline.textOf(panel, given.length).length)
    return withoutLabels(panel, evidence.outline);
  const shown = shownDescription(evidence);
  const opening =
    given
      .slice(0, 300)
      .replace(/<[^<>]*>|&\w+;/g, ' ')
      .match(/[^\s.,]{4,}/g) ?? [];
  const agrees = opening.filter((word) => shown?.text.includes(word)).length >= opening.length / 2;
  const isFuller = !!shown && given.length <= 1.5 * shown.length;
  if (isFuller && (agrees || isHeaded(shown.box, evidence.outline))) return withoutLabels(shown.box, evidence.outline);
  return richText(declared) ?? richText(evidence.meta('og:description', 'description') ?? undefined);
}

/** The panel that a tab with the label "Description" opens. */
function describingPanel({ focus, outline }: Evidence): Box | undefined {
  for (const run of outline.around(focus.position, 0, REACH)) {
    if (!isLabel(run)) continue;
    const ids = lineage(run.box, 3).flatMap((tab) => TAB_TARGETS.map((name) => tab.attr(name).split('#').at(-1)));
    const isPanel = (box: Box) => box.end > box.start && !!box.attr('id') && ids.includes(box.attr('id'));
    const panel = ids.some(Boolean) && outline.between(run.index + 1, run.index + REACH).find(isPanel);
    if (!panel || (panel.end - panel.start === 1 && isLabel(outline.runs[panel.start]))) continue;
    // A marketplace loads the seller's text in a frame, and fills the rest of the panel with notes of its own.
    const inner = outline.within(panel, 600).slice(1);
    if (inner.some((box) => box.tag === 'iframe' && /desc/i.test(box.rawNames + box.attr('title')))) return undefined;
    const size = (box: Box) => outline.textOf(box, 5000).length;
    const named = inner.filter((box) => DESCRIPTION_NAME.test(box.rawNames)).slice(0, 5);
    return named.findLast((box) => size(box) >= 0.8 * size(panel)) ?? panel;
  }
  return undefined;
}

function isLabel(run: Run | undefined): boolean {
  return !!run && run.text.length <= 30 && DESCRIPTION_LABEL.test(run.text);
}

function isHeaded(box: Box, { runs }: Outline): boolean {
  return isLabel(runs[box.start]) || isLabel(runs[box.start - 1]);
}

/** The element without the heading "Description", or the row of tabs, that it starts with. */
function withoutLabels(box: Box, outline: Outline): Selector {
  const first = outline.runs[box.start];
  const isRow = (one: Box) => /^(?:ul|ol|nav)$/.test(one.tag) && one.end - one.start <= 12;
  const around = first && isLabel(first) ? lineage(first.box, 6, (one) => one.end < box.end) : [];
  const label = around.find(isRow) ?? around.findLast(({ start, end }) => end - start === 1);
  if (!label) return Selector.fromNode(box.element);
  // The page's own tree is shared, so the label is taken out of a copy.
  const copy = box.element.cloneNode(true);
  const path = lineage(label, 6, (one) => one !== box).reverse();
  const twin = path.reduce(
    (outer, { element }) => outer.children[element.parent?.children.indexOf(element) ?? 0] as Element,
    copy,
  );
  for (const child of twin.children.splice(0)) child.parent = null;
  return Selector.fromNode(copy);
}

function shownDescription(evidence: Evidence): { box: Box; text: string; length: number } | undefined {
  const { focus, outline } = evidence;
  const isDescription = (box: Box) =>
    box.end > box.start &&
    (box.element.attribs.itemprop === 'description' ||
      (DESCRIPTION_NAME.test(box.rawNames) && !OF_SOMETHING_ELSE.test(box.rawNames)));
  const inReach = outline.between(focus.position - AHEAD, focus.position + REACH);
  const candidates = focus.nearest(inReach.filter(isDescription), REACH).slice(0, 30);
  const measured = [...candidates, ...afterHeading(evidence)]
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
