import { z } from 'zod';
import { messageOf, UsageError } from '../errors.ts';
import { percentEncode } from '../templates/filters.ts';
import { renderTemplate } from '../templates/jinja.ts';
import { defineItem } from './item.ts';
import { DetailsMetadata } from './metadata.ts';
import { Header, Request } from './request.ts';
import { many, one, text } from './values.ts';

/** What HTTP allows as a method or as a header's name (RFC 9110, section 5.6.2). */
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
/** Line breaks among them would end a request line or a header. */
const CONTROL_CHARACTERS = /\p{Cc}+/gu;

export class SearchRequestTemplateMetadata extends DetailsMetadata {}

/** How to search a site: a request whose parts are Jinja templates of `query`. */
export class SearchRequestTemplate extends defineItem({
  url: z.string().describe('The template of the URL.'),
  method: z.string().default('GET').describe('The template of the HTTP method.'),
  body: text('The template of the body, as text.'),
  headers: many(Header, 'Headers, whose names and values are templates. One whose name renders empty is dropped.'),
  metadata: one(SearchRequestTemplateMetadata, 'About the extraction.'),
}) {
  /** The request that searches for `query`. `keyword` is another name for it, here and in the templates. */
  request(search: { query: string } | { keyword: string }): Request {
    const { keyword, query = keyword } = Object(search) as { query?: unknown; keyword?: unknown };
    if (typeof query !== 'string')
      throw new UsageError("request() needs the text to search for: request({ query: '…' }).");
    const render = (part: string, source: string): string => renderPart(part, source, query);
    const headers = (this.headers ?? []).flatMap((header, index) => {
      const name = render(`headers[${index}].name`, header.name).trim();
      if (!name) return [];
      const value = render(`headers[${index}].value`, header.value).replace(CONTROL_CHARACTERS, ' ').trim();
      return [{ name: token(`headers[${index}].name`, name), value }];
    });
    const body = render('body', this.body ?? '');
    return new Request({
      url: percentEncode(render('url', this.url).trim(), CONTROL_CHARACTERS),
      method: token('method', render('method', this.method ?? '').trim() || 'GET'),
      body: body ? Buffer.from(body).toString('base64') : null,
      headers: headers.length ? headers : null,
    });
  }
}

function renderPart(part: string, source: string, query: string): string {
  try {
    if (typeof source !== 'string') throw new Error(`it is ${source}, not text`);
    return renderTemplate(source, { query, keyword: query });
  } catch (cause) {
    throw new UsageError(`Cannot render SearchRequestTemplate.${part}: ${messageOf(cause)}.`, { cause });
  }
}

function token(part: string, text: string): string {
  if (TOKEN.test(text)) return text;
  throw new UsageError(
    `SearchRequestTemplate.${part} renders as ${JSON.stringify(text)}, which HTTP does not allow there.`,
  );
}
