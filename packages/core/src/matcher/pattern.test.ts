import { matchesPattern } from 'crawlee-poet/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { wildcard } from './wildcard.ts';

test.each([
  ['', 'https://any.test/x', true],
  ['shop.test', 'https://a.b.SHOP.test/x', true],
  ['shop.test', 'https://myshop.test/', false],
  ['shop.test', 'https://shop.test./', true],
  ['shop.test/', 'https://www.shop.test/x', true],
  ['shop.test/', 'https://uk.shop.test/x', false],
  ['shop.test/|', 'https://shop.test', true],
  ['www.shop.test', 'https://shop.test/', false],
  ['http://shop.test', 'https://shop.test/', false],
  ['shop.test', 'http://shop.test:8080/', false],
  ['shop.test:8080', 'https://shop.test:8080/', true],
  ['shop.test:443', 'https://shop.test/', true],
  ['shop.test:443', 'http://shop.test:443/', false],
  ['https://shop.test:80', 'https://shop.test:80/', true],
  ['shop.test/sale', 'https://shop.test/SALES/1', true],
  ['shop.test/a/*/c|', 'https://shop.test/a/b/b/c?x=1#y', true],
  ['shop.test/a/*/c|', 'https://shop.test/a/b/c/d', false],
  ['shop.test/a%2Fb', 'https://shop.test/a/b', false],
  ['shop.test/Café x', 'https://shop.test/caf%C3%A9%20x', true],
  ['shop.test/a.c', 'https://shop.test/abc', false],
  ['*.jpg|', 'https://shop.test/a/b.JPG?w=1', true],
  ['*.jpg|', 'https://shop.test/a.jpg/b', false],
  ['//a/b', 'https://a/b', false],
  ['//a/b', 'https://shop.test//a/b', true],
  ['shop.test?id=*', 'https://shop.test/p?x=1&ID=', true],
  ['shop.test?id=1', 'https://shop.test/p?id=12', false],
  ['shop.test?id=1&id=2*', 'https://shop.test/?id=9&id=23', true],
  ['shop.test?q=a b', 'https://shop.test/?q=a%20B', true],
  ['shop.test?a', 'https://shop.test/?a=1', false],
  ['shop.test?a=x|', 'https://shop.test/?a=x', false],
  ['shop.test#top|', 'https://shop.test/#top', true],
  ['shop.test#top|', 'https://shop.test/#topic', false],
  ['bücher.test', 'https://www.xn--bcher-kva.test/', true],
  ['xn--bcher-kva.test', 'https://BÜCHER.test/', true],
  ['[::1]:81/x', 'http://[0:0::1]:81/x', true],
  ['localhost:3000', 'http://localhost:3000/', true],
  ['shop.test', 'https://shop.test@other.test/', false],
])('%j against %s is %s', (pattern, url, expected) => {
  expect(matchesPattern(pattern, url)).toBe(expected);
});

test('a wildcard in the name of a parameter is dropped, with a warning', () => {
  const warning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  expect(matchesPattern('shop.test?id_*=1', 'https://shop.test/?id_=1')).toBe(true);
  expect(warning.mock.calls[0]![0]).toContain('shop.test?id_*=1');
  warning.mockRestore();
});

test('bad patterns and relative URLs are named', () => {
  expect(() => matchesPattern('shop.test', '/path')).toThrow('"/path": it is not an absolute URL');
  expect(() => matchesPattern('https://*.shop.test', 'https://shop.test')).toThrow('already covers its subdomains');
  expect(() => matchesPattern('shop test', 'https://shop.test')).toThrow('no valid host in "shop test"');
});

test('wildcards agree with a regular expression', () => {
  const text = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 8 });
  fc.assert(
    fc.property(text('a', 'b', '*'), text('a', 'b'), fc.boolean(), (pattern, subject, whole) => {
      const regex = new RegExp(`^${pattern.replaceAll('*', '.*')}${whole ? '$' : ''}`);
      expect(wildcard(pattern, whole)(subject)).toBe(regex.test(subject));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('a pattern on which a backtracking matcher would never end is answered', () => {
  expect(matchesPattern(`shop.test/${'*a'.repeat(200)}*b|`, `https://shop.test/${'a'.repeat(50_000)}`)).toBe(false);
});
