import { type HttpError, type HttpRequest, HttpRequestError, HttpResponse } from '@crawlee-poet/core';
import { type BodySink, LimitError, RequestDeclined, withAllowedStatus } from '@crawlee-poet/download';
import { extensionOf, isPageInstead } from './file-types.ts';
import type { Draft, FileFolder, SavedFile } from './folder.ts';

export type SendFile = (request: HttpRequest, sink: BodySink) => Promise<HttpResponse>;

/** One attempt to bring a file into the folder. */
export class FileDownload implements BodySink {
  #draft: Draft | undefined;
  #receiving: Promise<unknown> | undefined;

  constructor(
    private readonly request: HttpRequest,
    private readonly folder: FileFolder,
    private readonly maxFileSize: number,
  ) {}

  async run(send: SendFile): Promise<SavedFile> {
    const { request, folder } = this;
    try {
      const answer = request.url.startsWith('data:') ? await decoded(request) : await send(request, this);
      const response = withAllowedStatus(request, answer, undefined);
      if (!this.accepts(response)) throw this.#unusable(`HTTP ${response.status}`, 'did not give the whole file');
      // A body that was compressed, or that a download step made, has not been streamed.
      if (response.body.length) await this.#write([response.body]);
      const draft = this.#draft;
      if (!draft?.size) throw this.#unusable('empty body', 'answered with an empty body');
      if (isPageInstead(request.url, response, draft.start)) throw new RequestDeclined(request, 'a page, not a file');
      const saved = await folder.keep(draft, extensionOf(response, draft.start));
      this.#draft = undefined;
      return saved;
    } finally {
      // After a time-out the chain returns before the writing has stopped.
      await this.#receiving?.catch(() => {});
      await this.#discard();
    }
  }

  /** Some servers answer 206 for the whole of a file. */
  accepts({ status, headers }: HttpResponse): boolean {
    const [, last, size] = /^bytes 0-(\d+)\/(\d+)$/.exec(headers.get('content-range') ?? '') ?? [];
    return status === 200 || status === 203 || (status === 206 && Number(last) + 1 === Number(size));
  }

  async receive({ headers }: HttpResponse, body: AsyncIterable<Buffer>): Promise<number> {
    const announced = headers.has('transfer-encoding') ? 0 : Number(headers.get('content-length'));
    this.#checkSize(announced);
    const writing = this.#write(body);
    this.#receiving = writing;
    const { size } = await writing;
    if (size < announced) throw this.#unusable('cut body', `ended after ${size} of ${announced} bytes`);
    return size;
  }

  async #write(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): Promise<Draft> {
    await this.#discard();
    this.#draft = await this.folder.write(this.#limited(chunks));
    return this.#draft;
  }

  async *#limited(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncIterable<Buffer> {
    let size = 0;
    for await (const chunk of chunks) {
      size += chunk.length;
      this.#checkSize(size);
      yield chunk;
    }
  }

  #checkSize(size: number): void {
    if (size > this.maxFileSize)
      throw new LimitError(this.request, 'maxFileSize', `is larger than ${this.maxFileSize} bytes`);
  }

  async #discard(): Promise<void> {
    if (this.#draft) await this.folder.discard(this.#draft);
    this.#draft = undefined;
  }

  #unusable(code: string, what: string): HttpError {
    return new HttpRequestError(`${this.request.url} ${what}.`, this.request, { cause: { code } });
  }
}

/** For a `data:` URL, `fetch` only decodes. */
async function decoded(request: HttpRequest): Promise<HttpResponse> {
  const answer = await fetch(request.url).catch(() => Promise.reject(new RequestDeclined(request, 'malformed URL')));
  return new HttpResponse({ url: request.url, headers: answer.headers, body: await answer.arrayBuffer() });
}
