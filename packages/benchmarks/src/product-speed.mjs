// What a whole generic Product costs, decoding and parsing included, as a multiple of htmlparser2's parse alone.
import { parseArgs } from 'node:util';
import { getItem, Product, UsageError } from 'crawlee-poet/core';
import { parseDocument } from 'htmlparser2';
import { bodyOf, labelledPages, responseOf, runCommand } from './labelled-pages.mjs';

const USAGE = 'Usage: node packages/benchmarks/src/product-speed.mjs <folder> [--rounds 25]';
const BOUND = 3;

/** CPU time, not the clock's, so that other work on the machine matters little. */
async function cpuMilliseconds(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

async function measureRound(pages) {
  const parse = await cpuMilliseconds(() => {
    for (const { text } of pages) parseDocument(text);
  });
  const product = await cpuMilliseconds(async () => {
    for (const page of pages) await getItem(Product, responseOf(page, page.body));
  });
  return { parse: parse / pages.length, product: product / pages.length, ratio: product / parse };
}

await runCommand(async () => {
  const options = { rounds: { type: 'string', default: '25' } };
  const { values: flags, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length !== 1 || !/^[1-9]\d*$/.test(flags.rounds)) throw new UsageError(USAGE);
  const pages = labelledPages(positionals[0]).map((page) => {
    const body = bodyOf(page);
    return { ...page, body, text: body.toString() };
  });
  // The first round is left out. The compiler's threads count as CPU time, and stay busy for several more.
  await measureRound(pages);
  const rounds = [];
  while (rounds.length < Number(flags.rounds)) rounds.push(await measureRound(pages));
  rounds.sort((a, b) => a.ratio - b.ratio);
  const { parse, product, ratio } = rounds[rounds.length >> 1];
  const range = `${rounds[0].ratio.toFixed(2)} to ${rounds.at(-1).ratio.toFixed(2)}`;
  console.log(`CPU time per page over ${pages.length} pages, in the median of ${rounds.length} rounds`);
  console.log(`htmlparser2      ${parse.toFixed(1)} ms`);
  console.log(`generic Product  ${product.toFixed(1)} ms`);
  console.log(`ratio            ${ratio.toFixed(2)} (${range}; the bound is ${BOUND})`);
  if (ratio > BOUND) process.exitCode = 1;
});
