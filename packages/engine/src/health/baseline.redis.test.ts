import { readBaseline, readJob } from '@crawlee-poet/job';
import { describeFinding, readReportData } from '@crawlee-poet/outputs';
import { field, handler, Spider, WebPage } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { serve } from '#kit';
import { serveRedis } from '../../../../test/kit/redis.ts';
import { runCrawl } from '../crawl/crawl.ts';

class TeaPage extends WebPage {
  @field get price() {
    return JSON.parse(this.html).price;
  }
}

class Teas extends Spider {
  @handler parse(page: TeaPage) {
    return page.toItem();
  }
}

test('a shared job holds the same counts, samples and items', async () => {
  let isRedesigned = false;
  const { url } = await serve({ '*': ({ path }) => (isRedesigned ? (path === '/1' ? 'x' : '{}') : '{"price":3}') });
  const { url: redis } = await serveRedis();
  const urls = [1, 2, 3].map((n) => `${url}/${n}`);
  const crawl = (job: string) => runCrawl(Teas, { job, redis, urls, settings: { maxRetries: 0 }, log: () => {} });
  await crawl('monday');
  isRedesigned = true;
  await crawl('tuesday');
  const baseline = await readBaseline({ job: 'monday', redis });
  const job = await readJob({ job: 'tuesday', redis });
  const { comparison, items } = await readReportData(job, baseline).finally(() => job.close());
  const [fall] = comparison?.findings.map(describeFinding)[0]?.falls ?? [];
  expect([fall?.why, fall?.samples.sort(), items.length]).toEqual(['2 empty, 1 failed of 3 pages', urls, 2]);
});
