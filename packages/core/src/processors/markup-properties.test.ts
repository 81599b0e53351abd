import {
  brandProcessor,
  breadcrumbsProcessor,
  cleanHtml,
  dateProcessor,
  descriptionHtmlProcessor,
  descriptionProcessor,
  extractBreadcrumbs,
  extractImages,
  extractText,
  imagesProcessor,
  linkProcessor,
  parseDate,
  Selector,
  urlProcessor,
} from 'crawlee-poet/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const PROCESSORS = [
  brandProcessor,
  breadcrumbsProcessor,
  dateProcessor,
  descriptionHtmlProcessor,
  descriptionProcessor,
  imagesProcessor,
  linkProcessor,
  urlProcessor,
];
const page = { baseUrl: 'https://x.example/' };
const processAll = (value: unknown) => PROCESSORS.map((processor) => processor(value, page));
const seeded = { seed: 4, numRuns: 100 };

const tag = fc.constantFrom(
  ...'a b p div ul li table tr td h1 h6 br img picture source figure figcaption svg time'.split(' '),
);
const name = fc.constantFrom(...'href src srcset data-src style title datetime lang class __proto__'.split(' '));
const value = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('fb-post', 'http://[', 'a 1x, b', ''));
const markup = fc
  .array(
    fc.oneof(
      fc.tuple(tag, name, value).map(([one, key, text]) => `<${one} ${key}="${text}">`),
      tag.map((one) => `</${one}>`),
      fc.string(),
    ),
    { size: 'medium' },
  )
  .map((pieces) => pieces.join(''));

test('no markup makes a processor throw, or change the page', () => {
  fc.assert(
    fc.property(markup, fc.boolean(), (html, isXml) => {
      const document = isXml ? Selector.fromXml(html) : Selector.fromHtml(html);
      const before = document.get();
      for (const selection of [document, document.css('*'), document.css('*::text')]) processAll(selection);
      expect(document.get()).toBe(before);
    }),
    seeded,
  );
});

test('no value makes a processor throw', () => {
  fc.assert(
    fc.property(fc.anything({ withDate: true }), (any) => void processAll(any)),
    seeded,
  );
  fc.assert(
    fc.property(fc.jsonValue(), (json) => void processAll(Selector.fromValue(json))),
    seeded,
  );
});

test('cleaning keeps the text, in order', () => {
  const piece = fc.oneof(
    tag.map((one) => `<${one}>`),
    tag.map((one) => `</${one}>`),
    fc.nat().map(String),
  );
  const digits = (text: string | null) => (text ?? '').replace(/\D/g, '');
  fc.assert(
    fc.property(fc.array(piece, { size: 'medium' }), (pieces) => {
      const document = Selector.fromHtml(pieces.filter((one) => !one.includes('figcaption')).join(''));
      expect(digits(Selector.fromHtml(cleanHtml(document) ?? '').text())).toBe(digits(document.text()));
      expect(digits(extractText(document))).toBe(digits(document.text()));
    }),
    seeded,
  );
});

test('a date is null or ISO 8601', () => {
  const word = fc.oneof(
    fc.constantFrom(...'2024|March|5|31|/|-|.|:|T| | |pm|+0100|ago|years|yesterday|年|月|5 May 2024 |10:30'.split('|')),
    fc.nat(9999).map(String),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const language = fc.oneof(fc.constantFrom('en-US', 'de', 'ar', 'ja', 'th'), fc.string());
  fc.assert(
    fc.property(fc.array(word), language, (words, language) => {
      const date = parseDate(words.join(''), { language }) ?? '2024';
      expect(date).toMatch(/^\d{4}(-\d\d(-\d\d(T\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?)?)?)?$/);
      expect(Date.parse(date)).not.toBeNaN();
    }),
    { ...seeded, numRuns: 500 },
  );
});

test.each(['<div>', '<blockquote><b>', '<ul><li>', '<div class="fb-post">'])('%s nested 8,000 deep', (open) => {
  const document = Selector.fromHtml(`${open.repeat(8000 / (open.split('<').length - 1))}<a href="x">deep</a>`);
  processAll(document);
  expect(extractText(document)).toBe('deep');
});

// Work that grows with the square of these lengths would not end within the time limit.
test('very wide markup', { timeout: 60_000 }, () => {
  const count = 70_000;
  const wide = (html: string) => Selector.fromHtml(html.repeat(count));
  expect(extractBreadcrumbs(wide('<b>x</b>'))).toHaveLength(count);
  expect(extractImages(Selector.fromHtml(`<picture>${'<source><img src=a>'.repeat(count)}`))).toEqual(['a']);
  expect(extractText(wide('<hr><br>'))).toBeNull();
  expect(cleanHtml(wide('<img><figcaption>x</figcaption>'))?.split('<figure>')).toHaveLength(count + 1);
});

test.each([' ', ',', '> ', '1', 'a/', '-', 'url(', ' 1.'])('a long run of "%s"', { timeout: 60_000 }, (unit) => {
  const run = `x${unit.repeat(300_000 / unit.length)}x`;
  const attributes = ['src', 'srcset', 'href', 'class', 'title'].map((one) => `${one}="${run}"`).join(' ');
  const document = Selector.fromHtml(`<p style="background:${run}">${run}<img ${attributes}></p>`);
  expect(processAll(document)).toHaveLength(PROCESSORS.length);
  expect(processAll(document.css('p::text'))).toContain(run.replace(/ +/g, ' '));
});
