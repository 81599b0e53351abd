import { validateHeaderName, validateHeaderValue } from 'node:http';
import type { Socket } from 'node:net';
import { addAbortSignal, Readable } from 'node:stream';
import { fault } from './fault.ts';

/** Chromium's limit. */
export const MAX_HEADER_SIZE: number = 256 * 1024;

type Headers = Record<string, string | string[] | undefined>;

export interface Question {
  method: string;
  path: string;
  headers: Headers;
  body: string | Buffer | undefined;
  signal: AbortSignal | undefined;
}

export interface Answer {
  statusCode: number;
  headers: Headers;
  trailers: Record<string, string>;
  body: Readable;
}

/** Whether undici refused a response for its head. "bad response" is its word for a 100 that was not asked for. */
export function isMalformedHead({ name, message }: Error): boolean {
  return name === 'HTTPParserError' || name === 'ResponseContentLengthMismatchError' || message === 'bad response';
}

/** Whether undici refused a body for the way that its chunks are written, and not for being cut. */
export function isMalformedBody(error: unknown): boolean {
  return error instanceof Error && error.name === 'HTTPParserError' && !/EOF/.test(error.message);
}

/**
 * One exchange with a server whose answers Chromium reads and strict parsers do not. The connection is never used again,
 * so a misread length cannot spoil another answer. `onWellFormed` is called if the whole answer needed no leniency.
 */
export async function requestLeniently(socket: Socket, question: Question, onWellFormed: () => void): Promise<Answer> {
  try {
    if (question.signal) addAbortSignal(question.signal, socket);
    socket.write(serialise(question));
    const reader = new LenientReader(socket);
    let head = await reader.head();
    while (head.statusCode >= 100 && head.statusCode < 200) head = await reader.head();
    const isEmpty = question.method === 'HEAD' || [204, 205, 304].includes(head.statusCode);
    const body = Readable.from(isEmpty ? [] : reader.body(head), { objectMode: false });
    body.on('end', () => reader.isWellFormed && onWellFormed()).on('close', () => socket.destroy());
    return { statusCode: head.statusCode, headers: head.headers, trailers: {}, body };
  } catch (error) {
    socket.destroy();
    throw error;
  }
}

function serialise({ method, path, headers, body }: Question): Buffer {
  const length = body === undefined ? undefined : String(Buffer.byteLength(body));
  const lines = Object.entries({ ...headers, 'content-length': length, connection: 'close' }).flatMap(
    ([name, values]) =>
      [values ?? []].flat().map((value) => {
        validateHeaderName(name);
        validateHeaderValue(name, value);
        return `${name}: ${value}\r\n`;
      }),
  );
  // A method is a token, as a header's name is.
  validateHeaderName(method);
  const head = Buffer.from(`${method} ${path} HTTP/1.1\r\n${lines.join('')}\r\n`, 'latin1');
  return Buffer.concat([head, Buffer.from(body ?? '')]);
}

interface Head {
  statusCode: number;
  headers: Record<string, string[]>;
  isChunked: boolean;
  /** Infinity if the body ends with the connection. */
  length: number;
}

/** Up to four stray bytes, "HTTP" in any case, and a version and a status that may both be missing. */
const STATUS_LINE = /^.{0,4}?http(?:\/(?<version>\d\.\d))?[^ ]* *(?<status>\d*)/is;
const HEADER_LINE = /^(?<name>[\w!#$%&'*+.^`|~-]+)[ \t]*:[ \t]*(?<value>.*)$/s;
const STRICT_STATUS_LINE = /^HTTP\/1\.[01] (?!100)\d{3}( |$)/;
const STRICT_HEADER_LINE = /^[\w-]+:[\t -~\x80-\xff]*$/;

class LenientReader {
  isWellFormed = true;
  readonly #source: AsyncIterator<Buffer>;
  #unread: Buffer = Buffer.alloc(0);
  /** How many bytes the current head or chunk line may still take. */
  #room = MAX_HEADER_SIZE;

  constructor(socket: Socket) {
    this.#source = socket[Symbol.asyncIterator]();
  }

  /** Folded lines are joined, and lines that are no header are left out. */
  async head(): Promise<Head> {
    let first = await this.#line();
    for (let skipped = 0; !first && skipped < 4; skipped++) first = await this.#line();
    const { version = '1.0', status } = STATUS_LINE.exec(first)?.groups ?? {};
    if (status === undefined) throw fault('the answer is not HTTP', 'not HTTP');
    this.isWellFormed &&= STRICT_STATUS_LINE.test(first);
    const lines: string[] = [];
    for (let line = await this.#line(); line; line = await this.#line()) {
      this.isWellFormed &&= STRICT_HEADER_LINE.test(line);
      lines.push(/^[ \t]/.test(line) ? `${lines.pop() ?? ''} ${line.trim()}` : line);
    }
    // A browser shows an empty page for any line that has the word near its start. Here that would pass for a success.
    if (!status && !lines.length && !/http\//i.test(first)) throw fault('the answer is not HTTP', 'not HTTP');
    const headers: Head['headers'] = Object.create(null);
    for (const line of lines) {
      const { name, value = '' } = HEADER_LINE.exec(line)?.groups ?? {};
      const text = value.replace(/[^\t -~\x80-\xff]/g, '').replace(/(?<![ \t])[ \t]+$/, '');
      if (name) headers[name.toLowerCase()] = [...(headers[name.toLowerCase()] ?? []), text];
    }
    return { statusCode: Number(status || 200), headers, ...this.#framing(headers, version) };
  }

  async *body({ isChunked, length }: Head): AsyncIterable<Buffer> {
    if (!isChunked) return yield* this.#bytes(length);
    for (let size = await this.#chunkSize(); size > 0; size = await this.#chunkSize()) {
      yield* this.#bytes(size);
      if (await this.#line()) throw fault('a chunk of the body is longer than it says', 'damaged chunks');
    }
  }

  /** Chunks go before a length, and a length that is no number is ignored. Lengths that disagree are refused. */
  #framing(headers: Head['headers'], version: string): Pick<Head, 'isChunked' | 'length'> {
    const valuesOf = (name: string) => headers[name]?.flatMap((value) => value.toLowerCase().split(',')) ?? [];
    const codings = valuesOf('transfer-encoding').map((value) => value.trim());
    const lengths = valuesOf('content-length').map((value) => value.trim());
    const isChunked = version >= '1.1' && codings.includes('chunked');
    if (!isChunked && new Set(lengths).size > 1) throw fault('the answer has two different lengths', 'two lengths');
    const length = !isChunked && /^\d+$/.test(lengths[0] ?? '') ? Number(lengths[0]) : Infinity;
    if (length === Infinity) delete headers['content-length'];
    this.isWellFormed &&= codings.length + lengths.length === Number(isChunked || length < Infinity);
    return { isChunked, length };
  }

  async #chunkSize(): Promise<number> {
    this.#room = MAX_HEADER_SIZE;
    const line = await this.#line();
    const [, digits, rest] = /^([\da-f]+)( *(?:;.*)?)$/i.exec(line) ?? [];
    if (!digits) throw fault('a chunk of the body has no size', 'damaged chunks');
    this.isWellFormed &&= !rest;
    return Number.parseInt(digits, 16);
  }

  async *#bytes(count: number): AsyncIterable<Buffer> {
    for (let left = count; left > 0; ) {
      if (!this.#unread.length && !(await this.#readMore())) {
        if (count === Infinity) return;
        throw cutShort();
      }
      const part = this.#take(Math.min(left, this.#unread.length));
      left -= part.length;
      yield part;
    }
  }

  async #line(): Promise<string> {
    while (!this.#unread.includes('\n') && this.#unread.length <= this.#room)
      if (!(await this.#readMore())) throw cutShort();
    const line = this.#take(this.#unread.indexOf('\n') + 1 || this.#unread.length).toString('latin1');
    this.#room -= line.length;
    if (this.#room < 0) throw fault('the answer has no end to its headers', 'UND_ERR_HEADERS_OVERFLOW');
    this.isWellFormed &&= line.endsWith('\r\n');
    return line.replace(/\r?\n$/, '');
  }

  #take(count: number): Buffer {
    const taken = this.#unread.subarray(0, count);
    this.#unread = this.#unread.subarray(count);
    return taken;
  }

  async #readMore(): Promise<boolean> {
    const { done, value } = await this.#source.next();
    if (!done) this.#unread = this.#unread.length ? Buffer.concat([this.#unread, value]) : value;
    return !done;
  }
}

function cutShort(): Error {
  return fault('the connection ended before the answer did', 'cut body');
}
