import {
  type Dependency,
  HttpHeaders,
  HttpResponse,
  type Stats,
  TRACKING_RULE,
  UrlCanonicalizer,
  UsageError,
  withEncodedQuery,
} from '@crawlee-poet/core';
import { onHosts, takeLogin, userIn } from '@crawlee-poet/download';
import type { Injector, Plan, Target } from '@crawlee-poet/injector';
import type { QueuedRequest } from '@crawlee-poet/job';
import { toHttpRequest } from '@crawlee-poet/job';
import { SessionPolicy, sessionPart } from '../sessions/policy.ts';
import type { Settings } from '../settings/settings.ts';
import { type Follow, SitemapFollow } from '../spider/follow.ts';
import type { Handlers } from '../spider/handler.ts';
import { comparableUrl, dependencyNames, type FingerprintParts, fingerprint, tellingHeaders } from './fingerprint.ts';
import { addressForFingerprint } from './same-page.ts';
import { asSitemap, isSitemap } from './sitemap-request.ts';
import { TypeNames } from './type-names.ts';

/** The page on which a link was found. */
export interface Parent {
  request: QueuedRequest;
  baseUrl: string;
  /** Absent for a sitemap, whose pages no browser reaches from it. */
  referrer?: QueuedRequest['referrer'];
  linkEncoding?: string;
}

/** Turns what a spider follows into what the job stores, and that into a plan. */
export class Requests {
  readonly urlRules: UrlCanonicalizer;
  /** False in a job of the first release, whose requests must keep their fingerprints. */
  headersCount = true;
  readonly #names: TypeNames;
  readonly #sessions: SessionPolicy;
  readonly #asked = new Map<Target, string[]>();
  readonly #failureHandlers = new Set<string>();
  readonly #isOnSite: ((url: URL) => boolean) | undefined;

  constructor(
    private readonly handlers: Handlers,
    private readonly injector: Injector,
    readonly settings: Settings,
  ) {
    this.#sessions = new SessionPolicy(settings);
    const builtIn = settings.ignoreTrackingParameters ? [TRACKING_RULE] : [];
    this.urlRules = new UrlCanonicalizer([...settings.urlRules, ...builtIn], { processors: settings.urlProcessors });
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
    const url = request?.url.trim()
      ? URL.parse(withEncodedQuery(request.url, parent?.linkEncoding), parent?.baseUrl)
      : undefined;
    // A sitemap's pages are as deep as the sitemap.
    const depth = parent ? parent.request.depth + Number(!isSitemap(parent.request)) : 0;
    const skipped = url ? this.#whySkipped(url, depth, follow, parent) : url === null ? 'malformed' : 'empty';
    if (!request || !url || skipped) {
      stats.inc(`links/skipped/${skipped}`);
      return undefined;
    }
    const { pageParams, inject = [], priority = 0, allowStatus, maxRetries, onFailure } = options;
    if (onFailure !== undefined) this.#checkFailureHandler(onFailure, url);
    const { method } = request;
    const body = request.body.length ? request.body.toString('base64') : undefined;
    const headers = withLogin(url, request.headers, parent);
    const user = userIn(headers.get('authorization'));
    const canonical = this.#canonical(addressForFingerprint(follow) ?? url, options.canonicalize, stats);
    const identity = user ? Object.assign(new URL(canonical), { username: user }) : canonical;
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
      onFailure,
      ownKey: options.key === undefined ? undefined : String(options.key),
      referrer: parent?.referrer,
      canonicalize: options.canonicalize === false ? false : undefined,
    };
    queued.session = this.#sessions.assign(queued, options.session, parent?.request);
    const dependencies = this.#askedOf(target, inject);
    const base = this.#baseOf(queued, comparable);
    queued.key = fingerprint({
      ...base,
      dependencies,
      pageParams,
      pool: sessionPart(queued.session),
      key: queued.ownKey,
    });
    return follow instanceof SitemapFollow ? asSitemap(queued, follow) : queued;
  }

  /** A URL as its fingerprint has it: after the URL rules, with its parameters in order and without its fragment. */
  canonicalUrl(url: string): string {
    const parsed = new URL(url);
    takeLogin(parsed);
    return comparableUrl(this.urlRules.rewrite(parsed), false);
  }

  /** Makes fingerprints use these dependency names for these handlers, even if the handlers now ask for others. */
  keepAsking(asked: Record<string, string[]>): void {
    for (const [name, target] of this.handlers.byName)
      if (Object.hasOwn(asked, name)) this.#asked.set(target, asked[name] as string[]);
  }

  planFor({ handler, url, inject }: QueuedRequest): Plan {
    return this.injector.plan(this.handlers.get(handler), url, this.#names.restore(inject));
  }

  /** A mistake in an `onFailure` handler is reported when it is first named, and not on the day that it is needed. */
  #checkFailureHandler(name: string, url: URL): void {
    if (this.#failureHandlers.has(name)) return;
    const plan = this.injector.plan(this.handlers.get(name), url.href);
    if (plan.render || plan.inputs.some(({ type }) => type === HttpResponse)) {
      throw new UsageError(
        `${plan.target.name} handles failed requests, so it cannot ask for their pages. Ask for RequestFailure, ` +
          'or give the request "allowStatus" to read an error page.',
      );
    }
    this.#failureHandlers.add(name);
  }

  #canonical(url: URL, canonicalize: boolean | undefined, stats: Stats): URL {
    if (canonicalize === false) {
      stats.inc('duplicate_url_discarder/request/skipped');
      return url;
    }
    const canonical = this.urlRules.rewrite(url);
    stats.inc('duplicate_url_discarder/request/processed');
    if (canonical !== url && canonical.href !== url.href) stats.inc('duplicate_url_discarder/request/url_modified');
    return canonical;
  }

  #baseOf(request: QueuedRequest, url: string): Pick<FingerprintParts, 'method' | 'url' | 'body' | 'headers'> {
    const { baseFingerprint } = this.settings;
    if (!baseFingerprint) {
      const given = this.headersCount && request.headers;
      const headers = given
        ? tellingHeaders(new HttpHeaders(given), new HttpHeaders(this.settings.headers))
        : undefined;
      return { method: request.method ?? 'GET', url, body: request.body, headers };
    }
    const own: unknown = baseFingerprint(toHttpRequest({ ...request, url }));
    if (typeof own === 'string' && own) return { method: '', url: own, body: undefined };
    const found = own instanceof Promise ? 'a promise' : JSON.stringify(own);
    throw new UsageError(`The setting "baseFingerprint" must return a string that is not empty, but gave ${found}.`);
  }

  #whySkipped(url: URL, depth: number, follow: Follow, parent: Parent | undefined): string | undefined {
    if (!/^https?:$/.test(url.protocol)) return 'scheme';
    // Sites keep their sitemaps on other hosts too.
    if (parent && this.#isOnSite?.(url) === false && !(follow instanceof SitemapFollow)) return 'off-site';
    return depth > (this.settings.maxDepth ?? Infinity) ? 'depth' : undefined;
  }

  #askedOf(target: Target, inject: readonly Dependency[]): string[] {
    const names = this.#asked.get(target) ?? dependencyNames(target.dependencies);
    this.#asked.set(target, names);
    return inject.length ? [...new Set([...names, ...dependencyNames(inject)])].sort() : names;
  }

  /** A server never sees the fragment, but a browser's scripts and a rule's pattern do. */
  #fragmentMatters(url: URL, target: Target, inject: readonly Dependency[]): boolean {
    if (!url.hash) return false;
    // Any page may turn out to be rendered, and `#/…` and `#!…` are the routes of single-page apps.
    if (this.settings.render === 'auto' && /^#[/!]./.test(url.hash)) return true;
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

/** The `Authorization` header of a page, if it is an HTTP login that also holds for this URL. */
export function loginFor(url: URL, page: QueuedRequest): string | undefined {
  const authorization = page.headers?.find(([name]) => name === 'authorization')?.[1];
  return userIn(authorization) !== undefined && new URL(page.url).origin === url.origin ? authorization : undefined;
}
