// What a crawl notes in its job, so that a later diff needs neither the spider nor its settings. Part of the job's format.
import { resolve } from 'node:path';
import { entry, type Type, withoutPasswords } from '@crawlee-poet/core';
import {
  type Job,
  type JobAddress,
  type JobReader,
  JobRefusedError,
  type Lease,
  type NewItem,
  type Outcome,
  type QueuedRequest,
  readJob,
} from '@crawlee-poet/job';
import { jobId } from '../delivery/records.ts';

const KEYS = 'diff/1/keys';
const BASELINE = 'diff/1/baseline';
/** Followed by a `PageKind`, a slash and a handler's name. */
const KINDS = 'diff/1/kinds/';
/** Followed by a request's fingerprint. */
const SKIPPED = 'diff/1/skipped/';

/**
 * What a page gave. `links`: only requests. `detail`: only items that have the request's URL. `moved`: one item with
 * another URL or none. `listing`: any other mix of items and requests.
 */
export type PageKind = 'links' | 'detail' | 'moved' | 'listing';

export type SkippedRequest = Pick<QueuedRequest, 'url' | 'handler' | 'root'>;

/** Keeps the setting `uniqueItems`. */
export async function keepItemKeys(
  job: Job,
  uniqueItems: readonly (readonly [Type | string, readonly string[]])[],
): Promise<void> {
  const named = uniqueItems.map(([type, fields]) => [typeof type === 'string' ? type : type.name, fields]);
  if (named.length) await job.setState(KEYS, named);
}

/** By class name, with `Object` for plain objects. */
export async function readItemKeys(job: JobReader): Promise<[string, string[]][]> {
  return (await job.getState<[string, string[]][]>(KEYS)) ?? [];
}

/** Keeps where a crawl's baseline is, for the report. A server's URL may hold a password, and is left out. */
export async function keepBaselinePlace(job: Job, address: JobAddress): Promise<void> {
  const baseline = await readJob(address);
  const id = await jobId(baseline).finally(() => baseline.close());
  await job.setState(BASELINE, { name: address.redis ? address.job : resolve(address.job), id });
}

/** The name of the baseline that a job was crawled against, unless that is gone or another job has taken its name. */
export async function findBaseline(job: JobReader, open: (name: string) => JobAddress): Promise<string | undefined> {
  const kept = await job.getState<{ name: string; id: string }>(BASELINE);
  if (!kept) return undefined;
  try {
    const baseline = await readJob(open(kept.name));
    return (await jobId(baseline).finally(() => baseline.close())) === kept.id ? kept.name : undefined;
  } catch (error) {
    if (error instanceof JobRefusedError) return undefined;
    throw error;
  }
}

/** Notes which kinds of pages each handler gets, which tells what a failed request of that handler may have hidden. */
export function pageNotes(job: Job): (lease: Lease, outcome: Outcome) => void {
  const known = new Map<string, Set<PageKind>>();
  // A job that cannot be written is reported by the next commit.
  const keep = (name: string, value: unknown) => void job.setState(name, value).catch(() => {});
  return ({ request: { key, url, handler, root } }, outcome) => {
    // The page of a duplicate URL is read under another.
    if (outcome.kind === 'skipped' && !outcome.fault.cause.startsWith('duplicate URL'))
      keep(SKIPPED + key, { url: withoutPasswords(url), handler, root });
    if (outcome.kind !== 'done') return;
    const kinds = entry(known, handler, () => new Set());
    // No other kind hides more.
    if (kinds.has('listing')) return;
    const kind = kindOf(url, outcome.items, outcome.requests.length > 0);
    if (!kind || kinds.has(kind)) return;
    kinds.add(kind);
    keep(`${KINDS}${kind}/${handler}`, true);
  };
}

function kindOf(url: string, items: NewItem[], hasRequests: boolean): PageKind | undefined {
  if (!items.length) return hasRequests ? 'links' : undefined;
  if (hasRequests) return 'listing';
  if (items.every(({ json }) => hasUrl(json, url))) return 'detail';
  return items.length === 1 ? 'moved' : 'listing';
}

/** This runs for every page, so the JSON is searched and not parsed where that is enough. */
function hasUrl(json: string, url: string): boolean {
  const member = `"url":${JSON.stringify(url)}`;
  const at = json.indexOf(member);
  if (at < 0) return false;
  const isAtTop = json.lastIndexOf('{', at) === 0 || json.length === at + member.length + 1;
  return isAtTop || JSON.parse(json).url === url;
}

/** By handler. A job of the first release has none. */
export async function readPageKinds(jobs: JobReader[]): Promise<Map<string, Set<string>>> {
  const kinds = new Map<string, Set<string>>();
  for (const job of jobs) {
    for await (const [name] of job.states(KINDS)) {
      const [kind = '', ...handler] = name.slice(KINDS.length).split('/');
      entry(kinds, handler.join('/'), () => new Set()).add(kind);
    }
  }
  return kinds;
}

export async function* skippedRequests(job: JobReader): AsyncIterable<SkippedRequest> {
  for await (const [, request] of job.states<SkippedRequest>(SKIPPED)) yield request;
}
