// Step 3: run the candidates on every page, and take the cheapest that gives the examples.
import { entry } from '@crawlee-poet/core';
import { isTag } from 'domhandler';
import { locate } from '../locating/locate.ts';
import { type Scope, tagPathOf } from '../locating/page-index.ts';
import { distance, isSame, mean, shapeLikeness, startsAgain } from '../locating/text.ts';
import { distinct, propose } from '../proposing/propose.ts';
import { type Candidate, css, elementsOf, type Field, type Query, read, select } from '../proposing/query.ts';
import { joinedCandidates, mixedListCandidates, passageCandidates } from './compound.ts';

/** A page or a record, and what a field should give there. */
export interface Sample {
  scope: Scope;
  /** One text, the first entries of a list, or nothing where the field is absent. Undefined if it is not known. */
  want?: readonly string[];
  /** Whether `want` is the whole list. */
  isWhole?: boolean;
}

export interface Choice extends Candidate {
  /** The samples on which it does not give what is wanted. */
  misses: Sample[];
}

export interface ChoiceOptions {
  /** The share of the examples that may be missed. */
  tolerance?: number;
  /** Further cost of a candidate that fits. */
  bias?: (candidate: Candidate) => number;
  /** Candidates to try besides those that the examples suggest. */
  extra?: Candidate[];
  /** A further test of a candidate that fits. */
  accepts?: (choice: Choice) => boolean;
  /** The most that a query may cost, before it is run. */
  maxCost?: number;
}

const PENALTIES = {
  /** Any selector that gives every example goes before one that does not. */
  miss: 25,
  /** The first match is right, but the others differ, so their order decides. */
  ambiguous: 1.2,
  /** Nothing, or something of another shape, where no example was given. */
  implausible: 5,
  /** The list goes on in another part of the page. */
  strayEntries: 6,
  /** The element around a list's only entry would run several entries together. */
  wrapper: 1.5,
  /** People give two or three entries, or else all of them. */
  longerThanLongExample: 3,
  /** The list has the examples, but not exactly at its start. */
  roughList: 8,
  /** Two selectors, one for each layout. */
  union: 2.5,
} as const;

/** Below this, a text does not look like a value of the same field. */
const LEAST_LIKENESS = 0.5;
/** Up to this distance, two texts differ only in how they are written. */
const EXACT = 2;
const MAX_UNION_PARTS = 6;
const MAX_PLACES = 24;
const MAX_CANDIDATES = 2000;

export function candidatesFor(samples: readonly Sample[], field: Field): Candidate[] {
  const labelled = samples.filter(({ want }) => want?.length).slice(0, 4);
  const candidates = labelled.flatMap(({ scope, want = [] }) => [
    ...[...new Set([want[0], want[1], want.at(-1)])].flatMap((value) =>
      value ? placesOf(scope, value).flatMap((place) => propose(place, scope, field, value)) : [],
    ),
    ...(field.isList
      ? mixedListCandidates(scope, want, field)
      : [joinedCandidates, passageCandidates].flatMap((candidatesOf) => candidatesOf(scope, want[0] as string, field))),
  ]);
  return distinct(candidates);
}

/** A common value is in too many places to try them all. One of each kind of place goes first. */
function placesOf(scope: Scope, value: string): ReturnType<typeof locate> {
  const seen = new Map<string, number>();
  const ranked = locate(scope, value).map((place) => {
    const { element, attribute, json, textNode } = place;
    const kind = [element?.name, element?.attribs.class, attribute, !!json, !!textNode, element && tagPathOf(element)];
    const rank = seen.get(kind.join()) ?? 0;
    seen.set(kind.join(), rank + 1);
    return { place, rank: rank / 2 + (place.isPart ? 1 : 0) };
  });
  return ranked
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MAX_PLACES)
    .map(({ place }) => place);
}

export function choose(samples: readonly Sample[], field: Field, options: ChoiceOptions = {}): Choice | undefined {
  const { tolerance = 0, bias, extra = [], accepts, maxCost = Infinity } = options;
  const allowed = Math.floor(tolerance * samples.filter(({ want }) => want?.length).length);
  let best: Choice | undefined;
  for (const candidate of distinct([...candidatesFor(samples, field), ...extra]).slice(0, MAX_CANDIDATES)) {
    if (candidate.cost >= (best?.cost ?? Infinity) || candidate.cost > maxCost) break;
    const choice = judge(candidate, samples, field, allowed);
    if (!choice || (best && choice.cost >= best.cost) || accepts?.(choice) === false) continue;
    choice.cost += bias?.(candidate) ?? 0;
    if (choice.cost < (best?.cost ?? Infinity)) best = choice;
  }
  return best;
}

/** A candidate with its full cost, or nothing if it misses more examples than allowed. */
export function judge(candidate: Candidate, samples: readonly Sample[], field: Field, allowed = 0): Choice | undefined {
  const misses: Sample[] = [];
  const costs: number[] = [];
  for (const sample of samples) {
    if (!sample.want) continue;
    const cost = costOn(candidate, sample, field);
    if (cost < Infinity) costs.push(cost);
    else if (misses.push(sample) > allowed) return undefined;
  }
  const examples = samples.flatMap(({ want }) => want?.slice(0, 3) ?? []);
  const doubts = samples.flatMap(({ scope, want }) => {
    const [got] = want ? [] : read(candidate.query, scope, field);
    const likeness = got ? Math.max(...examples.map((example) => shapeLikeness(got, example))) : 0;
    return want ? [] : [Math.max(0, 1 - likeness / LEAST_LIKENESS)];
  });
  const cost = candidate.cost + mean(costs) + PENALTIES.miss * misses.length + PENALTIES.implausible * mean(doubts);
  return { query: candidate.query, cost, misses };
}

function costOn({ query }: Candidate, sample: Sample, field: Field): number {
  const { scope, want = [] } = sample;
  const got = read(query, scope, field);
  if (!want.length || !got.length) return want.length === got.length ? 0 : Infinity;
  if (field.isList)
    return costOfList(got, sample) + costOfStrays(query, sample, got) + costOfWrapper(query, scope, got);
  const cost = distance(got[0], want[0] as string);
  if (cost === Infinity || query.join) return cost;
  const matches = select(query.steps, scope);
  const others = new Set(matches.slice(0, 8).map((one) => (one.node ? scope.page.textOf(one.node) : one.text())));
  others.delete('');
  return cost + (others.size > 1 ? PENALTIES.ambiguous * Math.log2(others.size) : 0);
}

function costOfList(got: string[], { want = [], isWhole }: Sample): number {
  const start = mean(want.map((text, at) => distance(got[at], text)));
  const surplus = Math.max(0, 1 - want.length / got.length);
  if (start < Infinity && !(isWhole && surplus)) {
    return start + (surplus && want.length > 3 ? PENALTIES.longerThanLongExample * (1 + surplus) : 0);
  }
  if (got.length > 2 * want.length + 2 && (isWhole || want.length < 4)) return Infinity;
  const compared = isWhole ? got : got.slice(0, want.length + 1);
  const shared = want.filter((text) => compared.some((one) => isSame(one, text))).length;
  const score = (2 * shared) / (want.length + compared.length);
  return score >= 0.88 ? PENALTIES.roughList + 30 * (1 - score) + 4 * surplus : Infinity;
}

function costOfWrapper(query: Query, scope: Scope, got: string[]): number {
  const [element] = got.length === 1 && !query.split ? elementsOf(query, scope) : [];
  const size = element && !/^[ou]l$/.test(element.name) ? scope.page.sizeOf(element) : 0;
  const isWrapper = size > 0 && element?.children.some((child) => isTag(child) && scope.page.sizeOf(child) === size);
  return isWrapper ? PENALTIES.wrapper : 0;
}

/** Entries after the examples should be built as the examples are, and look like them. */
function costOfStrays(query: Query, { scope, want = [] }: Sample, got: string[]): number {
  if (got.length <= want.length || query.split) return 0;
  if (startsAgain(got) && new Set(want).size === want.length) return PENALTIES.strayEntries;
  const isUnlike = (text: string) => want.every((example) => shapeLikeness(text, example) < LEAST_LIKENESS);
  const unlike = mean(got.slice(want.length, want.length + 20).map((text) => Number(isUnlike(text))));
  const paths = elementsOf(query, scope).slice(0, 200).map(tagPathOf);
  const known = new Set(paths.slice(0, want.length));
  const strays = paths.filter((path) => !known.has(path)).length;
  return PENALTIES.strayEntries * ((strays && 0.25 + strays / paths.length) + (unlike > 0.5 ? unlike : 0));
}

/** As `choose`, for examples in two layouts too. If one is an outlier, the selector of the majority is given. */
export function chooseForAll(samples: readonly Sample[], field: Field): Choice | undefined {
  const labelled = samples.filter(({ want }) => want?.length);
  const first = choose(samples, field);
  const gap = ({ query }: Candidate, { scope, want = [] }: Sample) =>
    distance(read(query, scope, field)[0], want[0] as string);
  if (labelled.length < 2 || (first && labelled.every((sample) => gap(first, sample) <= EXACT))) return first;
  // A passage that was copied without its first or last word is nowhere exactly. The nearest text then counts.
  const nearest = new Map<Sample, number>();
  const isExact = (one: Candidate, sample: Sample) =>
    gap(one, sample) <= EXACT ||
    (gap(one, sample) < Infinity &&
      gap(one, sample) <=
        entry(nearest, sample, () => Math.min(...candidatesFor([sample], field).map((other) => gap(other, sample)))));
  const fitting = (sample: Sample) =>
    candidatesFor([sample], field)
      .filter((one) => isExact(one, sample))
      .slice(0, MAX_UNION_PARTS);
  const parts = new Map<Sample, Candidate[]>();
  const unions = fitting(labelled[0] as Sample).flatMap((one) => {
    const rest = labelled.find((sample) => !isExact(one, sample));
    return (rest ? entry(parts, rest, () => fitting(rest)) : []).flatMap((other) => {
      const query = unionOf(one.query, other.query);
      return query ? [{ query, cost: Math.max(one.cost, other.cost) + PENALTIES.union }] : [];
    });
  });
  // An element around two long passages is nearly each of them, but would add its byline to a short one.
  const accepts = (one: Candidate) => labelled.every((sample) => isExact(one, sample));
  const exact = first && choose(samples, field, { extra: unions, accepts, maxCost: first.cost });
  return exact ?? choose(samples, field, { extra: unions, tolerance: 0.49 });
}

/** One query that selects what two do, if they differ only in their CSS. */
function unionOf(one: Query, other: Query): Query | undefined {
  const [[first, ...rest], [second, ...otherRest]] = [one.steps, other.steps];
  if (first?.method !== 'css' || second?.method !== 'css') return undefined;
  // Joining the matches does no harm to a selector that has only one.
  const tailOf = (query: Query, steps: unknown) => JSON.stringify({ ...query, steps, join: undefined });
  if (tailOf(one, rest) !== tailOf(other, otherRest)) return undefined;
  return { ...other, ...one, steps: [css(`${first.query}, ${second.query}`), ...rest] };
}
