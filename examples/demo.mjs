// What `npm start` shows: the demo web is started, crawled by the two-shops spider, and the items are printed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startDemoWeb } from './demo-web/server.mjs';

const root = join(import.meta.dirname, '..');
const command = ['crawl', 'examples/two-shops/spider.ts', '-o', '.poet/demo.jsonl'];
const web = await startDemoWeb();
console.error(`\nTwo demo shops are up, at ${web.books} and ${web.gear}.\n$ poet ${command.join(' ')}\n`);
const poet = spawn(process.execPath, ['dist/poet.js', ...command], {
  cwd: root,
  stdio: 'inherit',
  env: { ...process.env, ...web.env },
});
[process.exitCode] = await once(poet, 'exit');
await web.close();

if (process.exitCode === 0) {
  const items = readFileSync(join(root, command.at(-1)), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  console.error();
  for (const { sku, name, price, availability } of items.sort((a, b) => a.sku.localeCompare(b.sku))) {
    console.log(JSON.stringify({ sku, name, price, availability }));
  }
  console.error(`\nThe whole items are in ${command.at(-1)}, and the page objects in examples/two-shops/pages.`);
}
