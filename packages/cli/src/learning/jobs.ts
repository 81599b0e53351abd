// All that `poet repair` takes from a job and its baseline.
import { isDeepStrictEqual } from 'node:util';
import { isEmpty } from '@crawlee-poet/core';
import { baselineAt } from '@crawlee-poet/job';
import { openJob } from '@crawlee-poet/outputs';
import { spread } from './sample.ts';

export interface JobFlags {
  job: string;
  baseline: string;
  redis?: string;
}

export interface JobEvidence {
  /** Pages to look at again. */
  urls: string[];
  /** What the baseline has for them. */
  items: Map<string, object>;
}

type Item = Record<string, unknown>;

/** So many pages show where fields fell, and so many more are an even sample, in which wrong values show. */
const MAX_FALLEN = 4;
const MAX_SAMPLED = 5;

/** `isOwn` tells whether an item of the baseline is one that this page object makes. */
export async function jobEvidence(
  flags: JobFlags,
  page: string,
  isOwn: (url: string, item: Item) => boolean,
): Promise<JobEvidence> {
  const fallen = await fallenUrls(flags, page);
  const before = new Map<string, Item>();
  for await (const [url, item] of itemsOf(baselineAt(flags.baseline, flags.redis)))
    if (isOwn(url, item)) before.set(url, item);
  const changed = new Map<string, string>();
  for await (const [url, item] of itemsOf(flags)) {
    for (const [name, value] of Object.entries(before.get(url) ?? {})) {
      const isLost = isEmpty(item[name]);
      if (name !== 'metadata' && !isDeepStrictEqual(value, item[name])) changed.set(`${name} ${isLost}`, url);
    }
  }
  const suspects = [...new Set([...fallen, ...changed.values()])].slice(0, MAX_FALLEN);
  const urls = [...new Set([...suspects, ...spread([...before.keys()]).slice(0, MAX_SAMPLED)])];
  return { urls, items: new Map(urls.flatMap((url) => (before.has(url) ? [[url, before.get(url) as Item]] : []))) };
}

/** The pages that the comparison names for this page object. */
async function fallenUrls({ job, baseline, redis }: JobFlags, page: string): Promise<string[]> {
  const handle = await openJob(job, { redis });
  const findings = await handle.findings({ baseline }).finally(() => handle.close());
  return findings.filter((finding) => finding.page === page).flatMap(({ urls }) => urls ?? []);
}

async function* itemsOf({ job, redis }: { job: string; redis?: string }): AsyncGenerator<[url: string, item: Item]> {
  const handle = await openJob(job, { redis });
  try {
    for await (const item of handle.items<Item | null>()) if (typeof item?.url === 'string') yield [item.url, item];
  } finally {
    await handle.close();
  }
}
