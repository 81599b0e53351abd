import { setMaxListeners } from 'node:events';
import { HttpError, HttpRequest, HttpRequestError, HttpResponseError, Stats } from '@crawlee-poet/core';
import { CookieJar } from 'tough-cookie';
import { defaultHeadersOf } from './headers.ts';
import type { Politeness } from './politeness.ts';
import { RobotsFile } from './robots-file.ts';
import type { HttpSettings } from './settings.ts';
import { type Download, type DownloadContext, type DownloadStep, LimitError, RequestDeclined } from './step.ts';
import { productOf } from './user-agent.ts';

/** The cause with which a request is skipped. */
export const DISALLOWED = 'robots.txt';
const PATH = '/robots.txt';
/** RFC 9309 lets a copy be used for a day. */
const KEEP_MS = 24 * 3600 * 1000;
/** With a Crawl-delay above this, requests that were handed out before it was known go back to the queue. */
const SHORT_DELAY_MS = 1000;

/** It is not known whether a request is allowed. The request is tried again, and so is robots.txt. */
export class RobotsUnreachable extends HttpRequestError {
  override name = 'RobotsUnreachable';
  declare readonly cause: HttpError;

  constructor(request: HttpRequest, cause: HttpError) {
    super(`${request.method} ${request.url} was not sent, as robots.txt could not be read: ${cause.message}`, request, {
      cause,
    });
  }
}

interface Entry {
  loading: Promise<RobotsFile>;
  file?: RobotsFile;
  expires: number;
}

/** The limits for robots.txt itself, which RFC 9309 does not let go below five redirects and 500 KiB. */
export function robotsSettings(settings: HttpSettings): HttpSettings {
  return {
    ...settings,
    maxRedirects: Math.max(settings.maxRedirects, 5),
    maxBodySize: Math.max(settings.maxBodySize, 2 ** 20),
    maxDecodedSize: Math.max(settings.maxDecodedSize, 2 ** 20),
  };
}

/** Each origin's robots.txt, fetched once. `download` must be a chain without this step. */
export class Robots {
  readonly #entries = new Map<string, Entry>();
  readonly #agent: string;
  /** Many attempts wait for one fetch, so it ends with the crawl and not with any of them. */
  readonly #closing = new AbortController();

  constructor(
    private readonly settings: HttpSettings,
    private readonly politeness: Politeness,
    private readonly download: Download,
  ) {
    this.#agent = productOf(defaultHeadersOf(settings).get('user-agent') ?? '');
    setMaxListeners(0, this.#closing.signal);
  }

  readonly step: DownloadStep = async (request, context, next) => {
    const url = new URL(request.url);
    if (url.pathname === PATH) return next(request, context);
    const entry = this.#current(url.origin);
    const isBehindAnother = !!entry && !entry.file && !context.isExtra;
    const file = entry?.file ?? (await this.fileFor(request, context));
    if (!file.allows(url)) throw new RequestDeclined(request, DISALLOWED);
    if (isBehindAnother && this.#delayMs(file) > SHORT_DELAY_MS) throw this.politeness.postpone(url.host, 0, context);
    return next(request, context);
  };

  /** The file of a request's origin. */
  async fileFor(request: HttpRequest, context: DownloadContext): Promise<RobotsFile> {
    const url = new URL(request.url);
    const entry = this.#current(url.origin) ?? { loading: this.#load(url, context), expires: Date.now() + KEEP_MS };
    this.#entries.set(url.origin, entry);
    try {
      entry.file = await entry.loading;
      return entry.file;
    } catch (error) {
      entry.expires = 0;
      throw error instanceof HttpError ? new RobotsUnreachable(request, error) : error;
    }
  }

  close(): void {
    this.#closing.abort();
  }

  #current(origin: string): Entry | undefined {
    const entry = this.#entries.get(origin);
    return entry && entry.expires > Date.now() ? entry : undefined;
  }

  #delayMs({ crawlDelay }: RobotsFile): number {
    return Math.min(crawlDelay, this.settings.maxCrawlDelay) * 1000;
  }

  async #load({ origin, host }: URL, context: DownloadContext): Promise<RobotsFile> {
    context.stats.inc('robots/requests');
    const file = new RobotsFile(origin, this.#agent, await this.#fetch(origin, context));
    if (this.settings.obeyRobots && file.crawlDelay > 0) await this.politeness.setCrawlDelay(host, this.#delayMs(file));
    return file;
  }

  /** Nothing if the site has no such file, and an error if that cannot be known. */
  async #fetch(origin: string, { root, proxyUrl }: DownloadContext): Promise<Buffer | undefined> {
    const request = new HttpRequest({ url: origin + PATH, headers: { accept: 'text/plain,*/*;q=0.8' } });
    const own = { signal: this.#closing.signal, stats: new Stats(), cookies: new CookieJar(), isExtra: true };
    const response = await this.download(request, { ...own, root, proxyUrl }).catch((error: unknown) => {
      const leadsNowhere =
        error instanceof RequestDeclined || (error instanceof LimitError && error.setting === 'maxRedirects');
      if (!leadsNowhere) throw error;
    });
    if (!response) return undefined;
    const status = response.status ?? 200;
    // Unlike the other 4xx, these say nothing about the file.
    if (status >= 500 || [407, 408, 429].includes(status)) throw new HttpResponseError(request, response);
    return status < 300 ? response.body : undefined;
  }
}
