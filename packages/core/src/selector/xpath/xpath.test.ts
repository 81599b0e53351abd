import { createRequire } from 'node:module';
import { Selector } from 'crawlee-poet/core';
import { type AnyNode, isComment, isTag, isText } from 'domhandler';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project, run } from '#kit';

const reference = createRequire(import.meta.url)('xpath');

/** As much of a W3C DOM as the `xpath` package reads. */
function domOf(node: AnyNode, counter = { order: 0 }, ownerDocument: any = null): any {
  const create = (nodeType: number, nodeName: string, rest: object): any => ({
    nodeType,
    nodeName,
    localName: nodeName,
    ownerDocument,
    order: counter.order++,
    compareDocumentPosition(other: any) {
      return other.order < this.order ? 2 : 4;
    },
    ...rest,
  });
  if (isText(node)) return create(3, '#text', { nodeValue: node.data });
  if (isComment(node)) return create(8, '#comment', { nodeValue: node.data });
  const dom = isTag(node) ? create(1, node.name, { source: node }) : create(9, '#document', { source: node });
  const attributes = Object.entries(isTag(node) ? node.attribs : {}).map(([name, nodeValue]) =>
    create(2, name, { nodeValue, ownerElement: dom }),
  );
  dom.attributes = Object.assign(attributes, { item: (index: number) => attributes[index] });
  const children = (node as any).children.map((child: AnyNode) => domOf(child, counter, ownerDocument ?? dom));
  for (const [index, child] of children.entries()) {
    Object.assign(child, { parentNode: dom, previousSibling: children[index - 1], nextSibling: children[index + 1] });
  }
  return Object.assign(dom, { firstChild: children[0], lastChild: children.at(-1) });
}

const { element } = fc.letrec<{ element: string; content: string }>((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('div', 'span', 'q'),
      fc.constantFrom('', ' id="1"', ' id="x" n="2"'),
      fc.array(tie('content'), { maxLength: 4 }),
    )
    .map(([tag, attributes, content]) => `<${tag}${attributes}>${content.join('')}</${tag}>`),
  content: fc.oneof({ maxDepth: 4 }, fc.constantFrom('1', 'x', ' 2 '), tie('element'), tie('element')),
}));

// The package's `following` and `preceding` axes include descendants and ancestors, so they have cases of their own.
const axis = fc.constantFrom(
  ...['', '', '/', 'descendant::', 'descendant-or-self::', 'parent::', 'ancestor::', 'ancestor-or-self::', 'self::'],
  ...['following-sibling::', 'preceding-sibling::'],
);
const predicate = fc.constantFrom(
  ...[
    '[1]',
    '[2]',
    '[last()]',
    '[position() < 3]',
    '[position() mod 2 = 0]',
    '[@id]',
    '[@id = 1]',
    '[@n > @id]',
    '[q]',
  ],
  ...['[not(.//span)]', '[. = "x"]', '[text() != "1"]', '[count(*) = 1]', '[count(*)]', '[contains(., "2") or @n]'],
  ...[
    '[. = //q]',
    '[* != //span]',
    '[following-sibling::q]',
    '[string-length() > 1]',
    '[name() = "q"]',
    '[(q | span)[2]]',
  ],
);
const step = fc
  .tuple(axis, fc.constantFrom('div', 'span', 'q', '*', '*', 'node()', 'text()'), fc.array(predicate, { maxLength: 2 }))
  .map(([name, nodeTest, predicates]) => name + nodeTest + predicates.join(''));
const path = fc
  .tuple(fc.array(step, { maxLength: 2 }), fc.constantFrom('', '', '/@id', '/@*', '/@n/..'))
  .map(([steps, ending]) => `${['//*', ...steps].join('/')}${ending}`);
const query = fc
  .tuple(path, path, fc.constantFrom('A', 'A', 'A | B', '(A)[2]', 'count(A) - count(B)', 'A = B', 'normalize-space(A)'))
  .map(([a, b, form]) => form.replace('A', a).replace('B', b));

test('random queries give what the xpath package gives, on HTML and on XML', () => {
  let found = 0;
  const property = fc.property(element, fc.array(query, { minLength: 10, maxLength: 10 }), (body, queries) => {
    const markup = `<html><head></head><body>${body}</body></html>`;
    for (const page of [Selector.fromHtml(markup), Selector.fromXml(markup)]) {
      const node = domOf(page.node!);
      for (const source of queries) {
        const value = reference.parse(source).evaluate({ node });
        const expected = value.toArray?.().map((one: any) => one.source ?? one.nodeValue) ?? [
          value.str ?? value.num ?? value.b,
        ];
        const actual = page.xpath(source).map((one) => one.node ?? one.value);
        expect(
          actual.map((one, index) => one === expected[index]),
          source,
        ).toEqual(expected.map(() => true));
        found += Number(actual.length > 1);
      }
    }
  });
  fc.assert(property, { seed: 3, numRuns: Number(process.env.POET_FUZZ_RUNS ?? 250) });
  expect(found).toBeGreaterThan(500);
}, 600_000);

test.each([
  ['//*[@id="b"]/following::*/@id', ['d', 'e']],
  ['//*[@id="d"]/preceding::*/@id', ['b', 'c']],
  ['//*[@id="e"]/preceding::*[2]/@id', ['c']],
  ['//i/following::text()', ['2', '3']],
  ['//@id[. = "b"]/following::*[1]/@id', ['c']],
  ['//comment()', ['<!--note-->']],
  ['//DIV/@ID', ['a']],
  ['sum(//text()) div 4', ['1.5']],
  ['5 mod -2 - -1', ['2']],
  ['substring("12345", 1.5, 2.6)', ['234']],
  ['substring("12345", 0 div 0, 3)', ['']],
  ['substring("a😀b", 2, 1)', ['😀']],
  ['translate("--aaa--", "abc-", "ABC")', ['AAA']],
  ['concat(substring-before("a=b", "="), substring-after("a=b", ""))', ['aa=b']],
  ['string(1 div 10000000)', ['0.0000001']],
  ['concat(number("1e3"), round(-1.5), floor(1.5), ceiling(1.5))', ['NaN-112']],
  ['//div[u div u = 1]/@id | //*[* * * = 1]/@id', ['a', 'b']],
  ['div/@id', ['a']],
  ['body/div/@id', ['a']],
])('%s', (source, found) => {
  const html = '<div id=a><b id=b><i id=c>1</i></b><!--note--><u id=d>2</u></div><p id=e>3</p>';
  expect(Selector.fromHtml(html).xpath(source).getAll()).toEqual(found);
});

test('a relative path from a document starts at it, or else at its root element', () => {
  const feed = Selector.fromXml('<rss version="2"><channel><title> <![CDATA[A&B]]> </title></channel></rss>');
  const queries = ['channel/title/text()', 'rss/channel/title/text()', '@version', 'count(channel)'];
  expect(queries.map((source) => feed.xpath(source).getAll())).toEqual([[' A&B '], [' A&B '], ['2'], ['1']]);
});

test.each([
  ['//a[', 'it ends too soon'],
  ['//a]', '] is out of place'],
  ['sideways::a', 'it is no axis'],
  ['ends-with(., "a")', 'XPath 1.0 has no function ends-with()'],
  ['contains(.)', 'contains() cannot take 1 arguments'],
  ['count("a")', 'it has a string where nodes are expected'],
  ['//g:price', 'the prefix g is not declared'],
])('%s is refused', (source, reason) => expect(() => Selector.fromXml('<a/>').xpath(source)).toThrow(reason));

test('large and deep pages are queried in one pass', () => {
  const links = Selector.fromHtml('<a href="/">a</a>'.repeat(50_000));
  const queries = ['//a/@href', '//a/following-sibling::a', '//a/preceding-sibling::a[1]', '//a[@href = //a/@href]'];
  expect(queries.map((source) => links.xpath(`count(${source})`).get())).toEqual(['50000', '49999', '49999', '50000']);
  expect(Selector.fromHtml('<div>a'.repeat(9000)).xpath('//div//text()')).toHaveLength(9000);
});

test('a page that is too large for the heap fails its own request, and the crawl goes on', async () => {
  const cwd = project({
    'main.mjs': `
      import { createServer } from 'node:http';
      import { crawl, HttpResponse, Spider } from 'crawlee-poet';
      const server = createServer(({ url }, response) => response.end('<p>a'.repeat(url === '/huge' ? 1e6 : 2)));
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      class Paragraphs extends Spider {
        static handlers = { parse: [HttpResponse] };
        parse(response) { return { count: response.xpath('//p').length }; }
      }
      const urls = ['/huge', '/small'].map((path) => 'http://127.0.0.1:' + server.address().port + path);
      const { progress } = await crawl(Paragraphs, { urls, log: console.error });
      console.log(JSON.stringify(progress));
      server.close();`,
  });
  const { stdout, stderr } = await run(process.execPath, ['--max-old-space-size=128', 'main.mjs'], cwd);
  expect(stderr).toContain('The page is too large for a heap of');
  expect(JSON.parse(stdout)).toMatchObject({ done: 1, failed: 1 });
});
