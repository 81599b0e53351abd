import { isAll, registrableDomain, wholeWords } from '@crawlee-poet/core';
import { isActionUrl } from './actions.ts';
import {
  ACCOUNT,
  CATEGORY_PARAMETER,
  CATEGORY_SEGMENT,
  OFFSET_PARAMETER,
  PAGE_PARAMETER,
  PRODUCT_SEGMENT,
  SEARCH,
  SERVICE,
  TRACKING_PARAMETER,
  VIEW_PARAMETER,
} from './vocabulary.ts';

const MAX_LENGTH = 2000;
const FILE =
  /\.(?:jpe?g|png|gif|webp|avif|svg|ico|pdf|docx?|xlsx?|pptx?|csv|zip|gz|rar|exe|dmg|apk|mp[34]|mov|webm|css|js|ics)$/i;
/** Older platforms have one script, and name the page in one of these. */
const ROUTE = /^(?:route|rt|controller|main_page|action|do|dispatch|_a|cl|ukey)$/i;
const PRODUCT_ID = /^(?:(?:products?|item|prod)_?id|id_product|pid|sku)$/i;
/** Pages about a product that are not the product's own. */
const BESIDE_PRODUCT = wholeWords('reviews? questions? friend popup print enquiry inquiry');
/** Parameters that only say from which listing a product was reached. */
const ORIGIN_PARAMETER = wholeWords('(?:manufacturers?|brand)_id search keywords? tag ref');
/** Some programs write the visitor's session into every link, until they see that cookies work. */
const SESSION_PARAMETER = /^(?:(?:php|j|asp)?sess(?:ion)?_?id|(?:osc|xtc|mod|force_|___)sid|zenid|ceid)$/i;
const PAGE_IN_PATH = /[/_-](?:page|seite|pagina|strona)[/_=-]?(\d{1,5})(?=\/?$|\.html?$)/i;

/** The fragment by which a single-page app names a page: `#/tea/sencha`, `#!/tea/sencha`. */
export const APP_ROUTE = /^#!?\/./;

/** A link's target without its fragment and tracking parameters; null unless it is a web address. */
export function webUrl(href: string | null | undefined, base: string, keepsRoute = false): URL | null {
  const url = href?.trim() && href.length < MAX_LENGTH ? URL.parse(href, base) : null;
  if (!url || !/^https?:$/.test(url.protocol)) return null;
  // On a link to another document, such a fragment more often chooses a product's variant.
  if (!keepsRoute || !APP_ROUTE.test(url.hash) || url.href.split('#')[0] !== base.split('#')[0]) url.hash = '';
  return without(url, (name) => TRACKING_PARAMETER.test(name));
}

/** The other parameters stay as the site wrote them. */
export function without(url: URL, isUnwanted: (name: string) => boolean): URL {
  if (!url.search) return url;
  const copy = new URL(url);
  const pairs = url.search.slice(1).split('&');
  copy.search = pairs.filter((pair) => !isUnwanted(decoded(pair.split('=', 1)[0] as string))).join('&');
  return copy;
}

/** With its session, one page would have a new address on each visit. */
export function withoutSession(url: URL): URL {
  const plain = url.pathname.includes(';') ? new URL(url.href.replace(/;jsessionid=[^/?]*/i, '')) : url;
  return without(plain, (name) => SESSION_PARAMETER.test(name));
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The parts of the path, decoded, without extensions such as `.html`. */
export function segmentsOf(url: URL): string[] {
  const path = url.pathname.replace(/\.(?:s?html?|php|aspx?|jsp|cfm|do)$/i, '');
  return path.split('/').filter(Boolean).map(decoded);
}

/** Equal for two spellings of one page's address. */
export function pageKey(url: URL): string {
  const { host, pathname, search, hash } = withoutSession(url);
  const query = search.slice(1).split('&').sort().join('&');
  return `${host.replace(/^www\./, '')}${pathname.replace(/\/$/, '')}?${query}${APP_ROUTE.test(hash) ? hash : ''}`;
}

/** Equal for all the pages and views of one listing. */
export function listingKey(url: URL): string {
  const first = new URL(without(plainView(url), isPaging));
  first.pathname = first.pathname.replace(PAGE_IN_PATH, '');
  return pageKey(first);
}

function isPaging(name: string): boolean {
  return isAll(PAGE_PARAMETER, name) || isAll(OFFSET_PARAMETER, name);
}

/** A listing's address without its sorting and filters. */
export function plainView(url: URL): URL {
  return without(url, (name) => isAll(VIEW_PARAMETER, name));
}

export function pageNumberIn(url: URL): number | null {
  const named = [...url.searchParams].find(([name, value]) => isAll(PAGE_PARAMETER, name) && /^\d{1,4}$/.test(value));
  const number = named?.[1] ?? PAGE_IN_PATH.exec(url.pathname)?.[1];
  return number === undefined ? null : Number(number);
}

export function isSameSite(a: URL, b: URL): boolean {
  return (
    a.port === b.port && (a.hostname === b.hostname || registrableDomain(a.hostname) === registrableDomain(b.hostname))
  );
}

/** A root, index or `/home` path, after an optional locale, with no query. */
export function isHomePage(url: URL): boolean {
  const path = /^(?:\/(?!tv|pc)[a-z]{2}(?:[-_/][a-z]{2})?)?(?:\/(?:index|default|home)(?:\.\w{3,4})?)?\/?$/i;
  if (APP_ROUTE.test(url.hash)) return false;
  return path.test(url.pathname) && !without(withoutSession(url), (name) => TRACKING_PARAMETER.test(name)).search;
}

/** Whether a URL does something, or leads to a file, to a cart, account, legal or help page, or to a search. */
export function isServiceUrl(url: URL): boolean {
  if (FILE.test(url.pathname)) return true;
  const route = routeOf(url);
  const segments = [...segmentsOf(url), ...route];
  if (isActionUrl(url, segments)) return true;
  const script = /\.(?:php|aspx?|jsp|cfm)$/i.test(url.pathname) ? segments : route;
  if (hasProductId(url) && script.some((one) => BESIDE_PRODUCT.test(one))) return true;
  if (/^reviews?$/i.test(segments.at(-1) ?? '') && isAll(PRODUCT_SEGMENT, segments.at(-3) ?? '')) return true;
  // What follows `/products/` or `/category/` is a name, which may be any word: a shop can sell a basket.
  const named = segments.findIndex((one) => isAll(PRODUCT_SEGMENT, one) || isAll(CATEGORY_SEGMENT, one));
  const telling = named < 0 || route.length ? segments : segments.slice(0, named);
  return telling.some((one) => isAll(SERVICE, one) || isAll(SEARCH, one) || /^(?:add|buy|share|print)$/i.test(one));
}

/** As `isServiceUrl`, but help and career pages pass: a forum has a section for support, and jobs are under `/jobs`. */
export function isAccountUrl(url: URL): boolean {
  const steps = [...segmentsOf(url), ...routeOf(url)];
  return FILE.test(url.pathname) || isActionUrl(url, steps) || steps.some((one) => isAll(ACCOUNT, one));
}

function routeOf(url: URL): string[] {
  return [...url.searchParams].filter(([name]) => ROUTE.test(name)).flatMap(([, value]) => value.split(/[/.]/));
}

function hasProductId(url: URL): boolean {
  return !!url.search && [...url.searchParams].some(([name, value]) => !!value && PRODUCT_ID.test(name));
}

/**
 * Equal for the links to one product from different listings. Only a URL that names its product in a parameter loses
 * the parameters for the category, page, order or search.
 */
export function withoutOrigin(url: URL): URL {
  const isOrigin = (name: string) =>
    name.length > 1 && [CATEGORY_PARAMETER, PAGE_PARAMETER, ORIGIN_PARAMETER].some((words) => isAll(words, name));
  const isNumbered = (name: string) => !isAll(PAGE_PARAMETER, name) || /^\d+$/.test(url.searchParams.get(name) ?? '');
  // `pid` is also a parent's or a page's id.
  if (!hasProductId(url) || url.searchParams.has('pid')) return url;
  return without(url, (name) => (isOrigin(name) && isNumbered(name)) || /^(?:sort|order|limit)$/.test(name));
}

export function looksLikeProductUrl(url: URL): boolean {
  const segments = segmentsOf(url);
  const index = segments.findLastIndex((one) => isAll(PRODUCT_SEGMENT, one));
  const rest = segments.slice(index + 1);
  if (
    index >= 0 &&
    rest.length &&
    !PAGE_IN_PATH.test(url.pathname) &&
    !rest.some((one) => isAll(CATEGORY_SEGMENT, one))
  )
    return true;
  const names = [...url.searchParams.keys()].join(' ');
  return (
    hasProductId(url) || (index >= 0 && /\bid\b/i.test(names)) || /-p-?\d{3,}(?:\.html?)?\/?$|.\/p$/.test(url.pathname)
  );
}

export function looksLikeCategoryUrl(url: URL): boolean {
  const isNamed =
    segmentsOf(url).some((one) => isAll(CATEGORY_SEGMENT, one)) ||
    [...url.searchParams.keys()].some((name) => isAll(CATEGORY_PARAMETER, name));
  return isNamed && !looksLikeProductUrl(url);
}

/** A date and a name, a name of several words, or a long number. */
export function looksLikeArticleUrl(url: URL): boolean {
  const segments = segmentsOf(url);
  if (segments.slice(-2, -1).some((one) => isAll(CATEGORY_SEGMENT, one)) || isArchiveUrl(url)) return false;
  return (
    /\/(?:19|20)\d\d[/-]\d\d?[/-].*\p{L}/u.test(url.pathname) ||
    segments.slice(-2).some((one) => one.split(/[-_]/).length > 3 || /\d{5}/.test(one)) ||
    /[?&](?:p|(?:article|story|post|news)_?id)=\d/i.test(url.search)
  );
}

/** The articles of a tag, an author or a month, which the site's sections list too. */
export function isArchiveUrl(url: URL): boolean {
  return /\/(?:tags?|authors?|autor|auteur|profile|users?)\/|\/(?:19|20)\d\d(?:\/\d\d?){0,2}\/?$/i.test(url.pathname);
}

/** Shopify serves a product under each of its collections, and by itself. */
export function plainProductUrl(url: URL): URL {
  const copy = new URL(url);
  copy.pathname = url.pathname.replace(/\/collections\/[^/]+(?=\/products\/[^/]+\/?$)/, '');
  return copy;
}

/** Whether a URL is a listing's own with a parameter added, as a filter's link is. */
export function narrowsByQuery(url: URL, listing: URL): boolean {
  if (url.pathname !== listing.pathname || isHomePage(listing)) return false;
  const own = without(plainView(listing), isPaging).searchParams;
  const added = [...url.searchParams.keys()].filter((name) => !own.has(name));
  const keepsOwn = [...own].every(([name, value]) => url.searchParams.get(name) === value);
  return keepsOwn && !added.some((name) => isAll(CATEGORY_PARAMETER, name));
}
