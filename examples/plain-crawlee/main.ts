// Page objects in an ordinary Crawlee project: its own crawler, router, queue and dataset.
// Start the demo web (node examples/demo-web/server.mjs), then: npx tsx examples/plain-crawlee/main.ts
import { CheerioCrawler, createCheerioRouter, LogLevel, log } from 'crawlee';
import { callbackFor, Product } from 'crawlee-poet';
import { BOOKS } from '../demo-web/hosts.ts';
import './pages.ts';

log.setLevel(LogLevel.ERROR);

const router = createCheerioRouter();
router.addHandler('book', callbackFor(Product));
router.addDefaultHandler(async ({ enqueueLinks }) => {
  await enqueueLinks({ selector: 'a.product', label: 'book' });
  await enqueueLinks({ selector: '.categories a, a.next' });
});

const crawler = new CheerioCrawler({ requestHandler: router, minConcurrency: 4 });
await crawler.run([`http://${BOOKS}/`]);
for (const item of (await crawler.getData()).items) console.log(JSON.stringify(item));
