import type { LookupFunction } from 'node:net';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { BaseHttpClient, HttpRequest, HttpResponse, ResponseTypes, StreamingHttpResponse } from '@crawlee/basic';
import { Agent, type Dispatcher, Pool, ProxyAgent } from 'undici';
import { takeLogin } from './logins.ts';
import { type Answer, isMalformedHead, MAX_HEADER_SIZE, requestLeniently } from './malformed-heads.ts';

/** The chain has one time limit for the whole exchange. */
const OPTIONS = { headersTimeout: 0, bodyTimeout: 0, maxHeaderSize: MAX_HEADER_SIZE };
/** A ProxyConfiguration may make up a new URL for every request. */
const MAX_PROXY_AGENTS = 1000;

/** Crawlee's HTTP client interface on undici. It makes one exchange: redirects and the rest are the chain's work. */
export class UndiciHttpClient implements BaseHttpClient {
  /** A connection is reused only by requests with the same proxy or `dnsLookup`, so none gets past the address guard. */
  readonly #direct = new Map<LookupFunction | undefined, Dispatcher>();
  readonly #proxied = new Map<string, Dispatcher>();
  /** The origins whose last answer undici could not read. */
  readonly #malformed = new Set<string>();

  /** `lookup` finds the proxies themselves. */
  constructor(
    private readonly connectTimeoutMs: number,
    private readonly lookup?: LookupFunction,
  ) {}

  async stream(request: HttpRequest): Promise<StreamingHttpResponse> {
    const url = new URL(request.url);
    const { statusCode, headers, trailers, body, isMalformed } = await this.#ask(url, request);
    if (isMalformed === false) this.#malformed.delete(url.origin);
    const progress = { percent: 0, transferred: 0 };
    const rest = { redirectUrls: [], complete: false, downloadProgress: progress, uploadProgress: progress };
    return { ...rest, request, url: url.href, statusCode, headers, trailers, stream: body };
  }

  async sendRequest<T extends keyof ResponseTypes = 'text'>(request: HttpRequest<T>): Promise<HttpResponse<T>> {
    const { stream, ...response } = await this.stream(request as HttpRequest);
    const bytes = await buffer(stream);
    const text = () => bytes.toString(request.encoding);
    const body =
      request.responseType === 'buffer' ? bytes : request.responseType === 'json' ? JSON.parse(text()) : text();
    return { ...response, request, complete: true, body };
  }

  async close(): Promise<void> {
    await Promise.all([...this.#direct.values(), ...this.#proxied.values()].map((agent) => agent.destroy()));
  }

  #ask(url: URL, request: HttpRequest): Promise<Answer> {
    const { proxyUrl, method = 'GET', headers, body, signal } = request;
    const isWhole = body === undefined || typeof body === 'string' || Buffer.isBuffer(body);
    if (this.#malformed.has(url.origin) && !proxyUrl && isWhole) return requestLeniently(url, request);
    return this.#agentFor(request)
      .request({
        origin: url.origin,
        path: url.pathname + url.search,
        method: method as Dispatcher.HttpMethod,
        headers,
        body: isWhole ? body : Readable.from(body as Readable),
        signal,
      })
      .catch((error: Error) => {
        if (proxyUrl) throw asProxyError(error);
        if (!isMalformedHead(error)) throw error;
        this.#malformed.add(url.origin);
        // Whether a request with effects may be sent again is for the crawl's retries to say.
        if (method !== 'GET' && method !== 'HEAD') throw error;
        return requestLeniently(url, request);
      });
  }

  #agentFor({ proxyUrl, dnsLookup }: HttpRequest): Dispatcher {
    if (proxyUrl) return this.#proxied.get(proxyUrl) ?? this.#addProxy(proxyUrl);
    const lookup = dnsLookup as LookupFunction | undefined;
    const agent = this.#direct.get(lookup) ?? new Agent({ ...OPTIONS, connect: this.#connectWith(lookup) });
    this.#direct.set(lookup, agent);
    return agent;
  }

  #addProxy(proxyUrl: string): Dispatcher {
    const [oldest] = this.#proxied;
    if (oldest && this.#proxied.size >= MAX_PROXY_AGENTS) {
      this.#proxied.delete(oldest[0]);
      oldest[1].close().catch(() => {});
    }
    const agent = new ProxyAgent({
      ...OPTIONS,
      uri: proxyUrl,
      // undici leaves out a login that has no password, as those made of an API key have not.
      token: takeLogin(new URL(proxyUrl)),
      // Many proxies allow CONNECT only to port 443.
      proxyTunnel: false,
      proxyTls: this.#connectWith(this.lookup),
      factory: (origin, options) => new Pool(origin, { ...options, ...OPTIONS }),
    });
    this.#proxied.set(proxyUrl, agent);
    return agent;
  }

  #connectWith(lookup: LookupFunction | undefined): object {
    return { lookup, timeout: this.connectTimeoutMs };
  }
}

/** undici reports a proxy's refusal as a bad argument or an abort. */
function asProxyError(error: Error): Error {
  const status = /^Proxy .*?\((\d{3})\)/.exec(error.message)?.[1];
  if (!status) return error;
  return Object.assign(new Error(`the proxy answered HTTP ${status}`), { code: `HTTP ${status} from the proxy` });
}
