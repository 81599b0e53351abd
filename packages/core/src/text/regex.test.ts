import { Selector } from 'crawlee-poet/core';
import { expect, test } from 'vitest';

test.each([
  ['(\\w+):', 'Größe: 5', ['Größe']],
  ['\\p{L}+', 'été 5', ['été']],
  ['\\d+', '٣٤ 5', ['٣٤', '5']],
  ['\\bé\\w', 'café été', ['ét']],
  ['[^\\W\\d]+', 'añb1_', ['añb', '_']],
  ['[\\W_]+', 'é_-é', ['_-']],
  ['\\A\\w|\\w\\Z', 'ab\ncd', ['a', 'd']],
  ['\\d$', '1\n2\n', ['2']],
  ['(?P<n>\\w)(?P=n)', 'aab', ['a']],
  ['(?P<extract>\\d)', 'a1 2', ['1']],
  ['(?i)É', 'é', ['é']],
  ['(?s)a.b', 'a\nb', ['a\nb']],
  ['(?a)\\w+', 'Größe', ['Gr', 'e']],
  ['(?x) \\d+ # digits\n \\ €', '12 €', ['12 €']],
  ['a{,2}(?#at most two)b', 'aaab', ['aab']],
  ['[]a]+', 'a]b', ['a]']],
  ['.', '😀', ['😀']],
  // JavaScript's own syntax, which its Unicode mode would refuse.
  ['[\\w-.]+\\@\\"', 'a-b.c@"', ['a-b.c@"']],
  ['{"a":\\s*(\\d)}]', '{"a": 1}]', ['1']],
  ['<([^]*?)>[a]', '<\n>a', ['\n']],
  ['(?<=\\$)(?<n>\\d)\\k<n>\\1', '$111', ['1']],
])('the pattern %j', (pattern, text, found) => expect(Selector.fromValue(text).re(pattern)).toEqual(found));

test('a bad pattern is named', () => {
  expect(() => Selector.fromValue('a').re('(\\w')).toThrow('Bad regular expression "(\\\\w": Unterminated group');
});

test('a no-break space in an element is a space, unless the pattern spells the entity', () => {
  const price = Selector.fromHtml('<p>5&nbsp;€</p>').css('p');
  expect([price.re(/(\d)\s€/), price.re(/(\d)&nbsp;/)]).toEqual([['5'], ['5']]);
});

test('reFirst takes a fallback', () => {
  const page = Selector.fromHtml('<p>a</p>');
  expect([page.reFirst(/\d/, 'none'), page.css('i').reFirst(/\d/, 0), page.reFirst(/\d/)]).toEqual(['none', 0, null]);
});

test.each([
  ['//p[re:test(., "^\\w+ ")]/@id', ['a']],
  ['re:replace(//p, "(\\w+) (?P<n>\\d)", "", "\\2\\1 \\g<n>")', ['1Größe 1 2']],
  ['re:replace(//p, "\\d", "g", "$&")', ['Größe $& $&']],
  ['re:match(//p, "(\\d) (\\d)")/text()', ['1 2', '1', '2']],
  ['re:match(//p, "\\d", "g")[2]', ['<match>2</match>']],
  ['//p[re:match(., "X", "i")]/@id', ['b', 'c']],
  ['set:distinct(//p)/@id', ['a', 'b']],
])('%s', (query, found) => {
  expect(Selector.fromHtml('<p id=a>Größe 1 2<p id=b>x<p id=c>x').xpath(query).getAll()).toEqual(found);
});
