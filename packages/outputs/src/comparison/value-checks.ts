import { counted, number } from '@crawlee-poet/core';
import type { Role } from './field-roles.ts';
import { chanceOf } from './significance.ts';
import { amountOf, type Value, type Values } from './values.ts';

/** Fewer values than this say nothing about a field. */
export const FEW_VALUES = 5;
/** Five of five against none of five is just below this. */
const CHANCE = 0.005;
/** A field with few distinct values, such as `availability`, can come out uniform by luck. */
const CHANCE_FOR_CATEGORIES = 0.0001;
/** A sale of 75% is a factor of 4. A lost decimal point is 10 or 100, and a monthly rate 6 or more. */
const PRICE_FACTOR = 4.5;
const LENGTH_FACTOR = 3;
/** Unrelated prices keep their order in half of all pairs of products. */
const SAME_ORDER = 0.7;

/** A field's value on one page, with the rest of its item. */
export interface Seen {
  url?: string;
  value: Value;
  item: Values;
}

/** One field in two crawls. */
export interface Evidence {
  path: string;
  role: Role;
  before: Seen[];
  now: Seen[];
  /** The pages that have it in both. */
  pairs: [before: Seen, now: Seen][];
  /** Whether both sides show the same pages or the whole site. If not, one may be a single category. */
  isFair: boolean;
}

export interface Suspicion {
  kind: string;
  /** Words that follow the field's name. */
  what: string;
  /** The values that look wrong. */
  suspects: Seen[];
}

/** In the order of how well each explains a change. docs/reference/findings.md states the same rules. */
export const CHECKS: readonly ((evidence: Evidence) => Suspicion | undefined)[] = [
  becameConstant,
  changedShape,
  pricesScattered,
  movedByFactor,
  changedLength,
  changedOnItsPages,
];

function becameConstant({ before, now, isFair }: Evidence): Suspicion | undefined {
  const suspects = commonest(now, ({ value }) => value[2]);
  const [first] = suspects;
  if (!first) return undefined;
  const earlier = before.filter(({ value }) => value[2] === first.value[2]).length;
  const chance = chanceOfRise(earlier, before.length, suspects.length, now.length);
  const isAll = suspects.length === now.length;
  // All of a front page's stories may be of today.
  const mayBeCategory = isFair && first.value[0] !== 'date';
  const hasCollapsed = isVaried(before)
    ? chance < CHANCE && (isAll || (isFair && earlier <= before.length / 10 + 1 && suspects.length >= now.length * 0.3))
    : mayBeCategory &&
      isAll &&
      distinct(before) > 1 &&
      earlier <= before.length * 0.8 &&
      chance < CHANCE_FOR_CATEGORIES;
  if (!hasCollapsed) return undefined;
  const what = `is now ${quoted(first.value)} in ${ofSample(suspects, now)}; it had ${counted(distinct(before), 'value')}`;
  return { kind: 'value-constant', what, suspects };
}

function changedShape({ before, now, isFair }: Evidence): Suspicion | undefined {
  const usual = commonest(before, ({ value }) => value[0]);
  const shape = usual[0]?.value[0];
  const suspects = now.filter(({ value }) => value[0] !== shape);
  if (usual.length < before.length * 0.95 || suspects.length < now.length * (isFair ? 0.3 : 0.9)) return undefined;
  if (chanceOfRise(before.length - usual.length, before.length, suspects.length, now.length) >= CHANCE)
    return undefined;
  const other = commonest(suspects, ({ value }) => value[0])[0]?.value[0];
  const what = `changed from ${shape} to ${other} in ${ofSample(suspects, now)}`;
  return { kind: 'value-shape', what, suspects };
}

function changedLength({ before, now, isFair, role }: Evidence): Suspicion | undefined {
  const shape = now[0]?.value[0];
  if (!isFair || role === 'changing' || !(shape === 'text' || shape === 'HTML' || shape === 'list')) return undefined;
  const [old, size] = [before, now].map((side) => median(side.map(({ value }) => value[1]))) as [number, number];
  const [least, most] = [Math.min(old, size), Math.max(old, size)];
  if (most < least * LENGTH_FACTOR || most - least < (shape === 'list' ? 3 : 10)) return undefined;
  // Medians can jump where lengths are of two kinds, so nearly all values must have crossed the middle.
  const isBeyond = ({ value }: Seen) => value[1] > Math.sqrt(old * size) === size > old;
  const [earlier, suspects] = [before.filter(isBeyond).length, now.filter(isBeyond)];
  if (suspects.length / now.length - earlier / before.length < 0.6) return undefined;
  if (chanceOfRise(earlier, before.length, suspects.length, now.length) >= CHANCE) return undefined;
  const what = `has a usual length of ${number(size)}, where it had ${number(old)}`;
  return { kind: 'value-length', what, suspects };
}

function movedByFactor(evidence: Evidence): Suspicion | undefined {
  const { role, pairs, before, now, isFair } = evidence;
  if (role !== 'price') return undefined;
  const isFar = (factor: number) => factor > PRICE_FACTOR || factor < 1 / PRICE_FACTOR;
  if (pairs.length < FEW_VALUES) {
    // Items with no URL cannot be paired, so their medians stand in.
    const [old = 0, amount = 0] = [before, now].map((side) =>
      median(side.flatMap(({ value }) => amountOf(value) ?? [])),
    );
    const isSure = isFair && Math.min(before.length, now.length) >= 4 * FEW_VALUES && old > 0;
    if (!isSure || (amount / old < 8 && amount / old > 1 / 8)) return undefined;
    return { kind: 'price-factor', what: `is usually ${times(amount / old)} what it was`, suspects: now };
  }
  const moves = movesOf(evidence);
  const far = moves.filter(({ factor, isSale }) => isFar(factor) && !isSale);
  if (far.length < Math.max(3, moves.length * 0.15)) return undefined;
  const usual = commonest(far, ({ factor }) => factor > 1).map(({ factor }) => factor);
  const what = `is ${times(median(usual))} what it was in ${ofSample(far, moves)}`;
  return { kind: 'price-factor', what, suspects: far.map(({ seen }) => seen) };
}

/**
 * A sale moves prices one way. Those of other products, as from a "related" box, are off in both directions. So are they
 * when one sale follows another, but then what was dear is still dear.
 */
function pricesScattered(evidence: Evidence): Suspicion | undefined {
  const moves = evidence.role === 'price' ? movesOf(evidence) : [];
  const [up, down] = [moves.filter(({ factor }) => factor > 1.5), moves.filter(({ factor }) => factor < 1 / 1.5)];
  const isScattered = Math.min(up.length, down.length) >= Math.max(3, moves.length / 5);
  if (!isScattered || up.length + down.length <= moves.length / 2) return undefined;
  const prices = moves.filter(({ factor }) => factor > 0).map(({ from, factor }) => [from, from * factor] as const);
  if (agreementOf(prices) > SAME_ORDER) return undefined;
  const suspects = [...up, ...down].map(({ seen }) => seen);
  return { kind: 'value-changed', what: `rose or fell by a large step in ${ofSample(suspects, moves)}`, suspects };
}

function changedOnItsPages({ path, role, pairs, before }: Evidence): Suspicion | undefined {
  // A list's first entry changes with its order. Of a field with an unknown name, only words of its own are stable.
  const isWords = () =>
    !path.includes('[]') && isVaried(before) && before.every(({ value }) => /text|HTML/.test(value[0]));
  if (pairs.length < FEW_VALUES || !(role === 'identity' || (role === 'other' && isWords()))) return undefined;
  const suspects = pairs.flatMap(([old, seen]) => (isSame(old.value, seen.value, role) ? [] : seen));
  if (suspects.length <= pairs.length * (role === 'identity' ? 0.5 : 0.8)) return undefined;
  return { kind: 'value-changed', what: `changed on the same URL in ${ofSample(suspects, pairs)}`, suspects };
}

/** A note that a shop adds to names in a sale: `SALE: `, ` (-20%)`. */
const SALE_NOTE = /\d\s?%|\b(sale|deal|offer|clearance|black friday|angebot|soldes|promo|oferta)\b/i;

/** An edit at one end of a long text is no new text, and other fields may hold numbers that change. */
function isSame([, , oldDigest, old, oldEnd]: Value, [, , digest, start, end]: Value, role: Role): boolean {
  if (digest === oldDigest || (end && (start === old || end === oldEnd))) return true;
  const [shorter = '', longer = ''] = [old, start].sort((a, b) => a.length - b.length);
  if (role === 'identity') return longer.includes(shorter) && SALE_NOTE.test(longer.replace(shorter, ' '));
  const withoutNumbers = (text: string) => text.replace(/\d[\d.,]*/g, '');
  return SALE_NOTE.test(`${old} ${start}`) || longer.includes(shorter) || withoutNumbers(old) === withoutNumbers(start);
}

/** How each page's price moved. It is a sale if one crawl's price is the other's `regularPrice`. */
function movesOf({ pairs }: Evidence): { seen: Seen; from: number; factor: number; isSale: boolean }[] {
  return pairs.flatMap(([old, seen]) => {
    const [from, to] = [amountOf(old.value), amountOf(seen.value)];
    if (!from || to === undefined) return [];
    const regular = ({ item }: Seen) => item.regularPrice && amountOf(item.regularPrice);
    const wasRegular = regular(old) === from;
    const isSale = to > 0 && !wasRegular && (regular(seen) === from || regular(old) === to);
    return { seen, from, factor: to / from, isSale };
  });
}

/** The share of all pairs of products in which the same one is the dearer before and now. */
function agreementOf(prices: (readonly [before: number, now: number])[]): number {
  let [same, all] = [0, 0];
  for (const [a, b] of prices) {
    for (const [c, d] of prices) {
      const sign = (a - c) * (b - d);
      if (sign) all++;
      if (sign > 0) same++;
    }
  }
  return all && same / all;
}

/** How often chance alone would raise a share this much. */
function chanceOfRise(before: number, ofBefore: number, now: number, ofNow: number): number {
  if (now / ofNow <= before / ofBefore) return 1;
  return chanceOf({ filled: ofBefore - before, of: ofBefore }, { filled: ofNow - now, of: ofNow });
}

/** Whether most pages have a value of their own, as for names and unlike for colours. */
function isVaried(values: Seen[]): boolean {
  return distinct(values) > values.length / 2;
}

function distinct(values: Seen[]): number {
  return new Set(values.map(({ value }) => value[2])).size;
}

function commonest<T>(values: T[], keyOf: (value: T) => unknown): T[] {
  const counts = new Map<unknown, number>();
  for (const value of values) counts.set(keyOf(value), (counts.get(keyOf(value)) ?? 0) + 1);
  const [[key] = []] = [...counts].sort((a, b) => b[1] - a[1]);
  return values.filter((value) => keyOf(value) === key);
}

function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? 0;
}

function ofSample(some: unknown[], all: unknown[]): string {
  return `${number(some.length)} of ${counted(all.length, 'item')} compared`;
}

function times(factor: number): string {
  return factor >= 1 || !factor
    ? `${Number(factor.toPrecision(2))} times`
    : `1/${Number((1 / factor).toPrecision(2))} of`;
}

function quoted([shape, , , start]: Value): string {
  return shape === 'list' ? start : `"${start}"`;
}
