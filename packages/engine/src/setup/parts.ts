import type { Job } from '@crawlee-poet/job';
import type { Cleanup } from '../cleanup.ts';
import { Duplicates } from '../duplicates/duplicates.ts';
import { Files } from '../files/files.ts';
import { Pipelines } from '../items/pipelines.ts';
import { SiteCurrency } from '../items/site-currency.ts';
import { AutoRender } from '../rendering/auto-render.ts';
import { JobCookies } from './job-cookies.ts';
import { type Network, openNetwork } from './network.ts';
import type { Setup } from './setup.ts';

/** Everything that one crawl has. Two crawls in a process share none of it. */
export interface CrawlParts extends Network {
  readonly job: Job;
  readonly pipelines: Pipelines;
  readonly duplicates: Duplicates;
  readonly jobCookies: JobCookies;
  readonly files: Files | undefined;
  readonly autoRender: AutoRender;
}

interface Given extends Pick<CrawlParts, 'job' | 'pipelines' | 'log'> {
  /** Whether other processes may work on the job at the same time. */
  isShared: boolean;
}

export function pipelinesOf({ spider, settings }: Setup): Pipelines {
  const currency = settings.currency ? [new SiteCurrency(settings.currency)] : [];
  return new Pipelines([...currency, ...spider.pipelines, ...settings.pipelines]);
}

/** Opens what a process needs to visit a job's requests. */
export async function openParts(
  setup: Setup,
  { job, pipelines, log, isShared }: Given,
  cleanup: Cleanup,
): Promise<CrawlParts> {
  const network = await openNetwork(setup, job, log, cleanup);
  const duplicates = await cleanup.closing(Duplicates.open(setup, job, log));
  const jobCookies = new JobCookies(job, network.cookies);
  if (setup.settings.cookies) await jobCookies.start({ isShared });
  const { settings } = setup;
  const files = settings.files ? await cleanup.closing(Files.open(settings.files, job, settings)) : undefined;
  await pipelines.setUp(cleanup);
  return { ...network, job, pipelines, duplicates, jobCookies, files, autoRender: new AutoRender(setup, job) };
}
