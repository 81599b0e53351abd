// npm run benchmark -- [folder of saved pages] [--checks ratios,start-up,…] [--runs 3] [--only poet,scrapy]
// --pages sets the size of a crawl, --small-pages that of the generated pages in `ratios`, --rendered-pages that of `rendered`.
// With --against <checkout>, the only peer is the build in that checkout.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { compare } from './speed/compare.mjs';
import { CONTENDERS, otherBuild } from './speed/contenders.mjs';
import { machine } from './speed/measure.mjs';
import { ratios } from './speed/ratios.mjs';
import { renderedPages } from './speed/rendered.mjs';
import { longQueue, manyRules, pageObjectOverhead, tenTimesThePages } from './speed/scaling.mjs';
import { startUp } from './speed/start-up.mjs';

const text = (fallback) => ({ type: 'string', default: fallback });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: text('3'),
    pages: text(),
    'small-pages': text('30000'),
    'rendered-pages': text('100'),
    only: text(),
    against: text(),
    checks: text('ratios,rendered,start-up,peers,overhead,pages,queue,rules'),
    waiting: text('1000000'),
    rules: text('100000'),
  },
});
const folder = positionals[0] && resolve(process.env.INIT_CWD ?? '.', positionals[0]);
const workload = {
  folder,
  runs: count('runs'),
  pages: count('pages', folder ? 1400 : 5000),
  smallPages: count('small-pages'),
  renderedPages: count('rendered-pages'),
  waiting: count('waiting'),
  rules: count('rules'),
};
if (values.against) CONTENDERS.other = otherBuild(resolve(process.env.INIT_CWD ?? '.', values.against));

function count(name, fallback) {
  const value = Number(values[name] ?? fallback);
  if (Number.isInteger(value) && value > 0) return value;
  console.error(`--${name} takes a whole number above 0, not "${values[name]}".`);
  process.exit(2);
}

function contenders() {
  if (values.against) return ['poet', 'other'];
  const names = values.only?.split(',') ?? Object.keys(CONTENDERS).filter((name) => name !== 'by-hand');
  return chosen(names, CONTENDERS).filter((name) => {
    const notice = absenceOf(name);
    if (notice) console.error(notice);
    return !notice;
  });
}

function absenceOf(name) {
  const { isPresent, debianPackages } = CONTENDERS[name];
  if (!isPresent || isPresent()) return undefined;
  return `Left out, since it is not installed: ${name}. On Debian: apt-get install ${debianPackages}`;
}

function chosen(names, known) {
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (!unknown) return names;
  console.error(`There is no "${unknown}". Choose from: ${Object.keys(known).join(', ')}`);
  process.exit(2);
}

const fastestPeer = values.against ? 'other' : 'go';
const CHECKS = {
  ratios: () => absenceOf(fastestPeer) ?? ratios(fastestPeer, workload),
  rendered: renderedPages,
  'start-up': startUp,
  peers: () => compare(contenders(), workload),
  overhead: pageObjectOverhead,
  pages: tenTimesThePages,
  queue: longQueue,
  rules: manyRules,
};
const checks = chosen(values.checks.split(','), CHECKS);
console.log(`Medians of ${workload.runs} runs, on ${machine()}`);
for (const name of checks) console.log(`\n${await CHECKS[name](workload)}`);
