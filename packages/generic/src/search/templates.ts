import { isAll, Selector, templateLiteral, wholeWords } from '@crawlee-poet/core';
import { type Box } from '../content/box.ts';
import type { Links } from '../content/links.ts';
import { isHomePage, isSameSite, segmentsOf } from '../content/urls.ts';
import { SEARCH } from '../content/vocabulary.ts';
import type { StructuredData } from '../structured-data/structured-data.ts';

/** A way to search a site. All that the site wrote is in it as a literal. */
export interface SearchTemplate {
  url: string;
  method?: string;
  body?: string;
  headers?: { name: string; value: string }[];
  probability: number;
}

const IN_QUERY = '{{ query|quote_plus }}';
/** `urlencode` leaves slashes as they are, and one in a query must not start a new segment. */
const IN_PATH = '{{ query|quote_plus|replace("+", "%20") }}';
/** Stands for the query while a URL is made absolute. No URL parser changes it. */
const MARK = 'x0query0mark0x';

const QUERY_NAME = wholeWords(
  'q s k query keywords? kw terms? text search_(?:query|terms?|text|string|for|word) s_search ntt',
);
const OTHER_PURPOSE = wholeWords(
  'newsletter subscribe e_mail log_in coupon zip post_code postal store_(?:locator|finder) tracking',
);

/** From a schema.org `SearchAction`. */
export function fromSearchActions(links: Links, data: StructuredData): SearchTemplate[] {
  return data.ofType('SearchAction').flatMap((action) => {
    const input = action.text('query-input.valueName') ?? /name=(\S+)/.exec(action.text('query-input') ?? '')?.[1];
    return [...action.texts('target.urlTemplate'), ...action.texts('target')].flatMap((target) => {
      const named = `{${input}}`;
      const written = target.slice(0, 2000).replace(/%7B(\w+)%7D/gi, '{$1}');
      const placeholder = written.includes(named) ? named : /\{\w+\}/.exec(written)?.[0];
      const url =
        placeholder &&
        !written.includes(MARK) &&
        URL.parse(written.replaceAll(placeholder, MARK), links.response.baseUrl);
      if (!url || !/^https?:$/.test(url.protocol) || !(url.pathname + url.search).includes(MARK)) return [];
      if (`${url.host}${url.username}${url.password}`.includes(MARK)) return [];
      const path = templateLiteral(url.origin + url.pathname).replaceAll(MARK, IN_PATH);
      const query = templateLiteral(url.search).replaceAll(MARK, IN_QUERY);
      return [{ url: path + query, probability: isSameSite(url, links.url) ? 0.95 : 0.3 }];
    });
  });
}

/** From the forms that look like a search, with the values that a browser would send along. */
export function fromForms(links: Links): SearchTemplate[] {
  const forms = links.outline.boxes.filter(({ tag }) => tag === 'form').slice(0, 50);
  return forms.flatMap((form) => {
    const controls = links.outline.within(form, 2000).filter((box) => /^(?:input|select|textarea)$/.test(box.tag));
    const inputs = controls.filter(
      (box) => box.tag === 'input' && box.attr('name') && /^(?:text|search|)$/.test(typeOf(box)),
    );
    if (controls.some((box) => box.tag === 'textarea' || /^(?:password|email|file)$/.test(typeOf(box)))) return [];
    const [best] = inputs
      .map((input) => ({ input, signs: signsOfSearch(form, input) }))
      .sort((a, b) => b.signs - a.signs);
    const action = form.attr('action').trim() ? links.resolve(form.attr('action')) : links.resolve(links.url.href);
    if (!best?.signs || !action) return [];
    const pairs = controls.flatMap((box) => {
      const value = box === best.input ? IN_QUERY : sentValue(box);
      return value === null || !box.attr('name')
        ? []
        : [`${encoded(box.attr('name'))}=${box === best.input ? value : encoded(value)}`];
    });
    // A form with no action on an inner page is most often sent by a script, to an address that it does not show.
    const isDoubtful = !isSameSite(action, links.url) || (!/^[^#]/.test(form.attr('action')) && !isHomePage(links.url));
    const probability = isDoubtful ? 0.3 : Math.min(0.9, (5 + best.signs) / 10);
    if (form.attr('method').toLowerCase() !== 'post')
      return [{ url: `${templateLiteral(action.origin + action.pathname)}?${pairs.join('&')}`, probability }];
    const headers = [{ name: 'Content-Type', value: 'application/x-www-form-urlencoded' }];
    return [{ url: templateLiteral(action.href), method: 'POST', body: pairs.join('&'), headers, probability }];
  });
}

/** From a link to the results of some search, as in a list of popular ones. */
export function fromLinks(links: Links): SearchTemplate[] {
  return links.all.flatMap(({ url }) => {
    if (!url.search || !isSameSite(url, links.url) || !segmentsOf(url).some((one) => isAll(SEARCH, one))) return [];
    const name = [...url.searchParams.keys()].find((key) => isAll(QUERY_NAME, key) || isAll(SEARCH, key));
    return name
      ? [{ url: `${templateLiteral(url.origin + url.pathname)}?${encoded(name)}=${IN_QUERY}`, probability: 0.5 }]
      : [];
  });
}

function signsOfSearch(form: Box, input: Box): number {
  const label = `${input.names} ${input.attr('name')} ${input.attr('placeholder')} ${input.attr('aria-label')}`.slice(
    0,
    500,
  );
  const purpose = `${form.names} ${form.attr('action')}`.slice(0, 500);
  if (OTHER_PURPOSE.test(`${label} ${purpose}`)) return 0;
  const signs = [
    typeOf(input) === 'search',
    isAll(QUERY_NAME, input.attr('name')),
    SEARCH.test(label),
    SEARCH.test(purpose),
  ];
  return signs.filter(Boolean).length;
}

function typeOf(input: Box): string {
  return input.attr('type').toLowerCase();
}

/** What a control sends when it is left as it is; null if nothing. */
function sentValue(control: Box): string | null {
  const { attribs } = control.element;
  if (attribs.disabled !== undefined || /^(?:submit|button|image|reset)$/.test(typeOf(control))) return null;
  if (/^(?:checkbox|radio)$/.test(typeOf(control)))
    return attribs.checked === undefined ? null : (attribs.value ?? 'on');
  if (control.tag !== 'select') return attribs.value ?? '';
  const options = Selector.fromNode(control.element).css('option');
  const chosen = options.find((option) => option.attr('selected') !== null) ?? options[0];
  return chosen ? (chosen.attr('value') ?? chosen.text()) : null;
}

/** Form encoding leaves no brace, so its result is a literal in a template. */
function encoded(text: string): string {
  return new URLSearchParams({ _: text }).toString().slice(2);
}
