// CheerioCrawler, as it comes or tuned: fixed concurrency, no disk, no sessions.
import { writeFileSync } from 'node:fs';
import { CheerioCrawler, Configuration, LogLevel, log } from 'crawlee';

const [start, concurrency, mode] = [process.argv[2], Number(process.argv[3]), process.argv[4]];
const isTuned = mode === 'tuned';
const tuning = {
  minConcurrency: concurrency,
  maxConcurrency: concurrency,
  autoscaledPoolOptions: { desiredConcurrency: concurrency },
  useSessionPool: false,
};
const rows = [];
log.setLevel(LogLevel.ERROR);

async function requestHandler({ $, request, enqueueLinks, pushData }) {
  if (request.label !== 'item') {
    await enqueueLinks({ selector: 'a.listing' });
    await enqueueLinks({ selector: 'a.item', label: 'item' });
    return;
  }
  const row = {
    url: request.url,
    title: $('title').first().text(),
    heading: $('h1').first().text(),
    description: $('meta[name="description"]').attr('content'),
    image: $('meta[property="og:image"]').attr('content'),
    canonical: $('link[rel="canonical"]').attr('href'),
    price: $('.price').first().text(),
    absent: $('.recall-notice').first().text(),
    links: $('a[href]')
      .toArray()
      .map((link) => link.attribs.href),
  };
  // Kept as JSON, since the strings themselves would keep their pages in memory.
  if (isTuned) rows.push(JSON.stringify(row));
  else await pushData(row);
}

const crawler = new CheerioCrawler(
  { requestHandler, ...(isTuned && tuning) },
  new Configuration({ persistStorage: !isTuned }),
);
await crawler.run([start]);
if (!isTuned) rows.push(...(await crawler.getData()).items.map((row) => JSON.stringify(row)));
writeFileSync('items.jsonl', rows.join('\n'));
