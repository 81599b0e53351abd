// scripts/node-versions.mjs runs this file on each version of Node that is supported.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { codeBlocks, jsonLines, poet, read, run } from '#kit';
import { readmeItems, readmeProject } from './kit/readme.ts';

const WARNING = /warning|\(node:\d+\)/i;

test.each([[[]], [['--workers', '2']]])('the README’s spider runs with no warning, given %j', async (flags) => {
  const { code, stdout, stderr } = await poet(['crawl', 'shop.ts', ...flags], await readmeProject());
  expect(code, stderr).toBe(0);
  readmeItems(jsonLines(stdout));
  expect(stderr).not.toMatch(WARNING);
});

test('the README’s spider runs as an Actor, on local storage', async () => {
  const cwd = await readmeProject({ 'actor.mjs': codeBlocks('docs/start/from-crawlee.md')['actor.mjs']! });
  // Without these, the SDK does not turn to Apify's platform.
  const local = { APIFY_IS_AT_HOME: '', APIFY_TOKEN: '', ACTOR_EVENTS_WEBSOCKET_URL: '' };
  const { code, stdout, stderr } = await run(process.execPath, ['actor.mjs'], cwd, local);
  expect(code, stdout + stderr).toBe(0);
  const dataset = join(cwd, 'storage/datasets/default');
  readmeItems(readdirSync(dataset).map((name) => JSON.parse(read(dataset, name))));
  expect(stderr).not.toMatch(WARNING);
});
