import { HttpResponse, UrlMatcher } from '@crawlee-poet/core';
import { decompress, isGzip } from '@crawlee-poet/download';
import type { Outcome, QueuedRequest } from '@crawlee-poet/job';
import type { StoredSitemap } from '../requests/sitemap-request.ts';
import type { CrawlParts } from '../setup/parts.ts';
import { parseSitemap, type SitemapEntries } from '../sitemaps/parse.ts';
import { Follow, SitemapFollow } from '../spider/follow.ts';
import type { HandlerScope } from './scope.ts';
import { emptyBody, isBlank } from './unusable.ts';

type Parts = Pick<CrawlParts, 'requests' | 'settings' | 'cookies'> & {
  downloader: { robots: Pick<CrawlParts['downloader']['robots'], 'fileFor'> };
};

/** The protocol allows one level of index. This bounds a site that makes up new ones for ever. */
const MAX_NESTING = 10;
/** In bytes. A larger file is not unpacked just to see whether it is empty. */
const SMALL_FILE = 512;

/** Reads one sitemap. The pages and sitemaps in it enter the job in one commit, as a page's links do. */
export async function visitSitemap(parts: Parts, request: QueuedRequest, scope: HandlerScope): Promise<Outcome> {
  const { handler, options, nesting } = request.pageParams as StoredSitemap;
  const { include, exclude, ...pageOptions } = options;
  const { stats } = scope;
  const { pages, sitemaps, unread, baseUrl } = await entriesOf(parts, request, scope);
  const matcher = new UrlMatcher([[0, { include, exclude }]]);
  const wanted = pages.filter((page) => {
    const url = URL.parse(page, baseUrl);
    return !url || matcher.match(url) !== null;
  });
  const nested = nesting < MAX_NESTING ? sitemaps : [];

  stats.inc('sitemaps/pages', pages.length);
  if (unread) stats.inc('links/skipped/sitemap entry with no URL', unread);
  if (wanted.length < pages.length) stats.inc('links/skipped/sitemap pattern', pages.length - wanted.length);
  if (nested.length < sitemaps.length) stats.inc('links/skipped/sitemap nesting', sitemaps.length);
  const follows = [
    ...wanted.map((url) => new Follow(url, handler, pageOptions)),
    ...nested.map((url) => new SitemapFollow(url, handler, options, nesting + 1)),
  ];
  const requests = follows.flatMap((follow) => parts.requests.toQueued(follow, { request, baseUrl }, stats) ?? []);
  return { kind: 'done', items: [], requests };
}

async function entriesOf(
  { downloader, settings, cookies }: Parts,
  { url, root }: QueuedRequest,
  scope: HandlerScope,
): Promise<SitemapEntries & { baseUrl: string }> {
  const { request, signal, stats, store } = scope;
  const cached = (fetch: () => Promise<HttpResponse>) => store?.send(request, fetch) ?? fetch();
  const { pathname, search } = new URL(url);
  if (!search && (pathname === '/' || pathname === '/robots.txt')) {
    const named = await cached(async () => {
      const { sitemaps } = await downloader.robots.fileFor(request, { signal, stats, cookies, root, isExtra: false });
      return new HttpResponse({ url, body: sitemaps.join('\n') || '/sitemap.xml' });
    });
    return { pages: [], sitemaps: named.text.split('\n'), baseUrl: url };
  }
  const response = await cached(() => scope.download());
  if (await isEmptyFile(response)) await scope.reject(emptyBody(request));
  const entries = await parseSitemap(request, response, settings.maxSitemapSize).catch((error) => scope.reject(error));
  stats.inc('sitemaps/read');
  return { ...entries, baseUrl: response.url };
}

/** A sitemap that lists nothing still has its root element. One with no content at all was not generated. */
async function isEmptyFile(response: HttpResponse): Promise<boolean> {
  if (!isGzip(response.body) || response.body.length > SMALL_FILE) return isBlank(response);
  const content = await decompress(response.body, 'gzip', SMALL_FILE).catch(() => undefined);
  return content?.toString().trim() === '';
}
