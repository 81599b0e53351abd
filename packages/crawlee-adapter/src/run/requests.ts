import { type Dependency, type HttpHeaders, HttpRequest, type Stats } from '@crawlee-poet/core';
import type { Injector, Plan, Target } from '@crawlee-poet/injector';
import type { QueuedRequest } from '@crawlee-poet/job';
import { onHosts } from '../download/domains.ts';
import { takeLogin, userIn } from '../download/logins.ts';
import { SessionPolicy } from '../sessions/policy.ts';
import type { Settings } from '../settings/settings.ts';
import { asSitemap, isSitemap } from '../sitemaps/stored.ts';
import { type Follow, SitemapFollow } from '../spider/follow.ts';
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
  readonly #sessions: SessionPolicy;
  readonly #asked = new Map<Target, string[]>();
  readonly #isOnSite: ((url: URL) => boolean) | undefined;

  constructor(
    private readonly handlers: Handlers,
    private readonly injector: Injector,
    readonly settings: Settings,
  ) {
    this.#sessions = new SessionPolicy(settings);
    this.#names = new TypeNames(injector);
    this.#isOnSite = settings.allowedDomains.length ? onHosts(settings.allowedDomains) : undefined;
  }

  /** Returns nothing, and counts the reason, for a link that cannot or may not be crawled. */
  toQueued(
    follow: Follow,
    parent: Parent | undefined,
    stats: Stats,
    target: Target = this.handlers.get(follow.handler),
  ): QueuedRequest | undefined {
    const { request, handler, options } = follow;
    const url = request?.url.trim() ? URL.parse(request.url, parent?.baseUrl) : undefined;
    // A sitemap's pages are as deep as the sitemap.
    const depth = parent ? parent.request.depth + Number(!isSitemap(parent.request)) : 0;
    const skipped = url ? this.#whySkipped(url, depth, follow, parent) : url === null ? 'malformed' : 'empty';
    if (!request || !url || skipped) {
      stats.inc(`links/skipped/${skipped}`);
      return undefined;
    }
    const { pageParams, inject = [], priority = 0, allowStatus, maxRetries } = options;
    const { method } = request;
    const body = request.body.length ? request.body.toString('base64') : undefined;
    const headers = withLogin(url, request.headers, parent);
    const user = userIn(headers.get('authorization'));
    const identity = user ? Object.assign(new URL(url), { username: user }) : url;
    const comparable = comparableUrl(identity, this.#fragmentMatters(url, target, inject));
    const pairs = [...headers];
    const queued: QueuedRequest = {
      key: '',
      url: url.href,
      host: url.host,
      handler,
      priority,
      depth,
      root: parent?.request.root ?? url.host,
      method: method === 'GET' ? undefined : method,
      headers: pairs.length ? pairs : undefined,
      body,
      pageParams,
      inject: inject.length ? this.#names.store(inject) : undefined,
      allowStatus: allowStatus === undefined ? undefined : [allowStatus].flat(),
      maxRetries,
      canonicalize: options.canonicalize === false ? false : undefined,
    };
    queued.session = this.#sessions.assign(queued, options.session);
    const dependencies = this.#askedOf(target, inject);
    queued.key = fingerprint({ method, url: comparable, body, dependencies, pageParams, pool: queued.session?.pool });
    return follow instanceof SitemapFollow ? asSitemap(queued, follow) : queued;
  }

  planFor({ handler, url, inject }: QueuedRequest): Plan {
    return this.injector.plan(this.handlers.get(handler), url, this.#names.restore(inject));
  }

  #whySkipped(url: URL, depth: number, follow: Follow, parent: Parent | undefined): string | undefined {
    if (!/^https?:$/.test(url.protocol)) return 'scheme';
    // Sites keep their sitemaps on other hosts too.
    if (parent && this.#isOnSite?.(url) === false && !(follow instanceof SitemapFollow)) return 'off-site';
    return depth > (this.settings.maxDepth ?? Infinity) ? 'depth' : undefined;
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

/**
 * Moves a URL's login into the headers, so that the URL is safe to show wherever it goes. As in a browser, a link
 * within one origin keeps the login of the page that it is on.
 */
function withLogin(url: URL, headers: HttpHeaders, parent: Parent | undefined): HttpHeaders {
  const authorization = takeLogin(url) ?? (parent && loginFor(url, parent.request));
  return authorization && !headers.has('authorization') ? headers.with({ authorization }) : headers;
}

function loginFor(url: URL, page: QueuedRequest): string | undefined {
  const authorization = page.headers?.find(([name]) => name === 'authorization')?.[1];
  return userIn(authorization) !== undefined && new URL(page.url).origin === url.origin ? authorization : undefined;
}

export function toHttpRequest({ url, method, headers, body }: QueuedRequest): HttpRequest {
  return new HttpRequest({ url, method, headers, body: body && Buffer.from(body, 'base64') });
}
