// Decides whether one read of a page object is broken, and finds the query that it needs in the new layout.
import { type Choice, choose, type Sample } from '../choosing/choose.ts';
import type { Values } from '../locating/generic-items.ts';
import type { PageIndex, Scope } from '../locating/page-index.ts';
import { type Candidate, elementsOf, type Query, read } from '../proposing/query.ts';
import { isSuperseded, likeness, portraitOf } from './likeness.ts';
import { queryOf, type Read } from './reads.ts';
import { agree, type Guess, genericOpinions, guessesOn, type History, shapeOf, winnerOf } from './votes.ts';

/** A page or a record as it is now, with the value that the read had there if that is known. */
export interface Current {
  scope: Scope;
  known?: string[];
}

export interface Evidence {
  /** The pages or records of the old layout. */
  before: Scope[];
  after: Current[];
  generic: Map<PageIndex, Values>;
}

export type Finding =
  | { status: 'fine' }
  | { status: 'found'; query: Query; reasons: string[]; broken: Scope[] }
  | { status: 'unsure'; candidates: { query?: Query; texts: string[] }[] };

/** Above this likeness the element is the old one, and a different value is a change of content. */
const SAME_ELEMENT = 0.9;
const LEAST_SHAPE = 0.4;
/** A selector that costs more rests on little but position, and is likely to be wrong on the next page. */
const MAX_COST = 16;
/** Less is accepted for a value that was itself inferred. */
const MAX_GUESSED_COST = 11;
/** A selector that still gives a value is replaced only if that value has under this share of the winner's votes. */
const MAX_SURVIVOR_SHARE = 0.7;

export function historyOf(target: Read, { before, after, generic }: Evidence): History {
  const { field } = target;
  const all = before.map((scope) => ({ scope, want: read(queryOf(target, scope), scope, field), isWhole: true }));
  const samples = all.filter(({ want }) => want.length);
  const values = [...samples.map(({ want }) => want), ...after.flatMap(({ known }) => (known?.length ? [known] : []))];
  const elements = samples.flatMap(({ scope }) =>
    elementsOf(queryOf(target, scope), scope)
      .slice(0, 1)
      .map((element) => ({ element, page: scope.page })),
  );
  return { field, samples, values, elements, generic };
}

/** Whether a read gives what it gave, or else a value of the old shape from the old element. */
function isIntact(target: Read, { scope, known }: Current, history: History): boolean {
  const query = queryOf(target, scope);
  const got = read(query, scope, target.field);
  if (known && (known.length ? agree(got, known) : !got.length)) return true;
  // Nothing says that a field which was empty there is wrong now.
  if (known?.length === 0) return true;
  const [element] = elementsOf(query, scope);
  if (!got.length || shapeOf(got, history) < LEAST_SHAPE) return false;
  if (!history.elements.length || !element) return !known;
  const portrait = portraitOf(element, scope.page);
  const isSameElement = history.elements.some(
    (old) => likeness(portraitOf(old.element, old.page), portrait) >= SAME_ELEMENT,
  );
  return isSameElement && !(known && got.length < known.length);
}

export function findAgain(target: Read, evidence: Evidence): Finding {
  const history = historyOf(target, evidence);
  if (!history.values.length) return { status: 'fine' };
  const suspects = evidence.after.filter((current) => !isIntact(target, current, history));
  if (!suspects.length) return { status: 'fine' };
  return byKnownValue(target, suspects, history, evidence) ?? byVotes(target, suspects, history, evidence);
}

function byKnownValue(target: Read, suspects: Current[], history: History, { after }: Evidence): Finding | undefined {
  const samples = suspects.map(({ scope, known }) => ({ scope, want: known, isWhole: true }));
  if (!samples.some(({ want }) => want)) return undefined;
  // Some values change while a site is redesigned.
  const choice = choose(samples, target.field, { tolerance: 0.34, maxCost: MAX_COST, bias: biasFor(samples, history) });
  if (!choice) return undefined;
  const cases = suspects.map(({ scope, known = [] }) => ({
    known,
    got: read(queryOf(target, scope), scope, target.field),
    opinions: genericOpinions(scope, history),
  }));
  const repaired = found(choice, ['it has the known value'], samples);
  if (history.elements.length || cases.some(({ got }) => !got.length)) return repaired;

  // With no old page, a new value may be right, while the old one lingers as "lowest price this month".
  const isConfirmed = (side: 'known' | 'got') =>
    cases.some((one) => one.opinions.some((texts) => agree(texts, one[side])));
  const countOf = (side: 'known' | 'got') => new Set(cases.map((one) => one[side].join())).size;
  if (isConfirmed('known') || (countOf('got') === 1 && countOf('known') > 2)) return repaired;
  if (2 * suspects.length <= after.length) return undefined;
  if (!isConfirmed('got')) return repaired;
  const [{ known, got }] = cases as [(typeof cases)[number]];
  const current = queryOf(target, (suspects[0] as Current).scope);
  return {
    status: 'unsure',
    candidates: [
      { query: choice.query, texts: known },
      { query: current, texts: got },
    ],
  };
}

/** Of the places that hold a value, the one most like the old element goes first. A struck-out one is no place. */
function biasFor(samples: Sample[], { elements: [old], field }: History): (candidate: Candidate) => number {
  const { scope } = samples.find(({ want }) => want) as Sample;
  const wasSuperseded = old ? isSuperseded(old.element) : /regular|old|list|was/i.test(field.name);
  return ({ query }) => {
    const [element] = elementsOf(query, scope);
    if (element && isSuperseded(element) && !wasSuperseded) return Infinity;
    if (!old || !element) return 0;
    return 2 * (1 - likeness(portraitOf(old.element, old.page), portraitOf(element, scope.page)));
  };
}

function byVotes(target: Read, suspects: Current[], history: History, { before }: Evidence): Finding {
  const { field } = target;
  const polls = suspects.map(({ scope }) => {
    const query = queryOf(target, scope);
    const guesses = guessesOn(scope, history, query);
    const [got, winner] = [read(query, scope, field), winnerOf(guesses)];
    const survivor = got.length ? guesses.find(({ texts }) => agree(texts, got)) : undefined;
    const isClose = winner && survivor && survivor !== winner && survivor.score >= MAX_SURVIVOR_SHARE * winner.score;
    return { scope, got, guesses, winner: isClose ? undefined : winner };
  });
  const isOptional = history.samples.length < before.length;
  const broken = polls.filter(({ got, guesses: [best], winner }) =>
    got.length ? !!best && !agree(best.texts, got) : !isOptional || !!winner,
  );
  const [first] = broken;
  if (!first) return { status: 'fine' };
  const samples = broken.map(({ scope, winner }) => ({ scope, want: winner?.texts, isWhole: true }));
  const winners = broken.flatMap(({ winner }) => winner ?? []);
  const choice = 2 * winners.length >= broken.length ? chooseFor(winners, samples, history) : undefined;
  if (choice && (choice.cost <= MAX_GUESSED_COST || isNearList(choice, samples, history)))
    return found(choice, (winners[0] as Guess).reasons, samples);
  const candidates = first.guesses.slice(0, 3).map((guess) => ({
    query: chooseFor([guess], [{ scope: first.scope, want: guess.texts, isWhole: true }], history)?.query,
    texts: guess.texts,
  }));
  return { status: 'unsure', candidates };
}

/** An inferred list is often an entry off, as a body is by a caption. That is no fault of a good selector for it. */
function isNearList({ query, cost }: Choice, samples: Sample[], { field }: History): boolean {
  const isNear = ({ scope, want }: Sample) => !want || agree(read(query, scope, field), want);
  return field.isList && cost <= MAX_COST && samples.every(isNear);
}

function chooseFor(guesses: Guess[], samples: Sample[], history: History): Choice | undefined {
  const queries = history.field.needs ? [] : guesses.flatMap(({ queries }) => queries);
  const extra = queries.map((query) => ({ query, cost: 8 }));
  return choose(samples, history.field, { extra, bias: biasFor(samples, history) });
}

function found({ query }: Choice, reasons: string[], samples: Sample[]): Finding {
  return { status: 'found', query, reasons, broken: samples.map(({ scope }) => scope) };
}
