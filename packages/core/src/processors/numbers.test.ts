import {
  AggregateRating,
  extractRatingStars,
  gtinProcessor,
  parseGtin,
  parsePrice,
  parseReviewCount,
  priceProcessor,
  ratingProcessor,
  Selector,
} from 'crawlee-poet/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const TOKENS = [
  ...`0179.,' €$%()/-:KMX万千億٫٣⁹★☆·\u00a0`,
  '12',
  '500',
  'USD',
  'руб',
  'was ',
  ' of ',
  ' reviews',
  'EAN13',
];
const TAGS = ['<b>', '</b>', '<del>', '<sup>', '<br>', '<i class="star-', '<img src="', '">', '<p style="width:'];
const soup = (tokens: string[]) => fc.array(fc.constantFrom(...tokens), { maxLength: 30 }).map((all) => all.join(''));

function checkText(text: string): void {
  expect(parsePrice(text, { currencyHint: text }).amount ?? '0').toMatch(/^(?:0|[1-9]\d*)(?:\.\d+)?$/);
  expect(parseGtin(text)?.value ?? '00000000').toMatch(/^\d{7,13}[\dX]$/);
  expect(parseReviewCount(text) ?? 0).toSatisfy(Number.isSafeInteger);
}

function checkMarkup(html: string): void {
  const selection = Selector.fromHtml(`<div>${html}</div>`).css(':root');
  expect(priceProcessor(selection) ?? '0.00').toMatch(/^\d+\.\d{2,}$/);
  expect(gtinProcessor(selection) ?? []).toBeInstanceOf(Array);
  expect(extractRatingStars(selection) ?? 1).toSatisfy((stars: number) => stars >= 1 && stars <= 5);
  const rating = (ratingProcessor(selection) ?? new AggregateRating({})) as AggregateRating;
  expect(rating.ratingValue ?? 0).toBeLessThanOrEqual(rating.bestRating ?? 100);
}

test('any text gives a well-formed value or null', () => {
  fc.assert(fc.property(fc.oneof(soup(TOKENS), fc.string({ unit: 'binary' })), checkText), { seed: 4, numRuns: 1500 });
});

test('any markup gives a well-formed value or null', () => {
  fc.assert(fc.property(soup([...TOKENS, ...TAGS]), checkMarkup), { seed: 4, numRuns: 700 });
});

// At these lengths a quadratic parser takes some 10¹⁰ steps, and does not finish.
const LENGTH = 120_000;
const long = (unit: string, length = LENGTH) => unit.repeat(Math.ceil(length / unit.length));

test.each(['1', '1,', '111 ', '1.1', ' ', '.', '$', '1% ', '(', 'a', 'was $1 ', '1万', '٣', 'M-1'])(
  'a long run of "%s" is read to its end',
  (unit) => {
    checkMarkup(`1${long(unit)}!`);
  },
);

test('long runs of any tokens are read to their end', () => {
  const units = fc.array(fc.constantFrom(...TOKENS), { minLength: 2, maxLength: 4 });
  fc.assert(
    fc.property(units, (unit) => checkText(long(unit.join('')))),
    { seed: 4, numRuns: 3 },
  );
});

test.each([
  ['wide', long('<b>1</b>', LENGTH)],
  [
    'long in its attributes',
    `<img class="star${long('1-')}" title="${long('1 ')}" src="${long('a.')}" style="${long('width: ')}">`,
  ],
])('markup that is %s is read to its end', (_, html) => checkMarkup(html));

test('deep markup overflows no stack', () => checkMarkup('<b class="star">1'.repeat(9900)));
