import {
  type AllowStatus,
  type BrowserResponse,
  CloseCrawl,
  HttpRequest,
  type HttpRequestInit,
  type HttpResponse,
  HttpResponseError,
  messageOf,
  type Stats,
} from '@crawlee-poet/core';
import { Downloader, Renderer, RequestDeclined, referrerOf, withAllowedStatus } from '@crawlee-poet/download';
import { checked, paramsSchema, type SessionParams } from '../settings/session-options.ts';
import type { Settings } from '../settings/settings.ts';
import type { SessionConfig, SessionInit } from './config.ts';
import { LoginSessionConfig } from './login.ts';
import type { SessionSource } from './policy.ts';
import { PooledSession } from './pooled-session.ts';
import { isRefusal, secretsIn, wordsOf } from './refusals.ts';
import { withSession } from './request-session.ts';

export interface InitNetwork {
  readonly settings: Settings;
  readonly downloader: Downloader;
  readonly renderer: Renderer;
}

/** A request that needs a session, with all that it takes to make one. */
export interface Trigger extends SessionSource {
  readonly request: HttpRequest;
  readonly config: SessionConfig;
  readonly root: string;
  readonly allowStatus: AllowStatus | undefined;
}

/** A login is not replaced for its age or for errors. The age is ten years, since Crawlee makes a date of it. */
const FOR_LIFE = { sessionMaxAge: 10 * 365 * 86_400, sessionMaxErrors: Number.MAX_SAFE_INTEGER };

/** One attempt to make a session. It belongs to no try, and never goes through the cache. */
export class Initialisation {
  /** How it ended, as a name in the stats. */
  result: 'check-passed' | 'check-failed' | 'check-error' | 'failed' | 'param-error' = 'failed';
  readonly #pooled: PooledSession;
  #last: [HttpResponse | BrowserResponse, HttpRequest] | undefined;
  readonly #secrets: string[] = [];

  constructor(
    private readonly network: InitNetwork,
    private readonly trigger: Trigger,
    private readonly stats: Stats,
    private readonly signal: AbortSignal,
  ) {
    this.#pooled = new PooledSession(trigger.config instanceof LoginSessionConfig ? FOR_LIFE : network.settings);
  }

  async run(): Promise<PooledSession> {
    const { config, location } = this.trigger;
    const { session } = this.#pooled;
    const request = withSession(new HttpRequest(this.trigger.request), { session, location });
    const download = ((params: SessionParams | HttpRequest) => this.#download(params)) as SessionInit['download'];
    const init = { session, request, location, download, params: () => this.#params(request) };
    const isRefused = (await config.initSession(init)) === false;
    this.result = 'check-error';
    const passes = !isRefused && (!this.#last || (await config.check(...this.#last)));
    this.result = passes ? 'check-passed' : 'check-failed';
    if (passes) return this.#pooled;
    const [response] = this.#last ?? [];
    const name = config.constructor.name;
    throw new Error(
      isRefused ? `${name}.initSession() gave false` : `${response?.url} did not pass the check of ${name}`,
    );
  }

  /** If the site refused this initialisation: the error's message, and the site's own words. */
  refusalIn(error: unknown): string | undefined {
    const [response] = this.#last ?? [];
    if (!response || !isRefusal(error, response)) return undefined;
    const [message, words] = [messageOf(error), wordsOf(response, this.#secrets)];
    return message.includes(words) ? message : `${message.replace(/\.$/, '')}. The site said: "${words}"`;
  }

  async #params(request: HttpRequest): Promise<SessionParams> {
    const { config, params, location } = this.trigger;
    try {
      const source = `result of ${config.constructor.name}.params()`;
      return checked(paramsSchema, params ?? (await config.params(request, location)), source);
    } catch (error) {
      if (!(error instanceof CloseCrawl)) this.result = 'param-error';
      throw error;
    }
  }

  async #download(given: SessionParams | HttpRequest): Promise<HttpResponse | BrowserResponse> {
    const { network, trigger, stats, signal } = this;
    const { actions, block, proxy, userData, ...rest } =
      given instanceof HttpRequest ? {} : checked(paramsSchema, given, 'params for download()');
    const params: SessionParams | HttpRequest = given instanceof HttpRequest ? given : rest;
    const pooled = this.#pooled;
    pooled.proxyUrl = proxy ?? pooled.proxyUrl;
    Object.assign(pooled.session.userData, userData);
    const facts = { session: pooled.session, location: trigger.location, isInit: true };
    const request = withSession(requestFrom(params, trigger.request), facts);
    this.#secrets.push(...secretsIn(params));
    // Some login forms are accepted only with the form's page as the Referer.
    const referrer = this.#last && referrerOf(this.#last[0]);
    const { root } = trigger;
    const context = pooled.contextFor({ signal, stats, root, referrer, isExtra: true, isSessionInit: true });
    const response = await (actions || block
      ? network.renderer.render(request, { actions, block }, context)
      : network.downloader.download(request, context));
    this.#last = [response, request];
    return withAllowedStatus(request, response, params.url === undefined ? trigger.allowStatus : undefined);
  }
}

/** Whether an initialisation failed only because it used the URL of a page that is gone or may not be fetched. */
export function isFaultOf({ request }: Trigger, error: unknown): boolean {
  const isGone = error instanceof HttpResponseError && [404, 410].includes(error.response.status ?? 0);
  if (!(isGone || error instanceof RequestDeclined)) return false;
  return error.request.method === request.method && error.request.url === request.url;
}

function requestFrom(
  { url, method, headers, form, json, body }: Partial<HttpRequestInit>,
  trigger: HttpRequest,
): HttpRequest {
  const hasBody = (form ?? body) !== undefined || json !== undefined;
  const target = url === undefined ? trigger.url : trigger.urljoin(url);
  // A site behind an HTTP login wants it for these requests too.
  const isHome = URL.parse(target)?.origin === new URL(trigger.url).origin;
  const authorization = isHome ? trigger.headers.get('authorization') : null;
  const request = new HttpRequest({
    url: target,
    method: method ?? (hasBody ? 'POST' : 'GET'),
    headers,
    json,
    body: form ? new URLSearchParams(form as Record<string, string>) : body,
  });
  if (!authorization || request.headers.has('authorization')) return request;
  return new HttpRequest({ ...request, headers: request.headers.with({ authorization }) });
}
