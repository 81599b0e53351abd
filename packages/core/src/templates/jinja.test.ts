import {
  BaseSearchRequestTemplatePage,
  field,
  HttpResponse,
  handler,
  Request,
  RulesRegistry,
  SearchRequestTemplate,
  Spider,
  UsageError,
} from 'crawlee-poet';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crawled, serve } from '#kit';
import { templateLiteral } from './jinja.ts';

const url = 'https://shop.test/s';
const render = (body: string, query = '') =>
  String(new SearchRequestTemplate({ url, body }).request({ query }).bodyBytes ?? '');

test('a template gives a request, for a query or a keyword', () => {
  const template = new SearchRequestTemplate({ url: `${url}?q={{ query|quote_plus }}&k={{ keyword|urlencode }}` });
  const expected = new Request({ url: `${url}?q=foo+bar&k=foo%20bar` });
  expect([template.request({ query: 'foo bar' }), template.request({ keyword: 'foo bar' })]).toEqual([
    expected,
    expected,
  ]);
  expect(() => template.request({} as never)).toThrow('request() needs the text to search for');
});

// The results are those of Jinja 3.1, with Python's quote_plus as a filter.
test.each([
  ['{{ query|quote_plus }}', "a/b é&!'*~+", 'a%2Fb+%C3%A9%26%21%27%2A~%2B'],
  ['{{ query|urlencode }}', 'a/b 😀?', 'a/b%20%F0%9F%98%80%3F'],
  ['{{ {"q": query, "n": 2}|urlencode }}', 'a/b c', 'q=a%2Fb+c&n=2'],
  ['{{ [("q", query), ("q", "z")]|urlencode }}', 'a b', 'q=a+b&q=z'],
  ['{% filter quote_plus %}{{ query }} x{% endfilter %}', '&', '%26+x'],
  ['{"q": {{ query|tojson }}}', 'a"\\\n', '{"q": "a\\"\\\\\\n"}'],
  ['<q>{{ query|e }}</q>', '<"&>', '<q>&lt;&#34;&amp;&gt;</q>'],
  ['{{ query[1:] }} {{ query[::-1] }} {{ query|length }} {{ query.split("b")|length }}', '😀bc', 'bc cb😀 3 2'],
  ['{{ query|int(-1) }} {{ query[:2]|int }} {{ query|int(default=7) }} {{ 2.5|int }}', '12ab', '-1 12 7 2'],
  ['{{ query|trim|lower|replace(" ", "-")|urlencode }}', ' A é ', 'a-%C3%A9'],
  [
    '{% for word in query.split() %}w={{ word|quote_plus }}{{ "&" if not loop.last }}{% endfor %}',
    'a é',
    'w=a&w=%C3%A9',
  ],
  ['{% set query = query|upper %}{{ query }}{# note #}', 'a', 'A'],
  ['{{ page|default(1) }}{% if page is defined or false %}!{% endif %}', '', '1'],
  [' {% if query %}\n a {% endif %}\n {{- query -}} \n!\n', 'q', ' \n a q!'],
])('%j with %j', (source, query, expected) => {
  expect(render(source, query)).toBe(expected);
});

test('every part is a template, and what renders empty is left out', () => {
  const byId = (id: string, words: string) => `
    {%- if query|length > 1 and query[0]|lower == 'p' and query[1:]|int(-1) != -1 -%} ${id}
    {%- else -%} ${words}
    {%- endif -%}
  `;
  const template = new SearchRequestTemplate({
    url: byId('https://shop.test/p/{{ query|upper }}', url),
    method: byId('GET', 'POST'),
    body: byId('', '{"q": {{ query|tojson }}}'),
    headers: [{ name: byId('', 'X-Query'), value: '{{ query }}' }],
  });
  expect(template.request({ query: 'p25' })).toEqual(new Request({ url: 'https://shop.test/p/P25' }));
  expect(template.request({ query: 'p2é' }).toJSON()).toEqual({
    url,
    method: 'POST',
    body: Buffer.from('{"q": "p2é"}').toString('base64'),
    headers: [{ name: 'X-Query', value: 'p2é' }],
  });
});

test.each([
  ['{{ qeury }}', 'SearchRequestTemplate.body: there is no variable "qeury"'],
  ['{{ query|nonsense }}', 'nonsense'],
  ['{% if query %}', 'Cannot render SearchRequestTemplate.body'],
  ['{% raw %}a{% endraw %}', 'raw'],
  ['{{ range(9) }}', 'no variable "range"'],
  ['{{ process.pid }}', 'no variable "process"'],
  ['{{ query.constructor.constructor("return 1")() }}', 'there is no method "constructor"'],
  ['{{ query.upper["constructor"]("return 1")() }}', 'not a function'],
])('%s is refused', (source, message) => {
  expect(() => render(source)).toThrow(UsageError);
  expect(() => render(source)).toThrow(message);
});

test('a query cannot add a header or a line to the request', () => {
  const query = 'a\r\nCookie: b';
  const template = new SearchRequestTemplate({
    url: `${url}/{{ query }}`,
    headers: [{ name: 'X', value: '{{ query }}' }],
  });
  expect(template.request({ query }).toJSON()).toMatchObject({
    url: `${url}/a%0D%0ACookie: b`,
    headers: [{ name: 'X', value: 'a Cookie: b' }],
  });
  for (const part of [{ method: '{{ query }}' }, { headers: [{ name: 'X-{{ query }}', value: '' }] }]) {
    expect(() => new SearchRequestTemplate({ url, ...part }).request({ query })).toThrow('HTTP does not allow');
  }
});

test('neither a query nor a literal ever becomes template source', () => {
  const pieces = [
    '{',
    '}',
    '{{',
    '}}',
    '{%',
    '%}',
    '{#',
    '#}',
    '-',
    ' ',
    '\n',
    '\r',
    '"',
    "'",
    '\\',
    'query',
    'generation',
  ];
  const text = fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, text, text, (before, query, after) => {
      const source = `${templateLiteral(before)}{{ query }}${templateLiteral(after)}`;
      expect(render(source, query)).toBe(before + query + after);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('a spider follows the whole request, even when the crawl asks for only some fields', async () => {
  const site = await serve({ '/s': 'found' });
  const registry = new RulesRegistry();
  class Form extends BaseSearchRequestTemplatePage {
    @field override get url() {
      return `${site.url}/s`;
    }
    @field get method() {
      return 'POST';
    }
    @field get body() {
      return 'q={{ query|quote_plus }}';
    }
  }
  registry.handleUrls('')(Form);
  class Search extends Spider {
    override startUrls = [site.url];
    @handler(SearchRequestTemplate) parse(template: SearchRequestTemplate) {
      return this.follow(template.request({ query: 'é b' }), 'results');
    }
    @handler(HttpResponse) results(response: HttpResponse) {
      return { url: response.url };
    }
  }
  const { items } = await crawled(Search, { settings: { registry, fields: ['url'] } });
  expect([items, site.hits]).toMatchObject([[{ url: `${site.url}/s` }], [{ method: 'POST', body: 'q=%C3%A9+b' }]]);
});
