import type { Injector, InputCache } from '@crawlee-poet/injector';
import type { Job } from '@crawlee-poet/job';
import type { CookieJar } from 'tough-cookie';
import type { Renderer } from '../browser/renderer.ts';
import type { Downloader } from '../download/downloader.ts';
import type { Settings } from '../settings/settings.ts';
import type { Spider } from '../spider/spider.ts';
import type { Pipelines } from './pipelines.ts';
import type { Requests } from './requests.ts';

/** Everything that one crawl has. Two crawls in a process share none of it. */
export interface CrawlParts {
  readonly spider: Spider;
  readonly settings: Settings;
  readonly job: Job;
  readonly injector: Injector;
  readonly requests: Requests;
  readonly pipelines: Pipelines;
  readonly downloader: Downloader;
  readonly renderer: Renderer;
  readonly cache: InputCache | undefined;
  readonly cookies: CookieJar;
  readonly log: (message: string) => void;
}
