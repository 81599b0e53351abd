import {
  BrowserResponse,
  HttpRequest,
  HttpResponse,
  isAllowedStatus,
  PageObjectAction,
  Retry,
} from '@crawlee-poet/core';
import { statusError } from '@crawlee-poet/download';

export class HandlerTimeout extends Error {
  override name = 'HandlerTimeout';
}

/** A response failed its session's check. */
export class SessionExpired extends Retry {
  override name = 'SessionExpired';
  readonly detail: string;

  constructor(request: HttpRequest, response: HttpResponse | BrowserResponse, problem: string) {
    super('session_expired');
    this.detail = `The response for ${request.url} (HTTP ${response.status}) ${problem}`;
    if (!isAllowedStatus(response.status)) this.cause = statusError(request, response);
  }
}

/** An attempt has waited in vain for a session. It says nothing about the page, so it is never cached. */
export class NoSession extends PageObjectAction {
  override name = 'NoSession';

  constructor(pool: string, seconds: number) {
    super(`The pool "${pool}" had no session ready within ${seconds} s (the setting "sessionWaitTimeout").`);
  }
}
