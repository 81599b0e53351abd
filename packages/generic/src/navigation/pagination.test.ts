import { getItem, HttpResponse, ProductNavigation } from 'crawlee-poet/core';
import { expect, test } from 'vitest';

const SHOP = 'https://shop.example';
const link = (path: string, text: string) => `<a href="${path}">${text}</a>`;
const [SECOND, THIRD] = ['2', '3'].map((number) => link(`/all-lamps/page/${number}`, number));

test.each([
  ['a name that ends in a number', link('/lamps/2', 'Lumo 2'), undefined],
  ['a page that is called by its number', link('/lamps/2', 'Page 2'), '/lamps/2'],
  ['the same in Russian', link('/lamps/2', 'Страница 2'), '/lamps/2'],
  ['an unknown word in a pager', `<div class="pager">${link('/lamps/2', 'Bls 2')}</div>`, '/lamps/2'],
  ['an unnamed pager to another path', `<div><b>1</b> | ${SECOND} | ${THIRD}</div>`, '/all-lamps/page/2'],
  ['the same as a list', `<ul><li>1</li><li>${SECOND}</li><li>${THIRD}</li></ul>`, '/all-lamps/page/2'],
  ['the pages of a listed entry', `<div>${link('/all-lamps', '1')} ${SECOND} ${THIRD}</div>`, undefined],
  ['a count ahead of such pages', `<div>1</div><div>${SECOND} ${THIRD}</div>`, undefined],
])('the next page, given %s', async (_, html, path) => {
  const response = new HttpResponse({ url: `${SHOP}/lamps`, body: `<h1>Lamps</h1>${html}` });
  const { nextPage } = await getItem(ProductNavigation, response);
  expect(nextPage?.url?.replace(SHOP, '')).toBe(path);
});
