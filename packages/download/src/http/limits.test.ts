import { HttpResponse, handler, RequestUrl, Spider } from 'crawlee-poet';
import { describe, expect, test } from 'vitest';
import { crawled, folder, jsonLines, poet, serve } from '#kit';
import { links, redirect, walk } from '../../../../test/kit/walker.ts';

test('a URL that is too long fails by name, as a link or as a redirect, and is not sent', async () => {
  const long = `/${'x'.repeat(500)}`;
  const site = await serve({ '/': links(long, '/hop', '/ok'), '/hop': redirect(`${long}y`), '/ok': '' });
  const { paths, causes, failures } = await walk(site.url, { maxUrlLength: 400 });
  expect([paths, causes, site.hits.length]).toEqual([['/', '/ok'], Array(2).fill('over maxUrlLength × 1'), 3]);
  expect(failures[0]?.message).toMatch(/x… has a URL of \d+ characters, more than 400/);
});

describe('the depth of HTML', () => {
  test('thousands of unclosed tags pass, and markup that would take quadratic time does not', async () => {
    const site = await serve({
      '/sloppy': `${'<font><b>row <i>x</i><br>'.repeat(3000)}${links('/end')}`,
      '/end': '',
      '/deep': '<div>'.repeat(500_000),
      '/stray-ends': '<div>'.repeat(9000) + '</x>'.repeat(500_000),
      '/foreign': '<p><svg></p>'.repeat(200_000),
      // A page with a null character is left to parse5, for which stray end tags are quadratic.
      '/stray-ends-null': `${'<div>'.repeat(9000)}\0${'</x>'.repeat(500_000)}`,
      '/stray-ends-cut': `${'<div>'.repeat(9000)}${'</x>'.repeat(500_000)}<a`,
      '/foreign-cut': `${'<p><svg></p>'.repeat(200_000)}<a`,
    });
    const { paths, causes } = await walk(
      ['sloppy', 'deep', 'stray-ends', 'foreign', 'stray-ends-null', 'stray-ends-cut', 'foreign-cut'].map(
        (path) => `${site.url}/${path}`,
      ),
    );
    expect([paths, causes]).toEqual([
      ['/end', '/foreign', '/sloppy', '/stray-ends'],
      ['cut body × 4', 'cut body × 4', 'over maxHtmlDepth × 1', 'over maxHtmlDepth × 1'],
    ]);
  });

  test('is a setting, which leaves JSON alone', async () => {
    const site = await serve({ '/5': '<b>'.repeat(5), '/6': '<b>'.repeat(6), '/json': `{"n":"${'<b>'.repeat(6)}"}` });
    class Counting extends Spider {
      @handler parse(response: HttpResponse) {
        return { n: response.jmespath('n').get()?.length ?? response.css('b').length };
      }
    }
    const urls = ['5', '6', 'json'].map((path) => `${site.url}/${path}`);
    const { items, failures } = await crawled(Counting, { urls, settings: { maxHtmlDepth: 5, concurrency: 1 } });
    expect([items, failures.map(({ message }) => message)]).toEqual([
      [{ n: 5 }, { n: 18 }],
      ['The page nests elements more than 5 deep. The setting "maxHtmlDepth" gives that limit.'],
    ]);
  });
});

test('a login in a URL opens the whole site, and neither it nor a cookie shows in items, faults or logs', async () => {
  const other = await serve({ '/': ({ headers }) => `${headers.authorization}` });
  const site = await serve({
    '*': ({ path, headers }) => {
      if (headers.authorization !== `Basic ${btoa('me:hunter2@')}`) return { status: 401 };
      if (path === '/hop') return redirect(`http://me:hunter2%40@${site.host}/landed`);
      if (path === '/broken') return { status: 500 };
      return { headers: { 'set-cookie': 'id=hunter2' }, body: links('/', '/hop', '/broken', other.url) };
    },
  });
  class Echo extends Spider {
    @handler *parse(response: HttpResponse, asked: RequestUrl) {
      yield { asked, url: response.url };
      yield* this.followAll(response.css('a'), 'parse');
    }
  }
  const { items, failures, log, stats } = await crawled(Echo, { urls: [`http://me:hunter2%40@${site.host}/`] });
  expect(items.map(({ url }) => url).sort()).toEqual([`${site.url}/`, `${site.url}/landed`, `${other.url}/`].sort());
  expect([failures.map(({ cause }) => cause), other.hits[0]?.headers.authorization]).toEqual([['HTTP 500'], undefined]);
  expect(JSON.stringify([items, failures, log, stats])).not.toContain('hunter2');
});

test('short text that is kept from a large page does not keep the page', async () => {
  const filler = `<p>${'lorem ipsum '.repeat(250_000)}</p>`;
  const title = (path: string) => `The forty-byte title of the page at ${path}`;
  const site = await serve({
    '*': ({ path }) => `<title>${title(path)}</title><a href="/a/long/enough/link${path}">x</a>${filler}`,
  });
  const cwd = folder({
    'spider.ts': `import { handler, HttpResponse, Spider } from 'crawlee-poet';
      const kept: unknown[] = [];
      export default class extends Spider {
        startUrls = Array.from({ length: 12 }, (_, index) => '${site.url}/' + index);
        settings = { concurrency: 1 };
        @handler parse(page: HttpResponse) {
          const title = page.css('title');
          kept.push([title.text(), title.get(), page.css('title::text').get(), page.xpath('//title/text()').get(),
            title.re(/The .* at/), page.css('a').attr('href'), page.urljoin(page.css('a::attr(href)').get()!)]);
          if (kept.length % 10 !== 2) return;
          gc!();
          gc!();
          const { heapUsed, external } = process.memoryUsage();
          return { megabytes: (heapUsed + external) / 1e6, title: title.text() };
        }
      }`,
  });
  const { stdout } = await poet(['crawl', 'spider.ts'], cwd, { NODE_OPTIONS: '--expose-gc' });
  const [early, late] = jsonLines(stdout);
  expect(late?.title).toBe(title('/11'));
  // The ten pages between the two are 30 MB.
  expect(late?.megabytes - early?.megabytes).toBeLessThan(10);
});
