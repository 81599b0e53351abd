import { BadMatchPattern, matchesChromePattern } from 'crawlee-poet/core';
import { expect, test } from 'vitest';

test.each([
  ['*://*/*', 'https://a.test/x', {}, true],
  ['*://*/*', 'ftp://a.test/x', {}, false],
  ['http://*.a.test/*', 'http://a.test/', {}, true],
  ['http://*.a.test/*', 'http://x.y.a.test/', {}, true],
  ['http://*.a.test/*', 'http://nota.test/', {}, false],
  ['http://*.a.test/*', 'http://b.test/x.a.test/', {}, false],
  ['http://a.test/*', 'http://a.test:81/', {}, false],
  ['http://a.test:81/*', 'http://a.test:81/', {}, true],
  ['http://a.test/foo', 'http://a.test/foo/bar', {}, true],
  ['http://a.test/foo', 'http://a.test/foobar', {}, false],
  ['http://a.test/foo', 'http://a.test/foo?x', {}, false],
  ['http://a.test/foo', 'http://a.test/FOO', {}, false],
  ['http://a.test/*?id=*', 'http://a.test/p?id=3', {}, true],
  ['http://bücher.test/é', 'http://bücher.test/é', {}, true],
  ['http://a.test/*, http://b.test/*', 'http://b.test/', {}, true],
  [[], 'http://a.test/', {}, false],
  ['http://a.test/*', 'https://a.test/', {}, false],
  ['http://a.test/*', 'https://a.test/', { fuzzyScheme: true }, true],
  ['http://a.test', 'http://a.test/any', { pathRequired: false }, true],
  ['http://a.test', 'http://a.test.b.test/', { pathRequired: false }, false],
  ['http://a.test/*', 'http://me:pw@a.test/', {}, true],
  ['http://*.a.test/*', 'http://me:pw@x.a.test/', { httpAuthAllowed: false }, false],
])('%j against %s with %j is %s', (patterns, url, options, expected) => {
  expect(matchesChromePattern(patterns, url, options)).toBe(expected);
});

test.each(['a.test/*', 'ftp://a.test/*', 'http://a.*.test/', 'http://*a.test/', 'http://a.test', 'http:///x'])(
  '%s is refused',
  (pattern) => {
    expect(() => matchesChromePattern(pattern, 'http://a.test/')).toThrow(BadMatchPattern);
  },
);
