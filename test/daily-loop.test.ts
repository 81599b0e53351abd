import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { installed, jsonLines, read, run, succeed } from '#kit';
import { bookshop } from '../examples/demo-web/bookshop.mjs';
import { serveSite } from '../examples/demo-web/server.mjs';

const pages = (
  host: string,
  price: string,
) => `import { field, handleUrls, ProductNavigationPage, ProductPage } from 'crawlee-poet';
@handleUrls('${host}')
export class BookPage extends ProductPage {
  @field get name() { return this.css('h1').text(); }
  @field get price() { return this.css('${price}'); }
}
@handleUrls('${host}')
export class BookList extends ProductNavigationPage {
  @field get items() { return this.css('a.product'); }
  @field get nextPage() { return this.css('a.next'); }
}`;

test('from the installed package: start, try, freeze, see the site change, and mend', {
  timeout: 480_000,
}, async () => {
  let isRedesigned = false;
  const site = await serveSite((request: any) => {
    const answer = bookshop(request);
    return answer && isRedesigned ? { ...answer, body: answer.body.replace('class="price"', 'class="cost"') } : answer;
  });
  onTestFinished(site.close);
  const project = await installed('tarball');
  const bin = join(project, 'node_modules/.bin/poet');
  const poet = (line: string) => succeed(bin, line.split(' '), project);
  const failing = (line: string) => run(bin, line.split(' '), project);
  const book = `http://${site.host}/book/salt-roads`;
  const crawl = `crawl spider.ts --url http://${site.host}/category/travel/1 --strict`;

  await poet('init');
  expect(jsonLines((await poet('crawl spider.ts')).stdout)).toHaveLength(3);
  writeFileSync(join(project, 'pages/books.ts'), pages(site.host, '.price'));
  expect(JSON.parse((await poet(`extract ${book}`)).stdout)).toMatchObject({ name: 'Salt Roads', price: '14.90' });
  await poet(`fixture save ${book} --name before`);
  await poet(`${crawl} --job monday`);

  isRedesigned = true;
  const broken = await failing(`${crawl} --job tuesday --baseline monday`);
  expect(broken.code).toBe(1);
  expect(broken.stderr).toMatch(/BookPage on .*\n +price\b.*100% → 0%.*\n +http:\/\/.*\/book\//);
  await poet('report --job tuesday -o report.html');
  expect(read(project, 'report.html')).toContain('BookPage');

  // The old page has no such element, so the fix changes what its fixture gives.
  writeFileSync(join(project, 'pages/books.ts'), pages(site.host, '.cost'));
  await poet(`${crawl} --job wednesday --baseline monday`);
  const stale = await failing('fixture test');
  expect([stale.code, stale.stdout + stale.stderr]).toEqual([1, expect.stringMatching(/price[\s\S]*14\.90/)]);
  await poet('fixture update');
  await poet('fixture test');
});
