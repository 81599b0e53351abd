import { type Stats, type StatValue, withoutPasswords } from '@crawlee-poet/core';

/**
 * The stats that count what may have spoilt a crawl's data without failing a request. A name that ends in a slash is
 * followed by a field, a cookie or a cause. Part of the job's format.
 */
export const INCIDENTS = {
  emptyResponse: 'pages/empty_response',
  emptyItem: 'items/empty',
  errorItem: 'items/error_page',
  objectText: 'items/object_text',
  undecodedText: 'items/undecoded_text',
  deadEnd: 'pages/redirected_away',
  misspeltField: 'items/misspelt_field/',
  lostValue: 'items/lost_value/',
  otherCookie: 'poet/cache/other_cookie/',
  offSiteItem: 'items/off_site',
  failedFile: 'files/failed/',
  listCutShort: 'browser/list_cut_short',
  shellWithRenderOff: 'render/shells/off',
  shellNotRendered: 'render/shells/not_rendered',
  failureHandlerError: 'requests/failure_handler_errors',
} as const;

/** The stat `health/1/example/<stat>` holds the URL and the details of the latest incident, with a space between. */
const EXAMPLE = 'health/1/example/';

export interface Incident {
  /** What follows the slash in the stat's name. */
  subject: string;
  count: number;
  urls: string[];
  detail: string;
}

export function noteIncident(stats: Stats, stat: string, url: string, detail = '', count = 1): void {
  stats.inc(stat, count);
  stats.set(EXAMPLE + stat, `${withoutPasswords(url)} ${detail}`);
}

export function incidentsIn(stats: Record<string, StatValue>, stat: string): Incident[] {
  const names = Object.keys(stats).filter((name) => (stat.endsWith('/') ? name.startsWith(stat) : name === stat));
  return names.map((name) => {
    const [url, ...words] = String(stats[EXAMPLE + name] ?? '').split(' ');
    const [subject, count] = [name.slice(stat.length), Number(stats[name])];
    return { subject, count, urls: url ? [url] : [], detail: words.join(' ') };
  });
}
