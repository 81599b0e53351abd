import { Article, getItem, HttpResponse } from 'crawlee-poet';
import { expect, test } from 'vitest';

const sentence = (topic: string) =>
  `The harbour board has spoken at length about ${topic}, and will meet again before the winter. `;
const text = (topic: string, times = 3) => `<p>${sentence(topic).repeat(times)}</p>`;
const read = (
  top: string,
  { head = '', heading = 'A new ferry for the islands', body = text('fares') + text('piers') } = {},
) =>
  getItem(
    Article,
    new HttpResponse({
      url: 'https://paper.example/ferry',
      body: `<html lang="de"><head>${head}</head><body><article><h1>${heading}</h1>${top}${body}</article></body></html>`,
    }),
  );

test.each([
  ['<p>09.04.2021</p>', '2021-04-09'],
  ['<div>Pressemitteilung vom 7. März 2019</div>', '2019-03-07'],
  [`<p>Kiel, 09.04.2021 – ${sentence('boats')}</p>`, '2021-04-09'],
  ['<p>Aktualisiert: 09.04.2021</p>', null],
  [`<p>${sentence('boats')} It sailed on <b>09.04.2021</b> for the last time. ${sentence('rust')}</p>`, null],
])('the date in %s', async (top, date) => {
  expect((await read(top)).datePublished).toBe(date);
});

test.each([
  ['<p>Von Ida Brook und Tom Vale</p>', ['Ida Brook', 'Tom Vale']],
  ['<p>Posted on 3 May 2020 by <a href="/x">ida</a></p>', ['ida']],
  ['<p><a href="/users/12">ida</a></p>', ['ida']],
  ['<p>Von hier aus</p>', ['Pixel Works GmbH']],
])('the authors in %s', async (top, names) => {
  const { authors } = await read(top, { head: '<meta name="author" content="Pixel Works GmbH">' });
  expect(authors?.map(({ name }) => name)).toEqual(names);
});

test('a kicker is no part of the headline', async () => {
  const heading = '<span class="kicker">Transport</span> A new ferry for the islands';
  expect((await read('', { heading })).headline).toBe('A new ferry for the islands');
});

test('a lead and its sibling sections are one body', async () => {
  const body = `${text('the lead', 1)}<div>${text('fares', 1)}</div><div>${text('piers', 6)}${text('tides', 6)}</div>`;
  const { articleBody } = await read('', { body });
  for (const topic of ['the lead', 'fares', 'piers', 'tides']) expect(articleBody).toContain(topic);
});
