import { expect, test } from 'vitest';
import { folder, type Json, poet, serve } from '#kit';

const IMPORTS = `import { ArticlePage, BrowserResponse, defineItem, handleUrls, HttpClient, ItemPage, optional, Product,
  ProductPage, provider, RequestUrl, returns, Spider, z } from 'crawlee-poet';`;

test('every loser has its reason, and no request is sent', async () => {
  const site = await serve({});
  const { host } = site;
  const rules: Record<string, [reason: string, rule: string]> = {
    Host: ['host', "'other.test'"],
    Port: ['port', "['other.test', '127.0.0.1']"],
    Scheme: ['scheme', `'https://${host}'`],
    Path: ['path', `'${host}/p/*.html|'`],
    Query: ['query', `'${host}/p/?id=*'`],
    Fragment: ['fragment', `'${host}/p/#reviews'`],
    Excluded: ['excluded', `'${host}', { exclude: ['/cart', '/p/'], priority: 900 }`],
    Universal: ['universal', "'', { priority: 900 }"],
    Low: ['priority', `'${host}/p/1', { priority: 100 }`],
    Broad: ['specificity', `'${host}'`],
    Early: ['order', `'${host}/p/'`],
    Original: ['replaced', `'${host}/p/'`],
  };
  const pages = Object.entries(rules).map(
    ([name, [, rule]]) => `@handleUrls(${rule}) class ${name} extends ProductPage {}`,
  );
  const project = folder({
    'pages.ts': `${IMPORTS} ${pages.join('\n')}
      class Lamp extends Product {}
      @handleUrls('${host}/p/1', { priority: 900 }) @returns(Lamp) class Narrow extends ProductPage {}
      @handleUrls('${host}') class Blog extends ArticlePage {}
      @handleUrls('${host}', { insteadOf: Original, priority: 1 }) class Patch extends Original {}`,
  });
  const url = `http://user:secret@${host}/p/1?utm_source=mail`;
  const { code, stdout, stderr } = await poet(['explain', url, '--pages', 'pages.ts', '--json'], project);
  expect([code, stderr, site.hits]).toEqual([0, '', []]);
  const { losers, ...rest } = JSON.parse(stdout);
  expect(Object.fromEntries(losers.map(({ page, reason }: Json) => [page, reason]))).toEqual({
    ...Object.fromEntries(Object.entries(rules).map(([name, [reason]]) => [name, reason])),
    Narrow: 'subclass',
    Blog: 'other-item',
  });
  expect(losers.find(({ page }: Json) => page === 'Excluded').pattern).toBe('/p/');
  const node = (name: string, kind: string, ...needs: Json[]) => ({ name, kind, provider: null, needs });
  const rule = { insteadOf: 'Original', returns: 'Product', include: [host], exclude: [], priority: 1 };
  expect(rest).toEqual({
    url: `${site.url}/p/1?utm_source=mail`,
    item: 'Product',
    winner: { page: 'Patch', by: 'rule', pattern: host, rule: { page: 'Patch', ...rule, source: 'pages.ts' } },
    fallbacks: ['Original', 'Early', 'Broad', 'Low', 'Universal', 'Narrow', 'GenericProductPage'],
    plan: {
      download: true,
      render: false,
      tree: [node('Product', 'choice', node('Patch', 'class', node('HttpResponse', 'input')))],
    },
    error: null,
    canonicalUrl: `${site.url}/p/1`,
    sessionPool: null,
  });
});

test('the plan shows what is built, whether the page is fetched, or why there is none', async () => {
  const project = folder({
    'books.ts': `${IMPORTS}
      class Book extends defineItem({ title: z.string() }) {}
      class Stock {}
      class Rare {}
      @returns(Book) class Base extends ItemPage<Book> {}
      @handleUrls('api.test') class Api extends Base { static inject = [HttpClient, Stock, optional(Rare)]; }
      @handleUrls('app.test') class App extends Base { static inject = [BrowserResponse]; }
      @handleUrls('bad.test/books/') class Bad extends Base { static inject = [Rare]; }
      export default class Books extends Spider { providers = [provider(Stock, [RequestUrl], () => new Stock())]; }`,
  });
  const explain = async (url: string) => (await poet(['explain', url, '--spider', 'books.ts'], project)).stdout;
  const [api, app, bad, none] = await Promise.all(
    ['api.test', 'app.test', 'bad.test/books/1', 'en.bad.test/books/1'].map(explain),
  );
  expect(api).toMatch(/Asked for +Book\nFetch +neither/);
  expect(api).toMatch(
    /└─ Api\n +├─ HttpClient\n +├─ Stock \(from .*\)\n +│ {2}└─ RequestUrl\n +└─ undefined \(optional/,
  );
  expect(app).toMatch(/Fetch +render in a browser/);
  expect(bad).toMatch(/Winner\n {2}Bad [\s\S]*Plan\n {2}Cannot build Rare/);
  expect(none).toMatch(/none: no rule for Book matches[\s\S]*only a bare host covers its subdomains/);
});
