import type { Job } from '@crawlee-poet/job';
import type { DownloadStep } from './step.ts';

/** The part of a job that keeps the limits of each host, for all of the crawl's workers. */
export type HostLimits = Pick<Job, 'enterHost' | 'paceHost'>;

/** Waits for the host's turn, and holds it for one exchange. */
export function politeness(hosts: HostLimits): DownloadStep {
  return async (request, context, next) => {
    const leave = await hosts.enterHost(new URL(request.url).host, context.signal);
    try {
      return await next(request, context);
    } finally {
      leave();
    }
  };
}
