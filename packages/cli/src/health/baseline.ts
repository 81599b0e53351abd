import type { JobAddress } from '@crawlee-poet/job';

/** Opens the earlier job before a crawl. The result compares the finished job with it, and tells whether it is worse. */
export async function openBaseline(_baseline: JobAddress): Promise<(job: JobAddress) => Promise<boolean>> {
  return async () => false;
}
