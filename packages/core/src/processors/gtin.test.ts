import { Gtin, gtinProcessor, parseGtin, Selector } from 'crawlee-poet/core';
import { expect, test } from 'vitest';

test.each([
  ['4006381333931', 'gtin13', '4006381333931'],
  ['EAN13: 4006381333931 (box)', 'gtin13', '4006381333931'],
  ['EAN-13 4006381333931', 'gtin13', '4006381333931'],
  ['EAN 8 712345 678906', 'gtin13', '8712345678906'],
  ['４００６３８１３３３９３１', 'gtin13', '4006381333931'],
  ['UPC 0 36000 29145 2', 'upc', '036000291452'],
  ['1 0036000 29145 9', 'gtin14', '10036000291459'],
  ['96385074', 'gtin8', '96385074'],
  ['ISBN 978-0-306-40615-7', 'isbn13', '9780306406157'],
  ['ISBN-10 \u200f : \u200e 0-8044-2957-x', 'isbn10', '080442957X'],
  ['ISSN 2434-561X', 'issn', '2434561X'],
  ['979-0-2600-0043-8', 'ismn', '9790260000438'],
  ['ISMN M-2600-0043-8', 'ismn', '9790260000438'],
])('%s is a %s', (text, type, value) => expect(parseGtin(text)).toEqual({ type, value }));

test.each(['4006381333932', '400638A1333931', '0000000000000', '12345', 'EAN13', '', null])('%s is none', (text) => {
  expect(parseGtin(text)).toBeNull();
});

const ean = new Gtin({ type: 'gtin13', value: '4006381333931' });
const upc = new Gtin({ type: 'upc', value: '036000291452' });

test('the processor reads every entry, and leaves out repeats and invalid ones', () => {
  const page = Selector.fromHtml(
    '<p>4006381333931</p><p>n/a</p><meta content="036000291452"><div><b>4006381333931</b><b>036000291452</b></div>',
  );
  for (const value of [
    page.css('p, meta'),
    page.css('div'),
    page.css('p, meta, div'),
    '4006381333931, 036000291452',
    [4006381333931, 'wrong', null, upc],
  ]) {
    expect(gtinProcessor(value)).toStrictEqual([ean, upc]);
  }
  for (const value of [page.css('h1'), 'wrong', [], null]) expect(gtinProcessor(value)).toBeNull();
});

test('the processor leaves a finished list untouched', () => {
  const list = [ean, { type: 'own', value: '1' }];
  expect(gtinProcessor(list)).toBe(list);
});
