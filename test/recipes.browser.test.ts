import { expect, test } from 'vitest';
import { lamps } from '../examples/demo-web/lightshop.mjs';
import { recipeProject } from './kit/recipes.ts';

test('infinite scroll', async () => {
  const { follow, items } = await recipeProject();
  await follow('Infinite scroll');
  expect(items('scrolled.jsonl')).toEqual(lamps.map(({ name, price }) => ({ name, price: `$${price}` })));
});
