import { HttpRequest } from '@crawlee-poet/core';
import type { DownloadStep } from './step.ts';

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
