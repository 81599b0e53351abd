import { unescape as decodePercents } from 'node:querystring';
import { HttpRequest } from '@crawlee-poet/core';
import type { DownloadStep } from './step.ts';

/** Takes the user name and password out of a URL, and returns them as the value of an Authorization header. */
export function takeLogin(url: URL): string | undefined {
  if (!url.username && !url.password) return undefined;
  const login = Buffer.from(`${decodePercents(url.username)}:${decodePercents(url.password)}`).toString('base64');
  Object.assign(url, { username: '', password: '' });
  return `Basic ${login}`;
}

/** The user name in an Authorization header, if it is of the Basic kind. */
export function userIn(authorization: string | null | undefined): string | undefined {
  if (!authorization?.startsWith('Basic ')) return undefined;
  return Buffer.from(authorization.slice(6), 'base64').toString().split(':', 1)[0];
}

/** The request with its URL's login moved into a header, so that no response, item or error carries it. */
export function withLoginAsHeader(request: HttpRequest): HttpRequest {
  const url = request.url.includes('@') ? URL.parse(request.url) : null;
  const authorization = url && takeLogin(url);
  if (!authorization) return request;
  const headers = request.headers.has('authorization') ? request.headers : request.headers.with({ authorization });
  return new HttpRequest({ ...request, url, headers });
}

export const logins: DownloadStep = (request, context, next) => next(withLoginAsHeader(request), context);
