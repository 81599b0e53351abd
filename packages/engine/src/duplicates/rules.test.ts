import { join } from 'node:path';
import { type FollowOptions, HttpResponse, handler, type Settings, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, folder, serve } from '#kit';

type Link = string | [string, FollowOptions];

/** Follows links, and tells which were fetched. The rules are for the site. */
async function fetched(links: Link[], settings: Settings = {}, rules: object[] = []) {
  const site = await serve({ '*': 'page' });
  class Links extends Spider {
    override startUrls = [`${site.url}/`];

    @handler(HttpResponse) parse() {
      return links.map((link) =>
        typeof link === 'string' ? this.follow(link, 'page') : this.follow(link[0], 'page', link[1]),
      );
    }

    @handler(HttpResponse) page() {}
  }
  const text = JSON.stringify(rules.map((rule) => ({ urlPattern: { include: [`${site.host}/p`] }, ...rule })));
  const urlRules = join(folder({ 'rules.json': text }), 'rules.json');
  const result = await crawled(Links, { settings: { urlRules, ...settings } });
  return { ...result, paths: site.paths().slice(1).sort() };
}

test('a page is fetched once, as it was first linked, unless a request opts out', async () => {
  const links: Link[] = [
    '/p?ref=a&y=2&x=1',
    '/p?x=1&y=2&ref=b',
    '/p?x=1&y=2',
    ['/p?x=1&y=2&ref=c', { canonicalize: false }],
  ];
  const { paths, stats } = await fetched(links, {}, [{ processor: 'queryRemoval', args: ['ref'] }]);
  expect(paths).toEqual(['/p?ref=a&y=2&x=1', '/p?x=1&y=2&ref=c']);
  expect(stats).toMatchObject({
    'requests/duplicate': 2,
    'duplicate_url_discarder/request/processed': 3,
    'duplicate_url_discarder/request/url_modified': 2,
    'duplicate_url_discarder/request/skipped': 1,
  });
});

test('tracking parameters are ignored by a universal rule that can be switched off', async () => {
  const links = ['/a?utm_source=x', '/a?gclid=1', '/p?utm_source=x', '/p?gclid=1'];
  expect((await fetched(links)).paths).toEqual(['/a?utm_source=x', '/p?utm_source=x']);
  expect((await fetched(links, {}, [{ processor: 'normalizer' }])).paths).toEqual(links.toSpliced(1, 1).sort());
  expect((await fetched(links, { ignoreTrackingParameters: false })).paths).toEqual(links.toSorted());
});

test("a user's processor cannot change the URL that is fetched", async () => {
  const lower = () => (url: URL) => {
    url.pathname = url.pathname.toLowerCase();
  };
  const { paths } = await fetched(['/p/AB', '/p/ab'], { urlProcessors: { lower } }, [{ processor: 'lower' }]);
  expect(paths).toEqual(['/p/AB']);
});

test('the base fingerprint can be replaced, and gets the canonical URL', async () => {
  const inLanguage = (url: string, language: string): Link => [url, { headers: { 'accept-language': language } }];
  const { paths } = await fetched([inLanguage('/a', 'de'), inLanguage('/a', 'fr'), inLanguage('/a?gclid=1', 'fr')], {
    baseFingerprint: ({ url, headers }) => `${url} ${headers.get('accept-language')}`,
  });
  expect(paths).toEqual(['/a', '/a']);
  await expect(fetched([], { baseFingerprint: (async () => 'x') as never })).rejects.toThrow('but gave a promise');
});

test('a bad rule keeps the crawl from starting', async () => {
  await expect(fetched([], {}, [{ processor: 'nope' }])).rejects.toThrow(/rules\.json:1:2 \(rule 1\)/);
});
