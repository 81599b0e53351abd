import { counted, entry, type StatValue, withoutPasswords } from '@crawlee-poet/core';
import { INCIDENTS, type Incident, incidentsIn, type JobReader, SAMPLE_SIZE } from '@crawlee-poet/job';
import type { Finding } from '../comparison/finding.ts';

/** The stats that are findings, and the words for each. */
const KINDS: readonly [
  kind: string,
  stat: string,
  describe: (incident: Incident) => Pick<Finding, 'message' | 'field'>,
][] = [
  [
    'empty-response',
    INCIDENTS.emptyResponse,
    ({ count }) => ({
      message: `${counted(count, 'page')} came with an empty body, so the handler had nothing to read. If that is expected, follow with { allowStatus: 200 }.`,
    }),
  ],
  [
    'empty-items',
    INCIDENTS.emptyItem,
    ({ count }) => ({
      message: `Nothing was found for ${counted(count, 'item')}: every field but the URL is empty.`,
    }),
  ],
  [
    'error-items',
    INCIDENTS.errorItem,
    ({ count, detail }) => ({
      message: `The crawl made ${counted(count, 'item')} of a page that is called "${detail}" or the like, though its status is no error.`,
    }),
  ],
  [
    'garbled-text',
    INCIDENTS.objectText,
    ({ count, detail }) => ({
      message: `The text ${detail} is in ${counted(count, 'item')}. Your code made a string of an object, or did not await a promise.`,
    }),
  ],
  [
    'garbled-text',
    INCIDENTS.undecodedText,
    ({ count }) => ({
      message: `Characters were lost in ${counted(count, 'item')}, because the page has bytes that are not valid in its encoding.`,
    }),
  ],
  [
    'redirected-away',
    INCIDENTS.deadEnd,
    ({ count, detail }) => ({
      message: `The site redirected ${counted(count, 'request')} to a home, login, consent or error page (${detail}), so items are wrong or missing.`,
    }),
  ],
  [
    'off-site-items',
    INCIDENTS.offSiteItem,
    ({ count }) => ({
      message: `The crawl left out ${counted(count, 'off-site item')}, linked or redirected to another host. To crawl that host, give it a start URL.`,
    }),
  ],
  [
    'misspelt-field',
    INCIDENTS.misspeltField,
    ({ subject, count, detail }) => ({
      message: `${subject} was set on ${counted(count, 'item')}, and is not a field. Did you mean "${detail}"?`,
      field: detail,
    }),
  ],
  [
    'value-lost',
    INCIDENTS.lostValue,
    ({ subject, count, detail }) => ({
      message: `The field "${subject}" had ${counted(count, 'value')} that JSON can only store as null, such as ${detail}.`,
      field: subject,
    }),
  ],
  [
    'file-failed',
    INCIDENTS.failedFile,
    ({ subject, count }) => ({
      message: `A file could not be saved for ${counted(count, 'item')} (${subject}). It has "error" in place of "path".`,
    }),
  ],
  [
    'list-cut-short',
    INCIDENTS.listCutShort,
    ({ count, detail }) => ({
      message: `Rows may be missing from ${counted(count, 'rendered page')}. The action ${detail}.`,
    }),
  ],
  [
    'cache-cookies',
    INCIDENTS.otherCookie,
    ({ subject, count }) => ({
      message: `The offline cache served ${counted(count, 'page')} fetched with another value of the cookie "${subject}". Crawl once online, or with a cache of its own.`,
    }),
  ],
];

export function findingsOfIncidents(stats: Record<string, StatValue>): Finding[] {
  return KINDS.flatMap(([kind, stat, describe]) =>
    incidentsIn(stats, stat).map((incident) => ({ kind, ...describe(incident), urls: incident.urls })),
  );
}

/** The failed requests whose `onFailure` handler threw, so that what it would have given is missing. */
export async function findingsOfFailureHandlers(job: JobReader, stats: Record<string, StatValue>): Promise<Finding[]> {
  if (!stats[INCIDENTS.failureHandlerError]) return [];
  const byHandler = new Map<string | undefined, { count: number; first: string; urls: string[] }>();
  for await (const { request, handlerError } of job.failures()) {
    if (!handlerError) continue;
    const errors = entry(byHandler, request.onFailure, () => ({ count: 0, first: handlerError, urls: [] as string[] }));
    if (errors.count++ < SAMPLE_SIZE) errors.urls.push(withoutPasswords(request.url));
  }
  return [...byHandler].map(([handler, { count, first, urls }]) => ({
    kind: 'failure-handler-error',
    message: `The onFailure handler "${handler}" threw for ${counted(count, 'request')}: ${first}`,
    urls,
  }));
}
