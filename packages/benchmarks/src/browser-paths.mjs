// How often the paths that a browser's tools copy give the text that parse5's tree has there.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { HttpResponse, UsageError } from 'crawlee-poet/core';
import { html, parse } from 'parse5';
import { bodyOf, runCommand } from './labelled-pages.mjs';

const USAGE = 'Usage: node packages/benchmarks/src/browser-paths.mjs <folder of pages>... [--per-page 30]';
const BOUND = 0.995;
const NOT_SHOWN = new Set(['script', 'style', 'noscript', 'noframes', 'noembed', 'iframe']);
const PLAIN_NAME = /^[a-z][\w-]*$/i;

const childrenOf = (node) => node.childNodes.filter(({ tagName }) => tagName);
const elementsIn = (node) => childrenOf(node).flatMap((child) => [child, ...elementsIn(child)]);
const idOf = (element) => element.attrs.find(({ name }) => name === 'id')?.value;
const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join('');

function showsText({ tagName, namespaceURI, childNodes }) {
  return namespaceURI === html.NS.HTML && !NOT_SHOWN.has(tagName) && childNodes.some(({ value }) => value?.trim());
}

/** The steps down to an element, from the nearest one that `anchorOf` can name, or else from the root. */
function stepsTo(element, stepOf, anchorOf) {
  if (!element.tagName) return [];
  const anchor = anchorOf(element);
  return anchor ? [anchor] : [...stepsTo(element.parentNode, stepOf, anchorOf), stepOf(element)];
}

function cssStep(element) {
  const siblings = childrenOf(element.parentNode);
  const name = element.tagName.replace(/[^\w-]/g, '\\$&');
  const isAlone = siblings.filter(({ tagName }) => tagName === element.tagName).length === 1;
  return isAlone ? name : `${name}:nth-child(${siblings.indexOf(element) + 1})`;
}

function xpathStep(element) {
  const name = PLAIN_NAME.test(element.tagName) ? element.tagName : '*';
  const alike = childrenOf(element.parentNode).filter(({ tagName }) => name === '*' || tagName === name);
  return alike.length === 1 ? name : `${name}[${alike.indexOf(element) + 1}]`;
}

/** Chromium's "Copy selector", "Copy XPath" and "Copy full XPath". */
function pathsTo(element, uniqueIds) {
  const byId = (write) => (one) => uniqueIds.has(idOf(one)) && write(idOf(one));
  const [cssId, xpathId] = [byId((id) => `#${id}`), byId((id) => `/*[@id="${id}"]`)];
  return [
    ['CSS', 'css', stepsTo(element, cssStep, cssId).join(' > ')],
    ['XPath', 'xpath', `/${stepsTo(element, xpathStep, xpathId).join('/')}`],
    ['Full XPath', 'xpath', `/${stepsTo(element, xpathStep, () => false).join('/')}`],
  ];
}

function* checksOf(file, perPage) {
  const page = new HttpResponse({ url: 'https://page.example/', body: bodyOf({ file }) });
  const elements = elementsIn(parse(page.text));
  const ids = elements.map(idOf).filter((id) => id && PLAIN_NAME.test(id));
  const uniqueIds = new Set(ids.filter((id) => ids.indexOf(id) === ids.lastIndexOf(id)));
  const texts = elements.filter(showsText);
  const stride = Math.ceil(texts.length / perPage);
  for (const element of texts.filter((_, index) => index % stride === 0)) {
    const expected = textOf(element).replace(/\s+/g, ' ').trim();
    for (const [kind, method, path] of pathsTo(element, uniqueIds))
      yield { kind, path, isRight: page[method](path).text() === expected };
  }
}

await runCommand(() => {
  const options = { 'per-page': { type: 'string', default: '30' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const files = positionals
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((file) => /\.html(\.gz)?$/.test(file));
  if (!files.length || !/^[1-9]\d*$/.test(values['per-page'])) throw new UsageError(USAGE);

  const scores = {};
  for (const file of files) {
    for (const { kind, path, isRight } of checksOf(file, Number(values['per-page']))) {
      scores[kind] ??= { right: 0, all: 0 };
      scores[kind].all++;
      if (isRight) scores[kind].right++;
      else console.error(`Differs in ${file}: ${path}`);
    }
  }
  console.log(`Paths that give parse5's text, on ${files.length} pages`);
  for (const [kind, { right, all }] of Object.entries(scores)) {
    console.log(`${kind.padEnd(11)} ${((100 * right) / all).toFixed(2)}% (${right} of ${all})`);
    if (right / all < BOUND) process.exitCode = 1;
  }
});
