import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Configuration, Dataset } from 'crawlee';
import { HttpResponse, handler, openJob, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, folder, type Json, poet, read, serve } from '#kit';

/** Gives the same item twice, so that equal items are not taken for repeats. */
class Numbers extends Spider {
  @handler parse({ text }: HttpResponse) {
    return [
      { text, n: 1 },
      { text, n: 2 },
      { text, n: 2 },
      { text, n: 3 },
    ];
  }
}
const numbers = (text: string) => [1, 2, 2, 3].map((n) => ({ text, n }));

/** A storage folder. Each `using` sees it as a new process would. */
function storage() {
  const path = folder();
  let localDataDirectory = path;
  const using = <T>(work: () => Promise<T>) => {
    // Crawlee keeps one client for each spelling of a path.
    localDataDirectory += '/.';
    return Configuration.storage.run(new Configuration({ storageClientOptions: { localDataDirectory } }), work);
  };
  return {
    path,
    using,
    items: () => using(async () => (await (await Dataset.open('shop')).getData()).items as Json[]),
    async crawl(text: string) {
      const { url } = await serve({ '/': text });
      return (await using(() => crawled(Numbers, { urls: [url], output: 'dataset:shop' }))).job;
    },
    async export(name: string, options = {}) {
      const job = await openJob(name);
      await using(() => job.export('dataset:shop', options)).finally(() => job.close());
    },
  };
}

test('each job’s items are in the dataset once, however often they are exported', async () => {
  const store = storage();
  const jobs = [await store.crawl('a'), await store.crawl('b'), await store.crawl('a')];
  for (const job of jobs) await store.export(job);
  expect(await store.items()).toEqual([...numbers('a'), ...numbers('b'), ...numbers('a')]);
});

test('an export goes on after a crash inside a batch, and fills a dataset that was dropped', async () => {
  const store = storage();
  const job = await store.crawl('a');
  const files = join(store.path, 'datasets/shop');
  for (const name of readdirSync(files).sort().slice(2)) rmSync(join(files, name));
  await store.crawl('b');
  await store.export(job);
  await store.export(job);
  expect(await store.items()).toEqual([...numbers('a').slice(0, 2), ...numbers('b'), ...numbers('a').slice(2)]);

  rmSync(files, { recursive: true });
  await store.export(job);
  expect(await store.items()).toEqual(numbers('a'));
});

test('a file that a crash has cut short doubles nothing', async () => {
  const store = storage();
  const job = await store.crawl('a');
  const marks = join(store.path, 'key_value_stores/poet-cursors');
  for (const cut of ['', '{"start":']) {
    for (const name of readdirSync(marks)) writeFileSync(join(marks, name), cut);
    await store.export(job);
  }
  expect(await store.items()).toEqual(numbers('a'));
  writeFileSync(join(store.path, 'datasets/shop/000000004.json'), '');
  await expect(store.export(job)).rejects.toThrow(/dataset:shop: one of its items cannot be read.*Delete the dataset/);
});

test('the same job with other fields is refused', async () => {
  const store = storage();
  await expect(store.export(await store.crawl('a'), { fields: ['n'] })).rejects.toThrow('Name a new dataset');
  expect(await store.items()).toEqual(numbers('a'));
});

test.each(['dataset:', 'dataset:../up', 'dataset:__OLD'])('%s is refused before the crawl', async (output) => {
  const site = await serve({ '/': 'a' });
  await expect(crawled(Numbers, { urls: [site.url], output })).rejects.toThrow('names no dataset');
  expect(site.hits).toEqual([]);
});

test('poet fills a dataset, keeps a long integer whole, and leaves the default storages alone', async () => {
  const { url } = await serve({ '/': '{"id":9007199254740993}' });
  const cwd = folder({
    'storage/datasets/default/000000001.json': '{"mine":1}',
    'spider.ts': `import { handler, HttpResponse, Spider } from 'crawlee-poet';
export default class S extends Spider { @handler parse(response: HttpResponse) { return response.json(); } }`,
  });
  for (const command of [['crawl', 'spider.ts', '--url', url], ['export']]) {
    const { code, stderr } = await poet([...command, '--job', 'job', '-o', 'dataset:shop'], cwd);
    expect(code, stderr).toBe(0);
  }
  const itemsIn = (name: string) =>
    readdirSync(join(cwd, 'storage/datasets', name)).map((file) =>
      JSON.parse(read(cwd, 'storage/datasets', name, file)),
    );
  expect([itemsIn('shop'), itemsIn('default')]).toEqual([[{ id: '9007199254740993' }], [{ mine: 1 }]]);
});
