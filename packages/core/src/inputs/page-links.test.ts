import { HttpResponse, type LinksOptions } from 'crawlee-poet/core';
import { expect, test } from 'vitest';

const site = 'https://shop.test';
const page = new HttpResponse({
  url: `${site}/a/page`,
  body: `<base href=/b/><link rel=stylesheet href=/style><img src=/logo>
    <nav><a href=" one#top ">1</a><a href=/b/one>1</a><a href=#top></a><a href=""></a><a name=anchor></a></nav>
    <main><a href="/docs/two?x=1" class=next>2</a><map><area href=//other.test/three></map>
    <a href=/docs/manual.PDF?v=2></a><a href=/pdf/photo.jpg></a><a href="/view?file=a.jpg"></a></main>
    <a href=mailto:a@shop.test></a><a href="JavaScript:go()"></a><a href=tel:1></a><a href=ftp://shop.test/></a>
    <a href="http://[bad"></a><template><a href=/{id}></a></template>`,
});
const [one, two, three, manual, photo, view] = [
  '/b/one',
  '/docs/two?x=1',
  'https://other.test/three',
  '/docs/manual.PDF?v=2',
  '/pdf/photo.jpg',
  '/view?file=a.jpg',
];

test.each<[LinksOptions, string[]]>([
  [{}, [one, two, three, view]],
  [{ media: true }, [one, two, three, manual, photo, view]],
  [{ include: '/docs/' }, [two]],
  [{ include: 'shop.test', exclude: ['/docs/', /file=/] }, [one]],
  [{ include: /\.pdf\b/gi }, [manual]],
  [{ include: '*.jpg|' }, [photo]],
  [{ include: '/pdf/' }, []],
  [{ within: 'nav, a.next' }, [one, two]],
  [{ within: 'footer' }, []],
])('links(%o)', (options, expected) => {
  expect(page.links(options).map((link) => link.replace(site, ''))).toEqual(expected);
});

test('a mistaken option is named', () => {
  expect(() => page.links({ includ: '/a' } as never)).toThrow('"include"');
  expect(() => page.links({ within: page.css('main') as never })).toThrow('a CSS selector, as text');
  expect(() => page.links('/docs/' as never)).toThrow('links() takes an object');
});
