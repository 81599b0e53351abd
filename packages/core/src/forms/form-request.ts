import { labelToName } from '@exodus/bytes/encoding.js';
import { type Element, isTag } from 'domhandler';
import { UsageError } from '../errors.ts';
import { valuesByName } from '../inputs/form-body.ts';
import { HttpRequest } from '../inputs/http-request.ts';
import { HttpResponse } from '../inputs/http-response.ts';
import { joinUrl } from '../inputs/urls.ts';
import { attributeOf, rootOf } from '../selector/dom/tree.ts';
import { Selector, type SelectorList, selectionOf } from '../selector/selector.ts';
import { type SourcePage, sourceOf } from '../selector/source.ts';
import { withoutPasswords } from '../text/printable.ts';
import { checkOptionNames } from '../text/suggest.ts';
import { controlsOf } from './controls.ts';
import { encodedBody, urlEncoded } from './encode.ts';
import { submitterOf } from './submitter.ts';
import { type FormValues, filledEntries } from './values.ts';

export interface FormRequestOptions {
  /**
   * The button to press: its name, label or value, a CSS selector, or a selection. With null, none is pressed, as when a
   * script sends the form. Default: the form's first submit button.
   */
  submitter?: string | Selector | SelectorList | null | false;
}

/**
 * The request that a browser would send for a form, with these values filled in. Give it to `follow()`, to
 * `HttpClient.execute()` or to a session's `download()`.
 *
 * @example yield this.follow(formRequest(response.css('form#search'), { q: 'kettle', inStock: true }), 'results');
 */
export function formRequest(
  form: Selector | SelectorList,
  values?: FormValues | null,
  options: FormRequestOptions = {},
): HttpRequest {
  checkOptionNames('formRequest()', options, ['submitter']);
  const element = formIn(form);
  const page = sourceOf(element)?.page;
  const given = valuesByName(values ?? {}, 'The values for formRequest()');
  const controls = controlsOf(element);
  const submitter = submitterOf(controls, options.submitter, given);
  const attribute = (name: string) => attributeOf(submitter ?? null, `form${name}`) ?? attributeOf(element, name) ?? '';
  const pageEncoding = encodingOfPage(element, page);
  const encoding = encodingFor(element, pageEncoding);
  const entries = filledEntries({ controls, submitter, encoding }, given);
  const method = attribute('method').toLowerCase();
  if (method === 'dialog') throw new UsageError('The form has the method "dialog", so a browser sends nothing for it.');
  const url = actionUrl(attribute('action').trim(), page, pageEncoding);
  if (method !== 'post')
    return new HttpRequest(url.replace(/^([^?#]*)[^#]*/, (_, start) => `${start}?${urlEncoded(entries, encoding)}`));
  if (!url) throw new UsageError('The form has no action, and is on no page with a URL. Select it from a response.');
  const [body, type] = encodedBody(entries, attribute('enctype').toLowerCase(), encoding);
  // Servers compare the origin with their own, as a check against forged requests.
  const origin = page && URL.parse(page.url)?.origin;
  return new HttpRequest({ url, method, body, headers: { 'content-type': type, origin } });
}

function formIn(form: unknown): Element {
  const selection = selectionOf(form);
  if (!selection) throw new UsageError("formRequest() takes a selected form, as in formRequest(response.css('form')).");
  const [first] = selection;
  if (!first) throw new UsageError('formRequest() got no form: the selector matched nothing on the page.');
  const { node } = first;
  if (node && isTag(node) && node.name === 'form') return node;
  const found = !node ? 'text' : isTag(node) ? `<${node.name}>` : 'a whole document';
  throw new UsageError(`formRequest() takes a <form>, but the selector gave ${found}.`);
}

/** An empty action is the page itself, whatever its `<base>`. With no page, a relative one stays relative. */
function actionUrl(action: string, page: SourcePage | undefined, encoding: string): string {
  const url = action ? joinUrl(page?.baseUrl, action, encoding.toLowerCase()) : (page?.url ?? '');
  if (/^https?:/.test(URL.parse(url, 'http://relative.invalid')?.protocol ?? '')) return url;
  const shown = JSON.stringify(withoutPasswords(action).slice(0, 80));
  throw new UsageError(`The form's action ${shown} is no web address. If a script sends the form, use a browser.`);
}

/** Rendered markup is text, and only its `<meta>` still tells the encoding. */
function encodingOfPage(form: Element, page: SourcePage | undefined): string {
  if (page instanceof HttpResponse) return page.linkEncoding;
  const meta = Selector.fromNode(rootOf(form)).css('meta[charset], meta[http-equiv="content-type" i]');
  const label = meta.attr('charset') ?? /charset\s*=\s*["']?([\w.:-]+)/i.exec(meta.attr('content') ?? '')?.[1];
  return labelToName(label ?? '') ?? 'utf-8';
}

function encodingFor(form: Element, pageEncoding: string): string {
  const labels = attributeOf(form, 'accept-charset')?.split(/[\s,]+/) ?? [];
  const name = [...labels, pageEncoding].map((label) => labelToName(label)).find(Boolean);
  return !name || /^UTF-16|^replacement$/.test(name) ? 'UTF-8' : name;
}
