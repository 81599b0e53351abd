import {
  type BrowserResponse,
  collapseSpaces,
  HttpError,
  HttpRequest,
  type HttpResponse,
  HttpResponseError,
  holdsSecret,
  printable,
} from '@crawlee-poet/core';
import { HandlerTimeout } from '../errors.ts';
import type { SessionParams } from '../settings/session-options.ts';
import { fieldsIn } from './sent-fields.ts';

type Response = HttpResponse | BrowserResponse;

const MAX_WORDS_LENGTH = 200;
/** Where pages and APIs usually say why they refuse a form. */
const ALERTS = '[role=alert], [class*=error], [id*=error], .alert, .flash, .message';
const MESSAGE_FIELDS = ['message', 'error_description', 'error', 'detail'];

/**
 * Whether an initialisation failed because the site said no, and not because the site or the way to it was down. The
 * user's code may show a refusal in any way, such as by failing to find a token in the last response.
 */
export function isRefusal(error: unknown, last: Response | undefined): boolean {
  const isDown = (status: number | null) => status === 407 || status === 408 || (status ?? 0) >= 500;
  if (error instanceof HttpResponseError) return !isDown(error.response.status);
  return !!last && !isDown(last.status) && !(error instanceof HttpError || error instanceof HandlerTimeout);
}

/** The passwords and tokens that a request sends in its form or JSON. */
export function secretsIn(sent: SessionParams | HttpRequest): string[] {
  const fields = sent instanceof HttpRequest ? fieldsIn(sent) : Object.entries({ ...sent.form, ...Object(sent.json) });
  return fields.flatMap(([name, value]) => (typeof value === 'string' && holdsSecret(name, value) ? value : []));
}

/** What a response says in refusing, or nothing if that cannot be told from the rest of it. */
export function wordsOf(response: Response, secrets: readonly string[]): string {
  const words = secrets.reduce((text, secret) => text.replaceAll(secret, '***'), reasonIn(response));
  return printable(collapseSpaces(words).slice(0, MAX_WORDS_LENGTH));
}

function reasonIn(response: Response): string {
  const { text } = response;
  try {
    if (/^\s*[{[]/.test(text)) {
      const data = JSON.parse(text);
      const values = MESSAGE_FIELDS.flatMap((name) => [data[name], data.error?.[name]]);
      return values.find((value) => typeof value === 'string') ?? '';
    }
    const alert = response.css(ALERTS).find((element) => element.text());
    const whole = text.includes('<') ? response.selector.text() : text;
    return alert?.text() ?? (whole && whole.length <= MAX_WORDS_LENGTH ? whole : '');
  } catch {
    // The refusal itself is reported, whether or not its page can be read.
    return '';
  }
}
