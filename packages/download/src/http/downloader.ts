import {
  HttpError,
  type HttpRequest,
  HttpRequestError,
  type HttpResponse,
  messageOf,
  PageObjectAction,
  UsageError,
} from '@crawlee-poet/core';
import { socketLookup } from './addresses.ts';
import { compression } from './compression.ts';
import { cookiesIfKept } from './cookies.ts';
import { endsOnSite, redirectsWithin } from './domains.ts';
import { AddressGuard } from './guard.ts';
import { credentialsFor, defaultHeaders, type HeaderFilter } from './headers.ts';
import { htmlDepth } from './html-depth.ts';
import { certificateSettings, intermediates } from './intermediates.ts';
import { logins } from './logins.ts';
import { type HostLimits, Politeness } from './politeness.ts';
import { proxies } from './proxies.ts';
import { redirects } from './redirects.ts';
import { referer } from './referer.ts';
import { retryAfter } from './retry-after.ts';
import { Robots, robotsSettings } from './robots.ts';
import type { HttpSettings } from './settings.ts';
import type { Download, DownloadContext, DownloadStep } from './step.ts';
import { throttle } from './throttle.ts';
import { TlsPolicy } from './tls.ts';
import { transport } from './transport.ts';
import { UndiciHttpClient } from './undici-client.ts';
import { checkScheme, checkUrls } from './urls.ts';
import { userSteps } from './user-steps.ts';

/** A step that the settings turn off is left out. */
type Steps = readonly (DownloadStep | undefined)[];

/** A crawl's download chain. It returns a response whatever its status, and throws `HttpError` if there is none. */
export class Downloader {
  readonly download: Download;
  readonly politeness: Politeness;
  readonly robots: Robots;
  readonly filterHeaders: HeaderFilter;
  readonly tls: TlsPolicy;
  readonly #guard: AddressGuard;
  readonly #pageSteps: Steps;
  readonly #client: UndiciHttpClient;

  constructor(settings: HttpSettings, hosts: HostLimits, startUrls: readonly string[] = []) {
    this.filterHeaders = credentialsFor(startUrls, settings);
    const { resolveHost } = settings;
    this.tls = new TlsPolicy(settings);
    this.#client = new UndiciHttpClient(
      this.tls,
      settings.timeout * 1000,
      resolveHost && socketLookup(resolveHost, false),
    );
    this.#guard = new AddressGuard(settings);
    this.politeness = new Politeness(hosts);
    const mayFollow = redirectsWithin(settings.allowedDomains);
    const proxy = proxies(settings);
    const pacing = [this.politeness.step, retryAfter(settings, this.politeness), throttle(settings, this.politeness)];

    // A site chooses this address, so it gets none of the crawl's headers or cookies.
    const forCertificates = certificateSettings(settings);
    const downloadCertificate = chain(
      [
        defaultHeaders(forCertificates, this.filterHeaders),
        redirects(forCertificates),
        checkUrls(forCertificates),
        proxy,
        this.#guard.step(true),
        compression(forCertificates),
      ],
      transport(this.#client, forCertificates),
    );
    const completeChains = settings.httpClient ? undefined : intermediates(this.tls, downloadCertificate);

    // A request passes these from top to bottom, and its response comes back up.
    const httpChain = (settings: HttpSettings, robots?: DownloadStep) =>
      chain(
        [
          nameErrors,
          htmlDepth(settings),
          logins,
          defaultHeaders(settings, this.filterHeaders),
          redirects(settings, mayFollow),
          checkUrls(settings),
          referer(settings),
          cookiesIfKept(settings),
          proxy,
          ...userSteps(settings),
          this.#guard.step(!settings.httpClient),
          robots,
          completeChains,
          compression(settings),
          ...pacing,
        ],
        transport(settings.httpClient ?? this.#client, settings),
      );
    this.robots = new Robots(settings, this.politeness, httpChain(robotsSettings(settings)));
    const robots = settings.obeyRobots ? this.robots.step : undefined;
    this.download = httpChain(settings, robots);
    this.#pageSteps = [
      nameErrors,
      mayFollow && endsOnSite(mayFollow),
      checkUrls(settings),
      proxy,
      this.#guard.step(false),
      robots,
      ...pacing,
    ];
  }

  /** Lets a browser open a page under the crawl's policies. `open` gets the context that they settled on. */
  navigate(request: HttpRequest, context: DownloadContext, open: Download): Promise<HttpResponse> {
    return chain(this.#pageSteps, open)(request, context);
  }

  /** Throws `RequestDeclined` for a URL that a rendered page may not load or be redirected to. */
  async vet(request: HttpRequest, context: DownloadContext): Promise<void> {
    checkScheme(request);
    await this.#guard.check(request, context);
  }

  close(): Promise<void> {
    this.robots.close();
    return this.#client.close();
  }
}

function chain(steps: Steps, last: Download): Download {
  return steps.reduceRight<Download>(
    (next, step) => (step ? (request, context) => step(request, context, next) : next),
    last,
  );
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
