import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { AnyNode } from 'domhandler';
import fc from 'fast-check';
import { type DefaultTreeAdapterTypes, parse } from 'parse5';
import { expect, test } from 'vitest';
import { bookshop } from '../../../../../examples/demo-web/bookshop.mjs';
import { gearshop } from '../../../../../examples/demo-web/gearshop.mjs';
import { loadCheerio } from '../cheerio.ts';
import { walk } from '../dom/tree.ts';
import { parseWithParse5 } from '../parse5.ts';
import { Selector } from '../selector.ts';
import { DepthLimit, MAX_DEPTH } from './limits.ts';
import { parseLazily } from './parse.ts';

const scanned = (markup: string | Buffer) => parseLazily(markup, new DepthLimit(MAX_DEPTH), false);
const parsed = (text: string) => parseWithParse5(text, new DepthLimit(MAX_DEPTH), false);

/** Names and texts in document order, from parse5's own nodes. What noscript and noframes hold is markup only here. */
function contentOf(node: any): string {
  const name = node.tagName?.toLowerCase();
  const children: DefaultTreeAdapterTypes.Node[] = (node.content ?? node).childNodes ?? [];
  if (!name) return node.nodeType === 3 ? node.data : (node.value ?? children.map(contentOf).join(''));
  return /^no(script|frames)$/.test(name) ? `<${name}>` : `<${name}>${children.map(contentOf).join('')}</>`;
}

/** Every node with all that can be read of it, its links as positions. */
function dump(root: AnyNode): string {
  const nodes: any[] = [];
  walk(root, (node) => nodes.push(node));
  const positions = new Map(nodes.map((node, index) => [node, index]));
  const links = (node: any) =>
    [node.parent, node.prev, node.next, ...(node.children ?? [])].map((other) => positions.get(other));
  return nodes
    .map((node) => {
      // parse5 does not keep the spelling of a doctype.
      const data = node.type === 'directive' ? '' : node.data;
      return JSON.stringify([node.type, node.nodeType, node.name, node.attribs, !!node.isImplied, data, links(node)]);
    })
    .join('\n');
}

const QUERIES = [
  ...[
    'a',
    'P',
    '*',
    'div p',
    'div > *',
    'li + li',
    'p ~ b',
    'div p + *',
    '> *',
    ':scope b',
    'svg *',
    'title',
    'script',
    'tr td, th, tr',
    'table > tr:first-child',
    'body > * > tbody',
    'table::text',
    'head > *',
    'form *',
  ],
  ...[
    '.a',
    '.A',
    '.a.b',
    'div.a .b',
    '.é',
    '#x',
    '[id="a b"]',
    '[class="a"]',
    '[class~=A i]',
    '[class*=a]',
    '[href]',
    '[HREF^="/"]',
    '[href!=x]',
  ],
  ...[
    'p:not(.a)',
    'div:has(> p)',
    ':is(.a, b) i',
    'li:nth-child(2)',
    'p:first-child',
    'b:empty',
    'b < div',
    'p:contains("&")',
  ],
  ...['a::attr(href)', '[title]::attr(title)', '.a::attr(CLASS)', 'body::attr(id)', 'tbody::attr(a)'],
  ...['p::text', 'div ::text', '::text', '.a::text, b, a::attr(href)', '*::attr(class)', 'title::text', 'script::text'],
];

/** Compares with parse5, and returns whether the markup was read lazily at all. */
function agrees(bytes: Buffer, queries: string[]): boolean {
  const text = new TextDecoder().decode(bytes);
  const expected = parsed(text);
  expect(contentOf(expected)).toBe(contentOf(parse(text)));
  if (!scanned(bytes)) return false;
  const results = (root: AnyNode) => {
    const page = Selector.fromNode(root);
    const shallow = (found: any) =>
      found.node ? `${found.node.name} ${JSON.stringify(found.attributes)} ${found.node.children.length}` : found.value;
    return [page, ...page.css('div').slice(0, 2)].flatMap((scope) =>
      queries.map((query) => `${query}: ${scope.css(query).map(shallow).join('|')}`),
    );
  };
  // Each check gets a fresh tree, so that it meets nodes that are not made yet.
  expect(results(scanned(bytes)!)).toEqual(results(expected));
  for (const markup of [bytes, text]) expect(dump(scanned(markup)!)).toBe(dump(expected));
  return true;
}

const NAMES =
  `a b i p p div div li ul br img input select option optgroup button table thead tbody tfoot tr td th dd dt rt rp h1 hr form head body
  link svg math mi desc foreignObject path title script style textarea xmp Div P x-é annotation-xml scripts
  html meta font nobr span caption col colgroup h2 pre object ruby image iframe noscript noframes template frameset`.split(
    /\s+/,
  );
const ATTRIBUTES = [
  ...[
    ' class="a"',
    " class='a  b'",
    ' CLASS=A',
    ' class="&#97;&#x20;b"',
    ' class="é\u00a0a"',
    ' class="b\va"',
    ' class',
    ' id=x',
    ' id = "a b"',
  ],
  ...[
    ' href="/?a=1&amp;b&copy=2&lt"',
    ' href=/x/',
    ' title="a>b"',
    ' =x',
    ' a=',
    '"',
    "'",
    '/',
    ' / ',
    '\n',
    ' É=1',
    ' __proto__=1',
    'b="c"',
  ],
];
const SCRAPS = [
  ...[
    'x',
    ' ',
    '\r\n',
    'é日😀',
    '&amp;',
    '&amp',
    '&',
    '&#',
    '&#x41',
    '&#0;',
    '&notit;',
    '&no',
    '<',
    '>',
    '< ',
    '<1',
    '</ ',
    '</1',
    '/',
    '"',
    "'",
    '=',
  ],
  ...[
    '<!--',
    '-->',
    '<!-->',
    '<!--->',
    '--',
    '-',
    '<!',
    '<!-',
    '<!>',
    '<!DOCTYPE html>',
    '<?x',
    '<![CDATA[',
    '<![CD',
    ']]>',
    ']',
    '</scrip',
    '</titl',
    '--!>',
    '<input type=hidden>',
  ],
];
const name = fc.constantFrom(...NAMES);
const piece = fc.oneof(
  {
    weight: 5,
    arbitrary: fc
      .tuple(name, fc.array(fc.constantFrom(...ATTRIBUTES), { maxLength: 3 }))
      .map(([tag, rest]) => `<${tag}${rest.join('')}>`),
  },
  {
    weight: 3,
    arbitrary: fc.tuple(name, fc.constantFrom('', '', '', ' x', '/')).map(([tag, rest]) => `</${tag}${rest}>`),
  },
  { weight: 4, arbitrary: fc.constantFrom<string | Buffer>(...SCRAPS, Buffer.from([0xe6, 0x97]), Buffer.from([0xff])) },
);
/** Ends whatever may still be open, since a page that stops inside a comment is left to parse5. */
const ENDING = `"'>]]>--></script></style></title></textarea></xmp>`;

test('random broken markup gives parse5’s tree, and selects what that selects', () => {
  const numRuns = Number(process.env.POET_FUZZ_RUNS ?? 1500);
  let lazy = 0;
  const queries = fc.subarray(QUERIES, { minLength: 6, maxLength: 6 });
  const property = fc.property(
    fc.array(piece, { maxLength: 40, size: 'max' }),
    fc.nat(3),
    queries,
    (pieces, ending, some) => {
      lazy += Number(agrees(Buffer.concat([...pieces, ending ? ENDING : ''].map((one) => Buffer.from(one))), some));
    },
  );
  fc.assert(property, { seed: 9, numRuns });
  expect(lazy).toBeGreaterThan(numRuns / 2);
}, 600_000);

test('so does markup of a few tags, in which misnesting is common', () => {
  const numRuns = Number(process.env.POET_FUZZ_RUNS ?? 1500) * 2;
  let lazy = 0;
  const markup = fc.array(name, { minLength: 3, maxLength: 10 }).chain((names) => {
    const pieces = names.flatMap((tag) => [
      `<${tag}>`,
      `<${tag}>`,
      `<${tag} id=x>`,
      `</${tag}>`,
      `</${tag}>`,
      'x',
      ' ',
    ]);
    return fc.array(fc.constantFrom(...pieces, '<!--c-->'), { maxLength: 30, size: 'max' });
  });
  const property = fc.property(markup, (pieces) => {
    lazy += Number(agrees(Buffer.from(pieces.join('')), ['head > *', 'form > *']));
  });
  fc.assert(property, { seed: 4, numRuns });
  expect(lazy).toBeGreaterThan(numRuns * 0.7);
}, 600_000);

test('whole pages do too: those of the demo web, and any in the folder that POET_SAVED_PAGES names', () => {
  const demo = ['/', '/category/travel/1', '/book/salt-roads', '/list?c=tents', '/item?id=GR-101'].map((path) => {
    const request = { url: new URL(path, 'http://shop.test'), headers: {} };
    return Buffer.from(`\uFEFF${(bookshop(request) ?? gearshop(request))!.body}`);
  });
  const folder = process.env.POET_SAVED_PAGES;
  const saved = (folder ? readdirSync(folder) : []).map((file) => {
    const bytes = readFileSync(join(folder!, file));
    return file.endsWith('.gz') ? gunzipSync(bytes) : bytes;
  });
  const pages = [...demo, ...saved];
  expect(
    pages.filter((page) => agrees(page, [...QUERIES, 'meta[property]', '.price', '#header a', 'ul li a::attr(href)']))
      .length,
  ).toBe(pages.length);
}, 600_000);

test('after Cheerio or drop() changes the tree, queries see the change', () => {
  const html = '<div><p class="a">one<b>two</b></p><p>three</p></div>';
  const results = [scanned(html)!, parsed(html)].map((document) => {
    const page = Selector.fromNode(document);
    page.css('b').drop();
    const $ = loadCheerio(page);
    $('p').last().addClass('a').after($('p').first().clone().append('<i>new</i>'));
    return [page.css('.a').getAll(), page.css('b').length, $.html()];
  });
  expect(results[0]).toEqual(results[1]);
  expect(results[0]![0]).toHaveLength(3);
});
