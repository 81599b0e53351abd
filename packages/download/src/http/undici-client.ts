import type { LookupFunction } from 'node:net';
import { buffer } from 'node:stream/consumers';
import type { BaseHttpClient, HttpRequest, HttpResponse, ResponseTypes, StreamingHttpResponse } from '@crawlee/basic';
import { entry, UsageError } from '@crawlee-poet/core';
import { Agent, type Dispatcher } from 'undici';
import { Connector, Http1Declined, type Route } from './connector.ts';
import { Http2Client } from './http2-client.ts';
import {
  type Answer,
  isMalformedBody,
  isMalformedHead,
  MAX_HEADER_SIZE,
  type Question,
  requestLeniently,
} from './lenient-client.ts';
import { proxyUrlProblem } from './proxy-urls.ts';
import type { TlsPolicy } from './tls.ts';
import { isSocks, proxyLogin, proxyRefusal } from './tunnels.ts';

/** The chain has one time limit for the whole exchange. */
const OPTIONS = { headersTimeout: 0, bodyTimeout: 0, maxHeaderSize: MAX_HEADER_SIZE };
/** A ProxyConfiguration may make up a new URL for every request. */
const MAX_PROXY_AGENTS = 1000;
/** "Upgrade Required" and "HTTP Version Not Supported". The server has not acted on the request. */
const WANTS_HTTP2 = [426, 505];

/** The connections along one route. */
interface Connections extends Route {
  readonly connector: Connector;
  readonly agent: Dispatcher;
  readonly http2: Http2Client;
}

/** Crawlee's HTTP client interface on undici. It makes one exchange: redirects and the rest are the chain's work. */
export class UndiciHttpClient implements BaseHttpClient {
  /** A connection is reused only by requests with the same proxy or `dnsLookup`, so none gets past the address guard. */
  readonly #direct = new Map<LookupFunction | undefined, Connections>();
  readonly #proxied = new Map<string, Connections>();
  /** The origins whose last answer undici could not read. */
  readonly #malformed = new Set<string>();
  /** For each origin that has declined HTTP/1.1 or has no ALPN, whether it speaks HTTP/2. */
  readonly #speaksHttp2 = new Map<string, boolean>();

  /** `lookup` finds the proxies themselves. */
  constructor(
    private readonly tls: TlsPolicy,
    private readonly connectTimeoutMs: number,
    private readonly lookup?: LookupFunction,
  ) {}

  async stream(request: HttpRequest): Promise<StreamingHttpResponse> {
    const url = new URL(request.url);
    const { statusCode, headers, trailers, body } = await this.#ask(url, request);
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
    const closing = [...this.#direct.values(), ...this.#proxied.values()].map(({ connector, agent, http2 }) => {
      connector.close();
      http2.close();
      return agent.destroy();
    });
    await Promise.all(closing);
  }

  async #ask(url: URL, request: HttpRequest): Promise<Answer> {
    const connections = this.#connectionsFor(request);
    const { proxy } = connections;
    const { method = 'GET', headers = {}, signal } = request;
    const body = request.body as Question['body'];
    const question = { method, path: url.pathname + url.search, headers, body, signal };
    if (url.protocol === 'https:') return this.#sendSecurely(connections, url, question);
    if (!proxy || isSocks(proxy)) return this.#send(connections, url, url, question);
    // Many proxies allow CONNECT only to port 443, so plain HTTP is handed to the proxy with its whole URL.
    question.path = url.origin + question.path;
    question.headers = { host: url.host, ...headers, ...proxyLogin(proxy) };
    const answer = await this.#send(connections, url, proxy, question);
    if (answer.statusCode !== 407) return answer;
    discard(answer);
    throw proxyRefusal(407);
  }

  /** HTTP/1.1 is tried first, and HTTP/2 only with a server that declines it in the handshake or by a status. */
  async #sendSecurely(connections: Connections, url: URL, question: Question): Promise<Answer> {
    const known = this.#speaksHttp2.get(url.origin);
    if (!known) {
      try {
        const answer = await this.#send(connections, url, url, question);
        if (known === false || !WANTS_HTTP2.includes(answer.statusCode)) return answer;
        discard(answer);
      } catch (error) {
        if (!(error instanceof Http1Declined)) throw error;
      }
    }
    const answer = await connections.http2.request(url, question);
    this.#speaksHttp2.set(url.origin, !!answer);
    return answer ?? this.#send(connections, url, url, question);
  }

  /** One exchange in HTTP/1.1. `peer` is what the connection leads to: the site, or the proxy that forwards the request. */
  async #send(connections: Connections, { origin, host }: URL, peer: URL, question: Question): Promise<Answer> {
    if (!this.#malformed.has(origin)) {
      try {
        const method = question.method as Dispatcher.HttpMethod;
        const answer = await connections.agent.request({ ...question, method, origin: peer.origin });
        answer.body.on('error', (error) => isMalformedBody(error) && this.#malformed.add(origin));
        return answer;
      } catch (error) {
        if (!isMalformedHead(error as Error)) throw error;
        this.#malformed.add(origin);
        // Whether a request with effects may be sent again is for the crawl's retries to say.
        if (question.method !== 'GET' && question.method !== 'HEAD') throw error;
      }
    }
    const socket = await connections.connector.open(peer);
    const headers = { host, ...question.headers };
    return requestLeniently(socket, { ...question, headers }, () => this.#malformed.delete(origin));
  }

  #connectionsFor({ proxyUrl, dnsLookup }: HttpRequest): Connections {
    if (proxyUrl) return this.#proxied.get(proxyUrl) ?? this.#addProxy(proxyUrl);
    const lookup = dnsLookup as LookupFunction | undefined;
    return entry(this.#direct, lookup, () => this.#connectionsAlong({ lookup }));
  }

  #addProxy(proxyUrl: string): Connections {
    // The settings have checked their own URLs, but not those of a ProxyConfiguration or a download step.
    const problem = proxyUrlProblem(proxyUrl);
    if (problem) throw new UsageError(`${problem}.`);
    const [oldest] = this.#proxied;
    if (oldest && this.#proxied.size >= MAX_PROXY_AGENTS) {
      this.#proxied.delete(oldest[0]);
      oldest[1].agent.close().catch(() => {});
    }
    return entry(this.#proxied, proxyUrl, () =>
      this.#connectionsAlong({ proxy: new URL(proxyUrl), lookup: this.lookup }),
    );
  }

  #connectionsAlong(route: Route): Connections {
    const connector = new Connector(route, this.tls, this.connectTimeoutMs);
    const agent = new Agent({
      ...OPTIONS,
      connect: ({ protocol, host, servername }, done) => {
        const url = new URL(`${protocol}//${host}`);
        const mustBeAgreed = this.#speaksHttp2.get(url.origin) !== false && url.origin !== route.proxy?.origin;
        connector.open(url, servername, mustBeAgreed).then(
          (socket) => done(null, socket),
          (error) => done(error, null),
        );
      },
    });
    return { ...route, connector, agent, http2: new Http2Client(connector) };
  }
}

function discard({ body }: Answer): void {
  body.on('error', () => {}).destroy();
}
