import { HttpResponse } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { shellOf } from './shell.ts';

const SCRIPT = '<script src="/app.js"></script>';
const MENU = '<header><a href="/">Home</a><a href="/sale">Sale</a></header>';
const isShell = (body: string, type = 'text/html') =>
  !!shellOf(new HttpResponse({ url: 'http://shop.test/', body, headers: { 'content-type': type } }));

test.each([
  `<title>Shop</title><div id="root"></div>${SCRIPT}`,
  `<div id="__next"><div class="spinner"><svg><text>x</text></svg></div></div>${SCRIPT}`,
  '<app-root>Wird geladen…</app-root><script type="module" src="main.js"></script>',
  `<noscript>${'This shop needs JavaScript. '.repeat(20)}</noscript><div id="app"></div>${SCRIPT}`,
  `${MENU}<main>Loading</main><footer>${'Terms and conditions apply. '.repeat(20)}</footer>${SCRIPT}`,
  `<div class="site-header">${'<a href="/c">A category</a>'.repeat(50)}</div><div id="app"></div>${SCRIPT}`,
  `<h1>Offers</h1><ul id="rows"></ul><script>fill(document.querySelector('#rows'))</script>`,
  `<div ng-app><h1>{{ product.name }}</h1></div>${SCRIPT}`,
  `<script>${'// padding\n'.repeat(5000)}</script><body></body>`,
])('a shell: %.70s', (body) => {
  expect(isShell(body)).toBe(true);
});

test.each([
  '<div id="root"></div>',
  '<div id="root"></div><script type="application/ld+json">{}</script>',
  `${MENU}<main><h1>Sale</h1><p>No products found.</p><ul class="products"></ul></main>${SCRIPT}`,
  `${MENU}${SCRIPT}`,
  `<main><a href="/p/1"><img src="1.jpg"></a></main>${SCRIPT}`,
  `<main><form><input name="password"></form></main>${SCRIPT}`,
  `<body class="has-header"><div id="app"></div><p>${'A sturdy kettle. '.repeat(20)}</p>${SCRIPT}`,
  `<h1>Thank you</h1><div id="cookie-app"></div><div id="overlay"></div>${SCRIPT}`,
  JSON.stringify({ html: `<div id="root"></div>${SCRIPT}` }),
])('no shell: %.70s', (body) => {
  expect(isShell(body)).toBe(false);
});

test('only HTML is a shell', () => {
  expect(isShell(`<div id="root"></div>${SCRIPT}`, 'application/xml')).toBe(false);
});
