import { textOf } from '@crawlee-poet/core';
import { lineage, namesOf, type PageText, type TextElement } from './page-text.ts';
import { CURRENCY } from './phrases.ts';
import { OTHERS_HEADING, PRICE_LABEL } from './words/prices.ts';

const TITLE_NAME = /(?:product|prod|item|pdp|goods|article)[_-]{0,2}(?:[a-z]{1,12}[_-]{1,2})?(?:title|name)/i;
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

export function documentTitle(pageText: PageText): string {
  const [box] = pageText.tagged('title');
  return box ? textOf(box.element).trim() : '';
}

/** The element that shows the product's name. `names` are what the page's metadata calls it. */
export function findTitle(pageText: PageText, names: readonly string[]): TextElement | null {
  const known = names.map(wordsOf);
  const bestOf = (boxes: readonly TextElement[]) =>
    boxes
      .flatMap((box) => {
        const text = pageText.textOf(box);
        if (text.length < 2 || text.length > 300) return [];
        const words = wordsOf(text);
        const alike = Math.max(0, ...known.map((name) => overlap(words, name)));
        if (alike < 0.6 && box.element.name === 'h2' && isOthersHeading(text)) return [];
        const isIntroducing = alike > 0.3 && isAheadOfPrice(box, pageText);
        return { box, score: 4 * alike + headingScore(box) + (isIntroducing ? 1 : 0) };
      })
      .sort((a, b) => b.score - a.score || a.box.start - b.box.start)[0];
  const heading = bestOf(pageText.tagged('h1').slice(0, MAX_CANDIDATES));
  const best = heading && heading.score >= CERTAIN ? heading : bestOf(candidates(pageText, names));
  return best && best.score > 1 ? best.box : null;
}

function candidates(pageText: PageText, names: readonly string[]): TextElement[] {
  const known = names.map((name) => name.slice(0, 300).toLowerCase());
  const parts = pageText.runs.filter(({ text }) => isPartOfName(text, known)).slice(0, MAX_CANDIDATES / 2);
  // The brand or the kind of product may stand in an element of its own.
  const repeats = parts.flatMap(({ box }) => lineage(box, 2, ({ start, end }) => end - start <= 3));
  const groups = [pageText.tagged('h1'), pageText.tagged('h2'), pageText.named(TITLE_NAME), repeats];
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
function isAheadOfPrice({ end }: TextElement, pageText: PageText): boolean {
  return pageText
    .around(end, 0, 15)
    .some(({ text, box }) => text.length < 30 && (PRICED.test(text) || /price/i.test(namesOf(box))));
}

/** A heading's text without what is added for screen readers or beside the name, which the page's titles lack. */
export function nameIn(heading: TextElement, pageText: PageText, titles: readonly string[]): string {
  const whole = pageText.textOf(heading);
  const parts = pageText.runs.slice(heading.start, heading.end).map(({ text }) => text);
  const kept = parts.filter((part) => titles.some((title) => likeness(part, title) > 0.45)).join(' ');
  return kept.length >= 0.6 * whole.length ? kept : whole;
}

/** How much an element looks like a page's main heading, whatever it says. */
function headingScore(box: TextElement): number {
  const { name, attribs } = box.element;
  const around = lineage(box, 5, ({ start, end }) => end - start < 40);
  const isAside = around.some((one) => /^(?:a|nav|footer)$/.test(one.element.name) || NOT_CONTENT.test(namesOf(one)));
  const isNamed = attribs.itemprop === 'name' || TITLE_NAME.test(namesOf(box));
  const isLink = box.element.children.some(
    (child) => child.type === 'tag' && (child as TextElement['element']).name === 'a',
  );
  return (name === 'h1' ? 2.5 : name === 'h2' ? 1 : 0) + (isNamed ? 0.7 : 0) - (isAside ? 2.5 : isLink ? 1 : 0);
}
