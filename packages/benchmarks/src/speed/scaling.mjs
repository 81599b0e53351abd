// How the cost grows with pages, waiting requests and rules. Each check gives a line of Markdown.
import { join } from 'node:path';
import { Product, ProductPage, RulesRegistry } from 'crawlee-poet/core';
import { race } from './compare.mjs';
import { node, POET } from './contenders.mjs';
import { inEmptyFolder, measure, median } from './measure.mjs';

const percent = (after, before) => `${after >= before ? '+' : '−'}${Math.abs((after / before - 1) * 100).toFixed(1)}%`;

export async function tenTimesThePages({ pages, folder, runs }) {
  const { poet: small } = await race(['poet'], { pages, folder, runs });
  const { poet: large } = await race(['poet'], { pages: pages * 10, folder, runs });
  const change = (key, unit) =>
    `${Math.round(small[key])} to ${Math.round(large[key])} ${unit} (${percent(large[key], small[key])})`;
  return `From ${pages} to ${pages * 10} pages: ${change('rate', 'items a second')}, ${change('megabytes', 'MB')}`;
}

export async function pageObjectOverhead(workload) {
  const { poet, 'by-hand': byHand } = await race(['poet', 'by-hand'], workload);
  return `Page objects against a handler by hand, ${workload.pages} pages: CPU time ${percent(poet.cpu, byHand.cpu)}, wall time ${percent(byHand.rate, poet.rate)}`;
}

export function longQueue({ waiting }) {
  const spider = join(import.meta.dirname, 'contenders/long-queue.ts');
  const crawl = (limit) =>
    node(
      POET,
      'crawl',
      spider,
      '-a',
      `waiting=${waiting}`,
      '--job',
      'job',
      '-o',
      'items.jsonl',
      '--max-requests',
      limit,
    );
  return inEmptyFolder(async (cwd) => {
    const fill = await measure(crawl(waiting / 1000), cwd);
    const resume = await measure(crawl(waiting / 1000 + 100), cwd);
    if (resume.items.length !== 100) throw new Error(`The resumed job gave ${resume.items.length} items, not 100.`);
    const cost = ({ seconds, megabytes }) => `${seconds.toFixed(1)} s and ${Math.round(megabytes)} MB`;
    return `${waiting} waiting requests: queued in ${cost(fill)}; resumed for 100 more in ${cost(resume)}`;
  });
}

export function manyRules({ rules }) {
  class Page extends ProductPage {}
  const cases = [100, rules].map((count) => ({
    registry: new RulesRegistry({
      rules: Array.from({ length: count }, (_, n) => ({ use: Page, include: `shop${n}.com/p/`, source: '' })),
    }),
    // Spread over all the domains, so that the larger index gets no help from the processor's cache.
    urls: Array.from({ length: 50_000 }, (_, n) => `https://www.shop${(n * 7919) % count}.com/p/${n}`),
    micros: [],
  }));
  for (let run = 0; run < 9; run++) {
    for (const { registry, urls, micros } of cases) {
      const started = performance.now();
      for (const url of urls)
        if (registry.pageForItem(url, Product) !== Page) throw new Error(`No rule matched ${url}.`);
      micros.push(((performance.now() - started) * 1000) / urls.length);
    }
  }
  const [few, many] = cases.map(({ micros }) => median(micros));
  return `Matching a URL: ${few.toFixed(2)} µs among 100 rules, ${many.toFixed(2)} µs among ${rules} (${(many / few).toFixed(2)} times)`;
}
