import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Output, type OutputItem, Spider } from 'crawlee-poet';
import { expect, test, vi } from 'vitest';
import { crawled, folder, jsonLines, poet, read } from '#kit';

const urlOf = (n: number) => `http://127.0.0.1/never-downloaded/${n}`;

class Counter extends Spider {
  override startUrls = [1, 2, 3, 4].map(urlOf);
  #count = 0;
  parse = () => ({ n: ++this.#count });
}

function collector(name = 'list'): Output & { items: OutputItem[] } {
  const items: OutputItem[] = [];
  return { name, items, write: (batch) => items.push(...batch) };
}

test('a resumed crawl gives an output only what it has not had, and a new output all', async () => {
  const [first, second, fresh] = [collector(), collector(), collector('fresh')];
  const { job } = await crawled(Counter, { outputs: [first], settings: { maxRequests: 3 } });
  const result = await crawled(Counter, { job, outputs: [second, fresh] });
  expect([first, second].map(({ items }) => items.map(({ position }) => position))).toEqual([[1, 2, 3], [4]]);
  expect(fresh.items.map(({ key }) => key)).toEqual([...first.items, ...second.items].map(({ key }) => key));
  expect([fresh.items.map(({ data }) => data), result.outputs]).toEqual([result.items, ['list', 'fresh']]);
});

test('an output gets items while the crawl runs, and a batch that failed comes again', async () => {
  const output = collector();
  let failures = 0;
  const flaky: Output = {
    name: 'flaky',
    write: (items) => (failures++ ? output.write(items) : Promise.reject(new Error('busy'))),
  };
  class Waiting extends Spider {
    override startUrls = [urlOf(1)];
    parse = () => [{ n: 1 }, this.follow(urlOf(2), 'last')];
    last = () => vi.waitUntil(() => output.items.length, { timeout: 50_000 }).then(() => ({ n: 2 }));
  }
  const { reason, log } = await crawled(Waiting, { outputs: [flaky] });
  expect([reason, output.items.map(({ data }) => data.n)]).toEqual(['finished', [1, 2]]);
  expect(log).toEqual([expect.stringContaining('Cannot write to flaky: busy'), 'Writing to flaky again.']);
});

test('an output that fails is the error of the crawl, and the others are written', async () => {
  const file = join(folder(), 'items.jsonl');
  const broken: Output = { name: 'broken', atEnd: true, write: () => Promise.reject(new Error('no room')) };
  const result = await crawled(Counter, { outputs: [broken, file] });
  expect(result).toMatchObject({
    reason: 'error',
    output: file,
    error: { message: expect.stringContaining('broken: no room') },
  });
  expect(jsonLines(read(file))).toHaveLength(4);
});

test('poet crawl writes each -o, and a wrong one is found before anything is made', async () => {
  const cwd = folder({
    'shop.mjs': `import { Spider } from 'crawlee-poet';
      export default class Shop extends Spider { startUrls = ['${urlOf(1)}']; parse() { return { a: { b: 1 }, c: 2 }; } }`,
  });
  const wrong = await poet(['crawl', 'shop.mjs', '-o', 'a.csv', '-o', 'a.xls'], cwd);
  expect([wrong.code, readdirSync(cwd)], wrong.stderr).toEqual([2, ['shop.mjs']]);
  const ended = await poet(['crawl', 'shop.mjs', '-o', 'a.csv', '-o', 'a.jsonl', '-o', '-', '--columns', 'b=a.b'], cwd);
  expect([ended.stdout, read(cwd, 'a.jsonl'), read(cwd, 'a.csv')]).toEqual(['{"b":1}\n', '{"b":1}\n', 'b\n1\n']);
  expect(ended.stderr).toContain('1 in a.csv and a.jsonl');
});
