// The ways in which the usual blog programs and papers say who wrote an article, and when.
import { Article, getItem, HttpResponse } from 'crawlee-poet';
import { expect, test } from 'vitest';

const HEADLINE = 'The night ferry returns to the islands';
const TEXT =
  `<p>${'The ferry will sail again each night from the old harbour, the council has said. '.repeat(4)}</p>`.repeat(3);
const H1 = `<h1>${HEADLINE}</h1>`;
const read = (main: string, head = '', title = `${HEADLINE} | Harbour Post`) =>
  getItem(
    Article,
    new HttpResponse({
      url: 'https://paper.example/night-ferry',
      body: `<html><head><title>${title}</title>${head}</head><body>${main}</body></html>`,
    }),
  );
const declared = (more: object) =>
  `<script type="application/ld+json">${JSON.stringify({ '@type': 'Article', headline: HEADLINE, ...more })}</script>`;
const ONE = ['First Person'];
const TWO = ['First Person', 'Second Person'];

test.each([
  ['<span>| By </span><span>First Person</span>', '', ONE],
  ['<p>17.05.2021 | von First Person</p>', '', ONE],
  ['<p>May 17, 2021 by First Person in News</p>', '', ONE],
  ['<p>Submitted by <span>first</span> on Mon, 05/17/2021 - 09:00</p>', '', ['first']],
  ['<dl><dt>Auteur</dt><dd><a href="/staff/first">First Person</a></dd></dl>', '', ONE],
  ['<dd class="createdby">Written by First Person</dd>', '', ONE],
  ['<p>Por <a href="/autor/a"><b>First Person</b></a> y <a href="/autor/b"><b>Second Person</b></a></p>', '', TWO],
  ['<ul><li><a href="/author/a">First Person</a></li><li><a href="/author/b">Second Person</a></li></ul>', '', TWO],
  ['<p class="byline">Por First Person y Second Person</p>', '', TWO],
  ['<div class="author"><a href="#">Share</a></div>', '', undefined],
  ['<div class="author"><span>Author</span><span>First Person</span><span>Reporter</span></div>', '', ONE],
  ['', '<p><strong>Words:</strong> First Person <strong>Photos:</strong> Second Person</p>', ONE],
  ['', '<p><i>First Person</i></p>', ONE],
  ['', '<p><b>Further Reading</b></p>', undefined],
  ['', '<footer>This entry was posted in <a href="/c">News</a> by <a href="/?author=2">first</a>.</footer>', ['first']],
  [`${declared({ author: { name: 'first.person' } })}<p>By First Person</p>`, '', ONE],
  [`${declared({ author: { name: 'First Person' } })}<p>By First Person, Second Person</p>`, '', TWO],
  [`${declared({ author: { '@type': 'Organization', name: 'Post Group' } })}<p>By First Person</p>`, '', ONE],
])('the authors in %s%s', async (above, below, names) => {
  const { authors } = await read(`<article>${H1}${above}<div>${TEXT}${below}</div></article>`);
  expect(authors?.length ? authors.map(({ name }) => name) : undefined).toEqual(names);
});

test.each([
  `<h2 class="date-header"><span>Monday, May 17, 2021</span></h2><div>${H1}${TEXT}</div>`,
  `${H1}<abbr class="published" title="2021-05-17T09:00:00+02:00">9:00</abbr>${TEXT}`,
  `${H1}<div class="date"><span>17</span><span>May</span><span>2021</span></div>${TEXT}`,
  `${H1}<p><b>Northport, (17.05.2021). The ferry will sail again each night from the old harbour, the council has said.</b></p>${TEXT}`,
  `${H1}<div>${TEXT}</div><p><small>This entry was posted on Monday, May 17th, 2021 at 9:00 am and is filed under <a href="/c">News</a>.</small></p>`,
  `${H1}<p>Updated 17 May 2021</p>${TEXT}`.replace(
    '<p>Updated',
    '<p>Published 17 May 2021, updated 20 May 2021</p><p hidden>',
  ),
  `${H1}<meta itemprop="datePublished" content="2021-05-17">${TEXT}`,
  `${H1}${TEXT}<script type="application/ld+json">{"@type":"WebPage","datePublished":"2021-05-17"}</script>`,
  `${H1}<time class="entry-date published updated" datetime="2021-05-17">Monday</time>${TEXT}`,
  `${H1}<span class="post-date updated">17. Mai 2021</span>${TEXT}`,
])('the date in layout %#', async (main) => {
  expect((await read(main)).datePublished?.slice(0, 10)).toBe('2021-05-17');
});

test.each([
  [`<h1><span>${HEADLINE}</span> <span class="entry-subtitle">And the fare stays as it was</span></h1>`],
  [`<h1 class="strapline">Transport in the north</h1><h2 class="title">${HEADLINE}</h2>`, 'Transport in the north'],
  [`<h1>Harbour Post</h1><h4>${HEADLINE}</h4>`],
  [`<h1>Harbour Post</h1><h3 class="post-title">${HEADLINE}</h3>`, `Harbour Post: ${HEADLINE}`],
  [`<h1>News</h1><div class="headline">${HEADLINE}</div>`],
])('the headline in %s', async (top, title?: string) => {
  expect((await read(top + TEXT, '', title)).headline).toBe(HEADLINE);
});

test.each([
  [`<meta name="date" content="2021-06-01">`, '<p>17.05.2021</p>'],
  [
    `<meta property="article:published_time" content="2021-05-17">${declared({ datePublished: '2022-01-09', dateModified: '2022-01-09' })}`,
    '',
  ],
])('the day of a later change is not that of publication: %s', async (head, line) => {
  expect((await read(H1 + line + TEXT, head)).datePublished).toBe('2021-05-17');
});

test('sections that all have a misleading class are still the text', async () => {
  const section = (topic: string) =>
    `<div><div class="part is-published">${TEXT.replaceAll('ferry', topic)}</div></div>`;
  const { articleBody } = await read(
    `<article>${H1}<div>${['barge', 'yacht', 'sloop', 'ketch', 'canoe'].map(section).join('')}</div></article>`,
  );
  for (const topic of ['barge', 'sloop', 'canoe']) expect(articleBody).toContain(topic);
});
