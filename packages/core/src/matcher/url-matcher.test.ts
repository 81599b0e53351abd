import { IncludePatternsWithoutDomainError, UrlMatcher } from 'crawlee-poet/core';
import { expect, test } from 'vitest';

const order = (url: string, ...includes: (string | string[])[]) =>
  new UrlMatcher(includes.map((include, id) => [id, { include }] as const)).matchAll(url);

test('rules with a host come before universal ones, then priority decides', () => {
  const matcher = new UrlMatcher({
    all: { include: [''], priority: 900 },
    exact: { include: ['shop.test/p/1'], priority: 400 },
    site: { include: ['shop.test'] },
    rest: {},
  });
  expect(matcher.matchAll('https://shop.test/p/1')).toEqual(['site', 'exact', 'all', 'rest']);
  expect(matcher.match('https://other.test/')).toBe('all');
  expect(matcher.match('https://other.test/', { includeUniversal: false })).toBeNull();
  expect(matcher.matchUniversal()).toEqual(['all', 'rest']);
});

test('the longer host wins, then more literal path, query and fragment', () => {
  const url = 'https://uk.shop.test/a/long/path?id=1#top';
  const patterns = [
    'uk.shop.test/*/long/path?id=1#top',
    'uk.shop.test/*/long/path?id=1',
    'uk.shop.test/*/long/path',
    'uk.shop.test/a',
    'uk.shop.test',
    'shop.test',
  ];
  expect(order(url, ...patterns)).toEqual([0, 1, 2, 3, 4, 5]);
});

test('www. adds nothing to a host', () => {
  expect(order('https://www.shop.test/products', 'shop.test/p', 'www.shop.test/')).toEqual([0, 1]);
});

test('a rule counts by its best pattern that matches', () => {
  const rules = [['shop.test', 'shop.test/a/b'], ['shop.test/a']];
  expect(order('https://shop.test/a/b', ...rules)).toEqual([0, 1]);
  expect(order('https://shop.test/a/c', ...rules)).toEqual([1, 0]);
});

test('the higher id wins a tie, and numbers compare as numbers', () => {
  expect(order('https://shop.test/', ...Array(11).fill('shop.test'))[0]).toBe(10);
});

test('excludes reject, and matchUniversal ignores them', () => {
  const matcher = new UrlMatcher({
    pages: { include: 'shop.test', exclude: ['*.jpg|', '/cart'] },
    none: { exclude: [''] },
  });
  expect(['/p', '/p.jpg', '/cart/1'].map((path) => matcher.match(`https://shop.test${path}`))).toEqual([
    'pages',
    null,
    null,
  ]);
  expect(matcher.matchUniversal()).toEqual(['none']);
});

test('a public suffix is no catch-all, while IPs, localhost and international names are indexed', () => {
  expect(order('https://shop.co.uk/', 'co.uk')).toEqual([]);
  expect(order('https://A.Shop.CO.UK/', 'shop.co.uk')).toEqual([0]);
  expect(order('http://127.0.0.1/', '127.0.0.1', '127.0.0.2')).toEqual([0]);
  expect(order('http://shop.localhost:81/', 'localhost:81', 'shop.localhost:81')).toEqual([1, 0]);
  expect(order('https://www.пример.рф/', 'пример.рф')).toEqual([0]);
});

test('rules can be updated and removed', () => {
  const matcher = new UrlMatcher({ a: { include: ['one.test', 'two.test'] } });
  matcher.addOrUpdate('a', { include: 'two.test', priority: 7 });
  expect([matcher.match('https://one.test/'), matcher.match('https://two.test/')]).toEqual([null, 'a']);
  expect(matcher.get('a')).toEqual({ include: ['two.test'], exclude: [], priority: 7 });
  matcher.remove('a');
  matcher.remove('a');
  expect([matcher.match('https://two.test/'), matcher.get('a')]).toEqual([null, null]);
});

test.each([[['/path']], [['', 'shop.test']], [['*.shop.test']]])(
  'the includes %j are refused, and the old rule stays',
  (include) => {
    const matcher = new UrlMatcher({ a: { include: 'shop.test' } });
    expect(() => matcher.addOrUpdate('a', { include })).toThrow(IncludePatternsWithoutDomainError);
    expect(() => matcher.addOrUpdate('a', { include })).toThrow(
      expect.objectContaining({ id: 'a', wrongPatterns: [include[0]] }),
    );
    expect(matcher.match('https://shop.test/')).toBe('a');
  },
);
