import { CloseCrawl, entry, Stats } from '@crawlee-poet/core';
import { referrerOf } from '@crawlee-poet/download';
import { Resolution } from '@crawlee-poet/injector';
import type { NewItem, QueuedRequest } from '@crawlee-poet/job';
import type { Built } from '../health/page-results.ts';
import { snapshot, toNewItem } from '../items/new-item.ts';
import type { Review } from '../rendering/auto-render.ts';
import type { CrawlParts } from '../setup/parts.ts';
import { Follow } from '../spider/follow.ts';
import { noteFollow } from '../spider/usage-warnings.ts';
import { noteDeadEnd } from './dead-ends.ts';
import { WholeDocuments } from './documents.ts';
import { isLinkedFrom, nextPageIn, noteIfEmpty, refuseBrokenDocument } from './empty-pages.ts';
import { readOutput } from './output.ts';
import type { HandlerScope } from './scope.ts';
import { noteSuspectItems } from './suspect-items.ts';

/** By a crawl's spider. */
const wholeDocuments = new WeakMap<object, WholeDocuments>();

/**
 * Builds a handler's arguments, calls it, and passes its items through the pipelines. Returns them and its requests in
 * the form that the job stores. `built` is told what the handler got and gave, for the health of fields.
 */
export async function callHandler(
  { spider, requests, pipelines, settings }: Pick<CrawlParts, 'spider' | 'requests' | 'pipelines' | 'settings'>,
  request: QueuedRequest,
  resolution: Resolution,
  scope: HandlerScope,
  built?: Built,
  review?: Review,
): Promise<{ items: NewItem[]; requests: QueuedRequest[] }> {
  const { signal, stats } = scope;
  // An attempt's stats are stored even if it throws. What is noted of its items and its page must not be.
  let notes = new Stats();
  const toItem = (item: object) => toNewItem(item, settings, notes, request.url);
  const wholes = entry(wholeDocuments, spider, () => new WholeDocuments());
  // After `UseFallback` this function runs again, so it starts with empty lists.
  const call = resolution.call(async (args) => {
    const found = { args, follows: [] as Follow[], items: [] as NewItem[], unprocessed: [] as object[] };
    notes = new Stats();
    const objects = [...args];
    if (built) built.objects = objects;
    const output: unknown = Reflect.apply(Reflect.get(spider, request.handler), spider, args);
    await readOutput(output, resolution.plan.target.name, signal, (part) => {
      if (part instanceof Follow) {
        noteFollow(spider, part.handler, true);
        return void found.follows.push(part);
      }
      // Only the first item is kept for the health, so that a handler can yield very many in little memory.
      if (objects.length === args.length) objects.push(part);
      if (pipelines.isEmpty) found.items.push(toItem(part));
      else found.unprocessed.push(snapshot(part));
    });
    return found;
  });
  const { args, follows, items, unprocessed } = await call.catch(async (error: unknown) => {
    // An empty document is the cause of whatever its page object then throws.
    if (!(error instanceof CloseCrawl)) await refuseBrokenDocument(resolution, request, scope, wholes);
    throw error;
  });
  const handled = { args, follows, itemCount: items.length + unprocessed.length };
  review?.({ follows, itemCount: handled.itemCount, firstItem: built?.objects[args.length] });
  await refuseBrokenDocument(resolution, request, scope, wholes, handled);
  noteIfEmpty(handled, resolution, request, notes);
  const next = nextPageIn(handled, request);
  const page = follows.length ? resolution.response : undefined;
  const parent = {
    request,
    baseUrl: page?.baseUrl || request.url,
    referrer: page && referrerOf(page),
    linkEncoding: page?.linkEncoding,
  };
  const queued = follows.flatMap((follow) => {
    const one = requests.toQueued(follow, parent, stats);
    if (one && follow === next) one.isNextPage = isLinkedFrom(page, follow) || 'guessed';
    return one ?? [];
  });
  for (const item of unprocessed) {
    signal.throwIfAborted();
    const processed = await pipelines.process(item, { url: request.url, stats });
    if (processed) items.push(toItem(processed));
  }
  noteDeadEnd(items, unprocessed, request, resolution.response, notes);
  noteSuspectItems(items, request, resolution.response, notes);
  for (const [key, value] of Object.entries(notes.changes.set)) stats.set(key, value);
  for (const [key, by] of Object.entries(notes.changes.inc)) stats.inc(key, by);
  return { items, requests: queued };
}
