import { type Box } from '../content/box.ts';
import type { Links, PageLink, ScoredLink } from '../content/links.ts';
import { sizeOf } from '../content/outline.ts';
import {
  isArchiveUrl,
  isSameSite,
  looksLikeArticleUrl,
  looksLikeCategoryUrl,
  pageKey,
  pageNumberIn,
} from '../content/urls.ts';
import type { StructuredData } from '../structured-data/structured-data.ts';
import { isPageTurn } from './pagination.ts';

const isHeading = ({ tag, names }: Box): boolean => /^h[1-6]$/.test(tag) || /\b(?:title|headline)\b/.test(names);

/** Links to articles. */
export function findTeasers(links: Links, data: StructuredData): ScoredLink[] {
  const shown = links.onward.flatMap((link) => {
    const probability = probabilityOf(link, links);
    return probability ? [{ url: link.url, name: nameOf(link, links), probability }] : [];
  });
  const declared = data.ofType('Article', 'NewsArticle', 'BlogPosting').flatMap((entity) => {
    const url = links.resolve(entity.text('url'));
    const isOther = url && isSameSite(url, links.url) && pageKey(url) !== pageKey(links.url);
    return isOther ? [{ url, name: entity.text('headline', 'name'), probability: 0.6 }] : [];
  });
  return [...shown, ...declared];
}

function probabilityOf(link: PageLink, links: Links): number {
  const { url, region, text, box } = link;
  const hasArticleUrl = looksLikeArticleUrl(url);
  if (region === 'breadcrumbs' || isArchiveUrl(url)) return 0;
  if (!hasArticleUrl && (looksLikeCategoryUrl(url) || pageNumberIn(url) !== null || isPageTurn(link))) return 0;
  if (/\/page\/\d+\/?$|[?&]paged?=/.test(url.href)) return 0;
  // The names of sections are a word or two.
  const readsLikeHeadline = sizeOf(text) > 24 && (text.split(' ').length > 3 || sizeOf(text) > text.length);
  if (region !== 'content' && region !== 'side') return hasArticleUrl && readsLikeHeadline ? 0.5 : 0;
  const isTitle = [box.parent ?? box, ...links.outline.within(box, 12)].some(isHeading);
  const isInEntry = [box.parent, box.parent?.parent, box.parent?.parent?.parent].some(
    (one) =>
      one &&
      one.last - one.index < 80 &&
      (one.tag === 'article' || /\b(?:post|entry|story|teaser|card)\b/.test(one.names)),
  );
  const signs = [hasArticleUrl, readsLikeHeadline, isTitle, isTitle && isInEntry].filter(Boolean).length;
  return [0, 0.4, 0.7, 0.9, 0.9][signs] as number;
}

function nameOf({ box, text }: PageLink, { outline }: Links): string | null {
  const title = outline.within(box, 12).find(isHeading);
  return (title && outline.textOf(title)) || text || null;
}
