import { inspect } from 'node:util';
import {
  type AllowStatus,
  checkOptionNames,
  type Dependency,
  ExactInteger,
  HttpHeaders,
  HttpRequest,
  type HttpRequestInit,
  hrefOf,
  isPlainObject,
  isUrlObject,
  type PatternsInit,
  parseJson,
  Request,
  type Selector,
  type SelectorList,
  selectionOf,
  stringifyJson,
  type UrlLike,
  UrlMatcher,
  UsageError,
  warn,
} from '@crawlee-poet/core';
import type { SessionOption } from '../sessions/policy.ts';

/** A URL, a link, or a request. Nothing, as from a `nextPage` that is null, is skipped. */
export type FollowTarget = UrlLike | Selector | SelectorList | Request | HttpRequest | null | undefined;

export interface FollowOptions extends Omit<HttpRequestInit, 'url'> {
  /** Values for the next handler and its pages, which read them from `PageParams`. Plain JSON. */
  pageParams?: Record<string, unknown>;
  /** Higher goes first. Default 0. */
  priority?: number;
  /** Dependencies for this request alone. The handler gets them in a `DynamicDeps` parameter. */
  inject?: readonly Dependency[];
  /** Error statuses that reach the handler instead of failing the request. */
  allowStatus?: AllowStatus;
  /** Default: the crawl's `maxRetries`. */
  maxRetries?: number;
  /** Whether this request uses a session, and from which pool. Default: as the settings and the site's config say. */
  session?: SessionOption;
  /** With false, no URL rule applies to this request's fingerprint. */
  canonicalize?: boolean;
  /** The name of a handler to call if this request fails for good. It can ask for `RequestFailure`. */
  onFailure?: string;
  /** Requests with different keys are different requests, even if they are alike in all else. */
  key?: string | number;
}

const OPTIONS = [
  'method',
  'headers',
  'body',
  'json',
  'form',
  'pageParams',
  'priority',
  'inject',
  'allowStatus',
  'maxRetries',
  'session',
  'canonicalize',
  'onFailure',
  'key',
];

/**
 * A request that a spider wants made. Its URL is as written, and is resolved once the spider hands it over.
 *
 * @example const next: Follow = this.follow('/page/2', 'parse');
 */
export class Follow {
  /** Null when the target had no link in it. */
  readonly request: HttpRequest | null;
  readonly options: FollowOptions;

  constructor(
    target: FollowTarget,
    readonly handler: string,
    options: FollowOptions = {},
  ) {
    check(options);
    const init = requestIn(target);
    this.request = init && requestWith(init, options);
    this.options = options.pageParams ? { ...options, pageParams: copyOfParams(options.pageParams) } : { ...options };
  }
}

/** The patterns choose among a sitemap's pages. The rest is for the pages' requests, and `headers` for the sitemap's too. */
export interface SitemapOptions
  extends Pick<FollowOptions, 'pageParams' | 'priority' | 'allowStatus' | 'maxRetries' | 'session'>,
    Pick<PatternsInit, 'include' | 'exclude'> {
  headers?: Record<string, string>;
  /** The name of a handler to call for each page that fails for good. */
  onFailure?: string;
}

const SITEMAP_OPTIONS = [
  'include',
  'exclude',
  'headers',
  'pageParams',
  'priority',
  'allowStatus',
  'maxRetries',
  'session',
  'onFailure',
];

/** A request for a sitemap. `handler` is that of the pages in it. */
export class SitemapFollow extends Follow {
  constructor(
    target: FollowTarget,
    handler: string,
    readonly sitemap: SitemapOptions = {},
    /** How many sitemaps led to this one. */
    readonly nesting = 0,
  ) {
    checkOptionNames('followSitemap()', sitemap, SITEMAP_OPTIONS);
    const { include, exclude, allowStatus: _, onFailure: __, ...options } = sitemap;
    // A bad pattern is reported now, not after the download.
    if (!nesting) new UrlMatcher([[0, { include, exclude }]]);
    super(target, handler, options);
  }
}

function check(options: FollowOptions): void {
  checkOptionNames('follow()', options, OPTIONS);
  for (const key of ['priority', 'maxRetries'] as const) {
    if (!Number.isFinite(options[key] ?? 0))
      throw new UsageError(`follow() needs a number in "${key}", not ${options[key]}.`);
  }
  const isLongId = typeof options.key === 'bigint' || Object(options.key) instanceof ExactInteger;
  if (options.key !== undefined && typeof options.key !== 'string' && !Number.isFinite(options.key) && !isLongId)
    throw new UsageError(`follow() needs a string or a number in "key", not ${inspect(options.key, { depth: 0 })}.`);
  if (options.inject && !(Array.isArray(options.inject) && options.inject.every((one) => typeof one === 'function'))) {
    throw new UsageError('follow() needs a list of classes in "inject".');
  }
}

/** The options override the target's own parts. A `form` replaces its body, and makes a POST of a GET. */
function requestWith(target: HttpRequestInit, options: FollowOptions): HttpRequest {
  const { json, form, headers } = options;
  const init = form == null ? target : withoutBody(target);
  const { method = init.method, body = init.body } = options;
  const merged = headers ? new HttpHeaders(init.headers).with(headers) : init.headers;
  return new HttpRequest({ url: init.url, method, body, json, form, headers: merged });
}

function withoutBody({ url, method, headers }: HttpRequestInit): HttpRequestInit {
  return {
    url,
    method: method === 'GET' ? undefined : method,
    headers: new HttpHeaders(headers).without('content-type'),
  };
}

let hasWarnedOfForm = false;

function warnIfForm({ node }: Selector): void {
  if (hasWarnedOfForm || !node || !('name' in node) || node.name !== 'form') return;
  hasWarnedOfForm = true;
  warn("follow() was given a <form>, which it does not submit. Write follow(formRequest(form, values), 'handler').");
}

function requestIn(target: FollowTarget): HttpRequestInit | null {
  if (target == null) return null;
  if (typeof target === 'string' || isUrlObject(target)) return { url: target };
  if (target instanceof HttpRequest) return target;
  const selection = selectionOf(target);
  if (selection) {
    if (selection[0]) warnIfForm(selection[0]);
    const url = selection[0] && hrefOf(selection[0]);
    return url ? { url } : null;
  }
  if (target instanceof Request) {
    const { url, method, headers, bodyBytes } = target;
    return url ? { url, method, headers: headers ?? undefined, body: bodyBytes ?? undefined } : null;
  }
  // Other things with a URL, such as a Link or an entry of a product list.
  if (typeof target === 'object' && 'url' in target) return target.url ? { url: String(target.url) } : null;
  const advice = Array.isArray(target) ? ' For a list, use followAll().' : '';
  throw new UsageError(`follow() takes a URL, a link selector or a request, not ${stringifyJson(target)}.${advice}`);
}

/** Page params wait in the job, so what JSON would silently drop or empty is refused. */
function copyOfParams(params: Record<string, unknown>): Record<string, unknown> {
  const json = stringifyJson(params, (key, value: unknown) => {
    const isObject = typeof value === 'object' && value !== null;
    const isData = isObject ? Array.isArray(value) || isPlainObject(value) : !/function|symbol/.test(typeof value);
    if (isData) return value;
    const kind = isObject ? value.constructor.name : typeof value;
    throw new UsageError(`pageParams are stored as JSON, and "${key}" is a ${kind}. Pass plain data.`);
  });
  return parseJson(json);
}
