import { AnyResponse, BrowserResponse, cleanHtml, HttpResponse, rendered } from 'crawlee-poet/core';
import { expect, test, vi } from 'vitest';
import { parseMarkup } from '../selector/parse.ts';

vi.mock('../selector/parse.ts', { spy: true });

const url = 'https://shop.test/a/b';
const bytes = (text: string) => Buffer.from(text, 'latin1');

test('a page is parsed once, and only when it is queried', () => {
  vi.mocked(parseMarkup).mockClear();
  const response = new HttpResponse({ url, body: '<h1>Hi</h1>' });
  expect([response.text, response.urljoin('c')]).toEqual(['<h1>Hi</h1>', 'https://shop.test/a/c']);
  expect(parseMarkup).not.toHaveBeenCalled();
  const any = new AnyResponse(response);
  expect([
    response.css('h1').text(),
    response.xpath('//h1').text(),
    response.$('h1').text(),
    any.css('h1').text(),
  ]).toEqual(Array(4).fill('Hi'));
  expect(parseMarkup).toHaveBeenCalledOnce();
});

test.each([
  ['the header', '\xe9', 'text/html; charset="ISO-8859-1"', 'é'],
  ['the header, over <meta>', '<meta charset=utf-8>\xe9', 'text/html;charset=windows-1251', 'й'],
  ['a byte-order mark, over the header', '\xef\xbb\xbf\xc3\xa9', 'text/html; charset=latin1', 'é'],
  ['a UTF-16 mark', '\xff\xfe\xe9\x00', 'text/html; charset=utf-8', 'é'],
  ['<meta charset>', '<meta charset="shift_jis">\x93\xfa', 'text/html', '日'],
  ['<meta http-equiv>', '<meta http-equiv="Content-Type" content="text/html; charset=koi8-r">\xc4', '', 'д'],
  [
    'a <meta> late in the head',
    `<!-- <meta charset=gbk> -->${' '.repeat(3000)}<meta charset=windows-1251>\xe9`,
    'text/html',
    'й',
  ],
  ['an XML declaration', '<?xml version="1.0" encoding="ISO-8859-15"?>\xa4', 'application/xml', '€'],
  ['<meta>, when the header’s label is unknown', '<meta charset=windows-1251>\xe9', 'text/html; charset=uft-8', 'й'],
  ['valid UTF-8, when the label is unknown', '\xc3\xa9', 'text/html; charset=uft-8', 'é'],
  ['Windows-1252, when nothing else fits', '\x80\x93', 'text/html', '€“'],
  ['UTF-8, when <meta> claims UTF-16', '<meta charset=utf-16>\xc3\xa9', 'text/html', 'é'],
])('the encoding comes from %s', (_, body, type, ending) => {
  const { text } = new HttpResponse({ url, body: bytes(body), headers: { 'Content-Type': type } });
  expect(text.replace(/^<.*>/s, '')).toBe(ending);
});

test('text that is decoded already is not decoded again', () => {
  expect(
    new HttpResponse({ url, body: '<meta charset=latin1>é', headers: { 'content-type': 'text/html; charset=gbk' } })
      .text,
  ).toMatch(/é$/);
});

test('json() reads UTF-8 whatever the header says, and names the URL of what is no JSON', () => {
  expect(new HttpResponse({ url, body: bytes('\xef\xbb\xbf"\xc3\xa9"') }).json()).toBe('é');
  expect(
    new HttpResponse({
      url,
      body: bytes('"\xc3\xa9"'),
      headers: { 'content-type': 'text/plain; charset=latin1' },
    }).json(),
  ).toBe('é');
  expect(() => new HttpResponse({ url, body: '<html>' }).json()).toThrow(`${url} is not JSON`);
});

test('urljoin honours <base>, but not one in a comment or with another scheme', () => {
  const join = (html: string) => new BrowserResponse({ url, html }).urljoin('x');
  expect(join('<BASE href="/shop/">')).toBe('https://shop.test/shop/x');
  expect(join('<!-- <base href="/no/"> -->')).toBe('https://shop.test/a/x');
  expect(join('<base href="javascript:0">')).toBe('https://shop.test/a/x');
});

test('headers ignore case and keep repeats', () => {
  const { headers } = new HttpResponse({ url, headers: { 'Set-Cookie': ['a=1', 'b=2'], X: 'y' } });
  expect([headers.get('x'), headers.getAll('SET-COOKIE'), headers.get('none')]).toEqual(['y', ['a=1', 'b=2'], null]);
  expect(new HttpResponse({ url, headers: new Headers({ A: 'b' }) }).headers.toJSON()).toEqual({ a: 'b' });
});

test('XML is told by its content type', () => {
  const feed = new HttpResponse({
    url,
    body: '<rss><link>x</link></rss>',
    headers: { 'content-type': 'application/rss+xml' },
  });
  expect(feed.css('link').text()).toBe('x');
});

test('a browser action that does not exist is refused where it is written', () => {
  expect(() => rendered({ actions: [{ clik: 'a' } as never] })).toThrow('An action is one of');
});

test('cleaned HTML is the same whatever line ends the page was saved with', () => {
  const cleaned = (end: string) =>
    cleanHtml(new HttpResponse({ url, body: `<p>one${end}two</p><pre>a${end}${end}b</pre>` }).selector);
  expect([cleaned('\r\n'), cleaned('\r')]).toEqual([cleaned('\n'), cleaned('\n')]);
  expect(cleaned('\n')).toContain('<pre>a\n\nb</pre>');
});
