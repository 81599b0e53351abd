// What XPath costs on saved pages, parsing included, against Python's parsel; and how its cost grows with a page.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Selector, UsageError } from 'crawlee-poet/core';
import { bodyOf, runCommand } from './labelled-pages.mjs';

const USAGE =
  'Usage: node packages/benchmarks/src/xpath-speed.mjs <folder of pages> [--rounds 7] [--python /usr/bin/python3]';
const QUERIES = [
  '//title/text()',
  '//h1//text()',
  '//a/@href',
  '//meta[@property="og:title"]/@content',
  '//*[contains(@class, "price")]/text()',
  '//ul/li[1]/a/text()',
  '//img[@alt]/@src',
  '//a[contains(normalize-space(.), "Next")]/@href',
];
const GROWTH = [
  ['//a/@href', '<a href="/">a</a>', 15_000],
  ['//div//text()', '<div>a', 900],
  ['//dt/following-sibling::dd[1]/text()', '<dt>a<dd>b', 15_000],
];

/** CPU time, not the clock's, so that other work on the machine matters little. The first round is left out. */
function measure(rounds, work) {
  const times = [];
  let found;
  while (times.length <= rounds) {
    const before = process.cpuUsage();
    found = work();
    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / 1000);
  }
  return { times: times.slice(1), found };
}

const median = ({ times }) => times.toSorted((a, b) => a - b)[times.length >> 1];

function countResults(pages, queries) {
  let found = 0;
  for (const html of pages) {
    const page = Selector.fromHtml(html);
    for (const query of queries) found += page.xpath(query).getAll().length;
  }
  return found;
}

function measureParsel(python, job) {
  try {
    const script = join(import.meta.dirname, 'speed/contenders/parsel_xpath.py');
    return JSON.parse(execFileSync(python, [script], { input: JSON.stringify(job), encoding: 'utf8' }));
  } catch (error) {
    throw new UsageError(`Cannot run parsel with ${python}. Install python3-parsel. ${error.message}`);
  }
}

await runCommand(async () => {
  const options = { rounds: { type: 'string', default: '7' }, python: { type: 'string', default: '/usr/bin/python3' } };
  const { values: flags, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length !== 1 || !/^[1-9]\d*$/.test(flags.rounds)) throw new UsageError(USAGE);
  const [folder, rounds] = [positionals[0], Number(flags.rounds)];
  const names = readdirSync(folder).filter((name) => /\.html(\.gz)?$/.test(name));
  if (!names.length) throw new UsageError(`There is no .html or .html.gz file in ${folder}.`);
  const pages = names.map((name) => bodyOf({ file: join(folder, name) }).toString());

  const ours = measure(rounds, () => countResults(pages, QUERIES));
  const parsel = measureParsel(flags.python, { pages, queries: QUERIES, rounds });
  console.log(`CPU time to parse a page and run ${QUERIES.length} queries, over ${pages.length} pages`);
  for (const [name, result] of Object.entries({ 'crawlee-poet': ours, parsel })) {
    console.log(`${name.padEnd(13)} ${(median(result) / pages.length).toFixed(1)} ms, ${result.found} results`);
  }
  console.log(`ratio         ${(median(ours) / median(parsel)).toFixed(2)} (the bound is 1)`);
  if (median(ours) > median(parsel)) process.exitCode = 1;

  for (const [query, markup, count] of GROWTH) {
    const [small, large] = [count, count * 10].map((times) =>
      median(measure(rounds, () => countResults([markup.repeat(times)], [query]))),
    );
    console.log(`${query}: ${small.toFixed(1)} ms for ${count}, ${large.toFixed(1)} ms for ten times as many`);
  }
});
