import { BrowserResponse, handler, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled } from '#kit';
import { MEMBERS, pagesOf, serveClub, textsOf } from '../../../../test/kit/sessions.ts';

test('rendered pages use their session and are checked, with one browser page and one turn at the host', async () => {
  class Rendered extends Spider {
    @handler parse(response: BrowserResponse) {
      return { text: response.css('body').text() };
    }
  }
  const club = await serveClub(1, { '/favicon.ico': { status: 404 } });
  const result = await crawled(Rendered, {
    urls: pagesOf(club, 2),
    settings: {
      ...MEMBERS,
      sessionParams: { url: '/login', actions: [] },
      sessionPoolSize: 1,
      browserPages: 1,
      perHost: 1,
      settleTimeout: 0,
      cookies: false,
    },
  });
  expect([textsOf(result), result.stats['sessions/use/check-failed']]).toEqual([['member', 'member'], 1]);
});
