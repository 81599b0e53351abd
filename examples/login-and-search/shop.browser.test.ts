// The lamp shop, as Chromium uses it and as a spider does.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  BrowserResponse,
  formRequest,
  HttpResponse,
  handler,
  Product,
  SearchRequestTemplate,
  Spider,
} from 'crawlee-poet';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { crawled, folder } from '#kit';
import { chromiumPath } from '../../test/kit/tools.ts';
import { openLampshop, pictureOf } from '../demo-web/lampshop.mjs';
import { serveSite } from '../demo-web/server.mjs';

const account = { user: 'demo', password: 'open sesame' };

async function lampshop(): Promise<string> {
  const { host, close } = await serveSite(openLampshop());
  onTestFinished(async () => void (await close()));
  return `http://${host}`;
}

test('the login, the postback, the search and the links are those of Chromium', async () => {
  const browser = await chromium.launch({ executablePath: await chromiumPath(), args: ['--no-proxy-server'] });
  onTestFinished(() => browser.close());
  const [page, url] = [await browser.newPage(), await lampshop()];
  const seen = async () => new HttpResponse({ url: page.url(), body: await page.content() });

  async function expectSame(form: string, values: Record<string, string | boolean>, button: string) {
    const ours = formRequest((await seen()).css(form), values);
    const [theirs] = await Promise.all([
      page.waitForRequest((request) => request.isNavigationRequest()),
      page.waitForEvent('load'),
      page.click(button),
    ]);
    expect([ours.method, ours.url, String(ours.body)]).toEqual([
      theirs.method(),
      theirs.url(),
      theirs.postData() ?? '',
    ]);
  }

  await page.goto(`${url}/login`);
  for (const [name, value] of Object.entries(account)) await page.fill(`[name=${name}]`, value);
  await expectSame('form', account, 'text=Log in');
  await page.goto(`${url}/stock.aspx`);
  await expectSame('#aspnetForm', { __EVENTTARGET: 'ctl00$Stock', __EVENTARGUMENT: 'Page$2' }, 'a.next');
  await page.fill('[name=q]', 'l');
  await page.check('[name=stocked]');
  await page.selectOption('[name=sort]', { label: 'By name' });
  await expectSame('[role=search]', { q: 'l', stocked: true, sort: 'By name' }, '[role=search] button');

  const links = await page.evaluate<string[]>('[...document.links].map((link) => link.href)');
  expect((await seen()).links({ media: true })).toEqual(links.filter((link) => /^http[^#]*$/.test(link)));
});

test('a rendered form logs in, a template finds a lamp by its number, and a rendered page gives its picture', async () => {
  const [url, files] = [await lampshop(), folder()];
  const byNumber = new SearchRequestTemplate({
    url: `${url}{{ '/lamps/LA-1{}'.format(query.zfill(2)) if query.isdigit() else '/search?q=' ~ '+'.join(query.split()) }}`,
  });
  class Rendered extends Spider {
    @handler parse(login: BrowserResponse) {
      return this.follow(formRequest(login.css('form'), account), 'home');
    }

    @handler home(_: HttpResponse) {
      return this.follow(byNumber.request({ query: '2' }), 'lamp');
    }

    @handler lamp(page: BrowserResponse) {
      return new Product({ url: page.url, mainImage: { url: page.urljoin(page.css('img').attr('src') ?? '') } });
    }
  }
  const { items } = await crawled(Rendered, { urls: [`${url}/login`], settings: { files } });
  expect(items.map(({ mainImage }) => readFileSync(join(files, mainImage.path)))).toEqual([pictureOf('LA-102')]);
});
