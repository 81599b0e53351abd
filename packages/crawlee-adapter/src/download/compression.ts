import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate, inflateRaw } from 'node:zlib';
import { HttpResponse } from '@crawlee-poet/core';
import type { Settings } from '../settings/settings.ts';
import { type DownloadStep, LimitError } from './step.ts';

type Decoder = (body: Buffer, options: { maxOutputLength: number }) => Promise<Buffer>;

/** Servers send `deflate` both with the zlib wrapper that the standard asks for and without it. */
const deflate: Decoder = (body, options) => {
  const isWrapped = body.length > 1 && ((body[0] as number) & 0x0f) === 8 && body.readUInt16BE() % 31 === 0;
  return promisify(isWrapped ? inflate : inflateRaw)(body, options);
};

const DECODERS = new Map<string, Decoder>([
  ['gzip', promisify(gunzip)],
  ['x-gzip', promisify(gunzip)],
  ['deflate', deflate],
  ['br', promisify(brotliDecompress)],
]);

/** Undoes `Content-Encoding`. A stream that ends early is an error, so a cut body is never taken for a whole one. */
export function compression({ maxDecodedSize }: Settings): DownloadStep {
  return async (request, context, next) => {
    const response = await next(request, context);
    const codings = response.headers.getAll('content-encoding').flatMap((value) => value.toLowerCase().split(','));
    if (!codings.length || !response.body.length) return response;
    let { body } = response;
    try {
      for (const coding of codings.reverse()) {
        body = (await DECODERS.get(coding.trim())?.(body, { maxOutputLength: maxDecodedSize })) ?? body;
      }
    } catch (error) {
      if ((error as { code?: string }).code !== 'ERR_BUFFER_TOO_LARGE') throw error;
      throw new LimitError(request, 'maxDecodedSize', `is larger than ${maxDecodedSize} bytes when decompressed`);
    }
    return new HttpResponse({
      ...response,
      body,
      headers: response.headers.without('content-encoding', 'content-length'),
    });
  };
}
