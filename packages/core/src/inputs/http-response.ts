import { isUtf8 } from 'node:buffer';
import { messageOf, UsageError } from '../errors.ts';
import { MAX_DEPTH } from '../selector/lazy/limits.ts';
import { Selector } from '../selector/selector.ts';
import { decode, detectEncoding, normalizeEncoding, toBuffer } from '../text/encoding.ts';
import { parseJson } from '../text/json.ts';
import { withoutPasswords } from '../text/printable.ts';
import { type HeadersInit, HttpHeaders } from './headers.ts';
import { SelectableResponse } from './selectable.ts';
import type { UrlLike } from './urls.ts';

export interface HttpResponseInit {
  url: UrlLike;
  /** Bytes, or text that is decoded already. */
  body?: string | Uint8Array | ArrayBuffer;
  /** Default 200. */
  status?: number | null;
  headers?: HeadersInit;
  /** Overrides what the headers and the body declare. */
  encoding?: string;
}

/** In XHTML `<script/>` is an empty element. In HTML it would take the rest of the page for its text. */
const EMPTY_RAW_TEXT = /<(script|style|title|textarea|iframe|noscript)(\s[^<>]*)?\/>/g;

/**
 * A downloaded page. It is decoded and parsed once, and only if something reads it.
 *
 * @example new HttpResponse({ url: 'https://shop.example/', body: '<h1>Kite</h1>' }).css('h1').text(); // 'Kite'
 */
export class HttpResponse extends SelectableResponse {
  readonly url: string;
  readonly status: number | null;
  readonly headers: HttpHeaders;
  readonly body: Buffer;
  #encoding: string | undefined;
  #text: string | undefined;
  #json: unknown;
  #maxDepth = MAX_DEPTH;

  constructor(init: HttpResponseInit) {
    super();
    const { url, body = '', status = 200, headers, encoding } = init;
    const misnamed = init.body === undefined && ['html', 'text'].find((name) => name in init);
    if (misnamed) throw new UsageError(`An HttpResponse takes its content as "body", not as "${misnamed}".`);
    if (url == null) throw new UsageError('An HttpResponse needs a url: new HttpResponse({ url, body }).');
    this.url = String(url);
    this.status = status;
    this.headers = headers instanceof HttpHeaders ? headers : new HttpHeaders(headers);
    this.body = toBuffer(body);
    if (typeof body === 'string') this.#encoding = 'utf-8';
    else if (encoding) this.#encoding = normalizeEncoding(encoding) ?? unknownEncoding(encoding);
  }

  /** The WHATWG name of the body's encoding, found as a browser finds it. */
  get encoding(): string {
    this.#encoding ??= detectEncoding(this.body, this.headers.get('content-type'));
    return this.#encoding;
  }

  get text(): string {
    this.#text ??= decode(this.body, this.encoding);
    return this.#text;
  }

  json<T = unknown>(): T {
    if (this.#json != null) return this.#json as T;
    try {
      // JSON is UTF-8 by its standard, whatever charset a server adds to the header by habit.
      const isPlainUtf8 = !this.encoding.startsWith('utf-16') && isUtf8(this.body);
      this.#json = parseJson(isPlainUtf8 ? decode(this.body, 'utf-8') : this.text);
      return this.#json as T;
    } catch (cause) {
      throw new SyntaxError(`The response from ${withoutPasswords(this.url)} is not JSON: ${messageOf(cause)}`);
    }
  }

  /** Only HTML has links of the browser's kind. A URL in JSON, XML or plain text is UTF-8. @internal */
  override get linkEncoding(): string {
    return /html/i.test(this.headers.get('content-type') ?? 'html') ? this.encoding : 'utf-8';
  }

  /** Sets how deeply the page's elements may be nested. @internal */
  limitDepth(maxDepth: number): void {
    this.#maxDepth = maxDepth;
  }

  protected parse(): Selector {
    const isXhtml = /xhtml\+xml/i.test(this.headers.get('content-type') ?? '');
    const markup = isXhtml
      ? this.text.replace(EMPTY_RAW_TEXT, '<$1$2></$1>')
      : this.encoding === 'utf-8'
        ? this.body
        : this.text;
    return Selector.fromUnparsed({ markup, maxDepth: this.#maxDepth }, this.#isXml());
  }

  #isXml(): boolean {
    const type = this.headers.get('content-type') ?? '';
    if (/html/i.test(type)) return false;
    const start = this.body.toString('latin1', 0, 512);
    return (/[/+]xml\b/i.test(type) || start.includes('<?xml')) && !/<html|<!doctype html/i.test(start);
  }
}

function unknownEncoding(label: string): never {
  throw new UsageError(`"${label}" is not an encoding of the WHATWG Encoding standard.`);
}
