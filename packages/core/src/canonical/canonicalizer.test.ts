import { join } from 'node:path';
import { UrlCanonicalizer, type UrlRule } from 'crawlee-poet/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { folder } from '#kit';

const rule = (processor: string, args: unknown[] = [], include = '', more = {}): UrlRule => ({
  processor,
  args,
  urlPattern: { include: [include] },
  ...more,
});
const canonical = (rules: (UrlRule | string)[], url: string) => new UrlCanonicalizer(rules).canonicalize(url);
const file = (content: string | Buffer) => join(folder({ 'rules.json': content }), 'rules.json');
const SITE = 'https://a.example';

test.each([
  ['queryRemoval', ['ref'], '/p?ref=1&b=2&ref&a=1&b=3#top', '/p?b=2&a=1&b=3#top'],
  ['queryRemoval', ['ref'], '/p?ref=1', '/p'],
  ['queryRemoval', ['ref'], '/p?Ref=1&refs=2&q=a+b%20c&ref=', '/p?Ref=1&refs=2&q=a+b%20c'],
  ['queryRemoval', ['id[]', 'größe'], '/p?id%5B%5D=1&id[]=2&größe=3&%zz=4', '/p?%zz=4'],
  ['queryRemovalExcept', ['id'], '/p?x=1&id=2&y#top', '/p?id=2#top'],
  ['queryRemovalExcept', [], '/p?x=1', '/p'],
  ['subpathRemoval', [0, 2], '/a/b/c/?x=1', '/b/?x=1'],
  ['subpathRemoval', [-1, 9], '/a/b', '/a/b'],
  ['normalizer', [], '/a//b///?x=/', '/a//b?x=/'],
])('%s %j makes %s into %s', (processor, args, before, after) => {
  expect(canonical([rule(processor, args)], SITE + before)).toBe(SITE + after);
});

test.each([
  ['www.a.example', 'a.example'],
  ['www2.a.example', 'a.example'],
  ['wwwx.a.example', 'wwwx.a.example'],
  ['a.www.example', 'a.www.example'],
])('normalizer makes the host %s into %s', (before, after) => {
  expect(canonical([rule('normalizer')], `https://${before}//`)).toBe(`https://${after}/`);
});

test('queryRemoval leaves exactly the other parameters', () => {
  const name = fc.oneof(fc.constantFrom('ref', 'a b', 'é'), fc.string());
  const property = fc.property(fc.array(fc.tuple(name, fc.string())), fc.array(name), (pairs, names) => {
    const result = canonical([rule('queryRemoval', names)], `${SITE}/?${new URLSearchParams(pairs)}`);
    expect([...new URL(result).searchParams]).toEqual(pairs.filter(([key]) => !names.includes(key)));
  });
  fc.assert(property, { seed: 7 });
});

describe('the sequence', () => {
  const trail = (rules: UrlRule[], url: string) => {
    const mark = (args: string[]) => (target: URL) => `${target.origin}/moved${target.hash || '#'}${args[0]}`;
    return new URL(new UrlCanonicalizer(rules, { processors: { mark } }).canonicalize(url)).hash;
  };

  test('is priority, specificity, descending order, then as written, all matched on the original URL', () => {
    const rules = [
      rule('mark', ['d'], 'a.example', { order: 1 }),
      rule('mark', ['e'], 'a.example', { order: 1 }),
      rule('mark', ['c'], 'a.example', { order: 2 }),
      rule('mark', ['b'], 'a.example/p'),
      rule('mark', ['a'], '', { urlPattern: { include: ['a.example'], priority: 600 } }),
      rule('mark', ['x'], 'a.example/moved'),
    ];
    expect(trail(rules, `${SITE}/p`)).toBe('#abcde');
  });

  test("has universal rules only where no site's rule matches, and not where they exclude", () => {
    const rules = [rule('mark', ['u'], '', { urlPattern: { include: [''], exclude: ['/raw'] } })];
    expect([trail(rules, `${SITE}/p`), trail(rules, `${SITE}/raw`)]).toEqual(['#u', '']);
    rules.push(rule('mark', ['s'], 'a.example/p'));
    expect([trail(rules, `${SITE}/p`), trail(rules, `${SITE}/q`)]).toEqual(['#s', '#u']);
  });

  test('has equal rules once', () => {
    const rules = file(JSON.stringify([rule('subpathRemoval', [0], 'a.example', { order: 0 })]));
    expect(canonical([rules, rules, rule('subpathRemoval', [0], 'a.example')], `${SITE}/a/b/c`)).toBe(`${SITE}/b/c`);
  });
});

describe('a rule file', () => {
  const text = `// Größen\r\n[{ "order": 0, /* why */ "processor": "queryRemoval", "args": ["größe",],
    "urlPattern": { "include": ["a.example"], }, },]`;

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-8 with separate accents', Buffer.from(text.normalize('NFD'))],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
  ])('loads with comments and trailing commas, in %s', (_, bytes) => {
    expect(canonical([file(bytes)], `${SITE}/?größe=1&b=2`)).toBe(`${SITE}/?b=2`);
  });

  test.each([
    [{ processor: 'queryRemovel' }, 'There is no processor "queryRemovel". Did you mean "queryRemoval"?'],
    [{ processor: 'toString' }, 'There is no processor "toString".'],
    [{ args: [1] }, 'queryRemoval: takes names of parameters, as strings, but got 1.'],
    [{ args: 'ref' }, '"args" is "ref". It must be a list.'],
    [{ processor: 'subpathRemoval', args: ['0'] }, 'subpathRemoval: takes positions in the path'],
    [{ processor: 'normalizer', args: [1] }, 'normalizer: takes no arguments'],
    [{ arg: [] }, 'There is no key "arg". Did you mean "args"?'],
    [{ urlPattern: {} }, '"include" is missing.'],
    [{ urlPattern: { include: ['/p'] } }, 'Every include pattern needs a host'],
  ])('names the place of a rule with %j', (change, message) => {
    const path = file(
      `[\n${JSON.stringify(rule('normalizer'))},\n  ${JSON.stringify(rule('queryRemoval', [], '', change))}]`,
    );
    expect(() => new UrlCanonicalizer([path])).toThrow(`Bad URL rule at ${path}:3:3 (rule 2). ${message}`);
  });

  test.each([
    ['[{}\n {}]', ':2:2: comma expected at {.'],
    ['[\u00a0]', ':1:2: invalid symbol at <U+00A0>.'],
    ['{}', ':1:1: the rules must be in a list'],
    ['', ':1:1: the file is empty.'],
    [Buffer.from(text, 'latin1'), ':2:67: this is not UTF-8.'],
  ])('names the place of a mistake in its text (%#)', (content, message) => {
    const path = file(content);
    expect(() => new UrlCanonicalizer([path])).toThrow(path + message);
  });

  test('must exist', () => {
    expect(() => new UrlCanonicalizer([join(folder(), 'none.json')])).toThrow(/none\.json: there is no such file/);
  });
});
