import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, poet, project, read, runProgram } from '#kit';
import { NUMERIC_IDS, numericCursorSite } from './kit/numeric-cursor.ts';

test('a crawl by numeric cursor keeps every digit, through workers, the job, hooks and exports', async () => {
  const site = await numericCursorSite();
  const cwd = project({
    'posts.ts': site.spider,
    'main.mjs': `
      import { crawl, openJob } from 'crawlee-poet';
      const heard = [];
      const hooks = [{ onItem: ({ id }) => void heard.push(String(id)) }];
      const spread = await crawl('posts.ts', { workers: 2, output: 'posts.jsonl' });
      const single = await crawl('posts.ts', { settings: { hooks, fields: ['id'] }, output: 'posts.json' });
      const ids = [];
      for await (const { id } of single.items()) ids.push(String(id));
      const job = await openJob(spread.job);
      await job.export('posts.csv');
      await job.close();
      console.log(JSON.stringify({ heard, ids }));`,
  });
  expect(await runProgram(cwd)).toEqual({ heard: NUMERIC_IDS, ids: NUMERIC_IDS });
  expect(read(cwd, 'posts.jsonl')).toBe(site.jsonLines);
  expect(read(cwd, 'posts.json').match(/(?<="id": ?)\d+/g)).toEqual(NUMERIC_IDS);
  expect(read(cwd, 'posts.csv').match(/^\d+/gm)).toEqual(NUMERIC_IDS);
});

test('a fixture keeps the digits of its params and its item, and notices a change in the last one', async () => {
  const site = await numericCursorSite();
  const [first, second] = NUMERIC_IDS as [string, string];
  const page = (field: string) => `
    import { field, handleUrls, HttpResponse, PageParams, WebPage } from 'crawlee-poet';
    @handleUrls('127.0.0.1')
    export class PostPage extends WebPage {
      constructor(response: HttpResponse, readonly params: PageParams) { super(response); }
      @field get id() { return this.jmespath('id'); }
      @field get after() { return ${field}; }
    }`;
  const cwd = folder({ 'page.ts': page("this.params.get('after')") });
  const saved = await poet(
    ['fixture', 'save', site.url, '--pages', 'page.ts', '--item', 'PostPage', '--params', `{"after":${second}}`],
    cwd,
  );
  expect(saved.code, saved.stderr).toBe(0);
  const files = readdirSync(join(cwd, 'fixtures'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.json'),
  );
  expect(files.map((name) => read(cwd, 'fixtures', name)).join('')).toContain(`"id": ${first}`);
  expect((await poet(['fixture', 'test'], cwd)).code).toBe(0);
  writeFileSync(join(cwd, 'page.ts'), page("this.jmespath('id')"));
  expect((await poet(['fixture', 'test'], cwd)).stdout).toMatch(new RegExp(`${second}[^]*${first}`));
});
