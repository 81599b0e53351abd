import { HttpError, HttpRequestError, messageOf, PageObjectAction, UsageError } from '@crawlee-poet/core';
import type { Settings } from '../settings/settings.ts';
import { compression } from './compression.ts';
import { cookies } from './cookies.ts';
import { defaultHeaders } from './headers.ts';
import { type HostLimits, politeness } from './politeness.ts';
import { redirects } from './redirects.ts';
import type { Download, DownloadStep } from './step.ts';
import { transport } from './transport.ts';
import { UndiciHttpClient } from './undici-client.ts';

/** A crawl's download chain. It returns a response whatever its status, and throws `HttpError` if there is none. */
export class Downloader {
  readonly download: Download;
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
    this.download = steps.reduceRight<Download>(
      (next, step) => (request, context) => step(request, context, next),
      transport(settings.httpClient ?? this.#client, settings),
    );
  }

  close(): Promise<void> {
    return this.#client.close();
  }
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
