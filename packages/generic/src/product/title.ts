import { type Box, lineage, type Run } from '../content/box.ts';
import { CURRENCY } from '../content/currencies.ts';
import { Outline } from '../content/outline.ts';
import { OTHERS_HEADING, PRICE_LABEL } from '../content/price-words.ts';

const TITLE_NAME = /(?:product|prod|item|pdp|goods|article)[_-]{0,2}(?:[a-z]{1,12}[_-]{1,2})?(?:title|name)/i;
const SLOGAN_NAME = /tagline|slogan/i;
const NOT_CONTENT = /logo|crumb|cookie|modal|footer|mini-?cart|sticky/i;
const PRICED = new RegExp(`^${CURRENCY}$|^\\D*${CURRENCY} ?\\d|\\d ?${CURRENCY}`);
const MAX_CANDIDATES = 60;
/** An `<h1>` that scores this much spares the search of the whole page. */
const CERTAIN = 5;

function wordsOf(text: string): Set<string> {
  // Scripts without spaces are compared character by character.
  return new Set(
    text
      .slice(0, 300)
      .toLowerCase()
      .match(/[\u3000-\u9fff]|[\da-z\u00c0-\u1fff\uac00-\ud7af]+/g),
  );
}

/** From 0 to 1. A text that is part of the other, as a name is of a `<title>`, is alike by more than half. */
export function likeness(one: string, other: string): number {
  return overlap(wordsOf(one), wordsOf(other));
}

function overlap(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  let shared = 0;
  for (const word of one) if (other.has(word)) shared++;
  return shared && (shared / one.size + shared / other.size) / 2;
}

/** The element that shows the product's name. `names` are what the page's metadata calls it. */
export function findTitle(outline: Outline, names: readonly string[]): Box | null {
  const known = names.map(wordsOf);
  const bestOf = (boxes: readonly Box[]) =>
    boxes
      .flatMap((box) => {
        const text = outline.shortText(box);
        if (text.length < 2 || text.length > 300) return [];
        const words = wordsOf(text);
        const alike = Math.max(0, ...known.map((name) => overlap(words, name)));
        if (alike < 0.6 && box.tag === 'h2' && isOthersHeading(text)) return [];
        const isIntroducing = alike > 0.3 && isAheadOfPrice(box, outline);
        return { box, score: 4 * alike + headingScore(box) + (isIntroducing ? 1 : 0) };
      })
      .sort((a, b) => b.score - a.score || a.box.start - b.box.start)[0];
  const heading = bestOf(outline.tagged('h1').slice(0, MAX_CANDIDATES));
  const best = heading && heading.score >= CERTAIN ? heading : bestOf(candidates(outline, names));
  return best && best.score > 1 ? best.box : null;
}

function candidates(outline: Outline, names: readonly string[]): Box[] {
  const known = names.map((name) => name.slice(0, 300).toLowerCase());
  const parts = outline.runs.filter(({ text }) => isPartOfName(text, known)).slice(0, MAX_CANDIDATES / 2);
  // The brand or the kind of product may stand in an element of its own.
  const repeats = parts.flatMap(({ box }) => lineage(box, 2, ({ start, end }) => end - start <= 3));
  const groups = [outline.tagged('h1'), outline.tagged('h2'), outline.named(TITLE_NAME), repeats];
  return [...new Set(groups.flatMap((boxes) => boxes.slice(0, MAX_CANDIDATES)))];
}

/** "Recommended price" is not one. */
export function isOthersHeading(text: string): boolean {
  return text.length < 80 && OTHERS_HEADING.test(text.toLowerCase()) && !PRICE_LABEL.test(text.toLowerCase());
}

/** The text starts as one of the names does, or is a good part of one. */
function isPartOfName(text: string, names: readonly string[]): boolean {
  if (text.length < 4 || text.length > 300) return false;
  const part = text.toLowerCase();
  return names.some(
    (name) => name.startsWith(part.slice(0, 8)) || (part.length * 3 > name.length && name.includes(part)),
  );
}

/** A name is repeated in breadcrumbs, bars and forms. The one that counts has the price close behind it. */
function isAheadOfPrice({ end }: Box, outline: Outline): boolean {
  return outline
    .around(end, 0, 15)
    .some(({ text, box }) => text.length < 30 && (PRICED.test(text) || /price/i.test(box.rawNames)));
}

/** A heading's text without what is added for screen readers or beside the name, which the page's titles lack. */
export function nameIn(heading: Box, outline: Outline, titles: readonly string[]): string {
  const isSlogan = ({ box, index }: Run) => index > heading.start && box !== heading && SLOGAN_NAME.test(box.rawNames);
  const parts = outline.runs.slice(heading.start, heading.end).flatMap((run) => (isSlogan(run) ? [] : run.text));
  const whole = parts.length < heading.end - heading.start ? parts.join(' ') : outline.shortText(heading);
  const kept = parts.filter((part) => titles.some((title) => likeness(part, title) > 0.45)).join(' ');
  return kept.length >= 0.6 * whole.length ? kept : whole;
}

/** How much an element looks like a page's main heading, whatever it says. */
function headingScore(box: Box): number {
  const { name, attribs } = box.element;
  const around = lineage(box, 5, ({ start, end }) => end - start < 40);
  const isAside = around.some((one) => /^(?:a|nav|footer)$/.test(one.tag) || NOT_CONTENT.test(one.rawNames));
  const isNamed = attribs.itemprop === 'name' || TITLE_NAME.test(box.rawNames);
  const isLink = box.element.children.some((child) => child.type === 'tag' && (child as Box['element']).name === 'a');
  return (name === 'h1' ? 2.5 : name === 'h2' ? 1 : 0) + (isNamed ? 0.7 : 0) - (isAside ? 2.5 : isLink ? 1 : 0);
}
