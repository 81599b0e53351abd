import { Article, BrowserResponse, getItem, HttpResponse } from 'crawlee-poet/core';
import { describe, expect, test } from 'vitest';

const URL = 'https://paper.example/2024/03/05/the-river-ferry-returns';
const line = (number: number) =>
  `Paragraph ${number} tells how the ferry came back to the river, and what the people on both banks made of it.`;
const lines = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => line(from + index));
const paragraphs = (from: number, to: number) =>
  lines(from, to)
    .map((text) => `<p>${text}</p>`)
    .join('');
const OTHER =
  '<p>This is some other text on the page, long enough to be taken for prose by anyone who counts letters.</p>';
const jsonLd = (value: object) => `<script type="application/ld+json">${JSON.stringify(value)}</script>`;

function page(main: string, head = ''): string {
  return `<html lang="en-GB"><head><title>The river ferry returns | The Paper</title>${head}</head><body>
    <header><h1><a href="/">The Paper</a></h1><nav><a href="/world">World</a></nav></header>
    ${main}<footer>${OTHER}</footer></body></html>`;
}
const story = (body: string, top = '') => `<article><h1>The river ferry returns</h1>${top}<div>${body}</div></article>`;
const read = (body: string, url = URL, status = 200) => getItem(Article, new HttpResponse({ url, body, status }));

describe('the body', () => {
  const around = (middle: string) => story(paragraphs(1, 2) + middle + paragraphs(3, 4));
  test.each(
    Object.entries({
      'plain paragraphs': story(paragraphs(1, 4)),
      'longer comments': `${story(paragraphs(1, 4))}<div id="comments"><div>${OTHER.repeat(30)}</div></div>`,
      'a longer sidebar': `<div class="sidebar">${OTHER.repeat(8)}</div>${story(paragraphs(1, 4))}`,
      'a frame named for its sidebar': `<div class="has-sidebar">${story(paragraphs(1, 4))}</div><div>${OTHER.repeat(2)}</div>`,
      'a form around the page': `<form>${story(paragraphs(1, 4))}</form>`,
      'line breaks in a cell': `<table><tr><td><a href="/a">Menu</a></td></tr><tr><td>${lines(1, 4).join('<br><br>')}</td></tr></table>`,
      sections: story(
        `<div class="text first">${paragraphs(1, 3)}</div><div class="ad">Buy</div><div class="text">${paragraphs(4, 4)}</div>`,
      ),
      'a next article below': `${story(paragraphs(1, 4))}<article><h2>Another</h2><div>${OTHER.repeat(5)}</div></article>`,
      'a promotion': around(`<div class="newsletter-box">${OTHER}</div>`),
      'hidden text': around(`<div style="display: none">${OTHER}</div>`),
      'a caption': around('<figure><img src="a.jpg"><figcaption>The ferry at dawn.</figcaption></figure>'),
      'a pointer': around('<p>Lesen Sie auch: <a href="/b">Die Brücke</a></p><p>Advertisement</p>'),
      'a list of links': around('<ul><li><a href="/b">The bridge is closed for the winter</a></li></ul>'),
      'a closing appeal': story(
        `${paragraphs(1, 4)}<p><a href="/n">Sign up</a> for our daily letter.</p><h3>More</h3>`,
      ),
    }),
  )('is found with %s', async (_, main) => {
    expect((await read(page(main))).articleBody).toBe(lines(1, 4).join('\n\n'));
  });

  test('keeps headings, lists, tables and embedded posts', async () => {
    const middle = `<h2>Fares</h2><ul><li>Adults</li></ul><table><tr><td>Bike</td><td>2</td></tr></table>
      <div class="social-embed"><blockquote><p>At last!</p></blockquote></div>`;
    const { articleBody } = await read(page(around(middle)));
    expect(articleBody).toMatch(/Fares\s+.*Adults\s+Bike.*2\s+At last!/);
  });

  test('as HTML is clean, with its figures, and the page is left as it was', async () => {
    const middle = `<figure><img src="/a.jpg" onerror="x()"><figcaption>At dawn.</figcaption></figure><script>x()</script>
      <img src="/pixel.gif" width="1"><video><source src="/v.mp4"></video><audio src="/a.mp3"></audio>`;
    const response = new HttpResponse({ url: URL, body: page(around(middle)) });
    const before = response.selector.get();
    const article = await getItem(Article, response);
    expect(article.articleBodyHtml).toMatch(/<img src="https:\/\/paper.example\/a.jpg".*<figcaption>At dawn/s);
    expect(article.articleBodyHtml).not.toMatch(/x\(\)|pixel/);
    expect(article.toJSON()).toMatchObject({
      mainImage: { url: 'https://paper.example/a.jpg' },
      videos: [{ url: 'https://paper.example/v.mp4' }],
      audios: [{ url: 'https://paper.example/a.mp3' }],
    });
    expect(response.selector.get()).toBe(before);
  });

  test('may be Japanese, in short paragraphs', async () => {
    const text = '渡し船が十年ぶりに川へ戻ってきた。';
    const { articleBody } = await read(`<h1>渡し船</h1><div>${`<p>${text}</p>`.repeat(3)}</div>`);
    expect(articleBody).toBe([text, text, text].join('\n\n'));
  });

  test('comes from the structured data where scripts would have shown it', async () => {
    const article = await read(
      page('<div id="app"></div>', jsonLd({ '@type': 'NewsArticle', articleBody: `${lines(1, 4).join(' ')} 1 < 2` })),
    );
    expect(article.articleBody).toContain(line(4));
    expect(article.articleBodyHtml).toContain('1 &lt; 2');
    expect(article.metadata?.probability).toBeGreaterThan(0.5);
  });

  test('is read from a rendered page', async () => {
    const article = await getItem(Article, new BrowserResponse({ url: URL, html: page(story(paragraphs(1, 2))) }));
    expect(article.articleBody).toContain(line(2));
  });
});

describe('the other fields', () => {
  test('come from the structured data', async () => {
    const head = `<link rel="canonical" href="/ferry"><meta name="description" content="It is back.">${jsonLd([
      { '@type': 'NewsArticle', headline: 'A teaser', url: '/other', datePublished: '2020-01-01' },
      {
        '@type': 'NewsArticle',
        headline: 'The river ferry returns',
        author: [{ '@type': 'Person', name: 'First Person', url: '/authors/1' }, 'Second Person'],
        datePublished: '2024-03-05T08:00:00+01:00',
        dateModified: '2024-03-06T09:00:00Z',
        image: { '@type': 'ImageObject', url: '/lead.jpg' },
      },
      { '@type': 'BreadcrumbList', itemListElement: [{ position: 1, name: 'World', item: '/world' }] },
    ])}`;
    expect((await read(page(story(paragraphs(1, 5), '<time>5 March 2024</time>'), head))).toJSON()).toMatchObject({
      url: URL,
      canonicalUrl: 'https://paper.example/ferry',
      headline: 'The river ferry returns',
      description: 'It is back.',
      authors: [{ name: 'First Person', url: 'https://paper.example/authors/1' }, { name: 'Second Person' }],
      datePublished: '2024-03-05T08:00:00+01:00',
      datePublishedRaw: '5 March 2024',
      dateModified: '2024-03-06T09:00:00Z',
      inLanguage: 'en',
      mainImage: { url: 'https://paper.example/lead.jpg' },
      breadcrumbs: [{ name: 'World', url: 'https://paper.example/world' }],
      metadata: { probability: 0.98 },
    });
  });

  test.each([
    ['<p class="byline">By First Person and Second Person | 7 March 2024</p>', ['First Person', 'Second Person']],
    ['<span class="autor">Von First Person</span> <span class="datum">7. März 2024</span>', ['First Person']],
    ['<a rel="author" href="/w">First Person, MD</a> <time datetime="2024-03-07">Thursday</time>', ['First Person']],
  ])('come from the byline %s', async (byline, names) => {
    const article = await read(page(story(paragraphs(1, 3), byline)));
    expect(article.authors?.map(({ name }) => name)).toEqual(names);
    expect(article.datePublished).toBe('2024-03-07');
  });

  test('fall back on the URL and the title', async () => {
    const article = await read(page(`<div>${paragraphs(1, 3)}</div>`));
    expect([article.headline, article.datePublished]).toEqual(['The river ferry returns', '2024-03-05']);
  });
});

describe('the probability', () => {
  const teasers = (text: string) =>
    [1, 2, 3, 4]
      .map((id) => `<article><h2><a href="/s/${id}">Story ${id}</a></h2><time>2024-03-0${id}</time>${text}</article>`)
      .join('');
  test.each([
    ['a listing', page(`<h1>World</h1>${teasers(OTHER)}`), 200],
    ['a listing of whole posts', page(teasers(paragraphs(1, 12))), 200],
    ['an error status', page(story(paragraphs(1, 9))), 404],
    ['an error page', `<title>Page not found</title><h1>Sorry</h1><div>${OTHER.repeat(3)}</div>`, 200],
    [
      'a product',
      page(`<h1>Kettle</h1><div>${OTHER.repeat(6)}</div>`, '<meta property="og:type" content="product">'),
      200,
    ],
    ['an empty page', '', 200],
    ['JSON', JSON.stringify({ text: lines(1, 9) }), 200],
  ])('is below 0.1 on %s', async (_, body, status) => {
    expect((await read(body, 'https://paper.example/world', status)).metadata?.probability).toBeLessThan(0.1);
  });

  test('is fair on a bare article with teasers below it', async () => {
    const article = await read(page(story(paragraphs(1, 9)) + teasers('')), 'https://paper.example/ferry');
    expect(article.metadata?.probability).toBeGreaterThanOrEqual(0.5);
  });
});
