import { dirname } from 'node:path';
import {
  defineItem,
  Product,
  ProductNavigationPage,
  ProductPage,
  Rule,
  RulesRegistry,
  returns,
  WebPage,
  z,
} from 'crawlee-poet/core';
import { afterEach, beforeEach, expect, type MockInstance, test, vi } from 'vitest';

class A extends ProductPage {}
class B extends ProductPage {}
class C extends ProductPage {}
const url = 'https://shop.test/p/1';

let warning: MockInstance;
beforeEach(() => {
  warning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
});
afterEach(() => warning.mockRestore());

test('each registry has its own handleUrls, which stacks and is not inherited', () => {
  const [one, two] = [new RulesRegistry({ name: 'one' }), new RulesRegistry()];
  @one.handleUrls('a.test', { exclude: '/x', priority: 600, meta: { by: 'us' } })
  @one.handleUrls(['b.test', 'c.test'])
  class Page extends ProductPage {}
  class Child extends Page {}
  expect(one.getRules()).toMatchObject([
    { use: Page, include: ['b.test', 'c.test'], priority: 500, insteadOf: null },
    { include: ['a.test'], exclude: ['/x'], priority: 600, meta: { by: 'us' }, source: import.meta.filename },
  ]);
  expect([two.getRules(), one.search({ use: Child })]).toEqual([[], []]);
  expect(RulesRegistry.all.get('one')).toBe(one);
  expect(() => new RulesRegistry({ name: 'one' })).toThrow('exists already');
});

test('toReturn is the page’s item, in either order of the decorators', () => {
  const { handleUrls } = new RulesRegistry();
  const rules = new RulesRegistry();
  class Book extends defineItem({ title: z.string() }) {}
  @returns(Book)
  @rules.handleUrls('shop.test')
  class BookPage extends WebPage<Book> {}
  expect(rules.pageForItem(url, Book)).toBe(BookPage);
  expect(rules.pageForItem(url, Product)).toBeNull();
  expect(() => handleUrls('shop.test', { prioriti: 1 } as never)(A)).toThrow('Did you mean "priority"?');
});

test('overrides have one winner per page and are not chained', () => {
  const rules = new RulesRegistry({
    rules: [
      { use: B, include: 'shop.test/p', insteadOf: A },
      { use: C, include: 'shop.test', insteadOf: A },
      { use: C, include: 'shop.test/p/1', insteadOf: B },
    ],
  });
  expect(rules.overridesFor(url)).toEqual(
    new Map([
      [A, B],
      [B, C],
    ]),
  );
  expect(rules.overridesFor('https://other.test/').size).toBe(0);
});

test('topRulesForItem stops at the first lower priority', () => {
  const rules = new RulesRegistry({
    rules: [
      { use: A, include: 'shop.test' },
      { use: B, include: 'shop.test/p' },
      { use: C, include: 'shop.test/p/1', priority: 100 },
    ],
  });
  expect(rules.topRulesForItem(url, Product).map(({ use }) => use)).toEqual([B, A]);
});

test('rules are copied without duplicates, searched, replaced and removed', () => {
  const first = new RulesRegistry({
    rules: [
      { use: A, include: 'a.test' },
      { use: B, include: 'b.test', insteadOf: A, meta: { x: 1 } },
    ],
  });
  const second = new RulesRegistry({ rules: first.search({ insteadOf: null }) });
  second.addRules(first);
  second.addRule({ use: A, include: ['a.test'] });
  expect(second.getRules()).toEqual(first.getRules());
  expect(second.search({ include: 'b.test', meta: { x: 1 }, toReturn: Product })).toHaveLength(1);
  expect(() => second.search({ page: A } as never)).toThrow('no attribute "page"');

  const [a, b] = second.getRules() as [Rule, Rule];
  second.replaceRule(a, { use: C, include: 'c.test' });
  expect(second.getRules().map(({ use }) => use)).toEqual([C, B]);
  expect([second.removeRule(b), second.removeRule(b)]).toEqual([true, false]);
  expect(['a', 'b', 'c'].map((name) => second.pageForItem(`https://${name}.test/`, Product))).toEqual([null, null, C]);
  expect(first.getRules()).toHaveLength(2);
  expect(() => second.replaceRule(a, b)).toThrow('not in this registry');
});

test('rules are filtered by source file or folder', () => {
  const rules = new RulesRegistry({
    rules: [{ use: A, include: 'a.test' }, new Rule({ use: B, include: 'b.test', source: '/sites/b/page.ts' })],
  });
  const from = (place: string) => rules.getRules({ from: place }).map(({ use }) => use);
  expect([from(dirname(import.meta.filename)), from('/sites/b/page.ts'), from('/sites'), from('/site')]).toEqual([
    [A],
    [B],
    [B],
    [],
  ]);
});

test('the last rule wins a tie, with one warning that names both', () => {
  const rules = new RulesRegistry({
    rules: [
      { use: A, include: 'shop.test' },
      { use: B, include: 'shop.test' },
    ],
  });
  expect(warning).toHaveBeenCalledOnce();
  expect(rules.pageForItem(url, Product)).toBe(B);
  expect(warning).toHaveBeenCalledOnce();
  expect(warning.mock.calls[0]![0]).toMatch(/B for \["shop.test"\].*registry.test.ts.* and A for .* B wins/);
});

test('a tie between different patterns is reported when a URL meets it', () => {
  const rules = new RulesRegistry({
    rules: [
      { use: A, include: ['a.test', 'shop.test'] },
      { use: B, include: 'shop.test' },
    ],
  });
  rules.pageForItem('https://a.test/', Product);
  expect(warning).not.toHaveBeenCalled();
  rules.pageForItem(url, Product);
  expect(warning).toHaveBeenCalledOnce();
});

test('other items, other ranks and declared replacements are no conflict', () => {
  class Navigation extends ProductNavigationPage {}
  const rules = new RulesRegistry({
    rules: [
      { use: A, include: 'shop.test' },
      { use: Navigation, include: 'shop.test' },
      { use: B, include: 'shop.test', insteadOf: A },
      { use: C, include: 'shop.test', priority: 400 },
    ],
  });
  rules.pageForItem(url, Product);
  expect(warning).not.toHaveBeenCalled();
});
