import { Resolution } from '@crawlee-poet/injector';
import type { NewItem, QueuedRequest } from '@crawlee-poet/job';
import type { Built } from '../health/page-results.ts';
import type { CrawlParts } from '../setup/parts.ts';
import { Follow } from '../spider/follow.ts';
import { noteFollow } from '../spider/usage-warnings.ts';
import { readOutput, snapshot, toNewItem } from './output.ts';
import { CrawlScope } from './scope.ts';

/**
 * Builds a handler's arguments, calls it, and passes its items through the pipelines. Returns them and its requests in
 * the form that the job stores. `built` is told what the handler got and gave, for the health of fields.
 */
export async function callHandler(
  { spider, requests, pipelines, settings }: CrawlParts,
  request: QueuedRequest,
  resolution: Resolution,
  { signal, stats }: CrawlScope,
  built?: Built,
): Promise<{ items: NewItem[]; requests: QueuedRequest[] }> {
  const toItem = (item: object) => toNewItem(item, settings, stats);
  // After `UseFallback` this function runs again, so it starts with empty lists.
  const { follows, items, unprocessed } = await resolution.call(async (args) => {
    const found = { follows: [] as Follow[], items: [] as NewItem[], unprocessed: [] as object[] };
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
  const page = follows.length ? resolution.response : undefined;
  const parent = { request, baseUrl: page?.baseUrl || request.url, linkEncoding: page?.linkEncoding };
  const queued = follows.flatMap((follow) => requests.toQueued(follow, parent, stats) ?? []);
  for (const item of unprocessed) {
    signal.throwIfAborted();
    const processed = await pipelines.process(item, { url: request.url, stats });
    if (processed) items.push(toItem(processed));
  }
  return { items, requests: queued };
}
