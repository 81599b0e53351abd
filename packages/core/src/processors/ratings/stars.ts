import { type AnyNode, Element, isTag, Text } from 'domhandler';
import { appendChild } from 'domutils';
import { collapseSpaces, walk } from '../../selector/dom/tree.ts';
import { type Selector, type SelectorList, selectionOf } from '../../selector/selector.ts';
import { textAfter, withPlainDigits } from '../../text/digits.ts';
import { anyOf } from '../../text/words.ts';
import { hasItemprop, textPieces } from '../elements/shown-text.ts';
import { scaledRatingIn, scoreOf } from './rating-text.ts';
import { figuresIn } from './review-count.ts';
import { countOfStars, ratingOfRow, starsInRow } from './star-row.ts';

const STARS_AFTER = new RegExp(
  `^[ -]?${anyOf(`stars?\\b stern étoile estrel stell[ae] ster(?:ren)?\\b stj[äe]rn tähte gwiazd hvězd hviezd csillag stele yıldız
  звезд зір αστέρ نجوم نجمة ستاره כוכב bintang sao\\b ดาว [颗顆つ]?星 점 ★ ⭐`)}`,
  'iu',
);
const RATED_BEFORE = /^(?:average |avg\.? )?(?:rated|rating|note|nota|bewertung|ocena|рейтинг|оценка)?:? ?$/i;
const ABOUT_RATING = /star(?!t)|(?<![a-z])rate|rating/i;
/** A digit that touches another word is part of a hash or a variant's name: `rating_3AUoO`, `ratingStyle2`. */
const NUMBER_IN_WORD = /[a-z](?<!stars?|rating|rated?|[^a-z][rsv])\d|\d(?!star|half|rating)[a-z]/i;
const NUMBER_WORDS = ['one', 'two', 'three', 'four', 'five'];

/** `4 stars`, `4.5 out of 5`, `Rated 4` or a bare number. Another scale is brought to five. */
function fromLabel(label: string | undefined): number | null {
  if (!label) return null;
  const text = collapseSpaces(withPlainDigits(label));
  const figures = figuresIn(text);
  const scaled = scaledRatingIn(text, figures);
  if (scaled) return rounded((scaled.ratingValue * 5) / (scaled.bestRating ?? 5));
  const figure = figures.find(({ start, end }) => {
    return STARS_AFTER.test(textAfter(text, end)) || (end === text.length && RATED_BEFORE.test(text.slice(0, start)));
  });
  return figure ? scoreOf(figure) : fromWords(/^([a-z]+)[ -]stars?\b/i.exec(text)?.[1] ?? '');
}

/** The one number in a class or file name. `4-5`, `4_5`, `4-half` and `45` are 4.5; `v4` and `2x` are no ratings. */
function fromName(name: string): number | null {
  const numbers = name.replace(/(?<![a-z])v\d+|(?<!\d)\d+(?:x\d*|px)/gi, '').match(/\d+(?:[._-]\d(?!\d)|\.\d+)?/g);
  if (numbers?.length !== 1) return null;
  const written = numbers[0];
  if (/^[1-5][05]$/.test(written)) return written === '10' ? null : Number(written) / 10;
  return Number(written.replace(/[_-]/, '.')) + (/\d[_-]?half/i.test(name) ? 0.5 : 0);
}

function fromWords(name: string): number | null {
  const words = name.toLowerCase().split(/[^a-z]+|(?=star|half)/);
  const values = NUMBER_WORDS.flatMap((word, index) => (words.includes(word) ? [index + 1] : []));
  return values.length === 1 ? (values[0] as number) + (words.includes('half') ? 0.5 : 0) : null;
}

function fromClasses({ attribs }: Element): (number | null)[] {
  if (!ABOUT_RATING.test(attribs.class ?? '')) return [];
  return (attribs.class as string).split(/\s+/).map((name) => {
    if (NUMBER_IN_WORD.test(name)) return null;
    if (ABOUT_RATING.test(name)) return fromName(name) ?? fromWords(name);
    // A class of its own, as in `star-rating Three`; but `one-half` and `col-4` are layout.
    return /^[a-z]+$/i.test(name) ? fromWords(name) : null;
  });
}

function fromImage({ name, attribs }: Element): number | null {
  if (name !== 'img' || !attribs.src || attribs.src.startsWith('data:')) return null;
  const file = attribs.src.split(/[?#]/, 1)[0]?.split('/').at(-1) ?? '';
  return fromName(file.replace(/\.[a-z]\w{1,4}$/i, ''));
}

/** A bar of filled stars over empty ones, cut to a share of its width. */
function fromWidth({ attribs }: Element): number | null {
  const percent = /(?<![\w-])width ?: *(\d{1,3}(?:\.\d+)?) ?%/i.exec(attribs.style ?? '')?.[1];
  return percent ? rounded(Number(percent) / 20) : null;
}

function fromData(element: Element): (number | null)[] {
  const { attribs } = element;
  const names = Object.keys(attribs).filter((name) =>
    /^data-(?:[\w-]*-)?(?:rating|score|stars|rateit-value)$/.test(name),
  );
  const values = [
    ...names.map((name) => attribs[name]),
    hasItemprop(element, 'ratingValue') ? attribs.content : undefined,
    /--(?:rating|stars|score): ?([\d.]+)(?![\d.%])/.exec(attribs.style ?? '')?.[1],
  ];
  return values.map(fromLabel);
}

const rounded = (value: number): number => Math.round(value * 100) / 100;
const isRating = (value: number | null): value is number => value !== null && value >= 1 && value <= 5;

/**
 * The rating from 1 to 5 that star markup shows, or null if it shows none or contradicts itself.
 *
 * @example extractRatingStars(Selector.fromHtml('<p class="star-rating Three"></p>').css('p')); // 3
 */
export function extractRatingStars(selector: Selector | SelectorList | null | undefined): number | null {
  const first = selectionOf(selector)?.[0];
  if (!first) return null;
  if (first.node) return starsOf(first.node);
  // Selected text or an attribute's value: glyphs, a label, classes or a style.
  const text = first.text();
  const asMarkup = new Element('i', { class: text, title: text, style: text });
  appendChild(asMarkup, new Text(text));
  return starsOf(asMarkup);
}

function starsOf(root: AnyNode): number | null {
  const stated: (number | null)[] = [];
  const drawn: (number | null)[] = [];
  const rowMembers = new Set<AnyNode>();
  walk(root, (node) => {
    // The labels and classes of the stars in a row number the stars, and say nothing of the rating.
    if (rowMembers.has(node)) return false;
    if (!isTag(node)) return true;
    stated.push(...[node.attribs.title, node.attribs.alt, node.attribs['aria-label']].map(fromLabel));
    for (const value of fromData(node)) stated.push(value);
    for (const value of fromClasses(node)) drawn.push(value);
    drawn.push(fromImage(node), fromWidth(node));
    const row = starsInRow(node);
    const shown = row && ratingOfRow(row);
    if (shown) for (const star of row) rowMembers.add(star);
    drawn.push(shown);
    return true;
  });
  const candidates = [...stated, ...drawn].filter(isRating);
  // Five stars are drawn behind a rating of nought too.
  if ([...stated, ...drawn].includes(0) && candidates.every((value) => value === 5)) return null;
  const fallbacks = () => [fromLabel(textPieces(root).join(' ')), countOfStars(root)];
  return candidates.length ? agreedValue(candidates) : (fallbacks().find(isRating) ?? null);
}

/** A five beside a lower value is the scale or the background. Stars may round what a label gives exactly. */
function agreedValue(candidates: readonly number[]): number | null {
  const [first, ...others] = candidates.filter((value) => value !== 5);
  if (first === undefined) return 5;
  return others.every((value) => Math.abs(value - first) <= 0.5) ? first : null;
}
