import { defineItem, z } from 'crawlee-poet/core';
import { expect, test } from 'vitest';

class Book extends defineItem({
  pages: z.coerce.number().optional(),
  tags: z.array(z.string().trim().toLowerCase()).optional(),
  printed: z.date().optional(),
}) {}

test('an item converts as its schema says, and comes back from JSON the same', () => {
  const book = new Book({ pages: '320', tags: [' Sea '], printed: new Date(0) });
  expect({ ...book }).toEqual({ pages: 320, tags: ['sea'], printed: new Date(0) });
  expect(Book.fromJSON(JSON.parse(JSON.stringify(book)))).toEqual(book);
});

test('null is not coerced, and a value that cannot be is kept', () => {
  expect([null, 'many', '0'].map((pages) => new Book({ pages }).pages)).toEqual([null, 'many', 0]);
});

test.each([z.string().transform(Number), z.preprocess(String, z.string()).optional(), z.array(z.stringbool())])(
  'a transform is refused, with the way to a processor',
  (size) => expect(() => defineItem({ size })).toThrow(/"size" has a transform.*processor/),
);
