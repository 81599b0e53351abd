import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { BaseHttpClient, HttpRequest, HttpResponse, ResponseTypes, StreamingHttpResponse } from '@crawlee/basic';
import { Agent, type Dispatcher } from 'undici';

/** Crawlee's HTTP client interface on undici. It makes one exchange: redirects and the rest are the chain's work. */
export class UndiciHttpClient implements BaseHttpClient {
  // The chain has one time limit for the whole exchange.
  readonly #agent = new Agent({ headersTimeout: 0, bodyTimeout: 0, maxHeaderSize: 256 * 1024 });

  async stream(request: HttpRequest): Promise<StreamingHttpResponse> {
    const url = new URL(request.url);
    const { statusCode, headers, trailers, body } = await this.#agent.request({
      origin: url.origin,
      path: url.pathname + url.search,
      method: (request.method ?? 'GET') as Dispatcher.HttpMethod,
      headers: request.headers,
      body:
        typeof request.body === 'string' || Buffer.isBuffer(request.body)
          ? request.body
          : request.body && Readable.from(request.body as Readable),
      signal: request.signal,
    });
    const progress = { percent: 0, transferred: 0 };
    const rest = { redirectUrls: [], complete: false, downloadProgress: progress, uploadProgress: progress };
    return { ...rest, request, url: url.href, statusCode, headers, trailers, stream: body };
  }

  async sendRequest<T extends keyof ResponseTypes = 'text'>(request: HttpRequest<T>): Promise<HttpResponse<T>> {
    const { stream, ...response } = await this.stream(request as HttpRequest);
    const bytes = await buffer(stream);
    const text = () => bytes.toString(request.encoding);
    const body =
      request.responseType === 'buffer' ? bytes : request.responseType === 'json' ? JSON.parse(text()) : text();
    return { ...response, request, complete: true, body };
  }

  close(): Promise<void> {
    return this.#agent.destroy();
  }
}
