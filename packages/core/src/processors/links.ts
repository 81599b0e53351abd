import { isUrlObject, joinUrl, type UrlLike } from '../inputs/urls.ts';
import { ProbabilityRequest, Request } from '../items/request.ts';
import { Selector, selectionOf } from '../selector/selector.ts';

/** What a processor may use of the page that it runs on. */
export interface LinkBase {
  urljoin?(link: UrlLike): string;
}

/** A link's target as written: an element's `href`, else that of the first link inside it; or selected text itself. */
export function hrefOf(selector: Selector): string | null {
  const href = selector.node ? (selector.attr('href') ?? selector.css('a[href]').attr('href')) : selector.get();
  return href?.trim() || null;
}

export function absolute(link: UrlLike, page: LinkBase | undefined): string {
  return page?.urljoin ? page.urljoin(link) : joinUrl(null, link);
}

function linkOf(value: unknown, page: LinkBase | undefined): { url: string; name?: string | null } | null | undefined {
  if (typeof value === 'string' || isUrlObject(value))
    return String(value).trim() ? { url: absolute(value, page) } : null;
  if (!(value instanceof Selector)) return undefined;
  const href = hrefOf(value);
  return href ? { url: absolute(href, page), name: (value.node && value.text()) || null } : null;
}

/** A link or URL becomes a `Request` with an absolute URL. */
export function requestProcessor(value: unknown, page?: LinkBase): unknown {
  const selection = selectionOf(value);
  const link = selection ? (selection[0] ? linkOf(selection[0], page) : null) : linkOf(value, page);
  return link === undefined ? value : link && new Request(link);
}

/** Links, URLs and requests become `ProbabilityRequest`s with absolute URLs. Those with no target are left out. */
export function requestListProcessor(value: unknown, page?: LinkBase): unknown {
  if (value == null) return null;
  return (Array.isArray(value) ? value : [value]).flatMap((one: unknown) => {
    if (one instanceof ProbabilityRequest) return [one];
    const link = one instanceof Request ? { ...one } : linkOf(one, page);
    if (link === undefined) return one == null ? [] : [one];
    return link ? [new ProbabilityRequest({ ...link, metadata: { probability: 1 } })] : [];
  });
}
