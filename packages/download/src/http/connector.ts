import { once } from 'node:events';
import { connect, isIP, type LookupFunction, type Socket } from 'node:net';
import { connect as connectSecurely, type TLSSocket } from 'node:tls';
import { hostOf } from './addresses.ts';
import { fault } from './fault.ts';
import type { TlsPolicy } from './tls.ts';
import { CertificateError } from './tls-errors.ts';
import { portOf, tunnel } from './tunnels.ts';

/** The values of undici's own connector. */
const SOCKET_OPTIONS = { highWaterMark: 64 * 1024, noDelay: true, keepAlive: true, keepAliveInitialDelay: 60_000 };
const MAX_TLS_SESSIONS = 100;

export interface Route {
  readonly proxy?: URL;
  /** Finds the proxy if there is one, else the site. */
  readonly lookup?: LookupFunction;
}

/** What a TLS handshake asks for. `name` is that of a request's own `Host` header, for a site asked for by its address. */
interface Offer {
  readonly protocols: string[];
  readonly name?: string;
}

/** A server did not agree to HTTP/1.1 in the TLS handshake. Nothing was sent. */
export class Http1Declined extends Error {}

/** Opens connections along one route: directly, or through one proxy. */
export class Connector {
  /** They are not shared between routes, where they would show that two visitors are one. */
  readonly #tlsSessions = new Map<string, Buffer>();
  readonly #opening = new Set<Socket>();

  constructor(
    private readonly route: Route,
    private readonly tls: TlsPolicy,
    private readonly timeoutMs: number,
  ) {}

  /** A connection for HTTP/1.1. If it must be agreed on, a server that does not agree ends it with `Http1Declined`. */
  async open(url: URL, name?: string, mustBeAgreed = false): Promise<Socket> {
    const opening = this.#open(url, { protocols: ['http/1.1'], name });
    if (!mustBeAgreed || url.protocol !== 'https:') return opening;
    const socket = await opening.catch((error: unknown) => {
      if (!/NO_APPLICATION_PROTOCOL/.test(Object(error).code)) throw error;
    });
    if (socket && (socket as TLSSocket).alpnProtocol) return socket;
    socket?.destroy();
    throw new Http1Declined();
  }

  /** Nothing, if the server does not choose HTTP/2. */
  async openHttp2(url: URL): Promise<Socket | undefined> {
    const socket = await this.#open(url, { protocols: ['h2', 'http/1.1'] });
    if ((socket as TLSSocket).alpnProtocol === 'h2') return socket;
    socket.destroy();
    return undefined;
  }

  /** Ends the connections that are not open yet, which would keep the process alive. */
  close(): void {
    for (const socket of this.#opening) socket.destroy(new Error('the crawl has ended'));
  }

  async #open(url: URL, offer: Offer): Promise<Socket> {
    const { proxy, lookup } = this.route;
    const first = proxy ?? url;
    const plain = connect({ host: hostOf(first), port: portOf(first), lookup, ...SOCKET_OPTIONS });
    const timedOut = () => fault(`could not connect to ${first.host} in time`, 'ETIMEDOUT');
    const timer = setTimeout(() => plain.destroy(timedOut()), this.timeoutMs);
    this.#opening.add(plain);
    try {
      return await new Promise<Socket>((resolve, reject) => {
        plain.on('error', reject);
        this.#negotiate(plain, url, offer).then(resolve, reject);
      });
    } catch (error) {
      plain.destroy();
      throw error;
    } finally {
      clearTimeout(timer);
      this.#opening.delete(plain);
    }
  }

  async #negotiate(plain: Socket, url: URL, offer: Offer): Promise<Socket> {
    const { proxy } = this.route;
    await once(plain, 'connect');
    const socket = proxy?.protocol === 'https:' ? await this.#secure(plain, proxy, { protocols: ['http/1.1'] }) : plain;
    if (proxy && url.origin !== proxy.origin) await tunnel(socket, proxy, url);
    const needsTls = url.protocol === 'https:' && url.origin !== proxy?.origin;
    return needsTls ? this.#secure(socket, url, offer) : socket;
  }

  /** The certificate is judged here and not by Node, whose error would not have it. */
  async #secure(plain: Socket, url: URL, { protocols, name }: Offer): Promise<TLSSocket> {
    const host = name || hostOf(url);
    const sessionKey = `${url.origin} ${host}`;
    const socket = connectSecurely({
      socket: plain,
      host,
      servername: isIP(host) ? undefined : host.replace(/\.$/, ''),
      secureContext: this.tls.contextFor(url),
      session: this.#tlsSessions.get(sessionKey),
      ALPNProtocols: protocols,
      rejectUnauthorized: false,
    });
    // A resumed session is not checked again, so only that of an accepted certificate is kept.
    socket.on('session', (session) => socket.authorized && this.#keepSession(sessionKey, session));
    // Node leaves the socket open after a late alert, and undici would then report only that the server closed it.
    socket.on('error', (error) => socket.destroy(error));
    await once(socket, 'secureConnect');
    if (socket.authorized || this.tls.allowsInvalid(url) || process.env.NODE_TLS_REJECT_UNAUTHORIZED === '0')
      return socket;
    const error = new CertificateError(url, socket);
    socket.destroy();
    throw error;
  }

  #keepSession(key: string, session: Buffer): void {
    if (this.#tlsSessions.size >= MAX_TLS_SESSIONS) this.#tlsSessions.clear();
    this.#tlsSessions.set(key, session);
  }
}
