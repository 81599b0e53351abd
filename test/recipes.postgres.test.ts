import { expect, onTestFinished, test } from 'vitest';
import { goods } from '../examples/demo-web/market.mjs';
import { servePostgres } from './kit/postgres.ts';
import { recipeProject } from './kit/recipes.ts';

test('into Postgres', async () => {
  const server = await servePostgres();
  onTestFinished(() => server.close());
  const url = server.url.replace(`:${server.password}`, '');
  const { follow } = await recipeProject({ DATABASE_URL: url, PGPASSWORD: server.password });
  await follow('Into Postgres');
  await follow('Into Postgres');
  const expected = goods.map(({ name, price }) => ({ name, price }));
  expect(await server.rows('SELECT name, price FROM products ORDER BY price')).toEqual(expected);
});
