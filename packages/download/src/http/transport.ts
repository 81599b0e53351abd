import type { Readable } from 'node:stream';
import type { BaseHttpClient, HttpRequest as CrawleeRequest } from '@crawlee/basic';
import { type HttpRequest, HttpResponse } from '@crawlee-poet/core';
import { socketLookup } from './addresses.ts';
import { pour, type SinkContext } from './body-sink.ts';
import { askImpit, hiddenRedirect, isImpit } from './clients.ts';
import { fault } from './fault.ts';
import type { GuardedContext } from './guard.ts';
import { isMalformedBody } from './lenient-client.ts';
import type { HttpSettings } from './settings.ts';
import { type Download, LimitError } from './step.ts';
import { explainTls } from './tls-errors.ts';

/** The end of the chain: one exchange, within the limits on time and size, whatever the client does about them. */
export function transport(client: BaseHttpClient, settings: HttpSettings): Download {
  const { timeout, maxBodySize, resolveHost } = settings;
  const isOwn = client !== settings.httpClient;
  const ask = (request: CrawleeRequest) =>
    isImpit(client) ? askImpit(client, (view) => view.stream(request)) : client.stream(request);
  const publicLookup = socketLookup(resolveHost, true);
  const anyLookup = resolveHost && socketLookup(resolveHost, false);

  const exchange = async (request: HttpRequest, context: GuardedContext & SinkContext, signal: AbortSignal) => {
    const { stats, proxyUrl, publicOnly, sink } = context;
    stats.inc('download/requests');
    const answer = await ask({
      ...toCrawlee(request),
      signal,
      proxyUrl,
      dnsLookup: proxyUrl ? undefined : publicOnly ? publicLookup : anyLookup,
      // got-scraping has its own limit of 60 s.
      timeout: { request: timeout * 1000 + 1000 },
    });
    const { statusCode, headers, stream } = answer;
    const redirect = isOwn ? undefined : hiddenRedirect(request.url, answer);
    if (redirect) {
      stream.on('error', () => {}).destroy();
      throw redirect;
    }
    const hasBody = request.method !== 'HEAD' && statusCode !== 304;
    const head = { url: request.url, status: statusCode, headers };
    const poured = sink && (await pour(stream, new HttpResponse(head), sink, signal));
    const announced = hasBody ? Number(headers['content-length']) : 0;
    const body = poured === undefined ? await readAll(stream, request, announced, maxBodySize) : Buffer.alloc(0);
    stats.inc(`download/status/${statusCode}`);
    stats.inc('download/bytes', poured ?? body.length);
    return new HttpResponse({ ...head, body });
  };

  return async (request, context) => {
    context.signal.throwIfAborted();
    const controller = new AbortController();
    let stop = (_reason: unknown): void => {};
    const abort = () => stop(context.signal.reason);
    context.signal.addEventListener('abort', abort);
    const timer = setTimeout(() => stop(timedOut(timeout)), timeout * 1000);
    try {
      // A client may notice an abort late, as undici does while it connects, or report it as an error of its own.
      return await new Promise((resolve, reject) => {
        stop = (reason) => {
          reject(reason);
          controller.abort(reason);
        };
        const send = () => exchange(request, context, controller.signal);
        send()
          // The client has noted the origin, and reads its next answer leniently.
          .then(resolve, (error) => {
            if (isOwn && request.method === 'GET' && isMalformedBody(error)) return send().then(resolve);
            throw error;
          })
          .catch((error) => reject(explainTls(error, request.url, isOwn)));
      });
    } finally {
      clearTimeout(timer);
      context.signal.removeEventListener('abort', abort);
    }
  };
}

function toCrawlee({ url, method, headers, body }: HttpRequest): CrawleeRequest {
  return {
    url,
    method: method as CrawleeRequest['method'],
    headers: headers.toJSON(),
    // Given no body for a method that may have one, got-scraping waits for it. Crawlee itself sees to DELETE.
    body: body.length || !['GET', 'HEAD', 'DELETE'].includes(method) ? body : undefined,
    followRedirect: false,
    throwHttpErrors: false,
    // got-scraping would take a compressed stream that was cut for a whole one.
    decompress: false,
  };
}

function timedOut(seconds: number): Error {
  return fault(`no whole answer came within ${seconds} s (the setting "timeout")`, 'ETIMEDOUT');
}

function readAll(stream: Readable, request: HttpRequest, announced: number, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const refuse = () => {
      reject(new LimitError(request, 'maxBodySize', `is larger than ${limit} bytes`));
      stream.destroy();
    };
    stream.on('error', reject).on('end', () => resolve(Buffer.concat(chunks.splice(0), size)));
    // It may have failed before there was a listener.
    if (stream.errored) return reject(stream.errored);
    if (announced > limit) return refuse();
    stream.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limit) refuse();
    });
  });
}
