import type { Readable } from 'node:stream';
import type { BaseHttpClient, HttpRequest as CrawleeRequest } from '@crawlee/basic';
import { type HttpRequest, HttpResponse } from '@crawlee-poet/core';
import type { Settings } from '../settings/settings.ts';
import { type Download, LimitError } from './step.ts';

/** The end of the chain: one exchange, within the limits on time and size. */
export function transport(client: BaseHttpClient, { timeout, maxBodySize }: Settings): Download {
  return async (request, { signal, stats, proxyUrl }) => {
    signal.throwIfAborted();
    const exchange = new AbortController();
    const abort = () => exchange.abort(signal.reason);
    signal.addEventListener('abort', abort);
    const timer = setTimeout(() => exchange.abort(timedOut(timeout)), timeout * 1000);
    try {
      stats.inc('download/requests');
      const { statusCode, headers, stream } = await client.stream({
        url: request.url,
        method: request.method as CrawleeRequest['method'],
        headers: request.headers.toJSON(),
        body: request.body.length ? request.body : undefined,
        signal: exchange.signal,
        followRedirect: false,
        throwHttpErrors: false,
        proxyUrl,
      });
      const body = await readAll(stream, request, maxBodySize);
      stats.inc(`download/status/${statusCode}`);
      stats.inc('download/bytes', body.length);
      return new HttpResponse({ url: request.url, status: statusCode, headers, body });
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
    }
  };
}

function timedOut(seconds: number): Error {
  return Object.assign(new Error(`no whole answer came within ${seconds} s (the setting "timeout")`), {
    code: 'ETIMEDOUT',
  });
}

function readAll(stream: Readable, request: HttpRequest, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    stream.on('error', reject).on('end', () => resolve(Buffer.concat(chunks, size)));
    stream.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limit) stream.destroy(new LimitError(request, 'maxBodySize', `is larger than ${limit} bytes`));
    });
  });
}
