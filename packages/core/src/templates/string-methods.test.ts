import { SearchRequestTemplate } from 'crawlee-poet/core';
import { expect, test } from 'vitest';

const render = (expression: string, query: string) =>
  String(
    new SearchRequestTemplate({ url: 'https://shop.test/', body: `{{ ${expression} }}` }).request({ query }).bodyBytes,
  );

// Each result is what Python 3.11 gives.
test.each<[expression: string, query: string, result: unknown]>([
  ['query.isdigit()', '042', true],
  ['query.isdigit()', '4.2', false],
  ['query.isdigit()', '', false],
  ['query.isalpha()', 'été', true],
  ['query.isalnum()', 'a-1', false],
  ['query.isupper()', 'A1', true],
  ['query.zfill(5)', '-42', '-0042'],
  ['query.zfill(2)', '1234', '1234'],
  ['query.center(5, "*")', 'ab', '**ab*'],
  ['query.rjust(3, "0")', '😀', '00😀'],
  ['"/p/{}?n={}".format(query, 2)', '{0}', '/p/{0}?n=2'],
  ['"{1}{0}{name:>4}".format("a", "b", name=query)', 'c', 'ba   c'],
  ['"{:05d} {:,.2f} {:x} {:.0f}".format(query|int, 1234.5, 255, 2.5)', '42', '00042 1,234.50 ff 2'],
  ['"+".join(query.split())', ' a  b ', 'a+b'],
  ['"-".join(query)', 'abc', 'a-b-c'],
  ['query.strip("/ ")', '/ a/b /', 'a/b'],
  ['query.removeprefix("sku").removesuffix("x")', 'sku12x', '12'],
  ['query.title()', "it's ON", "It'S On"],
  ['query.rsplit("-", 1)', 'a-b-c', ['a-b', 'c']],
  ['query.split(None, 1)', ' a b c', ['a', 'b c']],
  ['query.strip(None).capitalize()', ' ßA ', 'Ssa'],
  ['[query.startswith("b", 1), query.endswith(("x", "b"), 0, 2), query.find("", 9)]', 'abc', [true, true, -1]],
  ['query.partition("=")', 'a=b=c', ['a', '=', 'b=c']],
  ['[query.find("b"), query.rfind("z"), query.count("b")]', '😀bb', [1, -1, 2]],
  ['query.upper().replace("A", "b").startswith("bb")', 'aa', true],
])('%s of %j', (expression, query, result) => {
  expect(JSON.parse(render(`(${expression})|tojson`, query))).toEqual(result);
});

test.each([
  ['query.encode()', 'there is no method "encode"'],
  ['query.constructor("1")', 'there is no method "constructor"'],
  ['query.zfill("3")', 'zfill() failed: it needs a whole number'],
  ['",".join([1])', 'join() failed: it needs text'],
  ['"{} {}".format(query)', 'there is no argument for "{}"'],
  ['"{0.length}".format(query)', 'is not a field such as'],
  ['"{:d}".format(query)', 'the format ":d" is not known for "a"'],
])('%s is an error', (expression, message) => {
  expect(() => render(expression, 'a')).toThrow(message);
});
