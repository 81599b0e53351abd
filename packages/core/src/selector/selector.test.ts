import { Selector, SelectorList } from 'crawlee-poet/core';
import { describe, expect, test } from 'vitest';

const page = Selector.fromHtml(
  '<div id="main" class="a b"><p>a<b title="t">c</b>d</p><p></p><ul><li><a href="/1?a=1&amp;b=2">One</a></li><li><a HREF="/2"> Two\n &amp; é </a></li><li><a>None</a></li></ul></div>',
);

describe('css', () => {
  test.each([
    ['p::text', ['a', 'd']],
    ['p ::text', ['a', 'c', 'd']],
    ['p *::text', ['a', 'c', 'd']],
    ['p > ::text', ['c']],
    ['b::text, p::text', ['a', 'c', 'd']],
    ['a::attr(href)', ['/1?a=1&b=2', '/2']],
    ['a::attr("HREF"), b::attr(title)', ['t', '/1?a=1&b=2', '/2']],
    ['#main ::attr(id)', ['main']],
    ['a::attr(constructor)', []],
    ['li:nth-child(2) a::text', [' Two\n & é ']],
    ['li:contains("One") + li a::attr(href)', ['/2']],
    ['li:has(a:not([href]))', ['<li><a>None</a></li>']],
    ['b, p b', ['<b title="t">c</b>']],
    ['a[title="x::text"]', []],
  ])('%s', (query, expected) => {
    expect(page.css(query).getAll()).toEqual(expected);
  });

  test('a nested query sees the node itself and nothing above it', () => {
    const list = page.css('ul');
    expect([list.css('ul').length, list.css('ul a').length, list.css('div a').length]).toEqual([1, 3, 0]);
    expect([list.css('> li').length, list.css(':scope > a').length]).toEqual([3, 0]);
    expect(page.css('p').css('::text').getAll()).toEqual(['a', 'c', 'd']);
    expect(page.css('a').css('::attr(href)')).toHaveLength(2);
  });

  test('a list reads its first match, and null when it has none', () => {
    expect([page.css('p').text(), page.css('li').slice(1).text(), page.css('a').attr('href')]).toEqual([
      'acd',
      'Two & é',
      '/1?a=1&b=2',
    ]);
    const none = page.css('table');
    expect([none.get(), none.get('x'), none.text(), none.attr('id'), none.attributes, none.re(/./)]).toEqual([
      null,
      'x',
      null,
      null,
      {},
      [],
    ]);
    expect(page.css('div').attributes).toEqual({ id: 'main', class: 'a b' });
  });

  test('filter keeps a selector list, and map gives a plain array', () => {
    expect(page.css('a').filter((a) => a.attr('href'))).toBeInstanceOf(SelectorList);
    expect(page.css('b').map((b) => b.text())).toStrictEqual(['c']);
  });

  test.each(['', 'a[', 'a::before', 'a::text b', 'a >', 'a:nope'])('%j is refused by name', (query) => {
    expect(() => page.css(query)).toThrow(`Bad CSS selector ${JSON.stringify(query)}`);
  });

  test('a very deep page is walked without recursion', () => {
    expect(
      Selector.fromHtml(`${'<i>'.repeat(9999)}deep`)
        .css('i')
        .text(),
    ).toBe('deep');
  });
});

test('re gives whole matches, groups, or the group named extract', () => {
  const text = Selector.fromHtml('<p>a=1 b=2</p>').css('p::text');
  expect([text.re(/\d/), text.re('(\\w)=(\\d)'), text.re(/(\w)=(?<extract>\d)/), text.reFirst(/B=(\d)/i)]).toEqual([
    ['1', '2'],
    ['a', '1', 'b', '2'],
    ['1'],
    '2',
  ]);
});

test('drop removes elements for every kind of later query, and keeps the text after them', () => {
  const selector = Selector.fromHtml('<p>a<del>b</del>c</p>');
  expect(selector.xpath('//del')).toHaveLength(1);
  selector.css('del').drop();
  expect([selector.text(), selector.xpath('//del').length]).toEqual(['ac', 0]);
  expect(() => selector.css('::text').drop()).toThrow('Only an element');
});

describe('xpath', () => {
  test.each([
    ['//p/text()', ['a', 'd']],
    ['//li[2]/a/@href', ['/2']],
    ['//a[not(@href)]/..', ['<li><a>None</a></li>']],
    ['//a[@href="/2"]/preceding::b/text() | //p[1]/text()', ['a', 'c', 'd']],
    ['count(//a)', ['3']],
    ['count(//a) > 5', ['0']],
    ['normalize-space(//li[2])', ['Two & é']],
    ['//*[has-class("b", "a")]/@id', ['main']],
    ['//a[re:test(., "^o", "i")]/text()', ['One']],
    ['set:difference(//a, //a[@href])/text()', ['None']],
    ['id("main")/@class', ['a b']],
  ])('%s', (query, expected) => {
    expect(page.xpath(query).getAll()).toEqual(expected);
  });

  test('// starts at the document and .// at the node, and results chain with css', () => {
    const [item] = page.css('li');
    expect([item!.xpath('//a').length, item!.xpath('.//a').length]).toEqual([3, 1]);
    expect(page.xpath('//ul').css('a::text').get()).toBe('One');
  });

  test('a variable stays a value', () => {
    expect(page.xpath('//a[@href=$href]', { href: '/2' }).text()).toBe('Two & é');
    expect(page.xpath('//a[@href=$href]', { href: '" or "1"="1' })).toHaveLength(0);
    expect(page.xpath('//li[$n]', { n: 3 }).text()).toBe('None');
    expect(() => page.xpath('//a[@href=$missing]')).toThrow(/Bad XPath.*missing/);
    expect(() => page.xpath('//a[')).toThrow('Bad XPath "//a["');
  });

  test('XML keeps its case, its CDATA and its namespaces', () => {
    const feed = Selector.fromXml(
      '<feed xmlns="urn:a" xmlns:g="urn:g"><Entry g:id="7"><link>x</link><g:price><![CDATA[<5>]]></g:price></Entry></feed>',
    );
    expect([feed.xpath('//Entry/link/text()').get(), feed.xpath('//entry').length]).toEqual(['x', 0]);
    expect([feed.xpath('//g:price/text()').get(), feed.xpath('//Entry/@g:id').get()]).toEqual(['<5>', '7']);
    expect(feed.xpath('//n:Entry', { namespaces: { n: 'urn:a' } })).toHaveLength(1);
    expect(feed.css('Entry g|price::text').get()).toBe('<5>');
  });
});

describe('jmespath', () => {
  test('reads a JSON document, keeping types and spreading arrays', () => {
    const json = Selector.fromHtml('{"a":[{"n":1},{"n":2}],"html":"<b>x</b>","no":null,"off":false}');
    expect(json.jmespath('a[].n').map(({ value }) => value)).toEqual([1, 2]);
    expect(json.jmespath('a').jmespath('n').getAll()).toEqual(['1', '2']);
    expect([json.jmespath('no').length, json.jmespath('off')[0]!.value, json.jmespath('html').css('b').text()]).toEqual(
      [0, false, 'x'],
    );
    expect(() => json.jmespath('a[')).toThrow('Bad JMESPath "a["');
  });

  test('reads JSON in an element or an attribute, and passes over what is not JSON', () => {
    const html = Selector.fromHtml(`<script>go()</script><script>{"a":"<b>"}</script><i data-x='{"a":2}'></i>`);
    expect([html.css('script').jmespath('a').getAll(), html.css('i::attr(data-x)').jmespath('a').get()]).toEqual([
      ['<b>'],
      '2',
    ]);
  });
});
