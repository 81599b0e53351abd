import { HttpRequest, RequestFailure, withoutPasswords } from '@crawlee-poet/core';
import type { Fault, QueuedRequest } from './job.ts';

export function toHttpRequest({ url, method, headers, body }: QueuedRequest): HttpRequest {
  return new HttpRequest({ url, method, headers, body: body && Buffer.from(body, 'base64') });
}

/** The causes that name the status of a request's own response: `HTTP 404`, `failed session check on HTTP 403`. */
const OWN_STATUS =
  /^(?:failed session check on |challenge page on |empty |unasked )?HTTP (\d{3})(?: with no Location)?$/;

export function toRequestFailure({ url }: QueuedRequest, { cause, message }: Fault): RequestFailure {
  const status = Number(OWN_STATUS.exec(cause)?.[1]) || null;
  return new RequestFailure({ url: withoutPasswords(url), status, cause, message });
}
