import type { Conflict } from './evidence.ts';
import { disagree } from './harvest.ts';
import type { Ledger, Sighting } from './ledger.ts';
import { differenceOf, formOf, namesOf } from './variant.ts';

/** Items that this many paths gave are no one's own: an error page's, most likely. */
export const STOCK_PATHS = 3;
/** Each variant is compared with this many others of its form at most. */
const COMPARED = 32;

export interface Audit {
  conflicts: Conflict[];
  /** By form. */
  twins: Map<string, Sighting>;
}

/** Re-keys the done requests as if some parameters were ignored, and finds those that would wrongly become one. */
export async function audit(ledger: Ledger, ignored: readonly string[]): Promise<Audit> {
  const groups = new Map<string, Sighting[]>();
  const conflicts = new Map<string, Conflict>();
  for await (const sighting of ledger.each('seen')) {
    if (await isStock(ledger, sighting)) continue;
    const form = formOf(sighting, ignored);
    const group = groups.get(form) ?? [];
    for (const other of group) {
      const conflict = conflictBetween(other, sighting);
      if (conflict) conflicts.set(JSON.stringify(conflict.names), conflict);
    }
    if (group.length < COMPARED) groups.set(form, [...group, sighting]);
  }
  const twins = new Map<string, Sighting>();
  for (const [form, group] of groups) twins.set(form, group.find(({ items }) => items) ?? (group[0] as Sighting));
  return { conflicts: [...conflicts.values()], twins };
}

export function conflictBetween(one: Sighting, other: Sighting): Conflict | undefined {
  if (!disagree(one, other)) return undefined;
  const names = namesOf(differenceOf(one.query, other.query));
  return names.length ? { type: 'conflict', names, urls: [one.url, other.url] } : undefined;
}

export async function isStock(ledger: Ledger, { items }: Sighting): Promise<boolean> {
  return !!items && ((await ledger.get('paths', items))?.length ?? 0) >= STOCK_PATHS;
}
