import { detached, type Selector } from '@crawlee-poet/core';
import { type Box, lineage, type Run } from '../content/box.ts';
import type { Outline } from '../content/outline.ts';
import { type Passage, selectorOf } from '../content/passage.ts';
import { CHARGE } from '../content/price-words.ts';
import { richText } from '../structured-data/values.ts';
import type { Evidence } from './evidence.ts';
import { UNSEEN, Zone } from './focus.ts';
import { sectionOf } from './sections.ts';
import { isOthersHeading, likeness } from './title.ts';
import { DESCRIPTION_LABEL, DETAILS_LABEL } from './words/labels.ts';
import { SOLD_OUT } from './words/stock.ts';

const DESCRIPTION_NAME = /descri[pz]|(?:product|prod|item|short|long|full)[_-]{0,2}desc/i;
const OF_SOMETHING_ELSE = /categor|brand|seller|store|shop-|review|price|seo|meta|badge|option|title|heading/i;
const BLURB_NAME = /short|excerpt|overview/i;
const FEATURES_NAME = /features|highlights|bullets/i;
/** Distances in text nodes. */
const REACH = 400;
const AHEAD = 30;
const PLAIN_REACH = 50;
const MAX_LENGTH = 400;
/** In characters. A shorter text node is as likely a label or a value. */
const SENTENCE = 40;

/**
 * The section that the page heads "Description", else an element that is named so, else a section such as "Details".
 * The declared text is taken if it is clearly fuller, or if it says something else than a text with no such heading.
 * A blurb, a text with no name and the meta description come last.
 */
export function findDescription(evidence: Evidence): Selector | null {
  const { outline } = evidence;
  const [declared] = evidence.declared.all('description');
  const given = typeof declared === 'string' && declared.trim() !== evidence.name ? declared : '';
  const isFull = (one: Passage) => given.length <= 1.5 * outline.textOf(one, given.length).length;
  const headed = sectionsHeaded(DESCRIPTION_LABEL, evidence).find((one) => !isFramed(one, outline));
  if (headed && isFull(headed)) return selectorOf(textIn(headed, outline), outline);
  const named = namedDescriptions(evidence);
  const blurb = fullest(named.filter(isBlurb), outline);
  const full = fullest(
    named.filter((box) => !isBlurb(box)),
    outline,
  );
  const main = full ?? sectionsHeaded(DETAILS_LABEL, evidence).find((one) => isRunningText(one, outline));
  const isBlurbDeclared = !!blurb && agrees(given, blurb, outline);
  const shown = [main, blurb].find((one) => one && isFull(one) && (isBlurbDeclared || agrees(given, one, outline)));
  if (shown) return selectorOf(textIn(shown, outline), outline);
  return richText(declared) ?? plainDescription(evidence);
}

/** Whether a passage has most of the words that a text opens with. */
function agrees(text: string, passage: Passage, outline: Outline): boolean {
  const opening =
    text
      .slice(0, 300)
      .replace(/<[^<>]*>|&\w+;/g, ' ')
      .match(/[^\s.,]{4,}/g) ?? [];
  const shown = opening.length ? outline.shortText(passage, MAX_LENGTH) : '';
  return opening.filter((word) => shown.includes(word)).length >= opening.length / 2;
}

function sectionsHeaded(label: RegExp, { focus, outline }: Evidence): Passage[] {
  const isOwn = ({ box }: Run) => !focus.isIn(box, Zone.otherProducts | Zone.opinions | Zone.service | Zone.dialog);
  return outline
    .around(focus.position, 0, REACH)
    .filter((run) => run.text.length <= 30 && label.test(run.text) && isOwn(run))
    .slice(0, 5)
    .flatMap((run) => sectionOf(run, outline) ?? [])
    .filter((one) => !one.box.holds(focus.position) || one.start > focus.position)
    .filter((one) => !isRowOfLabels(one, outline));
}

/** What follows a tab that names no panel is the other tabs. */
function isRowOfLabels({ start, end, box }: Passage, { runs }: Outline): boolean {
  const isPanel = start === box.start;
  return runs.slice(start, end).every((run) => isLabel(run) || (!isPanel && run.text.length < 20));
}

/** A marketplace loads the seller's text in a frame, and fills the rest of the panel with notes of its own. */
function isFramed({ box }: Passage, outline: Outline): boolean {
  return outline.within(box, 600).some((one) => one.tag === 'iframe' && /desc/i.test(one.rawNames + one.attr('title')));
}

/** "Details" heads tables of specifications as often. */
function isRunningText(passage: Passage, outline: Outline): boolean {
  return proseIn(passage, outline).some(({ text }) => text.length >= SENTENCE);
}

/** The runs of a passage that are not in its headings, buttons and tables. */
function proseIn({ box, start, end }: Passage, { runs }: Outline): Run[] {
  const isApart = (one: Box) => /^(?:h[1-6]|button|table|dl)$/.test(one.tag);
  return runs.slice(start, end).filter((run) => !lineage(run.box, 5, (one) => one !== box).some(isApart));
}

function isLabel(run: Run | undefined): boolean {
  return !!run && run.text.length <= 30 && (DESCRIPTION_LABEL.test(run.text) || DETAILS_LABEL.test(run.text));
}

/** A section narrowed to the element in it that is named as the description, without the labels that it starts with. */
function textIn(section: Passage, outline: Outline): Passage {
  const prose = proseIn(section, outline);
  const size = (runs: readonly Run[]) => runs.reduce((sum, { text }) => sum + text.length, 0);
  const holdsMost = (box: Box) => size(prose.filter(({ index }) => box.holds(index))) > 0.8 * size(prose);
  const inner = outline
    .between(section.start, section.end - 1)
    .filter((box) => box.end <= section.end && DESCRIPTION_NAME.test(box.rawNames))
    .slice(0, 5)
    .findLast(holdsMost);
  const { box, start, end } = inner ? whole(inner) : section;
  const first = outline.runs[start];
  if (!first || !isLabel(first) || end - start < 2) return { box, start, end };
  const isTabs = (one: Box) => /^(?:ul|ol|nav)$/.test(one.tag) && one.end - one.start <= 12;
  const tabs = lineage(first.box, 6, (one) => one.end < end).find(isTabs);
  return { box, start: tabs?.end ?? start + 1, end };
}

function whole(box: Box): Passage {
  return { box, start: box.start, end: box.end };
}

function namedDescriptions({ focus, outline }: Evidence): Box[] {
  const isDescription = (box: Box) =>
    box.end > box.start &&
    (box.element.attribs.itemprop === 'description' ||
      (DESCRIPTION_NAME.test(box.rawNames) && !OF_SOMETHING_ELSE.test(box.rawNames)));
  const inReach = outline.between(focus.position - AHEAD, focus.position + REACH);
  return focus
    .nearest(inReach.filter(isDescription), REACH)
    .slice(0, 30)
    .filter((box) => !box.holds(focus.position) && !focus.isIn(box, Zone.service));
}

function isBlurb(box: Box): boolean {
  const wrappers = lineage(box, 3, ({ start, end }) => end - start <= box.end - box.start + 1);
  return wrappers.some(({ rawNames }) => BLURB_NAME.test(rawNames));
}

function fullest(boxes: readonly Box[], outline: Outline): Passage | undefined {
  const measured = boxes
    .map((box) => ({ box, length: outline.shortText(box, MAX_LENGTH).length }))
    .filter(({ length }) => length >= 20);
  const longest = Math.max(...measured.map(({ length }) => length));
  // Of a wrapper and the element in it that has nearly all its text, the inner one leaves out tabs and buttons.
  const [best] = measured.filter(({ length }) => length >= 0.8 * longest).sort((a, b) => a.length - b.length);
  return best && whole(best.box);
}

/** The meta description is often the whole shop's, or the cut start of a text that the page shows in full. */
function plainDescription(evidence: Evidence): Selector | null {
  const { outline, name } = evidence;
  const meta = evidence.meta('og:description', 'description') ?? '';
  const shown = textByTitle(evidence);
  const isTaken = shown && (agrees(meta, shown, outline) || likeness(name ?? '', meta) < 0.25);
  return isTaken ? selectorOf(shown, outline) : richText(meta || undefined);
}

/** The longest stretch of sentences between the title and the next products, in an element with no other business. */
function textByTitle({ focus, outline, pricing, buyButtons }: Evidence): Passage | undefined {
  if (!focus.title || !(pricing.price || buyButtons.length)) return undefined;
  const near = outline.around(focus.title.end, 0, PLAIN_REACH);
  const others = near.findIndex(({ text, box }) => /^h\d$/.test(box.tag) && isOthersHeading(text));
  const isSentence = ({ text, box }: Run) =>
    text.length >= SENTENCE &&
    /[.!。](?: |$)/.test(text) &&
    !focus.isElsewhere(box) &&
    !focus.isIn(box, UNSEEN | Zone.service | Zone.opinions) &&
    ![CHARGE, SOLD_OUT].some((words) => words.test(text.slice(0, 80)));
  const landmarks = [focus.position, pricing.shown?.run.index ?? -1, ...buyButtons.map(({ position }) => position)];
  const isText = (box: Box) => box.end - box.start <= PLAIN_REACH && !landmarks.some((one) => box.holds(one));
  const sentences = (others < 0 ? near : near.slice(0, others)).filter(isSentence);
  const passages = sentences.map(({ box, index }): Passage => {
    const own = lineage(box, 2, isText).at(-1);
    const parent = own?.parent;
    if (!own || !parent) return { box, start: index, end: index + 1 };
    if (own !== box || box.tag !== 'p') return whole(own);
    // Paragraphs may stand side by side with the price and the button.
    const rest = parent.children.filter((one) => one.index > own.index);
    const stop = rest.find((one) => !sentences.some((run) => one.tag === 'p' && one.holds(run.index)));
    return { box: parent, start: own.start, end: stop?.start ?? rest.at(-1)?.end ?? own.end };
  });
  const length = (one: Passage) => outline.shortText(one, MAX_LENGTH).length;
  return passages.sort((a, b) => length(b) - length(a))[0];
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
