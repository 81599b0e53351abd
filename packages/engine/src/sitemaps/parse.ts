import { type HttpRequest, HttpRequestError, HttpResponse, isFeed, isWholeFeed, parseFeed } from '@crawlee-poet/core';
import { decompress, isGzip, LimitError } from '@crawlee-poet/download';
import { Parser } from 'htmlparser2';

/** The URLs in one sitemap, as written. */
export interface SitemapEntries {
  pages: string[];
  sitemaps: string[];
  /** How many entries or lines have no URL where it belongs, if any. */
  unread?: number;
}

/** The answer is whole, but of another format. Trying again would not help. */
export class NotASitemap extends HttpRequestError {
  override name = 'NotASitemap';

  constructor(request: HttpRequest, problem: string) {
    super(`${request.url} is not a sitemap: ${problem}.`, request, { cause: { code: 'not a sitemap' } });
  }
}

/**
 * Where sitemaps keep their URLs. Some sites mix up the protocol's two formats. An image's `loc` has another parent.
 * Only the root and the last two steps count, since an unclosed tag puts all later entries inside it.
 */
const PLACES = new Map<string, 'pages' | 'sitemaps'>([
  ['urlset/url/loc', 'pages'],
  ['urlset/sitemap/loc', 'sitemaps'],
  ['sitemapindex/sitemap/loc', 'sitemaps'],
  ['sitemapindex/url/loc', 'sitemaps'],
]);
const ROOTS = new Set([...PLACES.keys()].map((path) => path.split('/')[0]));
/** Far more than any sitemap has, and little enough to keep the parser quick. */
const MAX_DEPTH = 100;

/** Reads XML, a feed or plain text, gzipped or not. The content tells which: names and types are often wrong. */
export async function parseSitemap(
  request: HttpRequest,
  response: HttpResponse,
  limit: number,
): Promise<SitemapEntries> {
  const body = isGzip(response.body)
    ? await decompress(response.body, 'gzip', limit).catch(() => Promise.reject(cutShort(request)))
    : response.body;
  if (!body || body.length > limit)
    throw new LimitError(request, 'maxSitemapSize', `is a sitemap of more than ${limit} bytes`);
  const text = new HttpResponse({ url: response.url, body, headers: { 'content-type': 'text/xml' } }).text.trim();
  if (isFeed(text)) return readFeed(request, text, response.url);
  return text.startsWith('<') ? readXml(request, text) : readLines(request, text);
}

/** A feed's next page is read as a further sitemap. */
function readFeed(request: HttpRequest, text: string, url: string): SitemapEntries {
  if (!isWholeFeed(text)) throw cutShort(request);
  const feed = parseFeed(text, url);
  if (!feed) throw new NotASitemap(request, 'it begins as a feed, but cannot be read as one');
  return { pages: feed.entries.map((entry) => entry.url), sitemaps: feed.next ? [feed.next] : [] };
}

function readLines(request: HttpRequest, text: string): SitemapEntries {
  const lines = text.split(/[\r\n]+/).map((line) => line.trim());
  const pages = lines.filter((line) => /^https?:\/\//i.test(line));
  if (text && !pages.length) throw new NotASitemap(request, 'it is neither XML nor a list of URLs');
  const unread = lines.filter((line) => line && !line.startsWith('#')).length - pages.length;
  return { pages, sitemaps: [], ...(unread && { unread }) };
}

function readXml(request: HttpRequest, xml: string): SitemapEntries {
  const entries: SitemapEntries = { pages: [], sitemaps: [] };
  const open: string[] = [];
  let prefix: string | undefined;
  let isWhole = false;
  let misplaced: string | undefined;
  let text = '';
  let opened = 0;
  const handler: ConstructorParameters<typeof Parser>[0] = {
    onopentag(tag) {
      prefix ??= tag.slice(0, tag.indexOf(':') + 1);
      const name = tag.startsWith(prefix) ? tag.slice(prefix.length) : tag;
      if (!open.length && !isWhole && !ROOTS.has(name))
        throw new NotASitemap(request, `it begins with <${tag.slice(0, 40)}>`);
      if (open.push(name) > MAX_DEPTH) throw new NotASitemap(request, `it is nested more than ${MAX_DEPTH} deep`);
      if (open.length === 2 && (name === 'url' || name === 'sitemap')) opened++;
      text = '';
    },
    ontext(part) {
      text += part;
    },
    onclosetag() {
      const kind = PLACES.get(`${open[0]}/${open.at(-2)}/${open.at(-1)}`);
      if (kind && text.trim()) entries[kind].push(text.trim());
      else if (!kind && /^\s*https?:/.test(text)) misplaced ??= open.join('/');
      open.pop();
      isWhole ||= !open.length;
    },
  };
  // Not end(), which would close whatever is still open.
  new Parser(handler, { xmlMode: true }).write(xml);
  // A file may hold several sitemaps in a row, of which the last is cut.
  if (!isWhole || ROOTS.has(open[0])) throw cutShort(request);
  if (misplaced && !entries.pages.length && !entries.sitemaps.length)
    throw new NotASitemap(request, `its URLs are in ${misplaced.slice(0, 80)}, and not in urlset/url/loc`);
  const unread = opened - entries.pages.length - entries.sitemaps.length;
  return unread > 0 ? { ...entries, unread } : entries;
}

function cutShort(request: HttpRequest): HttpRequestError {
  return new HttpRequestError(`The sitemap ${request.url} ends early.`, request, { cause: { code: 'cut body' } });
}
