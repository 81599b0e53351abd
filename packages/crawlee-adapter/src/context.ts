import { isUtf8 } from 'node:buffer';
import {
  type AllowStatus,
  BrowserResponse,
  browserHtml,
  type HeadersInit,
  HttpHeaders,
  HttpRequest,
  HttpResponse,
  isPlainObject,
  type RenderOptions,
  Stats,
  UsageError,
  warn,
  withoutPasswords,
} from '@crawlee-poet/core';
import type { PageTimeouts } from '@crawlee-poet/download';
import { askImpit, cookies, hiddenRedirect, isImpit, redirects, withAllowedStatus } from '@crawlee-poet/download';
import type { RequestScope } from '@crawlee-poet/injector';
import type { Response } from 'playwright-core';
import { CookieJar } from 'tough-cookie';
import { CrawlerPage, isPlaywrightPage } from './playwright.ts';

const followRedirects = redirects({ maxRedirects: 20, followRefresh: false, cookies: true });

/** What is used of any Crawlee crawler's context. Described by shape, so the project may have its own Crawlee 3. */
export interface CrawleeContext {
  request: {
    url: string;
    loadedUrl?: string;
    method: string;
    headers?: Record<string, string>;
    payload?: string;
    userData: Record<string, unknown>;
    noRetry: boolean;
    maxRetries?: number;
  };
}

interface HttpContext extends CrawleeContext {
  body?: string | Buffer;
  session?: { cookieJar: CookieJar };
  crawler?: { httpClient?: unknown };
  proxyInfo?: { url: string };
  contentType?: { encoding: string };
  response?: { statusCode?: number; headers: HeadersInit };
  sendRequest(options: object): Promise<{ url: string; statusCode: number; headers: HeadersInit; body: Buffer }>;
}

interface ScopeOptions extends PageTimeouts {
  stats?: Stats;
  allowStatus?: AllowStatus;
}

/** A request's link to the world inside a user's own crawler: the response that Crawlee has, and its HTTP client. */
export class ContextScope implements RequestScope {
  readonly request: HttpRequest;
  readonly pageParams: Record<string, unknown>;
  readonly stats: Stats;
  readonly #context: HttpContext;
  readonly #page: CrawlerPage | undefined;
  #cookies: CookieJar | undefined;

  constructor(
    context: CrawleeContext,
    readonly signal: AbortSignal,
    private readonly options: ScopeOptions,
    request?: HttpRequest,
  ) {
    const { url, method, headers, payload, userData } = context.request;
    this.#context = context as HttpContext;
    this.request = request ?? new HttpRequest({ url, method, headers, body: payload });
    this.pageParams = isPlainObject(userData.pageParams) ? userData.pageParams : { ...userData };
    this.stats = options.stats ?? new Stats();
    const { page, response } = context as { page?: unknown; response?: Response | null };
    if (isPlaywrightPage(page))
      this.#page = new CrawlerPage(page, response ?? undefined, this.request, options, signal);
  }

  async download(): Promise<HttpResponse> {
    const own = this.#page ? await this.#page.download() : this.#downloaded();
    return this.#allowed(own ?? (await this.send(this.request)));
  }

  async render(options: RenderOptions): Promise<BrowserResponse> {
    if (!this.#page) {
      throw new UsageError(
        'A page asks for a BrowserResponse, and this crawler has no Playwright page. Use a PlaywrightCrawler.',
      );
    }
    const { response, extras } = await this.#page.render(options);
    const { url, status, text } = this.#allowed(response);
    for (const why of extras.cutShort ?? [])
      warn(`Rows may be missing from ${withoutPasswords(url)}. The action ${why}.`);
    return new BrowserResponse({ url, status, html: browserHtml(text, extras) });
  }

  /** Crawlee hands a 404 page to its handler like any other, where a page object would make an empty item of it. */
  #allowed(response: HttpResponse): HttpResponse {
    return withAllowedStatus(this.request, response, this.options.allowStatus);
  }

  #downloaded(): HttpResponse | undefined {
    const { body, response, request, contentType } = this.#context;
    if (body === undefined || !response) return undefined;
    if (typeof body === 'string' && request.method === 'GET' && isMisread(body, response.headers)) return undefined;
    return new HttpResponse({
      url: request.loadedUrl ?? request.url,
      status: response.statusCode,
      headers: response.headers,
      body,
      // Crawlee turns most encodings into UTF-8, and leaves the header as it was.
      encoding: contentType?.encoding === 'utf8' && typeof body !== 'string' && isUtf8(body) ? 'utf-8' : undefined,
    });
  }

  /** Crawlee's own client leaves out the session's cookies, so they and the redirects are handled here. A page has its own. */
  send(request: HttpRequest): Promise<HttpResponse> {
    this.#cookies ??= this.#context.session?.cookieJar ?? new CookieJar();
    const context = { signal: this.signal, stats: this.stats, cookies: this.#cookies, root: '', isExtra: true };
    return followRedirects(
      request,
      context,
      (hop) => this.#page?.exchange(hop) ?? cookies(hop, context, (sent) => this.#exchange(sent)),
    );
  }

  async #exchange({ url, method, headers, body }: HttpRequest): Promise<HttpResponse> {
    const options = {
      url,
      method,
      headers: headers.toJSON(),
      // Without a body, Crawlee would send that of the page's own request.
      body: body.length || this.request.body.length ? body : undefined,
      signal: this.signal,
      responseType: 'buffer',
      followRedirect: false,
      throwHttpErrors: false,
    } as const;
    const { crawler, proxyInfo } = this.#context;
    const client = crawler?.httpClient;
    // Through the context's sendRequest(), impit would follow redirects with all the request's headers.
    const response = isImpit(client)
      ? await askImpit(client, (view) =>
          view.sendRequest({
            ...options,
            method: method as 'GET',
            body: body.length ? body : undefined,
            proxyUrl: proxyInfo?.url,
          }),
        )
      : await this.#context.sendRequest(options);
    const redirect = hiddenRedirect(url, response);
    if (redirect) throw redirect;
    return new HttpResponse({
      url: response.url,
      status: response.statusCode,
      headers: response.headers,
      body: response.body,
    });
  }
}

/**
 * A CheerioCrawler reads a page as UTF-8 if its header names no other encoding, and keeps no bytes. A page that names
 * its encoding only in a `<meta>` has then lost its letters, and must be downloaded again.
 */
function isMisread(text: string, headers: HeadersInit): boolean {
  if (!text.includes('\uFFFD')) return false;
  const declarations = `${new HttpHeaders(headers).get('content-type')} ${text.slice(0, 1024)}`;
  return !/^utf-?8$/i.test(/(?:charset|encoding)=["']?([\w-]+)/i.exec(declarations)?.[1] ?? '');
}
