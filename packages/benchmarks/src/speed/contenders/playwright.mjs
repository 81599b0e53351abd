// PlaywrightCrawler, tuned: fixed concurrency, no disk, no sessions, no fingerprints. It waits only for the price.
import { writeFileSync } from 'node:fs';
import { Configuration, LogLevel, log, PlaywrightCrawler } from 'crawlee';

const [start, concurrency, executablePath] = [process.argv[2], Number(process.argv[3]), process.argv[4]];
const rows = [];
log.setLevel(LogLevel.ERROR);

async function requestHandler({ page, request, enqueueLinks }) {
  if (request.label !== 'item') return void (await enqueueLinks({ label: 'item' }));
  const price = await page.locator('.price').textContent();
  rows.push(JSON.stringify({ url: request.url, name: await page.locator('h1').textContent(), price }));
}

const crawler = new PlaywrightCrawler(
  {
    requestHandler,
    minConcurrency: concurrency,
    maxConcurrency: concurrency,
    autoscaledPoolOptions: { desiredConcurrency: concurrency },
    useSessionPool: false,
    browserPoolOptions: { useFingerprints: false },
    launchContext: { launchOptions: { executablePath } },
  },
  new Configuration({ persistStorage: false }),
);
await crawler.run([start]);
writeFileSync('items.jsonl', rows.join('\n'));
