/// <reference path="./html-encoding-sniffer.d.ts" />
import { isUtf8 } from 'node:buffer';
import { inspect } from 'node:util';
import { legacyHookDecode, normalizeEncoding } from '@exodus/bytes/encoding.js';
import sniff from 'html-encoding-sniffer';
import { UsageError } from '../errors.ts';

const UNDECLARED = 'undeclared';
/** The standard's prescan stops at 1 KB, but browsers still obey a `<meta>` that they meet later in the head. */
const LATE_META_BYTES = 65_536;

/**
 * The WHATWG name, in lower case, of the encoding that a browser would use: a byte-order mark, the header's charset,
 * a declaration in the body, UTF-8 if the bytes are valid as that, else Windows-1252. Unknown labels are skipped.
 */
export function detectEncoding(body: Buffer, contentType: string | null): string {
  const label = /;\s*charset\s*=\s*["']?([^\s;"',]+)/i.exec(contentType ?? '')?.[1];
  const xml = !!contentType && !/html/i.test(contentType);
  const found = sniff(body, { transportLayerEncodingLabel: label, defaultEncoding: UNDECLARED, xml });
  if (found !== UNDECLARED) return found.toLowerCase();
  return declaredLater(body, xml) ?? (isUtf8(body) ? 'utf-8' : 'windows-1252');
}

function declaredLater(body: Buffer, xml: boolean): string | null {
  const start = body.toString('latin1', 0, xml ? 256 : LATE_META_BYTES);
  const label = (xml ? undefined : metaCharset(start)) ?? /^<\?xml[^>]{0,100}?encoding=["']([\w.:-]+)/.exec(start)?.[1];
  const name = label ? normalizeEncoding(label) : null;
  if (name === 'x-user-defined') return 'windows-1252';
  // A declaration that can be read as ASCII is not written in UTF-16.
  return name?.startsWith('utf-16') ? 'utf-8' : name;
}

function metaCharset(html: string): string | undefined {
  const tags = /<!--[\s\S]*?(?:-->|$)|<script\b[\s\S]*?(?:<\/script|$)|<meta\b[^<>]*?charset\s*=\s*["']?([\w.:-]+)/gi;
  for (const [, label] of html.matchAll(tags)) if (label) return label;
  return undefined;
}

export function decode(body: Buffer, encoding: string): string {
  if (encoding !== 'utf-8') return legacyHookDecode(body, encoding);
  return body.toString('utf8', body[0] === 0xef && body[1] === 0xbb && body[2] === 0xbf ? 3 : 0);
}

export function toBuffer(body: string | Uint8Array | ArrayBuffer): Buffer {
  if (typeof body === 'string') return Buffer.from(body);
  if (body instanceof ArrayBuffer) return Buffer.from(body);
  if (!ArrayBuffer.isView(body)) throw new UsageError(`A body is text or bytes, not ${inspect(body, { depth: -1 })}.`);
  return Buffer.isBuffer(body) ? body : Buffer.from(body.buffer, body.byteOffset, body.byteLength);
}

export { normalizeEncoding };
