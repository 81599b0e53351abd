// Pages that a script fills, four at a time, against PlaywrightCrawler. Both run the same Chromium.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { checkSameItems } from './compare.mjs';
import { node, POET } from './contenders.mjs';
import { inEmptyFolder, measure, median, table } from './measure.mjs';

const AT_ONCE = 4;
const file = (name) => join(import.meta.dirname, 'contenders', name);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');

const CONTENDERS = {
  'crawlee-poet': (start, browser) =>
    node(
      ...[POET, 'crawl', file('rendered-pages.ts'), '--url', start, '--job', 'job', '-o', 'items.jsonl'],
      ...['--per-host', AT_ONCE, '-s', `browserPages=${AT_ONCE}`, '-s', `browserPath=${browser}`],
    ),
  'PlaywrightCrawler, waiting for the element': (start, browser) =>
    node(file('playwright.mjs'), start, AT_ONCE, browser),
};

/** About 100 KB, as a small framework is. */
const SCRIPT = `${times(2000, (n) => `function unused${n}(value) { return value + ${n}; }`)}
fetch('/api' + location.pathname).then((answer) => answer.json()).then(({ name, price }) => {
  document.querySelector('main').innerHTML = '<h1>' + name + '</h1><p class="price">' + price + '</p>';
});`;

const itemOf = (id) => ({ name: `Item ${id}`, price: `${id}.99` });

function answer(path, pages) {
  const id = path.split('/').pop();
  if (path === '/') return ['text/html', times(pages, (n) => `<a href="/item/${n}">${n}</a>`)];
  if (path === '/app.js') return ['text/javascript', SCRIPT, { 'cache-control': 'max-age=3600' }];
  if (path.startsWith('/api/')) return ['application/json', JSON.stringify(itemOf(id))];
  if (path.startsWith('/item/'))
    return ['text/html', '<!doctype html><title>Shop</title><main></main><script src="/app.js"></script>'];
  return undefined;
}

/** One whole command. The site runs in this process, which does nothing else meanwhile. */
async function runOnce(name, pages, browser) {
  let scripts = 0;
  const server = createServer(({ url }, response) => {
    const [type = 'text/plain', body, headers] = answer(url, pages) ?? [];
    if (url === '/app.js') scripts++;
    response.writeHead(body ? 200 : 404, { 'content-type': type, ...headers }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const start = `http://127.0.0.1:${server.address().port}/`;
    const { items, seconds } = await inEmptyFolder((cwd) => measure(CONTENDERS[name](start, browser), cwd));
    const expected = Array.from({ length: pages }, (_, id) => ({ url: `${start}item/${id}`, ...itemOf(id) }));
    checkSameItems(name, items, expected, pages);
    return { rate: pages / seconds, scripts };
  } finally {
    server.close().closeAllConnections();
  }
}

async function findBrowser() {
  const { tsImport } = await import('tsx/esm/api');
  const { CHROMIUM } = await tsImport('../../../../scripts/system-tools.ts', import.meta.url);
  const path = await CHROMIUM.find();
  if (!path) throw new Error(`The rendered pages need Chromium. Get it with: ${CHROMIUM.advice}`);
  return path;
}

/** Runs the two in turn, and returns a table of their medians. */
export async function renderedPages({ runs, renderedPages: pages }) {
  const browser = await findBrowser();
  const results = new Map(Object.keys(CONTENDERS).map((name) => [name, []]));
  for (let run = 1; run <= runs; run++) {
    for (const [name, all] of results) {
      all.push(await runOnce(name, pages, browser));
      console.error(`  run ${run}, ${name}: ${all.at(-1).rate.toFixed(1)} pages/s`);
    }
  }
  const medianOf = (all, key) => median(all.map((one) => one[key]));
  const peer = medianOf([...results.values()].at(-1), 'rate');
  const rows = [...results].map(([name, all]) => {
    const rate = medianOf(all, 'rate');
    return [name, rate.toFixed(1), medianOf(all, 'scripts'), (rate / peer).toFixed(2)];
  });
  return table([`${pages} rendered pages`, 'Pages a second', 'Downloads of the script', 'Against the peer'], rows);
}
