import { type HttpRequest, HttpResponse, UsageError } from '@crawlee-poet/core';
import type { APIResponse, Page, Request, Response } from 'playwright-core';
import { browserFault, isTimeout, reasonOf } from './faults.ts';
import { listenerFor } from './in-page.ts';

const ERROR_PAGE = 'chrome-error:';
/** Chromium shows these in a page of its own, whose markup has nothing of the file. SVG is a document. */
const VIEWED_TYPES = /^(?:application\/pdf|text\/pdf|(?:image|audio|video)\/(?!svg)[\w.+-]+)/i;

/** A URL leads to a file that a browser saves, or shows in a viewer. */
export class NotAPage extends UsageError {}

/** Opens a page, and keeps track of which response it shows as scripts and clicks take it elsewhere. */
export class Navigation {
  #latest: Response | undefined;
  #shown: Response | undefined;
  #failure = 'the browser showed its error page';
  /** A document whose body is cut short never counts as loaded, so nothing else would end the wait for it. */
  #cut: (error: Error) => void = () => {};

  constructor(
    private readonly page: Page,
    shown?: Response,
    signal?: AbortSignal,
  ) {
    this.#shown = shown;
    const on = listenerFor(page, signal);
    const isOwn = (request: Request) => request.isNavigationRequest() && isInMainFrame(request, page);
    on('response', (response) => {
      if (isOwn(response.request())) this.#latest = response;
    });
    on('request', (request) => {
      if (isOwn(request)) this.#latest = undefined;
    });
    on('requestfailed', (request) => {
      if (!isOwn(request)) return;
      this.#failure = request.failure()?.errorText ?? this.#failure;
      const hadBegun = this.#latest?.request() === request && !this.#emptyResponse();
      if (hadBegun && !this.#failure.includes('ERR_ABORTED')) this.#cut(new Error(this.#failure));
    });
    // A download has a response too, but never takes the page's place.
    on('framenavigated', (frame) => {
      if (frame === page.mainFrame() && frame.url().split('#')[0] === this.#latest?.url()) this.#shown = this.#latest;
    });
  }

  async open({ url, headers }: HttpRequest, seconds: number): Promise<void> {
    // The load event would wait for every picture and advertisement.
    const options = { waitUntil: 'domcontentloaded', timeout: seconds * 1000 } as const;
    try {
      await new Promise((resolve, reject) => {
        this.#cut = reject;
        this.page.goto(url, { ...options, referer: headers.get('referer') ?? undefined }).then(resolve, reject);
      });
    } catch (error) {
      if (isTimeout(error))
        throw browserFault('ETIMEDOUT', `the page did not load within ${seconds} s (the setting "timeout")`);
      if (this.#emptyResponse()) return;
      const reason = reasonOf(error);
      if (/Download is starting/.test(reason))
        throw new NotAPage(`${url} is a file that a browser saves and does not show. Ask for an HttpResponse.`);
      // A script that moves on before its page has loaded is a redirect like any other.
      if (!/interrupted by another navigation/.test(reason)) throw networkFault(reason);
    }
  }

  /** The response behind what the page shows, and whether it left the browser with nothing to show. */
  outcome(): { response: Response; isEmpty: boolean } {
    const isShown = this.#shown && !this.page.url().startsWith(ERROR_PAGE);
    const response = isShown ? this.#shown : this.#emptyResponse();
    if (!response) throw networkFault(this.#failure);
    const type = VIEWED_TYPES.exec(response.headers()['content-type'] ?? '')?.[0];
    if (type && response.ok()) {
      throw new NotAPage(
        `${response.url()} is a file (${type}), of which a browser shows only its viewer. Ask for an HttpResponse.`,
      );
    }
    return { response, isEmpty: !isShown };
  }

  /** Chromium reports "no content", and an error status that has no body, as a failure to load. */
  #emptyResponse(): Response | undefined {
    const status = this.#latest?.status() ?? 0;
    return status === 204 || status === 205 || status >= 400 ? this.#latest : undefined;
  }
}

/** A browser's response, with this body in place of the one that was sent. */
export async function responseOf(
  response: Response | APIResponse,
  url: string,
  body: string | Buffer,
): Promise<HttpResponse> {
  const all = await response.headersArray();
  const headers = all.filter(({ name }) => !/^content-(encoding|length)$/i.test(name));
  return new HttpResponse({ url, status: response.status(), headers, body });
}

/** `frame()` throws for the first request of a frame that is still being made. */
function isInMainFrame(request: Request, page: Page): boolean {
  try {
    return request.frame() === page.mainFrame();
  } catch {
    return false;
  }
}

function networkFault(reason: string): Error {
  const [code] = /ERR_\w+/.exec(reason) ?? [];
  return browserFault(code ?? 'browser error', code ?? reason);
}
