import { HttpRequest } from '@crawlee-poet/core';
import type { HttpSettings } from './settings.ts';
import type { DownloadContext, DownloadStep } from './step.ts';

/** The setting `cookies` applies to the crawl's own jar. A session always keeps its cookies. */
export function keepsCookies(settings: HttpSettings, context: DownloadContext): boolean {
  return settings.cookies || !!context.session;
}

export function cookiesIfKept(settings: HttpSettings): DownloadStep {
  return (request, context, next) =>
    keepsCookies(settings, context) ? cookies(request, context, next) : next(request, context);
}

/** Sends the jar's cookies after any that the request has, and keeps those that the response sets. */
export const cookies: DownloadStep = async (request, context, next) => {
  const kept = context.cookies.getCookieStringSync(request.url);
  const cookie = kept && [...request.headers.getAll('cookie'), kept].join('; ');
  const response = await next(
    cookie ? new HttpRequest({ ...request, headers: request.headers.with({ cookie }) }) : request,
    context,
  );
  for (const line of response.headers.getAll('set-cookie'))
    context.cookies.setCookieSync(line, request.url, { ignoreError: true });
  return response;
};
