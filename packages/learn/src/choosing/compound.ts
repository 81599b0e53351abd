// Candidates for values that no single kind of element holds.

import type { Element } from 'domhandler';
import { locate } from '../locating/locate.ts';
import { isInScope, type Scope, type Span } from '../locating/page-index.ts';
import { isPassage, isSame, keyOf } from '../locating/text.ts';
import type { Feature } from '../proposing/features.ts';
import { distinct, pathsTo, propose } from '../proposing/propose.ts';
import { type Candidate, css, type Field, read } from '../proposing/query.ts';
import { selectorsFor } from '../proposing/selectors.ts';

const MAX_KINDS = 3;
/** A shorter text is part of a passage by chance. */
const MIN_PIECE = 10;

/** For a list whose entries are of several kinds, such as steps with headings among them: one selector for each. */
export function mixedListCandidates(scope: Scope, want: readonly string[], field: Field): Candidate[] {
  const entries = want.slice(0, 60);
  const placesOf = (value: string) =>
    locate(scope, value).filter((place) => !place.isPart && !place.attribute && !place.json && !place.textNode);
  const covered = new Set<string>();
  const parts: Candidate[] = [];
  for (const value of entries) {
    if (covered.has(value)) continue;
    const candidates = placesOf(value)
      .slice(0, 4)
      .flatMap((place) => pathsTo(place, scope, { field: field.name, value }));
    const best = widest(distinct(candidates).slice(0, 80), scope, want, field);
    if (!best || parts.push(best) > MAX_KINDS) return [];
    const got = read(best.query, scope, field);
    for (const one of entries) if (got.some((text) => isSame(text, one))) covered.add(one);
  }
  if (parts.length < 2 || parts.some(({ query }) => query.steps.length > 1)) return [];
  const union = parts.map(({ query }) => query.steps[0]?.query).join(', ');
  return [{ query: { steps: [css(union)] }, cost: Math.max(...parts.map(({ cost }) => cost)) + parts.length }];
}

/** The candidate that gives the most of the wanted entries, and nothing else before the last of them. */
function widest(candidates: Candidate[], scope: Scope, want: readonly string[], field: Field): Candidate | undefined {
  let best: { candidate?: Candidate; score: number } = { score: -Infinity };
  for (const candidate of candidates) {
    const got = read(candidate.query, scope, field).slice(0, want.length + 1);
    const stray = got.findIndex((text) => !want.some((one) => isSame(text, one)));
    // After a few examples the list may go on. After many, it is taken to be whole.
    if (!got.length || stray === 0 || (stray > 0 && want.length > 3)) continue;
    const score = (stray < 0 ? got.length : stray) - candidate.cost / 4;
    if (score > best.score) best = { candidate, score };
  }
  return best.candidate;
}

/** For a passage that runs over a few elements, such as a post's title and its body. */
export function passageCandidates(scope: Scope, value: string, field: Field): Candidate[] {
  const { page } = scope;
  const key = keyOf(value);
  if (field.needs || !isPassage(value) || locate(scope, value).some(({ text }) => keyOf(text) === key)) return [];
  const pieces: Span<Element>[] = [];
  for (const span of page.elements) {
    const { node, start, end } = span;
    const isInside = start < (pieces.at(-1)?.end ?? 0);
    if (isInside || end - start < MIN_PIECE || end - start > key.length || !isInScope(scope, node)) continue;
    if (key.includes(page.key.slice(start, end))) pieces.push(span);
  }
  const selectors = pieces.map(
    ({ node }) =>
      selectorsFor(node, page, { field: field.name }, scope.root).sort((a, b) => a.cost - b.cost)[0] as Feature,
  );
  const parts = new Set(selectors.map((one) => one.css));
  if (pieces.length < 2 || parts.size > MAX_KINDS) return [];
  const cost = Math.max(...selectors.map((one) => one.cost)) + parts.size;
  return [{ query: { steps: [css([...parts].join(', '))], join: ' ' }, cost }];
}

/** For `Soup, Starter` where the page has a link for each. */
export function joinedCandidates(scope: Scope, value: string, field: Field): Candidate[] {
  const join = /, ?/.exec(value)?.[0];
  const [first] = join ? value.split(join) : [];
  if (!first || field.needs || value.length > 200) return [];
  return locate(scope, first)
    .filter(({ isPart }) => !isPart)
    .slice(0, 6)
    .flatMap((place) => propose(place, scope, { ...field, needs: 'selection' }, first))
    .map(({ query, cost }) => ({ query: { ...query, join }, cost: cost + 2 }));
}
