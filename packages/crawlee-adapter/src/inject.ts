import type { CrawlingContext, LoadedRequest, Request } from '@crawlee/basic';
import {
  type AllowStatus,
  checked,
  type Dependency,
  entry,
  type ResolvedAll,
  type Stats,
  stringifyJson,
  type Type,
  UsageError,
} from '@crawlee-poet/core';
import { resolveSettings } from '@crawlee-poet/engine';
import { Injector, type InjectorOptions, itemFrom } from '@crawlee-poet/injector';
import { ContextScope, type CrawleeContext } from './context.ts';
import { type Crawler, closeWith, crawlerOf, steerRetries } from './crawler.ts';
import { storable } from './storable.ts';

export interface InjectOptions extends Pick<InjectorOptions, 'registry' | 'providers' | 'fields'> {
  /** Collects what the injector and the pages count. */
  stats?: Stats;
  /** Error statuses whose pages are read like any other: one, a list, or `'*'`. Default: none, so a 404 fails. */
  allowStatus?: AllowStatus;
  /** In a PlaywrightCrawler, the longest wait in seconds for a page's requests to end. Default 5. */
  settleTimeout?: number;
  /** In a PlaywrightCrawler, how many seconds an action waits for its element. Default 15. */
  actionTimeout?: number;
}

/** A router's `addHandler` is generic in the user data, which TypeScript passes on to `inject` as `never`. */
type WithUserData<Context extends CrawleeContext> = [Context['request']['userData']] extends [never]
  ? Omit<Context, 'request'> & { request: LoadedRequest<Request> }
  : Context;

/** The first signature is the one that fits a router, and the second lets TypeScript find the context's type. */
type RequestHandler<Context> = ((context: NoInfer<Omit<Context, 'request'>> & CrawleeContext) => Promise<void>) &
  ((context: Context) => Promise<void>);

const NO_OPTIONS: InjectOptions = {};
const injectors = new WeakMap<Crawler, Map<InjectOptions, Promise<Injector>>>();

/**
 * A request handler for your own Crawlee crawler or router, which gets page objects and items after its context.
 * Handlers that are given the same options object share its providers.
 *
 * @example new CheerioCrawler({ requestHandler: inject([Product], (context, product) => context.pushData(product.toJSON())) })
 */
export function inject<const D extends readonly Dependency[], Context extends CrawleeContext = CrawlingContext>(
  dependencies: D,
  handle: (context: WithUserData<Context>, ...values: ResolvedAll<D>) => unknown,
  options: InjectOptions = NO_OPTIONS,
): RequestHandler<Context> {
  if (!Array.isArray(dependencies) || typeof handle !== 'function') {
    throw new UsageError('inject takes a list of classes and a function: inject([Product], (context, product) => …).');
  }
  const target = {
    name: handle.name || 'the request handler',
    dependencies: checked(dependencies, 'inject()', 'check its import'),
  };
  const { stats, allowStatus, settleTimeout, actionTimeout } = options;
  const settings = resolveSettings([['the options of inject()', { settleTimeout, actionTimeout }]]);
  const scopeOptions = { ...settings, stats, allowStatus };
  return async (context: CrawleeContext) => {
    const { request } = context;
    const controller = new AbortController();
    try {
      const injector = await injectorFor(crawlerOf(context), options);
      const scope = new ContextScope(context, controller.signal, scopeOptions);
      await injector
        .resolve(injector.plan(target, request.url), scope)
        .call((values) => handle(context as WithUserData<Context>, ...(values as ResolvedAll<D>)));
    } catch (error) {
      controller.abort(error);
      steerRetries(request, error);
      throw error;
    }
  };
}

/**
 * A request handler that stores the item, or the page's item, in the crawler's dataset.
 *
 * @example router.addHandler('product', callbackFor(Product));
 */
export function callbackFor(
  type: Type,
  options?: InjectOptions,
): (context: CrawleeContext & { pushData(data: Record<string, unknown>): Promise<void> }) => Promise<void> {
  if (typeof type !== 'function') throw new UsageError('callbackFor takes one class: callbackFor(Product).');
  return inject(
    [type],
    async (context, built) => {
      const item = await itemFrom(type, built);
      await context.pushData(storable(stringifyJson(item)));
    },
    options,
  );
}

function injectorFor(crawler: Crawler, options: InjectOptions): Promise<Injector> {
  const open = entry(injectors, crawler, () => new Map<InjectOptions, Promise<Injector>>());
  return entry(open, options, () => {
    const opening = Injector.open(options);
    closeWith(crawler, async () => {
      open.delete(options);
      await (await opening.catch(() => {}))?.close();
    });
    return opening;
  });
}
