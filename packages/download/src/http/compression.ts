import { constants, isUtf8 } from 'node:buffer';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { HttpResponse } from '@crawlee-poet/core';
import { gunzip, isGzip } from './gzip.ts';
import { locationOf } from './redirects.ts';
import type { HttpSettings } from './settings.ts';
import { type DownloadStep, LimitError } from './step.ts';
import { unzstd } from './zstd.ts';

type Decoder = (body: Buffer, options: { maxOutputLength: number }) => Promise<Buffer>;

const inflate: Decoder = promisify(zlib.inflate);
const inflateRaw: Decoder = promisify(zlib.inflateRaw);
const brotli: Decoder = promisify(zlib.brotliDecompress);

const isZlib = (body: Buffer) => body.length > 1 && (body.readUInt8() & 0x8f) === 8 && body.readUInt16BE() % 31 === 0;

/** Servers mix up gzip and deflate, and send `deflate` both with the wrapper that the standard asks for and without. */
const wrapperOf = (body: Buffer) => (isGzip(body) ? gunzip : isZlib(body) ? inflate : undefined);
const deflate: Decoder = (body, options) => (wrapperOf(body) ?? inflateRaw)(body, options);
const gzip: Decoder = async (body, options) => wrapperOf(body)?.(body, options) ?? body;

/** Any other coding, such as `identity` or a charset put there by mistake, is skipped as browsers do. */
const DECODERS = new Map<string, Decoder>([
  ['gzip', gzip],
  ['x-gzip', gzip],
  ['deflate', deflate],
  ['x-deflate', deflate],
  ['br', brotli],
  // It is never asked for, but some servers send it.
  ['zstd', unzstd],
]);

/** Some servers and HTTP clients leave the header on a body that is not compressed. Shorter text could be chance. */
function isPlainText(body: Buffer): boolean {
  return body.length >= 16 && isUtf8(body) && !/[^\P{Cc}\t\n\r]/u.test(body.toString('utf8', 0, 512));
}

/** Undoes one coding. Returns nothing if the result would be larger than the limit. */
export async function decompress(body: Buffer, coding: string, limit: number): Promise<Buffer | undefined> {
  try {
    return (await DECODERS.get(coding)?.(body, { maxOutputLength: Math.min(limit, constants.MAX_LENGTH) })) ?? body;
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    if (isPlainText(body)) return body;
    throw error;
  }
}

/** Undoes `Content-Encoding`. A stream that ends early is an error, so a cut body is never taken for a whole one. */
export function compression({ maxDecodedSize }: HttpSettings): DownloadStep {
  return async (request, context, next) => {
    const response = await next(request, context);
    const codings = response.headers.getAll('content-encoding').flatMap((value) => value.toLowerCase().split(','));
    if (!codings.length || !response.body.length || locationOf(request, response) !== null) return response;
    let { body } = response;
    for (const coding of codings.reverse()) {
      const decoded = await decompress(body, coding.trim(), maxDecodedSize);
      if (!decoded)
        throw new LimitError(request, 'maxDecodedSize', `is larger than ${maxDecodedSize} bytes when decompressed`);
      body = decoded;
    }
    return new HttpResponse({
      ...response,
      body,
      headers: response.headers.without('content-encoding', 'content-length'),
    });
  };
}
