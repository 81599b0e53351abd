// The three ways to write a form's entries, in any of a page's encodings.
import { createHash } from 'node:crypto';
import { percentEncodeAfterEncoding } from '@exodus/bytes/whatwg.js';
import { toBuffer } from '../text/encoding.ts';
import type { Entry } from './entries.ts';

/** All of printable ASCII but letters, digits and `*-._`. */
const URL_ENCODED = ' !"#$%&\'()+,/:;<=>?@[\\]^`{|}~';

export function urlEncoded(entries: readonly Entry[], encoding: string): string {
  const encode = (text: string) => percentEncodeAfterEncoding(encoding, text, URL_ENCODED, true);
  return entries.map((entry) => textsOf(entry).map(encode).join('=')).join('&');
}

/** `enctype` is the form's attribute. One that is not known means URL-encoded. */
export function encodedBody(entries: readonly Entry[], enctype: string, encoding: string): [Buffer, type: string] {
  if (enctype === 'multipart/form-data') return multipart(entries, encoding);
  if (enctype !== 'text/plain')
    return [Buffer.from(urlEncoded(entries, encoding)), 'application/x-www-form-urlencoded'];
  return [bytesOf(entries.map((entry) => `${textsOf(entry).join('=')}\r\n`).join(''), encoding), enctype];
}

/** The boundary is a hash of the parts. So no part can hold it, and equal forms are equal requests. */
function multipart(entries: readonly Entry[], encoding: string): [Buffer, type: string] {
  const parts = entries.map((entry) => partFor(entry, encoding));
  const digest = parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
  const boundary = `----FormBoundary${digest.slice(0, 32)}`;
  const [start, lineEnd, end] = [`--${boundary}\r\n`, '\r\n', `--${boundary}--\r\n`];
  const pieces = [...parts.flatMap((part) => [start, part, lineEnd]), end];
  return [Buffer.concat(pieces.map(toBuffer)), `multipart/form-data; boundary=${boundary}`];
}

function partFor([name, value]: Entry, encoding: string): Buffer {
  const quoted = (text: string) =>
    `"${bytesOf(text, encoding)
      .toString('latin1')
      .replace(/[\n\r"]/g, encodeURIComponent)}"`;
  const isFile = typeof value !== 'string';
  const head = [
    `Content-Disposition: form-data; name=${quoted(withCrLf(name))}${isFile ? `; filename=${quoted(value.filename)}` : ''}`,
    ...(isFile ? [`Content-Type: ${value.contentType || 'application/octet-stream'}`] : []),
  ];
  const body = isFile ? toBuffer(value.body) : bytesOf(withCrLf(value), encoding);
  return Buffer.concat([Buffer.from(`${head.join('\r\n')}\r\n\r\n`, 'latin1'), body]);
}

/** Outside a multipart body, a file is only its name. */
function textsOf([name, value]: Entry): string[] {
  return [name, typeof value === 'string' ? value : value.filename].map(withCrLf);
}

function withCrLf(text: string): string {
  return text.replace(/\r\n?|\n/g, '\r\n');
}

/** A character that the encoding lacks becomes `&#8364;`. The library does that only when it percent-encodes. */
function bytesOf(text: string, encoding: string): Buffer {
  if (encoding === 'UTF-8') return Buffer.from(text);
  const escaped = percentEncodeAfterEncoding(encoding, text, '%');
  return Buffer.from(
    escaped.replace(/%(..)/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))),
    'latin1',
  );
}
