import {
  formRequest,
  HttpResponse,
  handler,
  LoginSessionConfig,
  type SessionInit,
  Spider,
  sessionConfig,
} from 'crawlee-poet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { crawled, serve } from '#kit';
import { lamps } from '../../../../examples/demo-web/catalogue.mjs';
import { openLampshop } from '../../../../examples/demo-web/lampshop.mjs';
import { serveSite } from '../../../../examples/demo-web/server.mjs';

/** The demo web's lamp shop, with a session config that logs in through its form. */
async function lampshop(password = 'open sesame'): Promise<string> {
  const { host, close } = await serveSite(openLampshop());
  onTestFinished(async () => void (await close()));
  class TradeLogin extends LoginSessionConfig {
    override async initSession({ download }: SessionInit) {
      const page = await download({ url: '/login' });
      await download(formRequest(page.css('form'), { user: 'demo', password }));
    }

    override check(response: HttpResponse) {
      return !response.css('[type=password]').length;
    }
  }
  sessionConfig(host)(TradeLogin);
  return `http://${host}`;
}

class Stock extends Spider {
  @handler *parse(response: HttpResponse) {
    yield* response.css('td.sku').map((cell) => ({ sku: cell.text() }));
    const [, target, argument] =
      response
        .css('a.next')
        .attr('href')
        ?.match(/'(.*)','(.*)'/) ?? [];
    const values = { __EVENTTARGET: target, __EVENTARGUMENT: argument };
    if (target) yield this.follow(formRequest(response.css('#aspnetForm'), values), 'parse');
  }
}

test('a session logs in through a form with a CSRF token, and postbacks turn every page', async () => {
  const { items, failures } = await crawled(Stock, { urls: [`${await lampshop()}/stock.aspx`] });
  expect([items, failures]).toEqual([lamps.map(({ sku }) => ({ sku })), []]);
});

test('a refused form closes the crawl', async () => {
  const { reason, items } = await crawled(Stock, { urls: [`${await lampshop('wrong')}/stock.aspx`] });
  expect([reason, items]).toEqual(['bad_session_inits', []]);
});

test('an equal form is sent once, with its page as the origin and the referrer', async () => {
  const site = await serve({
    '/': '<form method=post action=/send enctype=multipart/form-data><input name=q></form>',
    '/send': { status: 303, headers: { location: '/done' } },
    '/done': 'Thanks',
  });
  class Twice extends Spider {
    @handler *parse(response: HttpResponse) {
      for (const q of ['a', 'a', 'b']) yield this.follow(formRequest(response.css('form'), { q }), 'done');
      yield this.follow('/send', 'done', { form: { q: 'c' } });
    }

    @handler done(_: HttpResponse) {}
  }
  await crawled(Twice, { urls: [site.url], settings: { concurrency: 1 } });
  const sent = site.hits.slice(1).map(({ method, headers }) => [method, headers.origin, headers.referer]);
  const [post, get] = [
    ['POST', site.url, `${site.url}/`],
    ['GET', undefined, `${site.url}/`],
  ];
  expect(sent).toEqual([post, get, post, get, ['POST', undefined, `${site.url}/`], get]);
  expect(site.hits.at(-2)?.body).toBe('q=c');
});

test('following a form itself warns once, and points to formRequest', () => {
  const warning = vi.spyOn(process, 'emitWarning').mockReturnValue();
  onTestFinished(() => warning.mockRestore());
  const form = new HttpResponse({ url: 'https://shop.test/', body: '<form action=/a></form>' }).css('form');
  for (const target of [form, form]) new Stock().follow(target, 'parse');
  expect(warning.mock.calls).toEqual([[expect.stringContaining('follow(formRequest(form, values)'), 'PoetWarning']]);
});
