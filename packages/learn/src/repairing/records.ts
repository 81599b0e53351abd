// Finds the roots of a list of records again. Their fields are then repaired as any others are.

import { isPlainObject } from '@crawlee-poet/core';
import type { Element } from 'domhandler';
import { chooseRecords, type RecordSample, type RecordValues, recordScopes } from '../choosing/records.ts';
import type { PageIndex, Scope } from '../locating/page-index.ts';
import { mean } from '../locating/text.ts';
import { elementsOf, type Query, read, textsIn } from '../proposing/query.ts';
import { type Evidence, historyOf } from './find-again.ts';
import { queryOf, type Read } from './reads.ts';
import { groupsIn, guessesOn, type History, isOnPage, shapeOf, winnerOf } from './votes.ts';

const EXAMPLES = 3;
const MAX_GROUPS = 60;

export function recordsOf(query: Query, page: PageIndex): Scope[] {
  return recordScopes(elementsOf(query, { page }), page);
}

export function valuesOf(parts: readonly Read[], scope: Scope): RecordValues {
  const entries = parts.map((part): [string, string[]] => [
    part.field.name,
    read(queryOf(part, scope), scope, part.field),
  ]);
  return new Map(entries.filter(([, texts]) => texts.length));
}

/** The records of an item's field. */
export function recordsIn(value: unknown, parts: readonly Read[]): RecordValues[] {
  return (Array.isArray(value) ? value : []).filter(isPlainObject).map((record) => {
    const entries = parts.map(({ field: { name } }): [string, string[]] => [name, textsIn(record[name])]);
    return new Map(entries.filter(([, texts]) => texts.length));
  });
}

export interface RecordsNow {
  page: PageIndex;
  known?: RecordValues[];
}

/** The new roots, and what their first records hold. */
export function findRoots(
  target: Read,
  pages: RecordsNow[],
  evidence: Evidence,
): { root: Query; samples: RecordSample[] } | undefined {
  const parts = target.parts ?? [];
  const fields = parts.map(({ field }) => field);
  const attempt = (samples: RecordSample[]) => {
    const choice = samples.some(({ want }) => want?.length)
      ? chooseRecords(samples, target.field.name, fields)
      : undefined;
    return choice && { root: choice.root, samples };
  };
  const stillThere = ({ page, known = [] }: RecordsNow) =>
    known.slice(0, EXAMPLES).filter((record) => [...record.values()].some((texts) => isOnPage(texts, { page })));
  const histories = parts.map((part) => historyOf(part, evidence));
  return (
    attempt(pages.map((one) => ({ page: one.page, want: stillThere(one) }))) ??
    attempt(pages.map(({ page }) => ({ page, want: guessRecords(page, parts, histories) })))
  );
}

/** Of the page's repeated elements, the first few of the only kind in which every field can be found. */
function guessRecords(page: PageIndex, parts: readonly Read[], histories: History[]): RecordValues[] | undefined {
  const sizeOf = (group: Element[]) => group.reduce((sum, one) => sum + page.sizeOf(one), 0);
  const groups = groupsIn({ page }, true).filter((group) => group.length >= EXAMPLES);
  const scored = groups
    .sort((a, b) => sizeOf(b) - sizeOf(a))
    .slice(0, MAX_GROUPS)
    .flatMap((group) => {
      const records = group.slice(0, EXAMPLES).map((root) =>
        parts.map((part, at) => {
          const history = histories[at] as History;
          return winnerOf(guessesOn({ page, root }, history, queryOf(part, { page, root })))?.texts ?? [];
        }),
      );
      if (records.flat().some((texts) => !texts.length)) return [];
      const shape = mean(
        records.flatMap((record) => record.map((texts, at) => shapeOf(texts, histories[at] as History))),
      );
      return [{ records, shape, key: JSON.stringify(records[0]) }];
    })
    .sort((a, b) => b.shape - a.shape);
  const [best] = scored;
  const rival = scored.find(({ key }) => key !== best?.key);
  if (!best || best.shape - (rival?.shape ?? 0) < 0.15) return undefined;
  return best.records.map((record) => new Map(parts.map(({ field }, at) => [field.name, record[at] as string[]])));
}
