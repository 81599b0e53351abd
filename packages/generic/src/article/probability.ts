import { isAll, isImplied, wholeWords } from '@crawlee-poet/core';
import { type Box } from '../content/box.ts';
import { findPriceTags } from '../content/price-tags.ts';
import {
  isHomePage,
  looksLikeArticleUrl,
  looksLikeCategoryUrl,
  looksLikeProductUrl,
  segmentsOf,
} from '../content/urls.ts';
import { EDITORIAL } from '../content/vocabulary.ts';
import { findPosts } from '../forum/posts.ts';
import { claimsThread, followText } from '../forum/thread.ts';
import { isInForum } from '../forum/urls.ts';
import type { ArticleAnalysis } from './analysis.ts';
import { proseOf } from './container.ts';

const ERROR = wholeWords(`40[34] 50[023] not_found access_denied forbidden just_a_moment are_you_a_robot server_error
  (?:no_longer|not|un)_available (?:doesn.t|does_not)_exist (?:can.t|cannot|could_not|couldn.t)_be_found nicht_gefunden
  introuvable non_trouvée no_encontrada não_encontrada non_trovata niet_gevonden nie_znaleziono не_найдена 見つかりません 页面不存在`);

interface Facts {
  reading: ArticleAnalysis;
  prose: number;
  /** Whether the structured data describes this page as an article. */
  isDeclared: boolean;
  hasDate: boolean;
}

/** Pages that have text and are no articles. The first row that fits gives the probability. */
const OTHER_PAGES: readonly (readonly [probability: number, fits: (facts: Facts) => boolean])[] = [
  [0.01, ({ reading }) => (reading.links.response.status ?? 200) >= 400],
  [0.02, isErrorPage],
  [
    0.03,
    ({ reading, isDeclared }) =>
      !isDeclared && reading.links.url.pathname === '/' && isHomePage(reading.links.url) && hasTeasers(reading),
  ],
  [0.04, isFrontPage],
  [0.04, isListing],
  [0.05, isProductPage],
  [0.05, isThread],
  [0.05, isShopListing],
  [0.05, ({ prose, isDeclared, hasDate }) => prose < 150 && !isDeclared && !hasDate],
];

/** How likely a page is one article. */
export function articleProbability(reading: ArticleAnalysis): number {
  const { body, entity, headline, data, links } = reading;
  const isHtml =
    links.outline.boxes.some(({ element }, index) => index > 0 && !isImplied(element)) &&
    !links.response.selector.isXml;
  if (!isHtml || !(body || entity?.text('articleBody'))) return entity ? 0.2 : 0;
  const prose = body?.blocks.reduce((sum, block) => sum + proseOf(block), 0) ?? 0;
  const date = reading.date('published');
  const facts = { reading, prose, isDeclared: !!entity, hasDate: !!date && !date.isOfPage };
  const other = OTHER_PAGES.find(([, fits]) => fits(facts));
  if (other) return other[0];
  // Only markup, a date or an article's address takes a page over one half: a long text alone may be any page.
  const signs: [isThere: boolean, weight: number][] = [
    // Markup is enough by itself. A date is enough with a headline and some text.
    [facts.isDeclared, 0.35],
    [facts.hasDate, 0.2],
    // Other pages often have each of these too.
    [data.meta['og:type'] === 'article', 0.1],
    [!!headline, 0.1],
    [looksLikeArticleUrl(links.url), 0.1],
    // All three with a headline come to 0.49.
    [prose > 400, 0.15],
    [prose > 1200, 0.05],
    [prose > 3000, 0.04],
  ];
  // With no markup and no date, many linked titles make it more likely a guide to other pages.
  signs.push([!facts.isDeclared && !facts.hasDate && teaserTitles(reading).length > 9, -0.15]);
  const total = signs.reduce((sum, [isThere, weight]) => sum + (isThere ? weight : 0), 0.15);
  return Math.min(0.98, Math.round(total * 100) / 100);
}

function isErrorPage({ reading, prose, isDeclared, hasDate }: Facts): boolean {
  const { titles, headline, links } = reading;
  const names = [...titles, headline ? links.outline.textOf(headline) : ''];
  return !isDeclared && !hasDate && prose < 1200 && names.some((name) => ERROR.test(name));
}

/** Forums declare their threads as articles too, so the address and the shape of the page decide. */
function isThread({ reading: { links, data, body }, isDeclared }: Facts): boolean {
  if (claimsThread(links, data)) return true;
  if (isDeclared && !isInForum(links.url)) return false;
  const posts = findPosts(links.outline);
  if (posts.length < 2) return false;
  if (isInForum(links.url) && !/\b(?:blog|news|articles?)\b/.test(links.url.href)) return true;
  const first = body?.blocks.find(proseOf)?.box;
  return posts.length > 2 && !followText(links, posts) && !!first && posts.some(({ frame }) => frame.contains(first));
}

/** A category has a text for search engines under its products. */
function isShopListing({ reading: { links, data }, isDeclared, hasDate }: Facts): boolean {
  if (isDeclared || hasDate || data.meta['og:type'] === 'article') return false;
  return looksLikeCategoryUrl(links.url) || looksLikeProductUrl(links.url)
    ? findPriceTags(links.outline).length > 0
    : findPriceTags(links.outline).filter(({ text }) => text.length < 20).length >= 10;
}

/** The front of a site or of its blog shows the dates and even the markup of the articles that it lists. */
function isFrontPage({ reading }: Facts): boolean {
  const { url } = reading.links;
  const isBlog = !url.search && isAll(EDITORIAL, segmentsOf(url).at(-1) ?? '');
  const entries = reading.links.onward.filter((link) => link.region === 'content' && looksLikeArticleUrl(link.url));
  if (isBlog && !reading.entity && new Set(entries.map(({ key }) => key)).size > 3) return true;
  return (isBlog || isHomePage(url)) && teaserTitles(reading).length > 3;
}

function isProductPage({ reading, isDeclared }: Facts): boolean {
  const { data, links } = reading;
  if (isDeclared) return false;
  if (/\bproduct\b/.test(data.meta['og:type'] ?? '')) return true;
  const hasCartForm = links.outline.boxes.some((box) => /\badd to (?:cart|basket|bag)\b|\baddtocart\b/.test(box.names));
  const hasOffer = data.ofType('Product').some((product) => product.entity('offers'));
  return data.meta['og:type'] === 'article' ? hasOffer && hasCartForm : hasOffer || hasCartForm;
}

/** The headings in the content that lead to other pages of the site. */
function teaserTitles({ links }: ArticleAnalysis): Box[] {
  const isTitle = (box: Box | null | undefined) => !!box && /^h[1-5]$/.test(box.tag);
  return links.onward
    .filter(
      ({ box, region }) => region === 'content' && (isTitle(box.parent) || links.outline.within(box, 8).some(isTitle)),
    )
    .map(({ box }) => box);
}

function hasTeasers(reading: ArticleAnalysis): boolean {
  return (
    reading.links.onward.filter(({ region }) => region === 'content').length > 2 || teaserTitles(reading).length > 0
  );
}

/** What was taken for the body is the text under the titles of other pages, or a short introduction to them. */
function isListing({ reading, prose, isDeclared, hasDate }: Facts): boolean {
  const { body, headline, links, data } = reading;
  if (isDeclared || !body) return false;
  if (data.ofType('CollectionPage', 'SearchResultsPage').length) return true;
  const titles = teaserTitles(reading);
  const first = body.blocks.find(proseOf)?.box.index ?? body.start;
  const lastTitle = titles.findLast(({ index }) => index < first);
  const isUnderTitle =
    !!lastTitle && first - lastTitle.index < 30 && (!headline || headline.index <= lastTitle.index + 1);
  const isClaimed = hasDate && data.meta['og:type'] === 'article';
  if (isClaimed) return false;
  if (titles.length > 1 && isUnderTitle && (titles.at(-1) as Box).index > first) return true;
  const entries = links.onward.filter(({ region, url }) => region === 'content' && looksLikeArticleUrl(url));
  const count = Math.max(titles.length, new Set(entries.map(({ key }) => key)).size);
  return count > 2 && prose < Math.min(count * 120, 700) && !(hasDate && looksLikeArticleUrl(links.url));
}
