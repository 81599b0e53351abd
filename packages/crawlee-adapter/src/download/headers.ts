import { unescape as decodePercents } from 'node:querystring';
import { HttpHeaders, HttpRequest } from '@crawlee-poet/core';
import type { Settings } from '../settings/settings.ts';
import type { DownloadStep } from './step.ts';

/** Adds the default headers, and moves a URL's user name and password into a header so that no item carries them. */
export function defaultHeaders(settings: Settings): DownloadStep {
  const defaults = new HttpHeaders({
    'user-agent': settings.userAgent,
    accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8',
    'accept-encoding': 'gzip, deflate, br',
  }).with(settings.headers);
  return (request, context, next) => {
    const { url, authorization } = splitCredentials(request.url);
    const headers = (authorization ? defaults.with({ authorization }) : defaults).with(request.headers);
    return next(new HttpRequest({ ...request, url, headers }), context);
  };
}

function splitCredentials(href: string): { url: string; authorization?: string } {
  const url = href.includes('@') ? new URL(href) : undefined;
  if (!url?.username && !url?.password) return { url: href };
  const credentials = Buffer.from(`${decodePercents(url.username)}:${decodePercents(url.password)}`).toString('base64');
  return { url: Object.assign(url, { username: '', password: '' }).href, authorization: `Basic ${credentials}` };
}
