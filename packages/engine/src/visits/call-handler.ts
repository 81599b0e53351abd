import { CloseCrawl } from '@crawlee-poet/core';
import { referrerOf } from '@crawlee-poet/download';
import { Resolution } from '@crawlee-poet/injector';
import type { NewItem, QueuedRequest } from '@crawlee-poet/job';
import type { Built } from '../health/page-results.ts';
import { snapshot, toNewItem } from '../items/new-item.ts';
import type { Review } from '../rendering/auto-render.ts';
import type { CrawlParts } from '../setup/parts.ts';
import { Follow } from '../spider/follow.ts';
import { noteFollow } from '../spider/usage-warnings.ts';
import { nextPageIn, noteIfEmpty, refuseEmptyDocument } from './empty-pages.ts';
import { noteOffSiteProducts } from './off-site-products.ts';
import { readOutput } from './output.ts';
import { CrawlScope } from './scope.ts';

/**
 * Builds a handler's arguments, calls it, and passes its items through the pipelines. Returns them and its requests in
 * the form that the job stores. `built` is told what the handler got and gave, for the health of fields.
 */
export async function callHandler(
  { spider, requests, pipelines, settings }: CrawlParts,
  request: QueuedRequest,
  resolution: Resolution,
  scope: CrawlScope,
  built?: Built,
  review?: Review,
): Promise<{ items: NewItem[]; requests: QueuedRequest[] }> {
  const { signal, stats } = scope;
  const toItem = (item: object) => toNewItem(item, settings, stats, request.url);
  // After `UseFallback` this function runs again, so it starts with empty lists.
  const call = resolution.call(async (args) => {
    const found = { args, follows: [] as Follow[], items: [] as NewItem[], unprocessed: [] as object[] };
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
    if (!(error instanceof CloseCrawl)) await refuseEmptyDocument(resolution, request, scope);
    throw error;
  });
  await refuseEmptyDocument(resolution, request, scope);
  const handled = { args, follows, itemCount: items.length + unprocessed.length };
  review?.({ follows, itemCount: handled.itemCount, firstItem: built?.objects[args.length] });
  noteIfEmpty(handled, resolution, request, scope);
  noteOffSiteProducts(spider, handled, resolution, request.url, stats);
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
    if (one && follow === next) one.isNextPage = true;
    return one ?? [];
  });
  for (const item of unprocessed) {
    signal.throwIfAborted();
    const processed = await pipelines.process(item, { url: request.url, stats });
    if (processed) items.push(toItem(processed));
  }
  return { items, requests: queued };
}
