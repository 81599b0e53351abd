import {
  HttpError,
  type HttpRequest,
  HttpRequestError,
  type HttpResponse,
  messageOf,
  PageObjectAction,
  UsageError,
} from '@crawlee-poet/core';
import type { Settings } from '../settings/settings.ts';
import { compression } from './compression.ts';
import { cookies } from './cookies.ts';
import { defaultHeaders } from './headers.ts';
import { type HostLimits, politeness } from './politeness.ts';
import { redirects } from './redirects.ts';
import { type Download, type DownloadContext, type DownloadStep, RequestDeclined } from './step.ts';
import { transport } from './transport.ts';
import { UndiciHttpClient } from './undici-client.ts';

/** A crawl's download chain. It returns a response whatever its status, and throws `HttpError` if there is none. */
export class Downloader {
  readonly download: Download;
  readonly #pageSteps: DownloadStep[];
  readonly #client = new UndiciHttpClient();

  constructor(settings: Settings, hosts: HostLimits) {
    // A request passes these from top to bottom, and its response comes back up.
    const steps: DownloadStep[] = [
      nameErrors,
      redirects(settings),
      defaultHeaders(settings),
      ...(settings.cookies ? [cookies] : []),
      ...settings.downloadSteps,
      compression(settings),
      politeness(hosts),
    ];
    this.download = chain(steps, transport(settings.httpClient ?? this.#client, settings));
    this.#pageSteps = [nameErrors, politeness(hosts)];
  }

  /** Lets a browser open a page under the crawl's policies. `open` gets the context that they settled on. */
  navigate(request: HttpRequest, context: DownloadContext, open: Download): Promise<HttpResponse> {
    return chain(this.#pageSteps, open)(request, context);
  }

  /** Throws `RequestDeclined` for a URL that a rendered page may not load or be redirected to. */
  async vet(request: HttpRequest, _context: DownloadContext): Promise<void> {
    if (!/^https?:/.test(request.url)) throw new RequestDeclined(request, 'not an HTTP URL');
  }

  close(): Promise<void> {
    return this.#client.close();
  }
}

function chain(steps: readonly DownloadStep[], last: Download): Download {
  return steps.reduceRight<Download>((next, step) => (request, context) => step(request, context, next), last);
}

const nameErrors: DownloadStep = async (request, context, next) => {
  try {
    return await next(request, context);
  } catch (cause) {
    if (cause instanceof HttpError || cause instanceof UsageError || cause instanceof PageObjectAction) throw cause;
    const reason = messageOf(cause) || (cause as { code?: string }).code;
    throw new HttpRequestError(`${request.method} ${request.url} failed: ${reason}`, request, { cause });
  }
};
