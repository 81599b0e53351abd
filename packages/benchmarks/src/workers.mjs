// What more workers give: node packages/benchmarks/src/workers.mjs [folder of saved pages]
//   [--only redis|cores] [--slow-pages 5000] [--pages N] [--runs 3]
import { once } from 'node:events';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { withRedis } from './redis-server.mjs';
import { checkSameItems } from './speed/compare.mjs';
import { CONTENDERS } from './speed/contenders.mjs';
import { inEmptyFolder, machine, measure, median, table, withSite } from './speed/measure.mjs';

const ANSWER_MS = 100;
/** For each worker. Few enough that four workers and Redis wait for the site, and not for two cores. */
const CONCURRENCY = 8;

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: text, 'slow-pages': text, pages: text, runs: text },
});
const folder = positionals[0] && resolve(positionals[0]);
const slowPages = count('slow-pages', 5000);
const pages = count('pages', folder ? 2800 : 10_000);
const runs = count('runs', 3);

function count(flag, fallback) {
  const value = Number(values[flag] ?? fallback);
  if (!Number.isInteger(value) || value < 1) throw new Error(`--${flag} must be a whole number above 0.`);
  return value;
}

/** The work gets the site's address, and a function for the seconds from its first item request to its last answer. */
async function withSlowSite(work) {
  const index = Array.from({ length: slowPages }, (_, id) => `<a class="item" href="/item/${id}">${id}</a>`).join('');
  let [first, last] = [];
  const server = createServer(({ url }, response) => {
    if (url.startsWith('/item/')) first ??= performance.now();
    setTimeout(() => {
      response.writeHead(url === '/robots.txt' ? 404 : 200, { 'content-type': 'text/html' });
      response.end(url === '/' ? index : `<title>${url}</title><h1>An item</h1>`);
      last = performance.now();
    }, ANSWER_MS);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    return await work(`http://127.0.0.1:${server.address().port}/`, () => (last - first) / 1000);
  } finally {
    server.close().closeAllConnections();
  }
}

/** Starts the workers together. The first also writes the items. */
function crawlShared(workers, redis) {
  return withSlowSite(async (start, secondsAtSite) => {
    const flags = ['--redis', redis, '--job', `by-${workers}`, '--concurrency', String(CONCURRENCY)];
    const command = (at) => [...CONTENDERS.poet.command(start), ...flags, ...(at ? ['--no-output'] : [])];
    const ended = await Promise.all(
      Array.from({ length: workers }, (_, at) => inEmptyFolder((cwd) => measure(command(at), cwd))),
    );
    const { items } = ended[0];
    if (items.length !== slowPages || new Set(items.map(({ url }) => url)).size !== slowPages)
      throw new Error(`${workers} workers did not give each of ${slowPages} items once.`);
    return [slowPages / secondsAtSite(), slowPages / Math.max(...ended.map(({ seconds }) => seconds))];
  });
}

async function sharedWorkers() {
  const [one, four] = await withRedis(['--appendonly', 'yes'], async (url) => [
    await crawlShared(1, url),
    await crawlShared(4, url),
  ]);
  const cells = (rates) => rates.flatMap((rate, at) => [Math.round(rate), (rate / one[at]).toFixed(2)]);
  const header = ['Redis workers', 'Pages/s at the site', 'Times one', 'Pages/s with start-up and export', 'Times one'];
  return `${slowPages} pages that answer in ${ANSWER_MS} ms, --concurrency ${CONCURRENCY}, one run\n\n${table(header, [
    [1, ...cells(one)],
    [4, ...cells(four)],
  ])}`;
}

function localWorkers() {
  return withSite(pages, folder, async (start) => {
    const rates = { 1: [], 2: [] };
    let expected;
    for (let run = 0; run < runs; run++) {
      for (const workers of Object.keys(rates)) {
        const command = [...CONTENDERS.poet.command(start), '--workers', workers];
        const { items, seconds } = await inEmptyFolder((cwd) => measure(command, cwd));
        expected ??= items;
        checkSameItems(`--workers ${workers}`, items, expected, pages);
        rates[workers].push(pages / seconds);
      }
    }
    const rows = Object.entries(rates).map(([workers, all]) => [
      workers,
      Math.round(median(all)),
      (median(all) / median(rates[1])).toFixed(2),
    ]);
    const header = ['--workers', 'Pages/s with start-up and export', 'Times one'];
    return `${pages} ${folder ? 'saved' : 'generated'} pages, medians of ${runs} runs\n\n${table(header, rows)}`;
  });
}

const CHECKS = { redis: sharedWorkers, cores: localWorkers };
if (values.only && !Object.hasOwn(CHECKS, values.only)) throw new Error('--only must be redis or cores.');
console.log(machine());
for (const name of values.only ? [values.only] : Object.keys(CHECKS)) console.log(`\n${await CHECKS[name]()}`);
