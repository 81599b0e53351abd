import { ProductPage, RulesRegistry } from 'crawlee-poet/core';
import { expect, test } from 'vitest';
import { conflictsIn } from './conflicts.ts';

class First extends ProductPage {}
class Second extends ProductPage {}

test.each([
  ['shop.test/a*', 'shop.test/*b', true],
  ['shop.test/p/*.htm|', 'https://www.shop.test/*/kettl*e', true],
  ['shop.test/p?a=1', 'shop.test/p?b=2', true],
  ['shop.test/#a*', 'shop.test/#*b', true],
  ['shop.test/a/*x', 'shop.test/b/*x', false],
  ['shop.test/*.htm|', 'shop.test/*.php|', false],
  ['shop.test/a*', 'shop.test/*bc', false],
  ['shop.test/a*', 'mall.test/*b', false],
  ['http://shop.test/a*', 'https://shop.test/*b', false],
])('whether %s and %s tie somewhere: %s', (first, second, ties) => {
  const rules = [
    { use: First, include: first },
    { use: Second, include: second },
  ];
  const found = conflictsIn(new RulesRegistry({ rules })).map(({ winner, loser }) => [winner.use, loser.use]);
  expect(found).toEqual(ties ? [[Second, First]] : []);
});
