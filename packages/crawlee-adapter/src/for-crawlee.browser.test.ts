import { expect, test } from 'vitest';
import { jsonLines, poet, runProgram } from '#kit';
import { readmeItems, readmeProject } from '../../../test/kit/readme.ts';
import { chromiumPath } from '../../../test/kit/tools.ts';

const main = `import * as crawlee from 'crawlee';
import { forCrawlee } from 'crawlee-poet';

crawlee.log.setLevel(crawlee.LogLevel.OFF);
const browser = {
  launchContext: { launchOptions: { executablePath: process.env.CHROMIUM } },
  browserPoolOptions: { useFingerprints: false },
};
const items = {};
for (const [name, options] of Object.entries({ CheerioCrawler: {}, HttpCrawler: {}, PlaywrightCrawler: browser })) {
  const { requestHandler, startRequests } = await forCrawlee('shop.ts');
  const config = new crawlee.Configuration({ storageClientOptions: { localDataDirectory: name } });
  const crawler = new crawlee[name]({ requestHandler, minConcurrency: 4, ...options }, config);
  await crawler.run(startRequests);
  items[name] = (await crawler.getData()).items;
}
console.log(JSON.stringify(items));`;

test('one spider file gives the same items in our runner and on Crawlee’s three crawlers', {
  timeout: 180_000,
}, async () => {
  const cwd = await readmeProject({ 'main.mjs': main });
  const ours = readmeItems(jsonLines((await poet(['crawl', 'shop.ts'], cwd)).stdout));
  const theirs = await runProgram(cwd, { CHROMIUM: (await chromiumPath())! });
  expect(Object.values(theirs).map(readmeItems)).toEqual([ours, ours, ours]);
});
