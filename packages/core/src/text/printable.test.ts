import { expect, test } from 'vitest';
import { printable } from './printable.ts';

test.each([
  ['GET http://ann:hunter2@a.example/x failed', 'GET http://ann:***@a.example/x failed'],
  ['socks5://:hunter2@a.example', 'socks5://:***@a.example'],
  ['http://ann@mail.example:p@ss@proxy.example:80', 'http://ann@mail.example:***@proxy.example:80'],
  ['http://ann:a/b#c@a.example', 'http://ann:***@a.example'],
  ['http://ann:1234@a.example', 'http://ann:***@a.example'],
  ['["http://a.example:80","http://ann:x@b.example"]', '["http://a.example:80","http://ann:***@b.example"]'],
  ['http://a.example/?user=ann&password=hunter2&b=1', 'http://a.example/?user=ann&password=***&b=1'],
  ['\x1b]0;title\x07 \x9b2J \r \u202eabc', '\\u001b]0;title\\u0007 \\u009b2J \\u000d \\u202eabc'],
])('%j is logged as %j', (text, shown) => {
  expect(printable(text)).toBe(shown);
});

test.each([
  'http://a.example:8080?mail=ann@b.example',
  'http://a.example:8080/@ann',
  'http://[::1]:80/@ann',
  'größe\t日本語\nline',
])('%j is logged as it is', (text) => {
  expect(printable(text)).toBe(text);
});
