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
  '4006381333931',
];
const TAGS = ['<b>', '</b>', '<del>', '<sup>', '<br>', '<i class="star-', '<img src="', '">', '<p style="width:'];
const soup = (tokens: string[]) => fc.array(fc.constantFrom(...tokens), { maxLength: 30 }).map((all) => all.join(''));

/** Checks the form of each value that a parser gives, and returns the names of the parsers that gave one. */
function wellFormed(results: Record<string, [value: unknown, isWellFormed: (value: any) => boolean]>): string[] {
  const given = Object.entries(results).filter(([, [value]]) => value !== null);
  for (const [name, [value, isWellFormed]] of given) expect(value, name).toSatisfy(isWellFormed);
  return given.map(([name]) => name);
}

function checkText(text: string): string[] {
  return wellFormed({
    price: [parsePrice(text, { currencyHint: text }).amount, (amount) => /^(?:0|[1-9]\d*)(?:\.\d+)?$/.test(amount)],
    gtin: [parseGtin(text), ({ value }) => /^\d{7,13}[\dX]$/.test(value)],
    count: [parseReviewCount(text), Number.isSafeInteger],
  });
}

function checkMarkup(html: string): string[] {
  const selection = Selector.fromHtml(`<div>${html}</div>`).css(':root');
  const isWithinScale = (rating: AggregateRating) =>
    rating instanceof AggregateRating &&
    (rating.ratingValue === null ? rating.reviewCount !== null : rating.ratingValue <= (rating.bestRating ?? 100));
  return wellFormed({
    price: [priceProcessor(selection), (price) => /^\d+\.\d{2,}$/.test(price)],
    gtin: [gtinProcessor(selection), (codes) => Array.isArray(codes) && codes.length > 0],
    stars: [extractRatingStars(selection), (stars) => stars >= 1 && stars <= 5],
    rating: [ratingProcessor(selection), isWithinScale],
  });
}

/** Runs a check on seeded input, and returns the parsers that gave a value at least once. */
function parsersWithValues(input: fc.Arbitrary<string>, check: (text: string) => string[], numRuns: number): string[] {
  const names = new Set<string>();
  const property = fc.property(input, (text) => {
    for (const name of check(text)) names.add(name);
  });
  fc.assert(property, { seed: 4, numRuns });
  return [...names].sort();
}

test('any text gives a well-formed value or null, and each parser gives some values', () => {
  const text = fc.oneof(soup(TOKENS), fc.string({ unit: 'binary' }));
  expect(parsersWithValues(text, checkText, 1500)).toEqual(['count', 'gtin', 'price']);
});

test('any markup gives a well-formed value or null, and each parser gives some values', () => {
  expect(parsersWithValues(soup([...TOKENS, ...TAGS]), checkMarkup, 700)).toEqual(['gtin', 'price', 'rating', 'stars']);
});

test('a number that is written as a price, a count or a rating is read back exactly', () => {
  const numbers = [
    fc.integer({ min: 1, max: 9_999_999 }),
    fc.integer({ min: 10, max: 99 }),
    fc.integer({ min: 10, max: 50 }),
  ] as const;
  const property = fc.property(...numbers, (whole, cents, tenths) => {
    const [english, german] = [whole.toLocaleString('en'), whole.toLocaleString('de')];
    const element = (text: string) => Selector.fromHtml(`<p>${text}</p>`).css('p');
    expect(parsePrice(`$${english}.${cents}`).amount).toBe(`${whole}.${cents}`);
    expect(priceProcessor(element(`<b>${german},${cents}</b> €`))).toBe(`${whole}.${cents}`);
    expect(parseReviewCount(`${english} reviews`)).toBe(whole);
    expect(ratingProcessor(element(`${tenths / 10} out of 5`))).toMatchObject({
      ratingValue: tenths / 10,
      bestRating: 5,
    });
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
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
    fc.property(units, (unit) => void checkText(long(unit.join('')))),
    { seed: 4, numRuns: 3 },
  );
});

test.each([
  ['wide', long('<b>1</b>', LENGTH)],
  [
    'long in its attributes',
    `<img class="star${long('1-')}" title="${long('1 ')}" src="${long('a.')}" style="${long('width: ')}">`,
  ],
])('markup that is %s is read to its end', (_, html) => void checkMarkup(html));

test('deep markup overflows no stack', () => void checkMarkup('<b class="star">1'.repeat(9900)));
