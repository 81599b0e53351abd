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
      message: `${counted(count, 'page')} came with an empty body, so the handler had nothing to read.`,
    }),
  ],
  [
    'empty-items',
    INCIDENTS.emptyItem,
    ({ count }) => ({
      message: `The page object found nothing for ${counted(count, 'item')}, of which only the URL is stored.`,
    }),
  ],
  [
    'off-site-items',
    INCIDENTS.offSiteItem,
    ({ count }) => ({
      message: `The crawl left out ${counted(count, 'product link')} that led to another host. To crawl that host, give it a start URL.`,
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
