import { disagree } from './content-digest.ts';
import type { Conflict } from './evidence.ts';
import type { LearningStore, Observation } from './learning-store.ts';
import { differenceOf, formOf, namesOf } from './variant.ts';

/** Items that this many different paths gave are boilerplate, most likely from an error page. */
export const BOILERPLATE_PATHS = 3;
/** Each variant is compared with this many others of its form at most. */
const COMPARED = 32;

export interface Audit {
  conflicts: Conflict[];
  /** By form. */
  twins: Map<string, Observation>;
}

/** Re-keys the done requests as if some parameters were ignored, and finds those that would wrongly become one. */
export async function audit(store: LearningStore, ignored: readonly string[]): Promise<Audit> {
  const groups = new Map<string, Observation[]>();
  const conflicts = new Map<string, Conflict>();
  for await (const observation of store.each('seen')) {
    if (await isBoilerplate(store, observation)) continue;
    const form = formOf(observation, ignored);
    const group = groups.get(form) ?? [];
    for (const other of group) {
      const conflict = conflictBetween(other, observation);
      if (conflict) conflicts.set(JSON.stringify(conflict.names), conflict);
    }
    if (group.length < COMPARED) groups.set(form, [...group, observation]);
  }
  const twins = new Map<string, Observation>();
  for (const [form, group] of groups) twins.set(form, group.find(({ items }) => items) ?? (group[0] as Observation));
  return { conflicts: [...conflicts.values()], twins };
}

export function conflictBetween(one: Observation, other: Observation): Conflict | undefined {
  if (!disagree(one, other)) return undefined;
  const names = namesOf(differenceOf(one.query, other.query));
  return names.length ? { type: 'conflict', names, urls: [one.url, other.url] } : undefined;
}

export async function isBoilerplate(store: LearningStore, { items }: Observation): Promise<boolean> {
  return !!items && ((await store.get('paths', items))?.length ?? 0) >= BOILERPLATE_PATHS;
}
