import type { Session } from '@crawlee/basic';
import type { BrowserResponse, HttpRequest, HttpResponse } from '@crawlee-poet/core';
import { CloseCrawl } from '@crawlee-poet/core';
import type {
  Awaitable,
  PoolOptions,
  SessionCheck,
  SessionLocation,
  SessionParams,
} from '../settings/session-options.ts';
import { getRequestLocation } from './request-session.ts';

/** What `initSession` works with. */
export interface SessionInit {
  readonly session: Session;
  /** The request that needs a session. */
  readonly request: HttpRequest;
  readonly location: SessionLocation | undefined;
  /** The request's own params, else those of the settings, else those of the config. */
  params(): Promise<SessionParams>;
  /** Sends a request in the new session. A status of 400 or more throws. */
  download(request: HttpRequest): Promise<HttpResponse>;
  download(params: SessionParams & { actions?: undefined; block?: undefined }): Promise<HttpResponse>;
  download(params: SessionParams): Promise<HttpResponse | BrowserResponse>;
}

/** The settings that the default hooks fall back on. */
interface Defaults {
  readonly sessions: boolean;
  readonly sessionChecker?: SessionCheck | undefined;
}

/**
 * How one site's sessions are made and checked. Extend it, and register the class with `@sessionConfig`.
 *
 * @example
 * \@sessionConfig('shop.example') class ShopSessions extends SessionConfig {
 *   enabled() { return true; }
 *   params() { return { url: '/accept-cookies' }; }
 * }
 */
export class SessionConfig {
  readonly #defaults: Defaults;

  /** A crawl makes one instance of each class. */
  constructor(defaults: Defaults) {
    this.#defaults = defaults;
  }

  /** For a request that has no `session` option. Default: the setting `sessions`. */
  enabled(_request: HttpRequest): boolean {
    return this.#defaults.sessions;
  }

  /** The pool's name, by default the host, or its options. A request's own location or params are added to the name. */
  pool(request: HttpRequest): string | PoolOptions {
    return new URL(request.url).host;
  }

  /** The location when neither the request nor the settings give a location or params. */
  location(_request: HttpRequest): SessionLocation | undefined {
    return undefined;
  }

  /** The request that initialises a session, at the location if there is one. Default: a GET of the same URL. */
  params(request: HttpRequest, location?: SessionLocation): Awaitable<SessionParams> {
    if (location) throw cannotSet(location, request, this);
    return {};
  }

  /** Override it to initialise with several requests. False or an error starts again with a new session. */
  async initSession(init: SessionInit): Promise<unknown> {
    return init.download(await init.params());
  }

  /** Sees the last response of an initialisation and every later one. Throw `CloseCrawl` to end the crawl. */
  check(response: HttpResponse | BrowserResponse, request: HttpRequest): Awaitable<boolean> {
    const { sessionChecker } = this.#defaults;
    return sessionChecker ? sessionChecker(response, request) : true;
  }

  /** Gives the request to send in place of one that has just got its session. */
  processRequest(request: HttpRequest, _session: Session): Awaitable<HttpRequest | undefined> {
    return request;
  }
}

/**
 * A config for a site whose pages depend on a location. Its two hooks are called only when there is one.
 *
 * @example
 * \@sessionConfig('shop.example') class ShopSessions extends LocationSessionConfig {
 *   locationParams(_request: HttpRequest, { postalCode = '' }: SessionLocation) {
 *     return { url: '/delivery', form: { postcode: postalCode } };
 *   }
 * }
 */
export class LocationSessionConfig extends SessionConfig {
  /** The request that sets a location. Nothing, for one that the site does not have, closes the crawl. */
  locationParams(_request: HttpRequest, _location: SessionLocation): Awaitable<SessionParams | undefined> {
    return undefined;
  }

  /** Whether a response is for the location. */
  locationCheck(
    response: HttpResponse | BrowserResponse,
    request: HttpRequest,
    _location: SessionLocation,
  ): Awaitable<boolean> {
    return super.check(response, request);
  }

  override async params(request: HttpRequest, location?: SessionLocation): Promise<SessionParams> {
    return (location && (await this.locationParams(request, location))) ?? super.params(request, location);
  }

  override check(response: HttpResponse | BrowserResponse, request: HttpRequest): Awaitable<boolean> {
    const location = getRequestLocation(request);
    return location ? this.locationCheck(response, request, location) : super.check(response, request);
  }
}

function cannotSet(location: SessionLocation, { url }: HttpRequest, config: SessionConfig): CloseCrawl {
  const cause =
    config.constructor === SessionConfig
      ? 'the site has no session config. Register a LocationSessionConfig for it with @sessionConfig'
      : `${config.constructor.name} gives no params for it. Return them from locationParams() of a LocationSessionConfig`;
  const message = `Cannot set the location ${JSON.stringify(location)} on ${new URL(url).host}: ${cause}.`;
  return new CloseCrawl('unsupported_set_location', message);
}
