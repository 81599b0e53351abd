import type { ClientHttp2Session, ClientHttp2Stream } from 'node:http2';
import { PassThrough } from 'node:stream';
import { entry } from '@crawlee-poet/core';
import type { Connector } from './connector.ts';
import { fault } from './fault.ts';
import { type Answer, MAX_HEADER_SIZE, type Question } from './lenient-client.ts';

/** They are about one connection of HTTP/1.1, and HTTP/2 forbids them. */
const FORBIDDEN = new Set([
  'host',
  'connection',
  'keep-alive',
  'proxy-connection',
  'transfer-encoding',
  'upgrade',
  'te',
]);
/** As long as undici keeps an unused connection. */
const IDLE_MS = 4000;

/**
 * HTTP/2 along one route, with one connection for each origin. It is on Node's own client, since undici takes a stream
 * that the server has cancelled for a whole answer.
 */
export class Http2Client {
  readonly #sessions = new Map<string, Promise<ClientHttp2Session | undefined>>();
  readonly #open = new Set<ClientHttp2Session>();

  constructor(private readonly connector: Connector) {}

  /** Gives nothing, and sends nothing, if the server does not speak HTTP/2. */
  async request(url: URL, { method, path, headers, body, signal }: Question): Promise<Answer | undefined> {
    const session = await entry(this.#sessions, url.origin, () => this.#connect(url));
    if (!session) return undefined;
    const own = Object.entries(headers).filter(([name]) => !FORBIDDEN.has(name));
    const stream = session.request(
      {
        ...Object.fromEntries(own),
        ':method': method,
        ':path': path,
        ':authority': String(headers.host ?? url.host),
        'content-length': body === undefined ? undefined : Buffer.byteLength(body),
      },
      { endStream: body === undefined, signal },
    );
    if (body !== undefined) stream.end(body);
    return answerOn(stream);
  }

  close(): void {
    for (const session of this.#open) session.destroy();
  }

  async #connect(url: URL): Promise<ClientHttp2Session | undefined> {
    let session: ClientHttp2Session | undefined;
    try {
      const { connect } = await import('node:http2');
      const socket = await this.connector.openHttp2(url);
      const settings = { enablePush: false, maxHeaderListSize: MAX_HEADER_SIZE };
      session = socket && connect(url.origin, { createConnection: () => socket, settings, maxHeaderListPairs: 1000 });
      if (session) this.#keep(url, session);
      return session;
    } finally {
      if (!session) this.#sessions.delete(url.origin);
    }
  }

  #keep({ origin }: URL, session: ClientHttp2Session): void {
    const kept = this.#sessions.get(origin);
    const retire = () => {
      if (this.#sessions.get(origin) === kept) this.#sessions.delete(origin);
      // Its streams go on to their end, and hear of an error themselves.
      session.close();
    };
    this.#open.add(session);
    session.on('goaway', retire).on('error', retire).on('close', retire).setTimeout(IDLE_MS, retire);
    session.on('close', () => this.#open.delete(session));
  }
}

function answerOn(stream: ClientHttp2Stream): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const body = new PassThrough().on('error', reject);
    // Destroying a stream resets it, and servers hang up on a client that resets many.
    body.on('close', () => stream.readableEnded || stream.destroy());
    let isAnswered = false;
    const finish = () => {
      if (isAnswered && stream.readableEnded && !stream.rstCode) body.end();
      else body.destroy(fault('the HTTP/2 stream ended before the answer did', 'cut body'));
    };
    stream.on('error', (error) => body.destroy(error));
    stream.on('end', finish).on('close', () => stream.readableEnded || finish());
    stream.on('response', (head) => {
      isAnswered = true;
      const headers = Object.fromEntries(Object.entries(head).filter(([name]) => !name.startsWith(':')));
      resolve({ statusCode: head[':status'] ?? 0, headers, trailers: {}, body });
      stream.pipe(body, { end: false });
    });
  });
}
