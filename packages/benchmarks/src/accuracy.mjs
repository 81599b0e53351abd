// Scores the generic Product or Article against labelled pages.
import { parseArgs } from 'node:util';
import { Article, getItem, Product, UsageError } from 'crawlee-poet/core';
import { scoreText, scoreValue, summarise } from './accuracy-metrics.mjs';
import { labelledPages, responseOf, runCommand } from './labelled-pages.mjs';

const USAGE = 'Usage: node packages/benchmarks/src/accuracy.mjs <folder> [--part tuning|held-out] [--misses] [--json]';
const PARTS = ['tuning', 'held-out'];

const PRODUCTS = {
  item: Product,
  fields: {
    price: (item, labels) => scoreValue(item.price, labels.price, Number),
    sku: (item, labels) => scoreValue(item.sku, labels.sku),
    // The benchmark takes a product that is not known to be sold out as in stock.
    availability: (item, labels) => scoreValue(item.availability ?? 'InStock', labels.availability),
  },
};
const ARTICLES = {
  item: Article,
  fields: { articleBody: (item, labels) => scoreText(item.articleBody, labels.articleBody) },
};

async function scorePage(page, { item: type, fields }) {
  const item = await getItem(type, responseOf(page)).catch((error) => {
    console.error(`${page.id} failed, and counts as empty: ${error.message}`);
    return {};
  });
  const scores = Object.entries(fields).map(([field, score]) => [field, score(item, page.labels)]);
  return { ...page, item, scores: Object.fromEntries(scores) };
}

function printMisses({ id, url, item, labels, scores }) {
  for (const [field, score] of Object.entries(scores)) {
    const { f1 } = summarise([score]);
    if (f1 >= 0.9 || (score.precision === null && score.recall === null)) continue;
    const values = JSON.stringify({ got: item[field] ?? null, labelled: labels[field] ?? [] });
    console.error(`${id.slice(0, 8)} ${field} ${field === 'articleBody' ? f1.toFixed(3) : values} ${url}`);
  }
}

function rowsOf(results, parts) {
  return parts.flatMap((part) => {
    const pages = results.filter((result) => part === 'all' || result.part === part);
    return Object.keys(pages[0]?.scores ?? {}).map((field) => ({
      part,
      pages: pages.length,
      field,
      ...summarise(pages.map(({ scores }) => scores[field])),
    }));
  });
}

function printTable(rows) {
  const line = (cells) =>
    console.log(
      cells
        .map((cell) => String(cell).padEnd(14))
        .join('')
        .trimEnd(),
    );
  line(['Sites', 'Pages', 'Field', 'Precision', 'Recall', 'F1']);
  for (const { part, pages, field, precision, recall, f1 } of rows) {
    line([part, pages, field, ...[precision, recall, f1].map((value) => value.toFixed(3))]);
  }
}

await runCommand(async () => {
  const options = { part: { type: 'string' }, misses: { type: 'boolean' }, json: { type: 'boolean' } };
  const { values: flags, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length !== 1 || (flags.part && !PARTS.includes(flags.part))) throw new UsageError(USAGE);
  const pages = labelledPages(positionals[0]);
  const kind = pages.some(({ labels }) => 'articleBody' in labels) ? ARTICLES : PRODUCTS;
  const results = [];
  for (const page of pages) if (!flags.part || page.part === flags.part) results.push(await scorePage(page, kind));
  if (flags.misses) results.forEach(printMisses);
  const rows = rowsOf(results, flags.part ? [flags.part] : [...PARTS, 'all']);
  if (flags.json) console.log(JSON.stringify(rows));
  else printTable(rows);
});
