import { type AnyNode, isTag } from 'domhandler';
import { AggregateRating } from '../../items/components.ts';
import { collapseSpaces } from '../../selector/dom/tree.ts';
import { Selector, type SelectorList, selectionOf } from '../../selector/selector.ts';
import { withPlainDigits } from '../../text/digits.ts';
import { isPlainObject } from '../../text/stable-json.ts';
import { firstOf } from '../elements/nodes.ts';
import { BREAK, itempropIn, statedValue, textPieces } from '../elements/shown-text.ts';
import { type ParsedRating, ratingIn, scaleAfter } from './rating-text.ts';
import { countAmong, figuresIn, parseReviewCount } from './review-count.ts';
import { extractRatingStars } from './stars.ts';

const plain = (text: string | null): string => collapseSpaces(withPlainDigits(text ?? ''));

/** Digits in two elements are two numbers, but `4<small>.5</small>` is one. */
function textOf(selector: Selector): string {
  const { node } = selector;
  if (!node) return plain(selector.get());
  const pieces = textPieces(node).map(plain).filter(Boolean);
  const joined = pieces.map((piece, index) => {
    const previous = pieces[index - 1]?.slice(-2) ?? '';
    if (/\d$/.test(previous) && /^\d/.test(piece)) return BREAK + piece;
    return /\d[.,]\d/.test(previous + piece.slice(0, 2)) || /^[.,]$/.test(piece) || /^[.,]$/.test(previous)
      ? piece
      : ` ${piece}`;
  });
  return joined.join('').trim() || plain(statedValue(node));
}

/** The text of the next few siblings, as in `<b>4.5</b> out of <b>5</b> stars`. A count ends it. */
function textFollowing(node: AnyNode): string {
  const texts: string[] = [];
  for (let next = node.next, left = 8; next && left > 0 && texts.length < 3; next = next.next, left--) {
    if (isTag(next) && /count/i.test(`${next.attribs.class} ${next.attribs.itemprop}`)) break;
    const text =
      plain(textPieces(next).join(' ')) || (isTag(next) && next.attribs.itemprop === 'bestRating' && statedValue(next));
    if (text) texts.push(text);
  }
  return texts.join(' ');
}

/**
 * The rating that an element gives as a number, with the top of its scale where that is in or right after it.
 *
 * @example
 * extractRating(Selector.fromHtml('<p>4,5 von 5</p>').css('p')); // { ratingValue: 4.5, bestRating: 5 }
 */
export function extractRating(selector: Selector | SelectorList | null | undefined): ParsedRating | null {
  const first = selectorFor(selector);
  if (!first) return null;
  const { node } = first;
  const shown = ratingIn(textOf(first));
  if (!node) return shown;
  const declared = ratingIn(plain(itempropIn(node, 'ratingValue')));
  const best = ratingIn(plain(itempropIn(node, 'bestRating')))?.ratingValue;
  // What the element shows may be a count or a percentage. What it declares is the rating.
  const isRounding = shown && declared && Math.abs(shown.ratingValue - declared.ratingValue) <= 0.5;
  const rating = isRounding ? shown : (declared ?? shown);
  if (!rating) return null;
  const { ratingValue, bestRating } = rating;
  const declaredBest = best && best >= ratingValue ? best : null;
  return { ratingValue, bestRating: bestRating ?? declaredBest ?? scaleAfter(ratingValue, textFollowing(node)) };
}

function selectorFor(value: unknown): Selector | undefined {
  if (typeof value === 'string' || typeof value === 'number') return Selector.fromValue(value);
  return firstOf(selectionOf(value) ?? []);
}

/** The number that is written, or else what the stars show. */
function ratingOf(selector: Selector): ParsedRating | null {
  const written = extractRating(selector);
  const text = textOf(selector);
  // Beside stars, a lone whole number is a count when it is in brackets or too high for them.
  const mayBeCount = written?.bestRating === null && parseReviewCount(text) === written.ratingValue;
  if (written && !(mayBeCount && (written.ratingValue > 5 || text.includes('(')))) return written;
  const stars = extractRatingStars(selector);
  if (stars !== null) return { ratingValue: stars, bestRating: 5 };
  return written && (written.ratingValue <= 5 || !text.includes('(')) ? written : null;
}

/** A count in the same element as the rating. A lone number there is not both. */
function countBeside(selector: Selector, rating: ParsedRating | null): number | null {
  const { node } = selector;
  const declared = node && parseReviewCount(itempropIn(node, 'reviewCount') ?? itempropIn(node, 'ratingCount'));
  if (declared !== null) return declared;
  const text = textOf(selector);
  const figures = figuresIn(text);
  const figure = countAmong(text, figures);
  if (figures.length !== 1) return figure?.count ?? null;
  const count = figures[0]?.count ?? null;
  if (count !== rating?.ratingValue) return figure || rating ? count : null;
  return figure && (figure.isNamedCount || extractRatingStars(selector) !== null) ? count : null;
}

/**
 * A selection, a text or a number becomes an `AggregateRating`, or null if it shows no rating and no reviews. So does
 * an object whose `ratingValue`, `bestRating` and `reviewCount` are any of those.
 *
 * @example
 * \@field({ out: [ratingProcessor] }) get rating() { return this.css('.stars'); }
 */
export function ratingProcessor(value: unknown, _page?: object): unknown {
  if (isPlainObject(value)) return fromParts(value);
  const selector = selectorFor(value);
  if (!selector) return selectionOf(value) ? null : value;
  if (!selector.node && isPlainObject(selector.value)) {
    const { ratingValue, bestRating, reviewCount, ratingCount } = selector.value;
    return fromParts({ ratingValue, bestRating, reviewCount: reviewCount ?? ratingCount });
  }
  const rating = ratingOf(selector);
  return aggregate({ ...rating, reviewCount: countBeside(selector, rating) });
}

function fromParts({ ratingValue, bestRating, reviewCount, ...others }: Record<string, unknown>): unknown {
  const read = <T>(part: unknown, parse: (selector: Selector) => T) => {
    const selector = selectorFor(part);
    return selector && parse(selector);
  };
  const rating = Number.isFinite(ratingValue)
    ? { ratingValue: ratingValue as number, bestRating: null }
    : read(ratingValue, ratingOf);
  const best = Number.isFinite(bestRating) ? (bestRating as number) : read(bestRating, extractRating)?.ratingValue;
  const values = {
    ratingValue: rating?.ratingValue,
    bestRating: best ?? rating?.bestRating,
    reviewCount: read(reviewCount, (selector) => parseReviewCount(textOf(selector))),
  };
  // Other names are left for the item's own check, which reports a mistyped one.
  return Object.keys(others).length ? { ...values, ...others } : aggregate(values);
}

function aggregate(values: Partial<Record<'ratingValue' | 'bestRating' | 'reviewCount', number | null>>): unknown {
  return values.ratingValue || values.reviewCount ? new AggregateRating(values) : null;
}
