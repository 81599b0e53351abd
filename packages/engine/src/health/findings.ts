import { counted, entry, type StatValue, withoutPasswords } from '@crawlee-poet/core';
import { type JobReader, SAMPLE_SIZE } from '@crawlee-poet/job';
import { type Comparison, describeFinding } from '@crawlee-poet/outputs';
import type { Finding } from '../result.ts';

/** The stat that counts the `onFailure` handlers that threw. */
export const FAILURE_HANDLER_ERRORS = 'requests/failure_handler_errors';

/** One finding for each field that fell against the baseline, and for each page object that lost pages. */
export function findingsOfComparison({ findings }: Comparison): Finding[] {
  return findings.flatMap((pair) => {
    const { page, site, notes, falls } = describeFinding(pair);
    const lost = pair.shortfall
      ? [
          {
            kind: 'pages-lost',
            message: `${page} on ${site}: ${notes.join('; ')}.`,
            page,
            site,
            urls: pair.before.samples,
          },
        ]
      : [];
    const fell = falls.flatMap(({ names, before, now, why }, at) => {
      // Falls with the same samples have them once, on the last of them.
      const urls = falls.slice(at).find(({ samples }) => samples.length)?.samples ?? [];
      const message = (field: string) =>
        `${page}.${field} on ${site} fell from ${before} to ${now}: ${why || notes.join('; ')}.`;
      return before
        ? names.map((field) => ({ kind: 'field-fell', message: message(field), page, site, field, urls }))
        : [];
    });
    return [...lost, ...fell];
  });
}

/** The failed requests whose `onFailure` handler threw, so that what it would have given is missing. */
export async function findingsOfFailureHandlers(job: JobReader, stats: Record<string, StatValue>): Promise<Finding[]> {
  if (!stats[FAILURE_HANDLER_ERRORS]) return [];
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
