import type { StatValue } from '@crawlee-poet/core';
import type { JobReader, Progress, StoredItem } from '@crawlee-poet/job';
import { type Health, readLearned } from '@crawlee-poet/job';
import type { Comparison, JobSample } from '../comparison/compare.ts';
import type { Finding } from '../comparison/finding.ts';
import { assess, findingsOfLastRun } from '../findings/findings.ts';

const URLS_PER_CAUSE = 3;
/** A `Retry` may have a new message each time, and so a new cause. */
const MAX_CAUSES = 1000;
const SAMPLE_ITEMS = 6;
const PROBES = 24;

export interface Cause {
  cause: string;
  count: number;
  /** That of the first failure. */
  message: string;
  urls: string[];
}

/** All that a report shows. It does not grow with a job's requests or items. */
export interface ReportData {
  spider: string;
  isRunning: boolean;
  progress: Progress;
  stats: Record<string, StatValue>;
  health: Health;
  comparison?: Comparison;
  /** The findings that are not the comparison's. */
  others: Finding[];
  /** The commonest first. */
  causes: Cause[];
  learned: [pattern: string, names: string[]][];
  items: StoredItem[];
}

export async function readReportData(job: JobReader, baseline: JobSample | undefined): Promise<ReportData> {
  const progress = await job.progress();
  const stats = await job.stats();
  const { health, comparison, others } = await assess(job, { progress, stats }, baseline);
  return {
    spider: (await job.getState<string>('spider')) ?? 'Spider',
    isRunning: progress.waiting > 0 && (await job.workers()).length > 0,
    progress,
    stats,
    health,
    comparison,
    others: [...others, ...(await findingsOfLastRun(job))],
    causes: await causesOf(job),
    learned: await readLearned(job),
    items: await sampleItems(job, progress.items),
  };
}

async function causesOf(job: JobReader): Promise<Cause[]> {
  const causes = new Map<string, Cause>();
  for await (const { cause: own, message, request } of job.failures()) {
    const cause = causes.has(own) || causes.size < MAX_CAUSES ? own : 'Other causes';
    const group = causes.get(cause) ?? { cause, count: 0, message, urls: [] };
    causes.set(cause, group);
    if (group.count++ < URLS_PER_CAUSE) group.urls.push(request.url);
  }
  return [...causes.values()].sort((a, b) => b.count - a.count);
}

/** Items from all through the job. Each class and site gets one before any gets a second. */
async function sampleItems(job: JobReader, total: number): Promise<StoredItem[]> {
  const probed: { item: StoredItem; rank: number }[] = [];
  const seen = new Map<string, number>();
  const probes = Math.min(PROBES, total);
  for (let probe = 0; probe < probes; probe++) {
    for await (const item of job.items(Math.floor((total * probe) / probes))) {
      const kind = `${item.type} ${/"url":"https?:\/\/([^/"]*)/.exec(item.json)?.[1]}`;
      const rank = seen.get(kind) ?? 0;
      seen.set(kind, rank + 1);
      probed.push({ item, rank });
      break;
    }
  }
  return probed
    .sort((a, b) => a.rank - b.rank)
    .slice(0, SAMPLE_ITEMS)
    .map(({ item }) => item);
}
