import {
  Brand,
  brandProcessor,
  breadcrumbsProcessor,
  extractBrand,
  extractBreadcrumbs,
  extractImages,
  HttpResponse,
  Image,
  imageProcessor,
  imagesProcessor,
  linkProcessor,
  requestListProcessor,
  requestProcessor,
  Selector,
  urlProcessor,
} from 'crawlee-poet/core';
import { describe, expect, test } from 'vitest';

const baseUrl = 'https://shop.example/a/';
const page = new HttpResponse({ url: baseUrl, body: '' });
const select = (html: string, query = '#it') => Selector.fromHtml(`<div id="it">${html}</div>`).css(query);

describe('brand', () => {
  test.each([
    [' Acme\n Tools ', 'Acme Tools'],
    ['<b>A</b>cme<script>track()</script>', 'Acme'],
    ['<span>Acme</span><span>Tools</span>', 'Acme Tools'],
    ['<a><img alt=" " title="Acme"></a>', 'Acme'],
    [`<img alt="${'x'.repeat(50)}"><img alt="Acme">`, 'Acme'],
    ['<img alt="Logo"> Acme', 'Acme'],
    ['<svg><title>Acme</title></svg>', 'Acme'],
    ['𝒜'.repeat(49), '𝒜'.repeat(49)],
    ['x'.repeat(50), null],
    ['<p><b><i><u><img alt="Far down"></u></i></b></p>', null],
  ])('%s', (html, name) => expect(extractBrand(select(html))).toBe(name));

  test('the processor takes strings, text, <meta> and brands', () => {
    const brand = new Brand({ name: 'Acme' });
    const meta = select('<meta content="Acme">', 'meta');
    for (const value of [' Acme ', meta, meta.css('::attr(content)')]) expect(brandProcessor(value)).toEqual(brand);
    expect(brandProcessor(brand)).toBe(brand);
    for (const value of [' ', null, select('', 'b')]) expect(brandProcessor(value)).toBeNull();
  });

  test('markup in a string is refused, with advice', () => {
    expect(() => extractBrand('<b>Acme</b>' as never)).toThrow(/extractBrand\(\) takes .*Selector\.fromHtml/);
  });
});

describe('breadcrumbs', () => {
  const [home, toys] = ['<a href="/">Home</a>', '<a href="toys">Toys</a>'];
  const item = (html: string) => `<span itemtype="https://schema.org/ListItem">${html}</span>`;
  const trail = 'Home=/, Toys=/a/toys';

  test.each([
    ['text after links', `You are in ${home} › ${toys} › Kite`, `${trail}, Kite`],
    ['a lead-in', `<b>You are here:</b>${home}${toys}`, trail],
    ['separators at edges', `<a href="/">Home -></a><a href="toys">Toys</a><i>-> A - B</i>`, `${trail}, A - B`],
    ['menus', `<ul><li>${home}<button>More</button></li><li>${toys}<ul><li>Hats</li></ul></li></ul>`, trail],
    ['classed menus', `${home}<ul class="page-actions"><li>Print</li></ul>${toys}`, trail],
    ['titles and data-url', '<a href="/" title="Home"><i></i></a><b data-url="toys">Toys</b>', trail],
    ['links with no target', '<a href="#top">A</a><a href=" JavaScript:go()">B</a><a href="#"></a>', 'A, B'],
    ['one piece of text', 'Home / Toys » AC/DC', 'Home, Toys, AC/DC'],
    ['markup', `<b>Menu</b>${home}${item(toys)}<b>Kite</b><b>Share</b>`, `${trail}, Kite`],
    ['the commonest separator', `<b>Help</b> | ${home} > ${toys} > <b>Kite</b>`, `${trail}, Kite`],
    ['a back link first', `<a href="toys">Back</a>${home}${toys}`, trail],
    ['a back link last', `${home}${toys}<a href="toys">Back</a>`, trail],
    ['scripts and comments', `${home}<script>x()</script><!-- y -->${toys}`, trail],
    ['stressed words', `<ol><li>${home}</li><li>Nike <b>Air</b> Max</li></ol>`, 'Home=/, Nike Air Max'],
    [
      'icons and headings',
      `<h2 class="sr-only">Trail</h2>${home}<i class="material-icons">chevron_right</i>${toys}`,
      trail,
    ],
    ['a link that is an icon', `<a href="/" class="material-icons">Home</a>${toys}`, trail],
    ['a wide separator', `${home}＞${toys}＞凧`, `${trail}, 凧`],
    ['a labelled icon', `<a href="/" aria-label="Home"><svg></svg></a>${toys}`, trail],
    ['nothing', ' <i> / </i>', undefined],
    ['too deep', `${'<div>'.repeat(12)}${home}`, undefined],
  ])('%s', (_, html, expected) => {
    const found = extractBreadcrumbs(select(html), { baseUrl });
    expect(found?.map(({ name, url }) => (url ? `${name}=${new URL(url).pathname}` : name)).join(', ')).toBe(expected);
  });

  test('the processor resolves against the page, splits selected text and passes lists', () => {
    const crumbs = breadcrumbsProcessor(select(toys), page);
    expect(crumbs).toMatchObject([{ name: 'Toys', url: `${baseUrl}toys` }]);
    expect(breadcrumbsProcessor(crumbs)).toBe(crumbs);
    expect(breadcrumbsProcessor(select('A > B', '#it::text'))).toMatchObject([{ name: 'A' }, { name: 'B' }]);
  });
});

describe('images', () => {
  test.each([
    ['<img src="1.jpg"><img src="2.jpg"><img src="./1.jpg">', ['1.jpg', '2.jpg']],
    ['<img src="s.jpg" srcset="m.jpg 400w,w_9,h_9/l.jpg 900w, s.jpg 100w">', ['w_9,h_9/l.jpg']],
    ['<img src="s.jpg" srcset="s.jpg, l.jpg 2x">', ['l.jpg']],
    ['<img src="blurred.jpg" data-src="1.jpg">', ['1.jpg']],
    [
      '<img src="data:image/gif;base64,R0" srcset="data:image/gif;base64,R0 9w" data-lazy-srcset="1.jpg 5w">',
      ['1.jpg'],
    ],
    ['<picture><source srcset="l.webp 900w"><img src="s.jpg"></picture>', ['l.webp']],
    ['<picture><source srcset="1.webp"><img src="1.jpg"></picture>', ['1.jpg']],
    ['<picture><source data-srcset="1.webp"><img src="blank.gif"></picture>', ['1.webp']],
    ['<img src="ajax-loader.gif"><noscript><img src="1.jpg"></noscript>', ['1.jpg']],
    ['<img src="google-pixel.png"><img src="blank-shirt.png">', ['google-pixel.png', 'blank-shirt.png']],
    ['<a href="l.jpg?v=1"><img src="s.jpg"></a><a href="page"><img src="2.jpg"></a>', ['l.jpg?v=1', '2.jpg']],
    [`<p style="color:red; background-image: url('1.jpg')"></p>`, ['1.jpg']],
    ['<p style="background:url(frame.png)"><img src="1.jpg"></p>', ['1.jpg']],
    ['<img data-src="1_{width}x.jpg" src="1.jpg">', ['1.jpg']],
    ['<img src="t?id=1" width="1" height="1"><img src="placeholder-wide.jpg"><img src="javascript:x">', undefined],
  ])('%s', (html, files) => {
    expect(extractImages(select(html), { baseUrl })).toEqual(files?.map((file) => baseUrl + file) ?? null);
  });

  test('the processors take a mixed list, selected attributes and <meta>', () => {
    const own = new Image({ url: 'as-it-is.jpg' });
    const found = select('<img srcset="s.jpg 1x, 3.jpg 2x"><meta content="4.jpg">', 'img::attr(srcset), meta');
    const images = imagesProcessor([own, '1.jpg', { url: '2.jpg' }, 7, null, '', found], page) as Image[];
    expect(images[0]).toBe(own);
    expect(images.slice(1)).toEqual([1, 2, 3, 4].map((name) => new Image({ url: `${baseUrl}${name}.jpg` })));
    expect(imageProcessor(found, page)).toEqual(images[3]);
    expect(imageProcessor(own)).toBe(own);
    expect([imagesProcessor([]), imagesProcessor(select('', 'img')), imageProcessor(null)]).toEqual([[], null, null]);
  });
});

describe('links', () => {
  test.each([
    ['<a href=" x ">X</a>', 'a'],
    ['<p><a href="x">X</a></p>', 'p'],
    ['<iframe src="x"></iframe>', 'iframe'],
    ['<meta content="x">', 'meta'],
    ['<a href="x">X</a>', 'a::attr(href)'],
    [`<loc>${baseUrl}x</loc>`, 'loc'],
  ])('the URL of %s', (html, query) => expect(urlProcessor(select(html, query), page)).toBe(`${baseUrl}x`));

  test('strings pass as URLs, and a link has its text', () => {
    expect(urlProcessor('x', page)).toBe('x');
    const link = linkProcessor(select('<a href="2" aria-label="Next"><i></i></a>', 'a'), { baseUrl });
    expect(link).toEqual({ url: `${baseUrl}2`, text: 'Next' });
    expect(linkProcessor(link, page)).toBe(link);
  });

  test('links that lead nowhere give null, and requests keep those that a spider counts', () => {
    const links = select(
      '<a href="#">1</a><a>2</a><a href="java\tscript:go()">3</a><a href="mailto:a@b.test">4</a>',
      'a',
    );
    for (const link of links.slice(0, 3))
      expect([urlProcessor(link, page), linkProcessor(link, page)]).toEqual([null, null]);
    expect(requestProcessor(links, page)).toBeNull();
    expect(requestListProcessor(links, page)).toMatchObject([{ url: 'javascript:go()' }, { url: 'mailto:a@b.test' }]);
  });
});
