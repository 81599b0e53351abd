// A list of records is a selector for their roots, and a query for each field from its root. So a record that lacks a
// field cannot shift the others.
import type { Element } from 'domhandler';
import { locate } from '../locating/locate.ts';
import { contains, lineageOf, type PageIndex, type Scope, siblingOf } from '../locating/page-index.ts';
import { isPassage, isUrl, mean } from '../locating/text.ts';
import { featuresOf } from '../proposing/features.ts';
import { distinct } from '../proposing/propose.ts';
import { type Candidate, css, elementsOf, type Field, type Query, read } from '../proposing/query.ts';
import { selectorsFor } from '../proposing/selectors.ts';
import { type Choice, chooseForAll, type Sample } from './choose.ts';

/** A record's texts by field. */
export type RecordValues = ReadonlyMap<string, readonly string[]>;

export interface RecordSample {
  page: PageIndex;
  /** The page's first records, if they are known. */
  want?: readonly RecordValues[];
}

export interface RecordChoice {
  root: Query;
  /** A field that could not be found has no choice. */
  fields: Map<Field, Choice | undefined>;
  cost: number;
}

const MAX_SIBLINGS = 4;
const MAX_ROOTS_TRIED = 8;
const MAX_UNLABELLED = 25;
/** A selector with a greater share of matches that hold no field has met the examples by chance. */
const MOST_EMPTY = 0.9;
const PENALTIES = {
  lostField: 60,
  emptyRecords: 12,
  skippedRecord: 6,
  sibling: 1.5,
  fewerRecords: 5,
  union: 4,
} as const;

export function chooseRecords(
  samples: readonly RecordSample[],
  name: string,
  fields: Field[],
): RecordChoice | undefined {
  const roots = rootCandidates(samples, name);
  const most = Math.max(...roots.map(({ scopes }) => scopes.length));
  let best: RecordChoice | undefined;
  for (const { query, cost: rootCost, scopes } of roots) {
    const unlabelled = scopes.filter(({ want }) => !want).slice(0, MAX_UNLABELLED);
    const labelled = scopes.filter(({ want }) => want);
    const chosen = new Map(fields.map((field) => [field, chooseField([...labelled, ...unlabelled], field)]));
    const filled = scopes.map(({ scope }) =>
      mean([...chosen].map(([field, choice]) => Number(!!choice && read(choice.query, scope, field).length > 0))),
    );
    if (mean(filled.map((share) => Number(!share))) > MOST_EMPTY) continue;
    const cost =
      rootCost +
      mean([...chosen.values()].map((choice) => choice?.cost ?? PENALTIES.lostField)) +
      PENALTIES.emptyRecords * Math.sqrt(mean(filled.map((share) => Number(share < 0.5)))) +
      PENALTIES.fewerRecords * (1 - filled.filter((share) => share >= 0.5).length / most);
    if ([...chosen.values()].some(Boolean) && cost < (best?.cost ?? Infinity))
      best = { root: query, fields: chosen, cost };
  }
  return best;
}

interface RecordScope {
  scope: Scope;
  want?: RecordValues;
}

function chooseField(scopes: RecordScope[], field: Field): Choice | undefined {
  const samples = (absent?: string[]): Sample[] =>
    scopes.map(({ scope, want }) => ({ scope, want: want && (want.get(field.name) ?? absent) }));
  // An example that lacks a field most likely means that its record does.
  const strict = chooseForAll(samples([]), field);
  const mayLack = scopes.some(({ want }) => want && !want.has(field.name));
  return mayLack && strict?.misses.length !== 0 ? chooseForAll(samples(), field) : strict;
}

/** Selectors whose first matches hold the example records, one each. Of those with the same matches, the cheapest. */
function rootCandidates(samples: readonly RecordSample[], name: string): (Candidate & { scopes: RecordScope[] })[] {
  const { page, want = [] } = samples.find((sample) => sample.want?.length) as RecordSample;
  const seen = new Map<Element | undefined, Set<number>>();
  const roots = [];
  for (const candidate of proposeRoots(page, want, name).slice(0, 900)) {
    const elements = elementsOf(candidate.query, { page });
    const counts = seen.get(elements[0]) ?? new Set();
    if (counts.has(elements.length)) continue;
    const aligned = samples.map((sample) => align(elementsOf(candidate.query, sample), sample));
    if (aligned.includes(undefined)) continue;
    seen.set(elements[0], counts.add(elements.length));
    const cost = candidate.cost + mean(aligned.map((one) => one?.cost ?? 0));
    roots.push({ query: candidate.query, cost, scopes: aligned.flatMap((one) => one?.scopes ?? []) });
    if (roots.length >= 3 * MAX_ROOTS_TRIED) break;
  }
  return roots.sort((a, b) => a.cost - b.cost).slice(0, MAX_ROOTS_TRIED);
}

function proposeRoots(page: PageIndex, records: readonly RecordValues[], name: string): Candidate[] {
  const perRecord = records.slice(0, 2).map((record) => {
    const others = records.filter((other) => other !== record).slice(0, 2);
    const holders = [...record.values()].flatMap(([value]) => (value ? elementsWith({ page }, value).slice(0, 8) : []));
    const around = new Set(holders.flatMap((element) => lineageOf(element).slice(0, 14)));
    const possible = [...around].filter(
      (root) =>
        holds({ page, root, siblings: rowsAfter(root, new Set()) }, record) &&
        !others.some((other) => holds({ page, root }, other) && !isRepeat(other, record)),
    );
    const whole = (root: Element) => holds({ page, root }, record);
    // An opening post may have no element of its own but the one that holds its replies too.
    const outer = record === records[0] && !possible.some(whole) ? [...around].find(whole) : undefined;
    return [...possible.slice(0, 30), ...(outer ? [outer] : [])].map((root) => ({
      root,
      isWhole: whole(root),
      selectors: distinct(selectorsOfRoot(root, holders, page, name)),
      isOuter: root === outer,
    }));
  });
  // An opening post is often built unlike the replies. Each side then has a selector that starts at its own record.
  const [first = [], second = []] = perRecord.map((roots) =>
    roots
      .filter(({ isWhole }) => isWhole)
      .flatMap(
        ({ root, selectors }) =>
          selectors.slice(0, 12).find(({ query }) => elementsOf(query, { page })[0] === root) ?? [],
      ),
  );
  const unions = first.slice(0, 8).flatMap((one) =>
    second.slice(0, 8).map((other) => ({
      query: { steps: [css(`${one.query.steps[0]?.query}, ${other.query.steps[0]?.query}`)] },
      cost: Math.max(one.cost, other.cost) + PENALTIES.union,
    })),
  );
  return distinct([...perRecord.flat().flatMap(({ selectors, isOuter }) => (isOuter ? [] : selectors)), ...unions]);
}

function isRepeat(one: RecordValues, other: RecordValues): boolean {
  return [...one].every(([name, texts]) => other.get(name)?.[0] === texts[0]);
}

function selectorsOfRoot(root: Element, holders: Element[], page: PageIndex, name: string): Candidate[] {
  const selectors = selectorsFor(root, page, { field: name }).sort((a, b) => a.cost - b.cost);
  // A heading or an advert among the records is told from them by what it lacks.
  const marks = holders
    .filter((holder) => holder !== root && contains(root, holder))
    .flatMap((holder) => featuresOf(holder, { field: name }).slice(0, 1));
  const narrowed = selectors
    .slice(0, 8)
    .flatMap((one) =>
      marks.slice(0, 4).map((mark) => ({ css: `${one.css}:has(${mark.css})`, cost: one.cost + 1 + mark.cost / 4 })),
    );
  return [...selectors, ...narrowed].map((one) => ({ query: { steps: [css(one.css)] }, cost: one.cost }));
}

function elementsWith(scope: Scope, value: string): Element[] {
  // A passage may run over several elements, and is then found by its start.
  const places = locate(scope, value);
  const start =
    isPassage(value) && !locate({ page: scope.page }, value).length ? locate(scope, value.split(' ', 4).join(' ')) : [];
  return [...places, ...start].flatMap(({ element, json }) =>
    element && element.name !== 'script' && !json ? [element] : [],
  );
}

/** Whether a scope has every value of a record that its page has at all. */
function holds(scope: Scope, record: RecordValues): boolean {
  const values = [...record.values()].flatMap(([value]) =>
    value && elementsWith({ page: scope.page }, value).length ? [value] : [],
  );
  return values.length > 0 && values.every((value) => elementsWith(scope, value).length);
}

function rowsAfter(root: Element, roots: ReadonlySet<Element>): Element[] {
  const rows = [];
  for (let row = siblingOf(root, 'next'); row && !roots.has(row) && rows.length < MAX_SIBLINGS; ) {
    rows.push(row);
    row = siblingOf(row, 'next');
  }
  return rows;
}

/** The scopes of the records that have these roots. */
export function recordScopes(roots: Element[], page: PageIndex): Scope[] {
  const all = new Set(roots);
  return roots.map((root) => ({ page, root, siblings: rowsAfter(root, all) }));
}

/** Pairs the examples with the first roots. One root may be passed over, as a user may pass over a pinned entry. */
function align(
  roots: Element[],
  { page, want = [] }: RecordSample,
): { scopes: RecordScope[]; cost: number } | undefined {
  const scopes: RecordScope[] = recordScopes(roots, page).map((scope) => ({ scope }));
  let [at, cost] = [0, 0];
  for (const [index, record] of want.entries()) {
    const fits = () => !!scopes[at] && holds((scopes[at] as RecordScope).scope, record);
    if (!fits() && at === index) {
      at++;
      cost += PENALTIES.skippedRecord;
    }
    if (!fits()) return undefined;
    const found = scopes[at++] as RecordScope;
    found.want = record;
    if (holds({ page, root: found.scope.root }, record)) found.scope.siblings = [];
    else cost += PENALTIES.sibling;
  }
  return { scopes, cost };
}

/** The fields that these records have. */
export function fieldsOfRecords(records: readonly RecordValues[], lists: ReadonlySet<string>): Field[] {
  const names = new Set(records.flatMap((record) => [...record.keys()]));
  return [...names].map((name) => {
    const texts = records.flatMap((record) => record.get(name) ?? []);
    return { name, isList: lists.has(name), isLink: texts.length > 0 && texts.every(isUrl) };
  });
}
