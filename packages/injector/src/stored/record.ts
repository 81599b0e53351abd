import {
  BrowserHtml,
  BrowserResponse,
  browserHtml,
  HttpError,
  type HttpRequest,
  HttpRequestError,
  HttpResponse,
  HttpResponseError,
  messageOf,
  type RenderExtras,
  Retry,
  type Type,
  UseFallback,
} from '@crawlee-poet/core';
import type { InputResult } from '../scope.ts';
import { type ResponseInfo, responseFrom, responseInfo } from './responses.ts';
import { ownInputFromJson, ownInputToJson } from './values.ts';

/** An input, or the error in its place, as JSON and at most one body. Caches and fixtures both keep these. */
export interface InputRecord {
  value?: unknown;
  error?: { name: string; message: string; code?: string; maxRetries?: number; response?: ResponseInfo };
  body?: Buffer;
}

export function toRecord(type: Type, outcome: InputResult): InputRecord {
  if ('error' in outcome) return errorRecord(outcome.error);
  const { value } = outcome;
  if (type === HttpResponse) return { value: responseInfo(value as HttpResponse), body: (value as HttpResponse).body };
  if (type === BrowserHtml) return { value: { ...(value as BrowserHtml).extras }, body: Buffer.from(String(value)) };
  if (type !== BrowserResponse) return { value: ownInputToJson(type, value as object) };
  const { url, status, text, html } = value as BrowserResponse;
  return { value: { url, status, ...html?.extras }, body: Buffer.from(text) };
}

/** `request` is what a replayed HTTP error names as its request. */
export function fromRecord(type: Type, record: InputRecord, request: HttpRequest): InputResult {
  const { value, error, body } = record;
  if (error) return { error: errorFrom(error, body, request) };
  if (type === HttpResponse) return { value: responseFrom(value as ResponseInfo, body) };
  if (type !== BrowserHtml && type !== BrowserResponse) return { value: ownInputFromJson(type, value) };
  const html = browserHtml(String(body ?? ''), (value ?? {}) as RenderExtras);
  return { value: type === BrowserHtml ? html : new BrowserResponse({ ...(value as ResponseInfo), html }) };
}

function errorRecord(error: unknown): InputRecord {
  // A subclass comes back as the built-in class that pages would test it against.
  const known = [HttpResponseError, HttpRequestError, HttpError, Retry, UseFallback].find(
    (type) => error instanceof type,
  );
  const { name = 'Error', maxRetries, cause } = Object(error) as Partial<Retry>;
  const shared = { name: known?.name ?? name, message: messageOf(error), code: Object(cause).code, maxRetries };
  if (!(error instanceof HttpResponseError)) return { error: shared };
  return { error: { ...shared, response: responseInfo(error.response) }, body: error.response.body };
}

function errorFrom(error: NonNullable<InputRecord['error']>, body: Buffer | undefined, request: HttpRequest): Error {
  const { name, message, code, maxRetries, response } = error;
  if (response) return new HttpResponseError(request, responseFrom(response, body));
  if (name === HttpRequestError.name) return new HttpRequestError(message, request, { cause: { code } });
  if (name === HttpError.name) return new HttpError(message, request);
  if (name === Retry.name) return new Retry(message, { maxRetries });
  return name === UseFallback.name ? new UseFallback(message) : Object.assign(new Error(message), { name });
}
