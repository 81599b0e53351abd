import { field, getItem, HttpResponse, handler, SelectorExtractor, Spider, WebPage } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, serve } from '#kit';

const responseOf = (html: string, type: string) =>
  new HttpResponse({
    url: 'https://shop.example/a/',
    body: Buffer.from(html, 'latin1'),
    headers: { 'content-type': type },
  });

test.each([
  ['iso-8859-1', '/é?q=café&a=%C3 b#é', 'https://shop.example/%C3%A9?q=caf%E9&a=%C3%20b#%C3%A9'],
  ['iso-8859-1', '?q=日', 'https://shop.example/a/?q=%26%2326085%3B'],
  ['shift_jis', '?q=日本', 'https://shop.example/a/?q=%93%FA%96{'],
  ['iso-8859-1', 'mailto:a@shop.example?subject=é', 'mailto:a@shop.example?subject=%C3%A9'],
  ['utf-16le', '?q=é', 'https://shop.example/a/?q=%C3%A9'],
  ['utf-8', '?q=é', 'https://shop.example/a/?q=%C3%A9'],
])('on a page in %s, %s', (charset, link, url) => {
  expect(responseOf('', `text/html; charset=${charset}`).urljoin(link)).toBe(url);
});

test('a URL in JSON is UTF-8, whatever the charset', () => {
  expect(responseOf('{}', 'application/json; charset=iso-8859-1').urljoin('?q=é')).toContain('q=%C3%A9');
});

test('pages and the extractors inside them use the encoding too', async () => {
  class Link extends SelectorExtractor {
    @field get url() {
      return this.urljoin(this.selector.attr('href')!);
    }
  }
  class Page extends WebPage {
    @field get link() {
      return new Link(this.css('a')[0]!);
    }
  }
  const item = await getItem(Page, responseOf('<a href="/?q=é">', 'text/html; charset=iso-8859-1'));
  expect(item).toEqual({ link: { url: 'https://shop.example/?q=%E9' } });
});

test('a crawl asks for what a browser asks for', async () => {
  const body = Buffer.from('<a href="/find?q=café">', 'latin1');
  const site = await serve({
    '/': { headers: { 'content-type': 'text/html; charset=iso-8859-1' }, body },
    '*': 'found',
  });
  class Links extends Spider {
    @handler parse(response: HttpResponse) {
      return this.followAll(response.css('a'), 'parse');
    }
  }
  await crawled(Links, { urls: [site.url] });
  expect(site.paths()).toEqual(['/', '/find?q=caf%E9']);
});

test.each([
  ['<noscript><base href="/no/"></noscript>', '/a/x'],
  ['<template><base href="/no/"></template><base href="/yes/">', '/yes/x'],
  ['<p><base href="/yes/"><base href="/no/">', '/yes/x'],
])('the base of %s', (html, path) => {
  expect(responseOf(html, 'text/html').urljoin('x')).toBe(`https://shop.example${path}`);
});
