import { expect, test } from 'vitest';
import { folder, type Json, poet } from '#kit';

const IMPORTS = "import { handleUrls, ArticlePage, ProductPage, RulesRegistry } from 'crawlee-poet';";
const FILES = {
  'pages/a/shop.ts': `${IMPORTS}
    @handleUrls(['shop.test/p/*', 'outlet.test'], { exclude: '*.pdf|' }) export class Shop extends ProductPage {}
    @handleUrls('outlet.test') class Blog extends ArticlePage {}
    @handleUrls('outlet.test', { priority: 600, insteadOf: Shop }) class Patched extends Shop {}`,
  'pages/b/twin.ts': `${IMPORTS}
    @handleUrls('www.shop.test/p/') class Twin extends ProductPage {}
    const trial = new RulesRegistry({ name: 'trial' });
    @trial.handleUrls('') class Trial extends ProductPage {}`,
};

test('the table has every attribute, by registry, and marks rules that tie', async () => {
  const { code, stdout, stderr } = await poet(['rules', '--pages', 'pages', '--strict'], folder(FILES));
  expect([code, stderr]).toEqual([1, '']);
  expect(stdout).toBe(`Registry default: 4 rules
  Page     Instead of  Returns  Patterns          Exclusions  Priority  Source
! Shop     -           Product  shop.test/p/*     *.pdf|      500       pages/a/shop.ts
                                outlet.test
  Blog     -           Article  outlet.test       -           500       pages/a/shop.ts
  Patched  Shop        Product  outlet.test       -           600       pages/a/shop.ts
! Twin     -           Product  www.shop.test/p/  -           500       pages/b/twin.ts

! Conflict at www.shop.test/p/: Twin beats Shop only because it was registered later.
  Give one of them a higher priority or a narrower pattern.

Registry trial: 1 rule
  Page   Instead of  Returns  Patterns     Exclusions  Priority  Source
  Trial  -           Product  (every URL)  -           500       pages/b/twin.ts
`);
});

test('--from and --registry narrow the list, and a conflict with a rule outside it still shows', async () => {
  const project = folder({ ...FILES, 'poet.config.ts': "export default { discover: 'pages' }" });
  const rules = (registry: string) => poet(['rules', '--json', '--from', 'pages/b', '--registry', registry], project);
  const [listed, mistyped] = await Promise.all([rules('default'), rules('trail')]);
  expect(JSON.parse(listed.stdout)).toEqual<Json[]>([
    {
      page: 'Twin',
      insteadOf: null,
      returns: 'Product',
      include: ['www.shop.test/p/'],
      exclude: [],
      priority: 500,
      source: 'pages/b/twin.ts',
      registry: 'default',
      conflicts: [{ page: 'Shop', source: 'pages/a/shop.ts', pattern: 'www.shop.test/p/', wins: true }],
    },
  ]);
  expect(mistyped).toMatchObject({ code: 2, stderr: expect.stringContaining('Did you mean "trial"?') });
});
