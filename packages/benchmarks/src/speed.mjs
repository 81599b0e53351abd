// npm run benchmark -- [folder of saved pages] [--runs 3] [--pages N] [--only poet,scrapy] [--checks peers,overhead,…]
// With --against <checkout>, the only peer is the build in that checkout.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { compare } from './speed/compare.mjs';
import { CONTENDERS, otherBuild } from './speed/contenders.mjs';
import { machine } from './speed/measure.mjs';
import { longQueue, manyRules, pageObjectOverhead, tenTimesThePages } from './speed/scaling.mjs';
import { startUp } from './speed/start-up.mjs';

const text = (fallback) => ({ type: 'string', default: fallback });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: text('3'),
    pages: text(),
    only: text(),
    against: text(),
    checks: text('peers,start-up,overhead,pages,queue,rules'),
    waiting: text('1000000'),
    rules: text('100000'),
  },
});
const folder = positionals[0] && resolve(process.env.INIT_CWD ?? '.', positionals[0]);
const [runs, waiting, rules] = [values.runs, values.waiting, values.rules].map(Number);
const workload = { folder, runs, waiting, rules, pages: Number(values.pages ?? (folder ? 1400 : 5000)) };

function contenders() {
  if (values.against) {
    CONTENDERS.other = otherBuild(resolve(process.env.INIT_CWD ?? '.', values.against));
    return ['poet', 'other'];
  }
  const names = chosen(
    values.only?.split(',') ?? Object.keys(CONTENDERS).filter((name) => name !== 'by-hand'),
    CONTENDERS,
  );
  const absent = names.filter((name) => CONTENDERS[name].isPresent?.() === false);
  for (const name of absent) {
    const { debianPackages } = CONTENDERS[name];
    console.error(`Left out, since it is not installed: ${name}. On Debian: apt-get install ${debianPackages}`);
  }
  return names.filter((name) => !absent.includes(name));
}

function chosen(names, known) {
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (!unknown) return names;
  console.error(`There is no "${unknown}". Choose from: ${Object.keys(known).join(', ')}`);
  process.exit(2);
}

const CHECKS = {
  peers: () => compare(contenders(), workload),
  'start-up': startUp,
  overhead: pageObjectOverhead,
  pages: tenTimesThePages,
  queue: longQueue,
  rules: manyRules,
};
const checks = chosen(values.checks.split(','), CHECKS);
console.log(`${workload.pages} ${folder ? 'saved' : 'generated'} pages, medians of ${runs} runs, on ${machine()}`);
for (const name of checks) console.log(`\n${await CHECKS[name](workload)}`);
