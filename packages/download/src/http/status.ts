import {
  type AllowStatus,
  BrowserResponse,
  HttpRequest,
  HttpResponse,
  HttpResponseError,
  isAllowedStatus,
} from '@crawlee-poet/core';

/** Returns a response, or throws if it has an error status that is not allowed. */
export function withAllowedStatus<R extends HttpResponse | BrowserResponse>(
  request: HttpRequest,
  response: R,
  allowed: AllowStatus | undefined,
): R {
  if (isAllowedStatus(response.status, allowed)) return response;
  throw statusError(request, response);
}

export function statusError(request: HttpRequest, response: HttpResponse | BrowserResponse): HttpResponseError {
  const { url, status } = response;
  const plain = response instanceof HttpResponse ? response : new HttpResponse({ url, status, body: response.text });
  return new HttpResponseError(request, plain);
}
