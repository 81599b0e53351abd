import type { CrawlingContext, LoadedRequest, Request } from '@crawlee/basic';
import {
  type AllowStatus,
  checked,
  type Dependency,
  Item,
  type ResolvedAll,
  Retry,
  type Stats,
  type Type,
  UsageError,
} from '@crawlee-poet/core';
import { isPermanent, resolveSettings } from '@crawlee-poet/engine';
import { Injector, type InjectorOptions, itemFrom } from '@crawlee-poet/injector';
import { ContextScope, type CrawleeContext } from './context.ts';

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

interface Crawler {
  teardown(): Promise<void>;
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
      const injector = await injectorFor(Reflect.get(context, 'crawler') as Crawler, options);
      const scope = new ContextScope(context, controller.signal, scopeOptions);
      await injector
        .resolve(injector.plan(target, request.url), scope)
        .call((values) => handle(context as WithUserData<Context>, ...(values as ResolvedAll<D>)));
    } catch (error) {
      controller.abort(error);
      // Crawlee retries whatever a handler throws, so Retry only has to bring its limit.
      if (error instanceof Retry && error.maxRetries !== undefined) request.maxRetries = error.maxRetries;
      if (isPermanent(error)) request.noRetry = true;
      throw error;
    }
  };
}

/** A request handler that stores the item, or the page's item, in the crawler's dataset. */
export function callbackFor(
  type: Type,
  options?: InjectOptions,
): (context: CrawleeContext & { pushData(data: Record<string, unknown>): Promise<void> }) => Promise<void> {
  if (typeof type !== 'function') throw new UsageError('callbackFor takes one class: callbackFor(Product).');
  return inject(
    [type],
    async (context, built) => {
      const item = await itemFrom(type, built);
      await context.pushData(item instanceof Item ? item.toJSON() : (item as Record<string, unknown>));
    },
    options,
  );
}

function injectorFor(crawler: Crawler, options: InjectOptions): Promise<Injector> {
  const open = injectors.get(crawler) ?? closedWith(crawler);
  const injector = open.get(options) ?? Injector.open(options);
  open.set(options, injector);
  return injector;
}

/** Crawlee has no event for the end of a run, but every run ends by calling the crawler's public `teardown()`. */
function closedWith(crawler: Crawler): Map<InjectOptions, Promise<Injector>> {
  const open = new Map<InjectOptions, Promise<Injector>>();
  const teardown = crawler.teardown.bind(crawler);
  crawler.teardown = async () => {
    const closing = [...open.values()].map((opening) =>
      opening.then(
        (injector) => injector.close(),
        () => {},
      ),
    );
    open.clear();
    await Promise.all(closing).finally(teardown);
  };
  injectors.set(crawler, open);
  return open;
}
