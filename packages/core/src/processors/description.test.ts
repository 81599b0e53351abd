import { cleanHtml, descriptionHtmlProcessor, descriptionProcessor, extractText, Selector } from 'crawlee-poet/core';
import { expect, test } from 'vitest';
import { htmlToText, textToHtml } from './description.ts';

const baseUrl = 'https://x.example/';
const [img, outImg] = ['<img src="i.jpg">', `<img src="${baseUrl}i.jpg">`];
const caption = '<figcaption>C</figcaption>';
const figure = `<figure>${outImg}${caption}</figure>`;
const article = (...blocks: string[]) => ['<article>', ...blocks, '</article>'].join('\n\n');

test.each([
  ['loose text', ' A <b>b</b><br>c<br> <br>D ', '<p>A <strong>b</strong><br>c</p>', '<p>D</p>'],
  [
    'unwrapped blocks',
    'A<div><span>B</span> <i>b</i></div>C<hr>D',
    '<p>A</p>',
    '<p>B <em>b</em></p>',
    '<p>C</p>',
    '<p>D</p>',
  ],
  ['blocks in an item', '<ul><li><div>A</div><br><div>B</div></li></ul>', '<ul><li>A<br><br>B</li></ul>'],
  ['a block in an inline element', 'A<b><div>B</div></b>', '<p>A</p>', '<p><strong>B</strong></p>'],
  ['attributes', '<p class="c" id="i" style="x" dir="rtl" data-n="1">A</p>', '<p dir="rtl" data-n="1">A</p>'],
  ['links', '<a href="a?b&amp;c" rel="x">A</a>', `<p><a href="${baseUrl}a?b&amp;c">A</a></p>`],
  [
    'srcset',
    '<img srcset="a 1x,b 2x" src="a">',
    `<figure><img srcset="${baseUrl}a 1x, ${baseUrl}b 2x" src="${baseUrl}a"></figure>`,
  ],
  ['lazy images', '<img data-src="i.jpg">', `<figure><img data-src="i.jpg" src="${baseUrl}i.jpg"></figure>`],
  ['pictures', `<picture><source srcset="i.webp">${img}</picture>`, `<figure>${outImg}</figure>`],
  ['what vanishes', '<style>a{}</style><!-- c -->A<iframe>B</iframe>', '<p>A<iframe></iframe></p>'],
  ['parts with no container', '<li>A</li><td>B</td><dd>C</dd>', '<p>A</p>', '<p>B</p>', '<p>C</p>'],
  ['empty elements', '<p>&nbsp;</p><p>A<b> </b>B</p><ul><li></li></ul>', '<p>A B</p>'],
  ['empty cells', '<table><tr><th></th><td></td></tr></table>', '<table><tr><th></th><td></td></tr></table>'],
  ['high headings', '<h1>A</h1><h5>B</h5><h6>C</h6>', '<h2>A</h2>', '<h6>B</h6>', '<p><strong>C</strong></p>'],
  ['low headings', '<h2></h2><h4>A</h4><h5>B</h5>', '<h2>A</h2>', '<h3>B</h3>'],
  ['linked media', `<p> <a>${img}</a> </p>`, `<figure><a>${outImg}</a></figure>`],
  ['a stray caption', `<div>${img}</div><div>${caption}</div>`, figure],
  ['a caption after its figure', `<figure>${img}</figure>${caption}`, figure],
  ['a caption in a list', `<dl><dt>${img}</dt><dd>${caption}</dd></dl>`, figure],
  ['a caption in a table', `<table><tr><td>${img}</td></tr><tr><td>${caption}</td></tr></table>`, figure],
  ['captions of nothing', `<p>A</p>${caption}<figure>${caption}</figure>`, '<p>A</p>'],
  ['blocks in a caption', `<figure>${img}<figcaption><h3>C</h3>${img}</figcaption></figure>`, figure],
  [
    'an embed',
    '<div class="fb-post"><span lang="en"><b>A</b></span><i></i></div>',
    '<div class="fb-post"><span lang="en"><b>A</b></span></div>',
  ],
  ['an empty embed', '<div class="x fb-video" data-id="1"></div>', '<div class="x fb-video" data-id="1"></div>'],
  ['white space', '<pre> a\n <tt>b</tt> </pre><p> a  b </p>', '<pre> a\n <code>b</code> </pre>', '<p>a  b</p>'],
])('clean HTML: %s', (_, html, ...blocks) => {
  expect(cleanHtml(Selector.fromHtml(html), { baseUrl })).toBe(article(...blocks));
});

test.each([
  ['<h1>A</h1><p>b\n  <b>c</b>d<br>e</p>f', 'A\n\nb cd\ne\n\nf'],
  ['A<ul><li>b<ul><li>c</li></ul></li><li>d</li></ul>E', 'A\n\nb\nc\nd\n\nE'],
  ['<table><tr><th>A</th><td>1</td></tr><tr><th>B</th><td>2</td></tr></table>', 'A 1\nB 2'],
  [`<figure>${img}${caption}</figure><video>No video</video><script>x</script>A &lt; B`, 'A < B'],
  ['<pre>a\n  b</pre>', 'a\nb'],
])('the text of %s', (html, text) => {
  expect(extractText(Selector.fromHtml(html))).toBe(text);
  expect(htmlToText(html)).toBe(text);
});

test('selected text stays text', () => {
  const text = Selector.fromHtml('<p>&lt;b&gt;  A\n\n B</p>').css('p::text');
  expect(descriptionProcessor(text)).toBe('<b> A\n\nB');
  expect(descriptionHtmlProcessor(text)).toBe(article('<p>&lt;b&gt;  A</p>', '<p>B</p>'));
  expect(textToHtml('a & b\r\n \nc')).toBe(article('<p>a &amp; b</p>', '<p>c</p>'));
});

test.each([descriptionProcessor, descriptionHtmlProcessor])('strings pass %o, and nothing is null', (processor) => {
  const empty = Selector.fromHtml('<p> <script>x</script></p>');
  expect(processor(' <b>A')).toBe(' <b>A');
  for (const value of [null, empty, empty.css('b'), empty.css('script')]) expect(processor(value)).toBeNull();
});
