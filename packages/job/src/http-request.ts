import { HttpRequest } from '@crawlee-poet/core';
import type { QueuedRequest } from './job.ts';

export function toHttpRequest({ url, method, headers, body }: QueuedRequest): HttpRequest {
  return new HttpRequest({ url, method, headers, body: body && Buffer.from(body, 'base64') });
}
