import { checkOptionNames, entry, type Stats } from '@crawlee-poet/core';
import { type CrawlOptions, HostedSpider, type SpiderClass } from '@crawlee-poet/engine';
import type { CrawleeContext } from './context.ts';
import { type Crawler, closeWith, crawlerOf } from './crawler.ts';
import type { CrawleeRequest } from './requests.ts';
import { SpiderRun } from './spider-run.ts';

export interface ForCrawleeOptions extends Pick<CrawlOptions, 'urls' | 'args' | 'settings' | 'config' | 'log'> {
  /** Collects what the spider and its pages count, such as the links that were skipped. */
  stats?: Stats;
}

/** A spider, as the parts that a Crawlee crawler takes. */
export interface CrawleeSpider {
  requestHandler(context: CrawleeContext): Promise<void>;
  /** Calls the `onFailure` handlers of requests that failed before `requestHandler` saw them. Others do not need it. */
  failedRequestHandler(context: CrawleeContext, error: Error): Promise<void>;
  startRequests: CrawleeRequest[];
}

const OPTIONS = ['urls', 'args', 'settings', 'config', 'log', 'stats'];

/**
 * Lets a spider run on your own `CheerioCrawler`, `HttpCrawler` or `PlaywrightCrawler`. Its requests go to the crawler's
 * queue, and its items to the dataset. `spider` is a class, a file's path, or a built-in spider's name. What does not
 * carry over is logged at once. Providers and pipelines are set up now, and closed when the crawler's run ends.
 *
 * @example
 * const { requestHandler, startRequests } = await forCrawlee(Shop);
 * await new CheerioCrawler({ requestHandler }).run(startRequests);
 */
export async function forCrawlee(
  spider: SpiderClass | string,
  options: ForCrawleeOptions = {},
): Promise<CrawleeSpider> {
  checkOptionNames('forCrawlee()', options, OPTIONS);
  const { log = (message: string) => void process.stderr.write(`${message}\n`) } = options;
  let hasFailedHandler = false;
  const open = async () =>
    new SpiderRun(await HostedSpider.open(spider, options, 'the options of forCrawlee()'), log, () => hasFailedHandler);

  const first = await open();
  const startRequests = await first.start().catch(async (error: unknown) => {
    await first.close().catch(() => {});
    throw error;
  });

  // Each later run of a crawler gets a new spider, since the first one is closed by then.
  const unused = [Promise.resolve(first)];
  const runs = new WeakMap<Crawler, Promise<SpiderRun>>();
  const runOf = (crawler: Crawler) =>
    entry(runs, crawler, () => {
      const opening = unused.pop() ?? open();
      closeWith(crawler, async () => {
        runs.delete(crawler);
        await (await opening.catch(() => {}))?.close();
      });
      return opening;
    });

  return {
    startRequests,
    async requestHandler(context) {
      await (await runOf(crawlerOf(context))).handle(context);
    },
    // Whether it was ever taken tells whether to warn of the failures that an `onFailure` handler will miss.
    get failedRequestHandler() {
      hasFailedHandler = true;
      return async (context: CrawleeContext, error: Error) =>
        (await runOf(crawlerOf(context))).handleFailed(context, error);
    },
  };
}
