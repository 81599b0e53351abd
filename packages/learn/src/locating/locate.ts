// Step 1: find the places where a value appears in a page.
import { collapseSpaces, entry } from '@crawlee-poet/core';
import type { Element, Text } from 'domhandler';
import { type JsonLeaf, jsonLeavesOf } from './json.ts';
import { isInScope, lineageOf, type PageIndex, parentOf, type Scope, type Span } from './page-index.ts';
import { amountOf, isPassage, isSame, isUrl, keyOf, overlap, wordsOf } from './text.ts';

/** An element's whole text, or else one of its text nodes, one of its attributes, or a leaf of JSON. */
export interface Place {
  element?: Element;
  textNode?: Text;
  attribute?: string;
  json?: JsonLeaf;
  /** All the text that is there. */
  text: string;
  /** Whether the value is only a part of that. */
  isPart: boolean;
}

const MAX_OCCURRENCES = 300;
/** A value is looked for inside a text only if this little is around it. */
const MAX_CONTEXT = 250;
const NOT_DATA = /^(class|style|sizes|width|height|type|target|rel|role|tabindex|d|on\w+)$/;
const NUMBER = /\d+(?:[.,' \u00a0\u202f]\d{3})*(?:[.,]\d+)?/g;

const found = new WeakMap<PageIndex, Map<string, Place[]>>();

/** The places in a scope that hold a value: whole ones first, and otherwise in document order. */
export function locate(scope: Scope, value: string): Place[] {
  const { page } = scope;
  if (!found.has(page)) found.set(page, new Map());
  const places = entry(found.get(page) as Map<string, Place[]>, value, () => {
    const all = keyOf(value) ? [...inText(page, value), ...inAttributes(page, value), ...inJson(page, value)] : [];
    return all.sort((a, b) => Number(a.isPart) - Number(b.isPart));
  });
  return scope.root ? places.filter(({ element }) => element && isInScope(scope, element)) : places;
}

function inText(page: PageIndex, value: string): Place[] {
  const key = keyOf(value);
  const places = new Map<Element | Text, Place>();
  const add = (element: Element, textNode?: Text) => {
    const text = textNode ? collapseSpaces(textNode.data) : page.textOf(element);
    const isPart = keyOf(text) !== key && !(isPassage(value) && isSame(text, value));
    if (!isPart || holds(text, value)) places.set(textNode ?? element, { element, textNode, text, isPart });
  };
  for (const [start, end] of [...rangesOf(page, key), ...rangesOfAmount(page, value)]) {
    const first = textAt(page, start);
    const holder = parentOf(first.node);
    if (!holder) continue;
    const around = lineageOf(holder).filter((element) => page.spanOf(element).end >= end);
    const least = around[0] ? page.sizeOf(around[0]) : Infinity;
    // An element may hold a label or a unit beside the value, so the next larger one is a place too.
    const next = around.map((element) => page.sizeOf(element)).find((size) => size > least) ?? 0;
    const most = Math.min(end - start + MAX_CONTEXT, next <= least + 30 ? Math.max(least, next) : least);
    for (const element of around) if (page.sizeOf(element) <= most) add(element);
    const size = first.end - first.start;
    if (first.end >= end && size < page.sizeOf(holder) && size <= end - start + MAX_CONTEXT) add(holder, first.node);
  }
  if (isPassage(value) && ![...places.values()].some(({ isPart }) => !isPart)) {
    for (const element of elementsLike(page, value)) add(element);
  }
  return [...places.values()];
}

function* rangesOf({ key: all }: PageIndex, key: string): Generator<[number, number]> {
  let at = all.indexOf(key);
  for (let count = 0; at >= 0 && count < MAX_OCCURRENCES; count++, at = all.indexOf(key, at + key.length)) {
    yield [at, at + key.length];
  }
}

/** Where the same number is written in another format. */
function* rangesOfAmount(page: PageIndex, value: string): Generator<[number, number]> {
  const amount = amountOf(value);
  if (amount === undefined) return;
  const lead = String(amount).match(/[1-9]/)?.[0] ?? '0';
  for (const { node, start, end } of page.texts) {
    if (end - start < MAX_CONTEXT && node.data.includes(lead) && holdsAmount(node.data, amount)) yield [start, end];
  }
}

function holdsAmount(text: string, amount: number | undefined): boolean {
  return amount !== undefined && !!text.match(NUMBER)?.some((number) => amountOf(number) === amount);
}

function textAt({ texts }: PageIndex, offset: number): Span<Text> {
  let [low, high] = [0, texts.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((texts[middle] as Span<Text>).end <= offset) low = middle + 1;
    else high = middle;
  }
  return texts[low] as Span<Text>;
}

/** The elements that are about as long as a passage and have most of a sample of its words. */
function elementsLike(page: PageIndex, passage: string): Element[] {
  const size = keyOf(passage).length;
  const words = wordsOf(passage);
  const sample = words.filter((_, at) => at % Math.ceil(words.length / 10) === 0);
  return page.elements.flatMap(({ node, start, end }) => {
    if (Math.abs(end - start - size) > size / 4) return [];
    const key = page.key.slice(start, end);
    return sample.filter((word) => key.includes(word)).length >= 0.7 * sample.length ? [node] : [];
  });
}

function* inAttributes(page: PageIndex, value: string): Generator<Place> {
  const placeOf = matcherFor(page, value);
  for (const { node: element } of page.elements) {
    for (const attribute in element.attribs) {
      const place = placeOf(element.attribs[attribute] as string);
      if (place && !NOT_DATA.test(attribute) && /^[\w:-]+$/.test(attribute)) yield { ...place, element, attribute };
    }
  }
}

function* inJson(page: PageIndex, value: string): Generator<Place> {
  const placeOf = matcherFor(page, value);
  for (const json of jsonLeavesOf(page)) {
    const place = placeOf(json.text);
    if (place) yield { ...place, element: json.element, json };
  }
}

/** A test of many texts for one value. It rules most of them out by their length or by one word. */
function matcherFor(page: PageIndex, value: string): (text: string) => Place | undefined {
  const [key, amount, isLink] = [keyOf(value), amountOf(value), isUrl(value)];
  const words = (isLink ? value.replace(/\/$/, '').split('/').at(-1) : value)?.match(/[a-z]+|[1-9]/gi) ?? [];
  const hint = new RegExp(
    words.reduce((longest, word) => (word.length > longest.length ? word : longest), ''),
    'i',
  );
  const shortest = isLink || amount !== undefined ? 1 : key.length * 0.8;
  return (raw) => {
    if (raw.length < shortest || raw.length > value.length + 2 * MAX_CONTEXT || !hint.test(raw)) return undefined;
    const text = collapseSpaces(raw);
    if (isSame(text, value) || (isLink && page.response.urljoin(text) === value)) return { text, isPart: false };
    return holds(text, value) ? { text, isPart: true } : undefined;
  };
}

function holds(text: string, value: string): boolean {
  return !!partOf(text, value) || holdsAmount(text, amountOf(value));
}

/** What stands before and after a value in a text. The value must not begin or end inside a word or a number. */
export function partOf(text: string, value: string): { before: string; part: string; after: string } | undefined {
  const [lower, wanted] = [text.toLowerCase(), collapseSpaces(value).toLowerCase()];
  for (let at = lower.indexOf(wanted); at >= 0; at = lower.indexOf(wanted, at + 1)) {
    const end = at + wanted.length;
    const [before, part, after] = [text.slice(0, at), text.slice(at, end), text.slice(end)];
    if (!isJoined(before, part) && !isJoined(part, after)) return { before, part, after };
  }
  return undefined;
}

function isJoined(left: string, right: string): boolean {
  const seam = `${left.slice(-2)}\n${right.slice(0, 2)}`;
  return /[\p{Ll}\p{Lu}]\n[\p{Ll}\p{Lu}]|\d[.,]?\n\d|\d\n[.,]\d/u.test(seam);
}

/** The text on a page that is most like a value which it lacks. */
export function nearestText(page: PageIndex, value: string): string | undefined {
  const pairsOf = (key: string) => [...key].map((_, at) => key.slice(at, at + 2));
  const key = keyOf(value);
  const wanted = pairsOf(key);
  let best: { node?: Element | Text; score: number } = { score: 0.2 };
  for (const { node, start, end } of [...page.texts, ...page.elements]) {
    if (end - start > 3 * key.length + 20 || end - start < key.length / 3) continue;
    const score = overlap(pairsOf(page.key.slice(start, end)), wanted);
    if (score > best.score) best = { node, score };
  }
  return best.node && page.textOf(best.node);
}
