import { HttpResponse, handler, JobsSpider, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, serve } from '#kit';

async function crawlOf(body: string | Buffer, give: (page: HttpResponse, spider: Spider) => unknown, settings = {}) {
  const site = await serve({ '*': { body } });
  class Giving extends Spider {
    @handler(HttpResponse) parse(page: HttpResponse) {
      return page.url.endsWith('/start') ? give(page, this) : { url: page.url };
    }
  }
  return crawled(Giving, { urls: [`${site.url}/start`], settings });
}

const named = (page: HttpResponse) => ({ name: page.css('h1').text(), price: page.css('b').text() });

test.each<[string, string | Buffer, string[]]>([
  ['a missing page', '<h1>Sorry, page not found! | Shop</h1>', ['error-items']],
  ['a closed shop', '<h1>Down for maintenance</h1>', ['error-items']],
  ['an article about errors', '<h1>Page not found: what it means</h1>', []],
  ['a book', '<h1>Access Denied</h1><b>9.99</b>', []],
  ['a page with none of the fields', '<p>Hello</p>', ['empty-items']],
  ['Latin-1 that is sent as UTF-8', Buffer.from('<h1>Größe</h1>', 'latin1'), ['garbled-text']],
  ['bad bytes outside the item', Buffer.from('<h1>Size</h1><p>Größe</p>', 'latin1'), []],
  ['text that the site has garbled itself', '<h1>Gr\uFFFDe [object Object]</h1>', []],
])('the item of %s has the right findings', async (_, body, kinds) => {
  const { items, findings } = await crawlOf(body, named);
  expect([items.length, findings.map(({ kind }) => kind)]).toEqual([1, kinds]);
});

test('a promise in a template string is a finding', async () => {
  const { findings } = await crawlOf('<p>A</p>', () => ({ price: `${Promise.resolve(1)} EUR` }));
  expect(findings).toMatchObject([{ kind: 'garbled-text', message: expect.stringContaining('[object Promise]') }]);
});

test('a request inside an item fails by its field', async () => {
  const { failures } = await crawlOf('<p>A</p>', (_, spider) => ({ next: [spider.follow('/2', 'parse' as never)] }));
  expect(failures).toMatchObject([{ message: expect.stringContaining('a request in "next"') }]);
});

test('items and requests are taken as they were when they were yielded', async () => {
  function* reusing(_: HttpResponse, spider: Spider) {
    const [item, options] = [{ sizes: [{ size: 0 }] }, { key: 0 }];
    for (const size of [1, 2]) {
      Object.assign(item.sizes[0] ?? {}, { size });
      options.key = size;
      yield item;
      yield spider.follow('/again', 'parse' as never, options);
    }
  }
  const { items, progress } = await crawlOf('<p>A</p>', reusing, { pipelines: [() => {}] });
  expect([items.slice(0, 2), progress.done]).toEqual([[{ sizes: [{ size: 1 }] }, { sizes: [{ size: 2 }] }], 3]);
});

test('jobs on another site are a finding, as products are', async () => {
  const board = await serve({});
  const site = await serve({ '/careers': `<h1>Careers</h1><a href="${board.url}/jobs/12">Welder</a>` });
  const { findings } = await crawled(JobsSpider, { urls: [`${site.url}/careers`] });
  expect(findings).toMatchObject([{ kind: 'off-site-items', urls: [`${site.url}/careers`] }]);
});
