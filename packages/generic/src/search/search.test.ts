import { getItem, HttpResponse, SearchRequestTemplate } from 'crawlee-poet/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const SHOP = 'https://shop.example';
const read = (body: string) => getItem(SearchRequestTemplate, new HttpResponse({ url: `${SHOP}/`, body }));
const action = (target: unknown) =>
  `<script type="application/ld+json">${JSON.stringify({
    '@type': 'WebSite',
    potentialAction: { '@type': 'SearchAction', target, 'query-input': 'required name=term' },
  })}</script>`;

test.each([
  [`${action('/find?q={term}')}<form action="/search"><input name="q"></form>`, '/find?q=a%2Fb+%26+%C3%A9'],
  [action({ '@type': 'EntryPoint', urlTemplate: `${SHOP}/s/{term}/all` }), '/s/a%2Fb%20%26%20%C3%A9/all'],
  [
    `<form action="/news"><input name="q" placeholder="Newsletter"></form>
    <form action="/index.php?old=1"><input type="hidden" name="route" value="x/y"><input name="w" placeholder="Suche">
    <select name="in"><option value="1">A<option value="2" selected>B</select><input type="checkbox" name="c"><input type="submit" name="go"></form>`,
    '/index.php?route=x%2Fy&w=a%2Fb+%26+%C3%A9&in=2',
  ],
  ['<a href="/search?keyword=tent&page=2">tent</a>', '/search?keyword=a%2Fb+%26+%C3%A9'],
])('makes a request of %s', async (body, path) => {
  expect((await read(body)).request({ query: 'a/b & é' }).url).toBe(SHOP + path);
});

test('posts a form that is posted', async () => {
  const request = (await read('<form method="POST" action="/s?x=1"><input type="search" name="t"></form>')).request({
    query: 'a b',
  });
  expect([request.method, request.url, String(request.bodyBytes)]).toEqual(['POST', `${SHOP}/s?x=1`, 't=a+b']);
  expect(request.headers).toMatchObject([{ name: 'Content-Type', value: 'application/x-www-form-urlencoded' }]);
});

test.each([
  '<form><input name="q"><input type="password" name="p"></form>',
  '<form action="javascript:go()"><input type="search" name="q"></form>',
  action('https://{term}.example/'),
  action('android-app://shop/{term}'),
])('finds no search in %s', async (body) => {
  expect((await read(body)).metadata?.probability).toBe(0);
});

test("never takes the site's text for template source", async () => {
  const text = fc
    .array(fc.constantFrom('{{ 7*7 }}', '{%', '%}', '{#', '{', '}}', 'a', ' ', '\\'))
    .map((parts) => parts.join(''));
  const check = async (value: string) => {
    const form = `<form method="post" action="/s?v=${value.replaceAll('#', '')}!"><input type="hidden" name="h${value}" value="${value}"><input name="q"></form>`;
    const request = (await read(form)).request({ query: 'x' });
    expect(new URL(request.url).href).toBe(new URL(`/s?v=${value.replaceAll('#', '')}!`, SHOP).href);
    expect([...new URLSearchParams(String(request.bodyBytes))]).toEqual([
      [`h${value}`, value],
      ['q', 'x'],
    ]);
    const declared = (await read(action(`/s?q={term}&v=${value}`))).request({ query: 'x' });
    expect(declared.url).not.toContain('49');
  };
  await fc.assert(fc.asyncProperty(text, check), { seed: 8, numRuns: 40 });
});
