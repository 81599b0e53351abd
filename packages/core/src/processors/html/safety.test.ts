import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { cleanHtml, Selector } from 'crawlee-poet/core';
import fc from 'fast-check';
import { chromium } from 'playwright-core';
import { expect, test } from 'vitest';

const URLS = [
  'javascript:alert(1)',
  ' JaVaScRiPt:alert(1)',
  'java&#9;script:alert(1)',
  '&#1;javascript:alert(1)',
  'java&NewLine;script&colon;alert(1)',
  '&#x6a&#x61vascript:alert(1)',
  'java\0script:alert(1)',
  'vbscript:alert(1)',
  'data:text/html,<script>alert(1)</script>',
  'data:image/svg+xml,<svg onload=alert(1)>',
  'view-source:javascript:1',
];
const CARRIERS = [
  '<a href="%">x</a>',
  '<iframe src="%"></iframe>',
  '<iframe data-src="%"></iframe>',
  '<embed src="%">',
  '<object data="%"><param name="src" value="%"></object>',
  '<img src="%" srcset="% 2x">',
  '<blockquote cite="%">x</blockquote>',
  '<video poster="%"><source src="%"></video>',
  '<svg><a xlink:href="%" href="%">x</a></svg>',
  '<base href="%">',
  '<form action="%"><button formaction="%">x</button></form>',
  '<meta http-equiv="refresh" content="0;url=%">',
  '<p style="background:url(%)">x</p>',
];
const BOMB = '<img src=x onerror=alert(1)>';
const ATTACKS = [
  ...CARRIERS.flatMap((carrier) => URLS.map((url) => carrier.replaceAll('%', url))),
  BOMB,
  '<script>alert(1)</script>',
  '<svg onload=alert(1)><script>alert(1)</script><set attributeName="onclick" to="alert(1)"/></svg>',
  '<iframe srcdoc="<script>alert(1)</script>"></iframe>',
  `<p data-a"onclick="alert(1)" title='"onclick="alert(1)'>x</p>`,
  `<math><mtext><table><mglyph><style><!--</style><img title="-->${BOMB}">`,
  `<!--><script>alert(1)</script>--><![CDATA[>${BOMB}]]>&lt;script&gt;alert(1)&lt;/script&gt;`,
  ...'noscript iframe xmp textarea title noembed style plaintext template select object'
    .split(' ')
    .map((tag) => `<${tag}><p title="</${tag}>${BOMB}">x</p></${tag}>`),
];
const PIECES = [
  ...ATTACKS.slice(-18),
  '<svg>',
  '<math>',
  '<table>',
  '<a>',
  '</p>',
  '<!--',
  '-->',
  '"',
  '<',
  '<p title="',
];
const mixtures = fc.sample(fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }), { seed: 7, numRuns: 200 });

const cleaned = [...ATTACKS, ...mixtures.map((pieces) => pieces.join(''))]
  .flatMap((html) => [html, `<blockquote class="twitter-tweet" onclick="alert(1)">${html}</blockquote>`])
  .flatMap((html) => [
    cleanHtml(Selector.fromHtml(html)),
    cleanHtml(Selector.fromHtml(html), { baseUrl: 'javascript://x/%0aalert(1)//' }),
    cleanHtml(Selector.fromXml(html.toUpperCase())),
  ]);

/** Runs in the browser. A template's content is parsed as a page is, and loads nothing. */
const FIND_DANGERS = `(documents) => documents.filter((html) => {
  const template = document.createElement('template');
  template.innerHTML = html;
  return [...template.content.querySelectorAll('*')].some((element) =>
    /^(script|style|svg|math|base|meta|form|link)$/.test(element.localName) ||
    [...element.attributes].some(({ name, value }) =>
      /^(on|srcdoc$|data$|xlink)/.test(name) ||
      (name === 'style' && value.includes('url(')) ||
      /^(javascript|vbscript|data):/.test(URL.parse(value)?.protocol ?? '')));
})`;

test('Chromium finds no script, handler or script URL in cleaned HTML', { timeout: 60_000 }, async () => {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const executablePath = folders.map((folder) => join(folder, 'chromium')).find(existsSync);
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage();
    const dangersIn = (documents: unknown[]) =>
      page.evaluate<string[]>(`(${FIND_DANGERS})(${JSON.stringify(documents)})`);
    expect((await dangersIn(ATTACKS)).length).toBeGreaterThan(100);
    expect(await dangersIn([...new Set(cleaned)])).toEqual([]);
  } finally {
    await browser.close();
  }
});

test('harmless addresses stay', () => {
  const html = '<p><a href="mailto:a@b.test">A</a><a href="/a:b">B</a><img src="data:image/png;base64,AAAA"></p>';
  expect(cleanHtml(Selector.fromHtml(html))).toContain(html);
});
