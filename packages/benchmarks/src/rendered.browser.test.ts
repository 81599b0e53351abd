import { expect, test } from 'vitest';
import { renderedPages } from './speed/rendered.mjs';

test('the benchmark of rendered pages runs, on a tiny workload', async () => {
  expect(await renderedPages({ runs: 1, renderedPages: 2 })).toMatch(/\| PlaywrightCrawler, .*\| 1\.00 \|$/);
}, 180_000);
