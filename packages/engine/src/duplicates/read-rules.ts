import type { Job, JobReader } from '@crawlee-poet/job';
import { LearningStore } from './learning-store.ts';
import { isWithin } from './variant.ts';

/** The query parameters that a job has learned to ignore, by URL pattern. A rule that was refuted is left out. */
export async function readLearned(reader: JobReader): Promise<[pattern: string, names: string[]][]> {
  // Only the ledger's reads are used.
  const job = reader as Job;
  const learned: [string, string[]][] = [];
  for (const kind of (await LearningStore.kindsIn(job)).sort()) {
    const store = new LearningStore(job, kind);
    const rules = await store.all('rule');
    const conflicts = rules.length ? (await store.all('fact')).filter((fact) => fact.type === 'conflict') : [];
    const [widest] = rules
      .filter((rule) => !conflicts.some(({ names }) => isWithin(names, rule.names)))
      .sort((a, b) => b.names.length - a.names.length);
    if (widest) learned.push([kind.replace(/\|$/, ''), widest.names]);
  }
  return learned;
}
