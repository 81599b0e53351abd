import type { HttpRequest } from '@crawlee-poet/core';
import type { HttpSettings } from './settings.ts';
import { type DownloadStep, LimitError, RequestDeclined } from './step.ts';

export function checkScheme(request: HttpRequest): void {
  if (!/^https?:/i.test(request.url)) throw new RequestDeclined(request, 'not an HTTP URL');
}

export function checkLength(request: HttpRequest, { maxUrlLength }: HttpSettings): void {
  const { length } = request.url;
  if (length > maxUrlLength)
    throw new LimitError(request, 'maxUrlLength', `has a URL of ${length} characters, more than ${maxUrlLength}`);
}

/** Lets only HTTP URLs of a sane length pass, whether they come from the queue, a redirect or a page's own code. */
export function checkUrls(settings: HttpSettings): DownloadStep {
  return async (request, context, next) => {
    checkScheme(request);
    checkLength(request, settings);
    return next(request, context);
  };
}
