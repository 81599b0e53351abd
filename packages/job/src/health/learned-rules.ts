import type { JobReader } from '../job.ts';

/** The prefix of the states in which a crawl keeps what it learns about URLs. The number is their format's version. */
export const LEARNING = 'learning/1/';

/** The query parameters that a job has learned to ignore, by URL pattern. A rule that was refuted is left out. */
export async function readLearned(job: JobReader): Promise<[pattern: string, names: string[]][]> {
  const learned: [string, string[]][] = [];
  for await (const [state, pattern] of job.states<string>(`${LEARNING}kinds/`)) {
    const prefix = LEARNING + state.slice(state.lastIndexOf('/') + 1);
    const rules = await namesUnder(job, `${prefix}/rule/`);
    // Of the facts, only conflicts have names.
    const conflicts = rules.length ? await namesUnder(job, `${prefix}/fact/`) : [];
    const isRefuted = (rule: string[]) => conflicts.some((names) => names.every((name) => rule.includes(name)));
    const [widest] = rules.filter((rule) => !isRefuted(rule)).sort((a, b) => b.length - a.length);
    if (widest) learned.push([pattern.replace(/\|$/, ''), widest]);
  }
  return learned.sort(([a], [b]) => (a < b ? -1 : 1));
}

async function namesUnder(job: JobReader, prefix: string): Promise<string[][]> {
  const all: string[][] = [];
  for await (const [, { names }] of job.states<{ names?: string[] }>(prefix)) if (names) all.push(names);
  return all;
}
