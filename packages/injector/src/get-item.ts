import {
  BrowserResponse,
  type Extractor,
  type HttpClient,
  HttpRequest,
  HttpResponse,
  isItemClass,
  Stats,
  type Type,
  UsageError,
} from '@crawlee-poet/core';
import { Injector, type InjectorOptions } from './injector.ts';
import type { RequestScope } from './scope.ts';

export interface GetItemOptions extends Pick<InjectorOptions, 'registry' | 'providers' | 'fields'> {
  pageParams?: Record<string, unknown>;
  /** Answers the page's extra requests. Without it, making one is an error. */
  http?: HttpClient;
  /** Collects what the page counts. */
  stats?: Stats;
}

/**
 * Extracts one item from a response that you have, with no crawler and no network. Ask for an item, and the rules
 * choose the page; or name the page.
 *
 * @example const product = await getItem(Product, new HttpResponse({ url, body }));
 */
export async function getItem<T>(
  type: Type<T>,
  response: HttpResponse | BrowserResponse,
  options: GetItemOptions = {},
): Promise<T extends Extractor<infer I> ? I : T> {
  if (typeof type !== 'function' || !(response instanceof HttpResponse || response instanceof BrowserResponse)) {
    throw new UsageError('getItem takes a class and a response: getItem(Product, new HttpResponse({ url, body })).');
  }
  const injector = await Injector.open(options);
  try {
    const plan = injector.plan({ name: 'getItem', dependencies: [type] }, response.url);
    const item = await injector.resolve(plan, scopeAround(response, options)).call(([built]) => itemFrom(type, built));
    return item as T extends Extractor<infer I> ? I : T;
  } finally {
    await injector.close();
  }
}

/** The item itself if one was asked for, else the page's. */
export function itemFrom(asked: Type, built: unknown): unknown {
  if (isItemClass(asked)) return built;
  if (typeof (built as Extractor).toItem === 'function') return (built as Extractor).toItem();
  throw new UsageError(`${asked.name} is neither an item class nor a page.`);
}

/** A saved page serves whichever kind of response its page object asks for. */
export function scopeAround(response: HttpResponse | BrowserResponse, options: GetItemOptions = {}): RequestScope {
  const { url, status } = response;
  return {
    request: new HttpRequest({ url }),
    pageParams: options.pageParams ?? {},
    stats: options.stats ?? new Stats(),
    signal: new AbortController().signal,
    download: async () =>
      response instanceof HttpResponse ? response : new HttpResponse({ url, status, body: response.text }),
    render: async () =>
      response instanceof BrowserResponse ? response : new BrowserResponse({ url, status, html: response.text }),
    async send(request) {
      if (options.http) return options.http.execute(request, { allowStatus: '*' });
      throw new UsageError(
        `The page asked for ${request.url}, but getItem has no network. Pass { http: new HttpClient(answer) }, or ` +
          'leave that field out with { fields }.',
      );
    },
  };
}
