// Finds a field on a page where its value is not known. Each kind of evidence votes for a value.
import { entry } from '@crawlee-poet/core';
import type { Element } from 'domhandler';
import { candidatesFor, judge, type Sample } from '../choosing/choose.ts';
import type { Values } from '../locating/generic-items.ts';
import { locate, nearestText } from '../locating/locate.ts';
import { isInScope, type PageIndex, parentOf, type Scope, tagPathOf } from '../locating/page-index.ts';
import {
  amountOf,
  isNumber,
  isPassage,
  isSame,
  isUrl,
  keyOf,
  mean,
  nameWords,
  overlap,
  shapeLikeness,
  startsAgain,
  wordsOf,
} from '../locating/text.ts';
import { namesField } from '../proposing/features.ts';
import {
  type Candidate,
  css,
  elementsOf,
  type Field,
  type Query,
  read,
  type Step,
  textsIn,
} from '../proposing/query.ts';
import { isSuperseded, likeness, type Portrait, portraitOf } from './likeness.ts';

/** What a field was in the old layout. */
export interface History {
  field: Field;
  /** The old pages or records, with what the field gave there. */
  samples: Sample[];
  /** Values that it has had, also on pages that were not kept. */
  values: string[][];
  elements: { element: Element; page: PageIndex }[];
  /** The generic pages' items, by page. */
  generic: Map<PageIndex, Values>;
}

export interface Guess {
  texts: string[];
  score: number;
  /** The score from the markup alone, without the generic pages' votes. */
  markupScore: number;
  reasons: string[];
  /** Queries that are known to give it. */
  queries: Query[];
}

const WEIGHTS = {
  /** The field's own selector still finds something. */
  survivor: 0.75,
  /** Another place held the same value in the old layout, such as `og:title`, or the cell after a label. */
  twin: 1,
  /** A generic page gave the same value in the old layout. */
  generic: 1,
  /** A generic page has a field of this name. */
  namesake: 0.6,
  /** The page declares a property of this name for machines. */
  declared: 0.65,
  /** Multiplied by the likeness to the old element. */
  likeness: 1,
  /** The likeness of an element that has the old one's label, however it is built. */
  label: 0.85,
} as const;

const LEAST_SCORE = 0.55;
const LEAST_MARGIN = 0.25;
const MAX_TWINS = 400;
const MAX_TWIN_COST = 9;
/** What a `<meta>` costs for not being shown. That does not make it any less stable. */
const DECLARED_DISCOUNT = 2.5;

/** The usual names of the generic pages' fields. */
const SYNONYMS: Record<string, string> = {
  title: 'headline',
  image: 'mainimage',
  picture: 'mainimage',
  summary: 'description',
};

/** Names that mean one property in meta tags and JSON-LD. */
const DECLARED_AS = [['topic', 'tag', 'keyword', 'news_keyword']];

type Vote = [source: unknown, reason: string, weight: number, texts: string[], query?: Query];

/** The values that the field may have in this scope, the likeliest first. */
export function guessesOn(scope: Scope, history: History, current: Query): Guess[] {
  const votes: Vote[] = [
    ['survivor', 'its selector still matches', WEIGHTS.survivor, read(current, scope, history.field), current],
    ...votesOfTwins(scope, history),
    ...votesOfGenericPages(scope, history),
    ...votesOfDeclarations(scope, history),
    ...votesOfLikeness(scope, history),
  ];
  const guesses: (Guess & { sources: Map<unknown, number> })[] = [];
  for (const [source, reason, weight, all, query] of votes.sort((a, b) => b[2] - a[2])) {
    if (!all.length) continue;
    const texts = isDoubled(all, history.values) ? [...new Set(all)] : all;
    let guess = guesses.find((one) => agree(one.texts, texts));
    if (!guess) {
      guess = { texts, score: 0, markupScore: 0, reasons: [], queries: [], sources: new Map() };
      guesses.push(guess);
    }
    entry(guess.sources, source, () => weight);
    if (!guess.reasons.includes(reason)) guess.reasons.push(reason);
    if (query) guess.queries.push(query);
  }
  for (const guess of guesses) {
    const shape = Math.min(1, 0.15 + shapeOf(guess.texts, history) / 0.7);
    // Sources often copy each other, so each further one counts for less.
    const scoreFrom = (sources: [unknown, number][]) =>
      shape * sources.reduce((sum, [, weight], at) => sum + weight * 0.7 ** at, 0);
    guess.score = scoreFrom([...guess.sources]);
    guess.markupScore = scoreFrom([...guess.sources].filter(([source]) => source !== 'generic'));
  }
  favourShown(guesses, scope, history);
  return guesses.sort((a, b) => b.score - a.score);
}

/**
 * A field that read what the page shows must do so again. What only a `<meta>` says is often shortened or reworded, so
 * it supports the shown text that is most like it, and counts for little itself.
 */
function favourShown(guesses: Guess[], scope: Scope, { field, elements: [old] }: History): void {
  if (!old?.page.sizeOf(old.element) || scope.root) return;
  const isShown = (text: string) =>
    locate(scope, text).some((place) => {
      const isText = !place.attribute && !place.json && place.element?.name !== 'title';
      return isText && (isPassage(text) ? keyOf(place.text) === keyOf(text) : true);
    });
  for (const guess of [...guesses]) {
    const [text = ''] = guess.texts;
    if (isUrl(text) || guess.texts.slice(0, 12).every(isShown)) continue;
    const near = field.isList ? undefined : nearestText(scope.page, text);
    const similarity = near ? overlap(wordsOf(near), wordsOf(text)) : 0;
    if (near && similarity >= 0.7 && near !== text && isShown(near)) {
      const shown = guesses.find((other) => other !== guess && other.texts[0] === near);
      if (shown) shown.score += guess.score * similarity;
      else guesses.push({ ...guess, texts: [near], score: guess.score * similarity, queries: [] });
    }
    guess.score = Math.min(guess.score, LEAST_SCORE) / 2;
  }
}

/** The best guess, unless the evidence for it is weak or another is nearly as good. */
export function winnerOf([best, ...others]: readonly Guess[]): Guess | undefined {
  // "By Ann Lee" is no rival of "Ann Lee": it is the element around it.
  const key = keyOf(best?.texts.join('') ?? '');
  const second = others.find(
    ({ texts }) => !keyOf(texts.join('')).includes(key) || texts.length > (best?.texts.length ?? 0),
  );
  if (!best || best.score < LEAST_SCORE || best.score - (second?.score ?? 0) < LEAST_MARGIN) return undefined;
  // Of two elements that are built alike a generic page takes the first, which settles nothing.
  const rival = Math.min(second?.score ?? 0, second?.markupScore ?? 0);
  return rival >= LEAST_SCORE && best.markupScore - rival < LEAST_MARGIN ? undefined : best;
}

export function agree(one: readonly string[], other: readonly string[]): boolean {
  if (one.length === 1 && other.length === 1) return isSame(one[0], other[0] as string);
  return overlap(one.map(keyOf), other.map(keyOf)) >= 0.9;
}

export function shapeOf(texts: readonly string[], { field, values }: History): number {
  const known = values.flat().slice(0, 20);
  const entries = mean(texts.slice(0, 12).map((text) => Math.max(...known.map((one) => shapeLikeness(text, one)))));
  const counts = values.map(
    ({ length }) => (Math.min(length, texts.length) + 3) / (Math.max(length, texts.length) + 3),
  );
  // Several names in one text are not one entry of a list whose entries had no commas.
  const isUnsplit =
    field.isList && texts.length === 1 && !!texts[0]?.includes(', ') && !known.some((one) => one.includes(','));
  return isUnsplit || isDoubled(texts, values) ? entries / 4 : entries * Math.max(...counts) ** 0.25;
}

/** Whether a list that had no repeats is now there twice. */
function isDoubled(texts: readonly string[], values: History['values']): boolean {
  return startsAgain(texts) && values.every((old) => new Set(old).size === old.length);
}

const twinsByHistory = new WeakMap<History, Candidate[]>();

function twinsOf(history: History): Candidate[] {
  const { samples, field } = history;
  if (!twinsByHistory.has(history)) {
    const candidates = candidatesFor(samples, { ...field, needs: undefined }).slice(0, MAX_TWINS);
    const twins = candidates.flatMap((one) => (one.cost < MAX_TWIN_COST && judge(one, samples, field)) || []);
    twinsByHistory.set(history, twins);
  }
  return twinsByHistory.get(history) as Candidate[];
}

function* votesOfTwins(scope: Scope, history: History): Generator<Vote> {
  const [old] = history.samples;
  for (const { query, cost } of old ? twinsOf(history) : []) {
    const texts = read(query, scope, history.field);
    if (!texts.length) continue;
    const [element] = elementsOf(query, (old as Sample).scope);
    const isDeclared = /^(meta|\[type=|script)/.test(query.steps[0]?.query ?? '');
    const isAmbiguous =
      !history.field.isList && new Set(read(query, scope, { ...history.field, isList: true })).size > 1;
    // A selector that rests on meaning carries over to a new layout. One that rests on tags matches there by chance.
    const meaning = Math.min(1, Math.max(0.1, 1.6 - (cost - (isDeclared ? DECLARED_DISCOUNT : 0)) / 3.5));
    const weight = WEIGHTS.twin * meaning * (isAmbiguous ? 0.5 : 1);
    const isLabelled = /:contains\(|contains\(\./.test(JSON.stringify(query.steps));
    const reason = isLabelled ? 'it has the same label' : 'the old page had the value there too';
    yield [element ?? 'state', reason, weight, texts, query];
  }
}

function* votesOfGenericPages(scope: Scope, { field, samples, generic, elements, values }: History): Generator<Vote> {
  const now = scope.root ? undefined : generic.get(scope.page);
  const reason = 'a generic page finds it';
  const wanted = nameWords(field.name).join('');
  for (const [path, value] of Object.entries(now ?? {})) {
    const texts = field.isList
      ? textsIn(value)
      : textsIn(value)
          .slice(0, 1)
          .map((text) => asShown(text, scope, values));
    const name = nameWords(path.split('.').at(-1) as string).join('');
    const before = samples.map(({ scope: { page }, want = [] }) => ({ want, had: textsIn(generic.get(page)?.[path]) }));
    if (before.some(({ want, had }) => want.length && agree(want, had)))
      yield ['generic', reason, WEIGHTS.generic, texts];
    else if (name === wanted || name === SYNONYMS[wanted]) yield ['generic', reason, WEIGHTS.namesake, texts];
    else if (field.isList && texts.length === 1 && before.some(({ want, had }) => isSplitOf(want, had[0]))) {
      yield ['generic', reason, WEIGHTS.generic, passagesIn(texts[0] as string, scope, elements[0]?.element)];
    }
  }
}

/** A generic page gives `11.00`. A field that used to give `£20` must go on giving `£11`. */
function asShown(text: string, scope: Scope, [[old = ''] = []]: History['values']): string {
  const amount = amountOf(text);
  if (amount === undefined || amountOf(old) === undefined || isNumber(old)) return text;
  return locate(scope, text).find((place) => amountOf(place.text) === amount && !isNumber(place.text))?.text ?? text;
}

/** What the generic pages take the field to be. */
export function genericOpinions(scope: Scope, history: History): string[][] {
  return [...votesOfGenericPages(scope, history)].flatMap(([, , , texts]) => (texts.length ? [texts] : []));
}

function* votesOfDeclarations(scope: Scope, { field }: History): Generator<Vote> {
  if (scope.root) return;
  const names = DECLARED_AS.find((row) => row.includes(nameWords(field.name).join(''))) ?? [field.name];
  for (const name of names.flatMap((one) => [one, `${one}s`]).filter((one) => /^\w+$/.test(one))) {
    const paths: Step[][] = [
      [css(`meta[name="${name}"]::attr(content)`)],
      [css(`meta[property$=":${name}"]::attr(content)`)],
      [css('script[type="application/ld+json"]'), { method: 'jmespath', query: `[@, "@graph"][].${name} | []` }],
    ];
    for (const steps of paths) {
      const whole = read({ steps }, scope, field);
      const texts = field.isList && whole.length === 1 ? read({ steps, split: ',' }, scope, field) : whole;
      if (!texts.some((text) => text.startsWith('{')))
        yield [steps, 'the page declares it', steps.length > 1 ? WEIGHTS.declared / 2 : WEIGHTS.declared, texts];
    }
  }
}

/** Whether a list is a long text in pieces, as the paragraphs of an article are. */
function isSplitOf(entries: readonly string[], text = ''): boolean {
  const key = keyOf(text);
  const inside = entries.map(keyOf).filter((one) => key.includes(one));
  return entries.length > 1 && inside.length >= 0.7 * entries.length && inside.join('').length >= 0.5 * key.length;
}

/** The paragraphs of a long text: the elements that are built alike and hold the most of it. */
function passagesIn(text: string, { page }: Scope, old: Element | undefined): string[] {
  const key = keyOf(text);
  const groups = new Map<string, { size: number; elements: Element[] }>();
  for (const { node, start, end } of page.elements) {
    if (end === start || (node.name !== 'p' && node.name !== old?.name) || end - start > 0.9 * key.length) continue;
    if (!key.includes(page.key.slice(start, end))) continue;
    const group = entry(groups, tagPathOf(node), () => ({ size: 0, elements: [] as Element[] }));
    group.size += (end - start) * (node.name === 'p' ? 1 : 0.6);
    group.elements.push(node);
  }
  const [best] = [...groups.values()].sort((a, b) => b.size - a.size);
  return best?.elements.map((element) => page.textOf(element)) ?? [];
}

/** The elements of a scope that have text. For a list, those that are built alike form one group. */
export function groupsIn(scope: Scope, isList: boolean): Element[][] {
  const groups = new Map<unknown, Element[]>();
  for (const { node, start, end } of scope.page.elements) {
    if (end === start || !isInScope(scope, node)) continue;
    const key = isList ? `${tagPathOf(node)} ${node.attribs.class} ${parentOf(node)?.attribs.class}` : node;
    entry(groups, key, () => []).push(node);
  }
  return [...groups.values()];
}

function* votesOfLikeness(scope: Scope, history: History): Generator<Vote> {
  const { field, elements, values } = history;
  const { page } = scope;
  const [old] = elements;
  // The text of an element says nothing of a field that read an attribute.
  if (!old || values.flat().some(isUrl) || !isOwnText(old, history)) return;
  const portrait = portraitOf(old.element, old.page);
  const size = old.page.sizeOf(old.element);
  const scored = groupsIn(scope, field.isList).flatMap((group) => {
    const first = group[0] as Element;
    if (page.sizeOf(first) > 8 * size + 300 || (isSuperseded(first) && !isSuperseded(old.element))) return [];
    const now = portraitOf(first, page);
    const hasLabel = !!portrait.label && now.label === portrait.label;
    return [{ group, hasLabel, score: Math.max(scoreOf(portrait, now, field), hasLabel ? WEIGHTS.label : 0) }];
  });
  for (const { group, hasLabel, score } of scored.sort((a, b) => b.score - a.score).slice(0, 12)) {
    const texts = group.flatMap((element) => processed(element, page, field));
    if (new Set(texts).size < 0.6 * texts.length) continue;
    const reason = hasLabel ? 'it has the same label' : 'it is like the old element';
    if (score > 0.3) yield [old.element, reason, WEIGHTS.likeness * score ** 1.5, texts];
  }
}

function scoreOf(old: Portrait, now: Portrait, { name }: Field): number {
  const isNamed = namesField([...now.names, now.label].join(' '), name);
  return Math.min(1, likeness(old, now) + (isNamed ? 0.25 : 0));
}

function processed(root: Element, page: PageIndex, field: Field): string[] {
  return read({ steps: [{ method: 'css', query: ':scope' }] }, { page, root }, field);
}

function isOwnText({ element, page }: History['elements'][number], { field, values }: History): boolean {
  const [text] = processed(element, page, field);
  return page.sizeOf(element) > 0 && values.some(([value]) => !!value && isSame(text, value));
}

/** Whether a page still has these values. */
export function isOnPage(texts: readonly string[], scope: Scope): boolean {
  return texts.slice(0, 3).every((text) => locate(scope, text).length > 0);
}
