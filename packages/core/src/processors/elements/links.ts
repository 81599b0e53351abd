import { isUrlObject, joinUrl, type UrlLike } from '../../inputs/urls.ts';
import { ProbabilityRequest, Request } from '../../items/request.ts';
import { detached } from '../../selector/dom/tree.ts';
import { Selector, selectionOf } from '../../selector/selector.ts';
import { firstAttribute, labelOf, plainTextOf } from './nodes.ts';

/** What a processor may use of the page that it runs on. */
export interface LinkBase {
  urljoin?(link: UrlLike): string;
  readonly baseUrl?: UrlLike | null;
}

export interface BaseUrlOptions {
  /** What links are relative to. Without it, relative links stay relative. */
  baseUrl?: UrlLike | null;
}

/** Schemes whose URLs are code or a whole document, not an address. */
const SCRIPT_SCHEME = /^(?:javascript|vbscript|livescript|data):/i;

/** Browsers skip some spaces and control characters in a scheme, so all are disregarded. */
export function withoutBlanks(url: string): string {
  return url.replace(/[\s\p{Cc}\p{Cf}\ufffd]+/gu, '');
}

export function isScriptUrl(url: string): boolean {
  return SCRIPT_SCHEME.test(withoutBlanks(url));
}

/** A link's target as written: an element's `href`, else that of the first link inside it; or selected text itself. */
export function hrefOf(selector: Selector): string | null {
  const href = selector.node ? (selector.attr('href') ?? selector.css('a[href]').attr('href')) : selector.get();
  return href?.trim() || null;
}

export function absolute(link: UrlLike, page: LinkBase | undefined): string {
  return detached(page?.urljoin ? page.urljoin(link) : joinUrl(page?.baseUrl?.toString(), link));
}

interface Target {
  url: string;
  name: string | null;
}

/** Null for a link with no target, such as the `#` of a disabled "next"; undefined for a value that is no link. */
function linkOf(value: unknown, page: LinkBase | undefined): Target | null | undefined {
  const isSelector = value instanceof Selector;
  if (!isSelector && typeof value !== 'string' && !isUrlObject(value)) return undefined;
  const href = isSelector ? hrefOf(value) : String(value).trim();
  if (!href || href === '#') return null;
  const node = isSelector ? value.node : null;
  const name = node && (labelOf(node) || firstAttribute(node, 'aria-label', 'title'));
  return { url: absolute(href, page), name: name ? detached(name) : null };
}

function firstLinkOf(value: unknown, page: LinkBase | undefined): Target | null | undefined {
  const selection = selectionOf(value);
  return selection && !selection[0] ? null : linkOf(selection?.[0] ?? value, page);
}

function addressOf(selector: Selector): string | null {
  const own = plainTextOf(selector) ?? selector.attr('href') ?? selector.attr('src') ?? selector.attr('content');
  if (own !== null) return own.trim();
  const inner = hrefOf(selector) ?? selector.css('[src]').attr('src')?.trim();
  // Feeds and sitemaps write an address as the text of an element.
  return inner ?? /^https?:\/\/\S+$/i.exec(selector.text())?.[0] ?? null;
}

/**
 * A selection becomes an absolute URL, from `href`, `src` or `content`. A string is left as it is.
 *
 * @example
 * \@field({ out: [urlProcessor] }) get manual() { return this.css('a.manual'); }
 */
export function urlProcessor(value: unknown, page?: LinkBase): unknown {
  if (isUrlObject(value)) return String(value);
  const selection = selectionOf(value);
  if (!selection) return value;
  const url = selection[0] && addressOf(selection[0]);
  return url && url !== '#' && !isScriptUrl(url) ? absolute(url, page) : null;
}

/**
 * A link or URL becomes `{ url, text }`, with an absolute URL.
 *
 * @example
 * \@field({ out: [linkProcessor] }) get seller() { return this.css('a.seller'); }
 */
export function linkProcessor(value: unknown, page?: LinkBase): unknown {
  const link = firstLinkOf(value, page);
  if (link === undefined) return value;
  return link && !isScriptUrl(link.url) ? { url: link.url, text: link.name } : null;
}

/**
 * A link or URL becomes a `Request` with an absolute URL.
 *
 * @example
 * \@field({ out: [requestProcessor] }) get next() { return this.css('a.next'); }
 */
export function requestProcessor(value: unknown, page?: LinkBase): unknown {
  const link = firstLinkOf(value, page);
  return link === undefined ? value : link && new Request(link);
}

/**
 * Links, URLs and requests become `ProbabilityRequest`s with absolute URLs. Those with no target are left out.
 *
 * @example
 * \@field({ out: [requestListProcessor] }) get related() { return this.css('.related a'); }
 */
export function requestListProcessor(value: unknown, page?: LinkBase): unknown {
  if (value == null) return null;
  return (Array.isArray(value) ? value : [value]).flatMap((one: unknown) => {
    if (one instanceof ProbabilityRequest) return [one];
    const link = one instanceof Request ? { ...one } : linkOf(one, page);
    if (link === undefined) return one == null ? [] : [one];
    return link ? [new ProbabilityRequest(Object.assign(link, { metadata: { probability: 1 } }))] : [];
  });
}
