import { expect, test } from 'vitest';
import { expectEveryPrice } from '../../test/kit/grocer.ts';

test('sessions from a browser give every price for two postcodes, by plain downloads', async () => {
  const hits = await expectEveryPrice('by-browser.ts');
  const senders = (path: RegExp) =>
    new Set(hits.filter(({ url }) => path.test(url.pathname)).map(({ headers }) => 'sec-fetch-dest' in headers));
  expect([senders(/delivery/), senders(/food/)]).toEqual([new Set([true]), new Set([false])]);
}, 180_000);
