import type { Stats } from '@crawlee-poet/core';
import { type Provider, provider, RequestScope } from '@crawlee-poet/injector';
import { INCIDENTS, type Job, noteIncident, type QueuedRequest } from '@crawlee-poet/job';

/** The short texts among an item's own fields, which are enough to know it again. */
export type ItemSummary = Readonly<Record<string, string>>;

/** These states are part of the job's format. */
const LEARNED = 'learned-site/';
const OLDER_ITEMS = 'older-items';
const MAX_TEXT = 500;

/** What the built-in spiders know of the job that a request is in. Outside a crawl it knows nothing. */
export class JobContext {
  /** Set by a start request's handler, and stored before any request that it leads to. */
  toRemember: unknown;

  constructor(
    /** The request's stats, with no prefix. */
    readonly stats: Stats,
    readonly isStart: boolean = false,
    /** What the start request that led here has learned. It never changes, so every worker and every run sees the same. */
    readonly remembered: unknown = undefined,
    /** The items that the job had before this class first saw it. The first release gave those other keys. */
    readonly olderItems: readonly ItemSummary[] = [],
    private readonly url: string = '',
  ) {}

  /** Makes a finding of the items that this request links or redirects to, and that are left out as another site's. */
  noteOffSite(count: number): void {
    if (count) noteIncident(this.stats, INCIDENTS.offSiteItem, this.url, '', count);
  }
}

interface Visit {
  job: Job;
  request: QueuedRequest;
  context?: JobContext;
}

const visits = new WeakMap<RequestScope, Visit>();
const olderByJob = new WeakMap<Job, Promise<ItemSummary[]>>();
const learnedByJob = new WeakMap<Job, Map<string, unknown>>();

/** Lets a request's handler ask for a `JobContext`. Call the result once the handler has ended. */
export function offerJobContext(
  scope: RequestScope,
  job: Job,
  request: QueuedRequest,
): () => Promise<void> | undefined {
  const visit: Visit = { job, request };
  visits.set(scope, visit);
  return () => {
    const value = visit.context?.isStart ? visit.context.toRemember : undefined;
    return value === undefined ? undefined : job.setState(LEARNED + request.root, value);
  };
}

export const JOB_CONTEXT_PROVIDER: Provider = provider(
  JobContext,
  [RequestScope],
  async (scope) => {
    const visit = visits.get(scope);
    if (!visit) return new JobContext(scope.stats);
    const { job, request } = visit;
    const remembered = request.depth ? await learnedAt(job, request.root) : undefined;
    visit.context = new JobContext(scope.stats, !request.depth, remembered, await olderItems(job), request.url);
    return visit.context;
  },
  { stored: false },
);

async function learnedAt(job: Job, root: string): Promise<unknown> {
  const known = learnedByJob.get(job) ?? new Map<string, unknown>();
  learnedByJob.set(job, known);
  if (!known.has(root)) known.set(root, await job.getState(LEARNED + root));
  return known.get(root);
}

function olderItems(job: Job): Promise<ItemSummary[]> {
  let items = olderByJob.get(job);
  if (!items) {
    items = readOlderItems(job);
    olderByJob.set(job, items);
    items.catch(() => olderByJob.delete(job));
  }
  return items;
}

async function readOlderItems(job: Job): Promise<ItemSummary[]> {
  // In this order, no other worker can have added an item that is counted here: it would have set the state first.
  const { items: present } = await job.progress();
  const stored = await job.getState<number>(OLDER_ITEMS);
  if (stored === undefined) await job.setState(OLDER_ITEMS, present);
  const count = stored ?? present;
  const summaries: ItemSummary[] = [];
  if (!count) return summaries;
  for await (const { json } of job.items()) {
    const texts = Object.entries(JSON.parse(json)).filter(
      ([, value]) => typeof value === 'string' && value.length <= MAX_TEXT,
    );
    if (summaries.push(Object.fromEntries(texts) as ItemSummary) === count) break;
  }
  return summaries;
}
