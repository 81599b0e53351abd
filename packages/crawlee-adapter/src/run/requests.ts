import { type Dependency, HttpRequest, type Stats } from '@crawlee-poet/core';
import type { Injector, Plan, Target } from '@crawlee-poet/injector';
import type { QueuedRequest } from '@crawlee-poet/job';
import type { Settings } from '../settings/settings.ts';
import type { Follow } from '../spider/follow.ts';
import type { Handlers } from '../spider/handler.ts';
import { comparableUrl, dependencyNames, fingerprint } from './fingerprint.ts';
import { TypeNames } from './type-names.ts';

/** The page on which a link was found. */
export interface Parent {
  request: QueuedRequest;
  baseUrl: string;
}

/** Turns what a spider follows into what the job stores, and that into a plan. */
export class Requests {
  readonly #names: TypeNames;
  readonly #asked = new Map<Target, string[]>();

  constructor(
    private readonly handlers: Handlers,
    private readonly injector: Injector,
    readonly settings: Settings,
  ) {
    this.#names = new TypeNames(injector);
  }

  /** Returns nothing, and counts the reason, for a link that cannot be crawled. */
  toQueued({ request, handler, options }: Follow, parent: Parent | undefined, stats: Stats): QueuedRequest | undefined {
    const target = this.handlers.get(handler);
    const url = request?.url.trim() ? URL.parse(request.url, parent?.baseUrl) : undefined;
    if (!request || !url || !/^https?:$/.test(url.protocol)) {
      stats.inc(`links/skipped/${url === undefined ? 'empty' : url ? 'scheme' : 'malformed'}`);
      return undefined;
    }
    const { pageParams, inject = [], priority = 0, allowStatus, maxRetries } = options;
    const { method } = request;
    const body = request.body.length ? request.body.toString('base64') : undefined;
    const headers = [...request.headers];
    const comparable = comparableUrl(url, this.#fragmentMatters(url, target, inject));
    return {
      key: fingerprint({ method, url: comparable, body, dependencies: this.#askedOf(target, inject), pageParams }),
      url: url.href,
      host: url.host,
      handler,
      priority,
      depth: parent ? parent.request.depth + 1 : 0,
      root: parent?.request.root ?? url.host,
      method: method === 'GET' ? undefined : method,
      headers: headers.length ? headers : undefined,
      body,
      pageParams,
      inject: inject.length ? this.#names.store(inject) : undefined,
      allowStatus: allowStatus === undefined ? undefined : [allowStatus].flat(),
      maxRetries,
    };
  }

  planFor({ handler, url, inject }: QueuedRequest): Plan {
    return this.injector.plan(this.handlers.get(handler), url, this.#names.restore(inject));
  }

  #askedOf(target: Target, inject: readonly Dependency[]): string[] {
    if (inject.length) return dependencyNames([...target.dependencies, ...inject]);
    const names = this.#asked.get(target) ?? dependencyNames(target.dependencies);
    this.#asked.set(target, names);
    return names;
  }

  /** A server never sees the fragment, but a browser's scripts and a rule's pattern do. */
  #fragmentMatters(url: URL, target: Target, inject: readonly Dependency[]): boolean {
    if (!url.hash) return false;
    try {
      const plan = this.injector.plan(target, url.href, inject);
      return !!plan.render || plan !== this.injector.plan(target, url.href.slice(0, -url.hash.length), inject);
    } catch {
      // A request that cannot be planned fails by itself when its turn comes. It must not fail the page that found it.
      return true;
    }
  }
}

export function toHttpRequest({ url, method, headers, body }: QueuedRequest): HttpRequest {
  return new HttpRequest({ url, method, headers, body: body && Buffer.from(body, 'base64') });
}
