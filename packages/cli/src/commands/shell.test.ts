import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { folder, poet, read, serve } from '#kit';

test('the shell opens on a page whose page object fails, and answers each line in order', async () => {
  const site = await serve({
    '/p': '<h1>Lamp \u009b2J</h1><a href="/gone">More</a>',
    '/stock': '{"left":2}',
    '/gone': { status: 404, body: '<!doctype html><meta http-equiv="refresh" content="0"><h1>Gone</h1>' },
  });
  const project = folder({
    'shop.ts': `import { field, handleUrls, ProductPage } from 'crawlee-poet';
      @handleUrls('${site.host}') class ShopPage extends ProductPage {
        @field get name() { return this.css('h1').text(); }
        @field get sku(): string { throw new Error('no sku'); }
      }`,
  });
  const running = poet(['shell', `${site.url}/p`, '--pages', 'shop.ts'], project, { BROWSER: 'true' });
  const answers = {
    "css('a')": `SelectorList(1) [ Selector '<a href="/gone">More</a>' ]`,
    "(await http.get(response.urljoin('/stock'))).json()": '{ left: 2 }',
    'page.name': "'Lamp \\x9B2J'",
    "throw new Error($('h1').text())": 'Uncaught Lamp \\u009b2J',
    "await go(css('a')), response.status": '404',
    "xpath('//h1').text()": "'Gone'",
    "await go('file:///page.html')": expect.stringContaining('must begin with http'),
    'console.log(view())': expect.stringMatching(/page\.html$/),
  };
  running.child.stdin?.end(Object.keys(answers).join('\n'));
  const { code, stdout, stderr } = await running;
  const lines = stdout.trimEnd().split('\n');
  expect(lines).toEqual(Object.values(answers));
  expect(stderr).toContain('There is no item. ShopPage.sku: no sku');
  expect([code, site.paths()]).toEqual([0, ['/p', '/stock', '/gone']]);

  const file = lines.at(-1) as string;
  const viewed = read(file);
  rmSync(dirname(file), { recursive: true });
  expect(viewed).toMatch(/^\ufeff<!doctype html><meta [^>]*script-src 'none'.*<base href="http.*\/gone">.*Gone/);
  expect(viewed).not.toContain(' http-equiv="refresh"');
});
