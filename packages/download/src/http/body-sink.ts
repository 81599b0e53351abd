import type { Readable } from 'node:stream';
import type { HttpResponse } from '@crawlee-poet/core';
import type { DownloadContext } from './step.ts';

/** Takes a response's body as it arrives, so that it is never held in memory. The response then has an empty body. */
export interface BodySink {
  /** Whether it wants this response's body. `head` has the status and the headers. */
  accepts(head: HttpResponse): boolean;
  /** Returns the number of bytes. It may be called again if a step sends the request again. */
  receive(head: HttpResponse, body: AsyncIterable<Buffer>): Promise<number>;
}

export type SinkContext = DownloadContext & { readonly sink?: BodySink };

/** Returns nothing if the body is to be read as usual. So is a compressed one, which a later step must decode whole. */
export async function pour(
  stream: Readable,
  head: HttpResponse,
  sink: BodySink,
  signal: AbortSignal,
): Promise<number | undefined> {
  const isCompressed = head.headers.getAll('content-encoding').some((coding) => !/^(identity)?$/i.test(coding.trim()));
  if (isCompressed || !sink.accepts(head)) return undefined;
  // The sink meets an error when it next reads, which may be after the event.
  stream.on('error', () => {});
  const stop = () => stream.destroy(signal.reason);
  signal.addEventListener('abort', stop);
  try {
    signal.throwIfAborted();
    return await sink.receive(head, stream);
  } catch (error) {
    stream.destroy();
    throw error;
  } finally {
    signal.removeEventListener('abort', stop);
  }
}
