import {
  collapseSpaces,
  detached,
  isAll,
  ProbabilityRequest,
  type SelectableResponse,
  withEncodedQuery,
} from '@crawlee-poet/core';
import { isActionLink } from './actions.ts';
import { type Box } from './box.ts';
import { memo } from './memo.ts';
import { Outline } from './outline.ts';
import {
  APP_ROUTE,
  isHomePage,
  isSameSite,
  isServiceUrl,
  looksLikeCategoryUrl,
  looksLikeProductUrl,
  pageKey,
  webUrl,
  withoutSession,
} from './urls.ts';
import { SERVICE } from './vocabulary.ts';

/** The part of a page that something is in. `menu` is the site's own, which is the same on every page. */
export type Region = 'content' | 'menu' | 'side' | 'footer' | 'breadcrumbs' | 'pager' | 'filters' | 'switcher';

export interface PageLink {
  readonly box: Box;
  readonly url: URL;
  readonly key: string;
  /** What it shows, else its label or its picture's. */
  readonly text: string;
  readonly region: Region;
}

/** A link, and how likely it leads to what is looked for. */
export interface ScoredLink {
  readonly url: URL;
  readonly name: string | null;
  readonly probability: number;
}

/** The first row that fits a box decides. */
const REGIONS: readonly (readonly [Region, tags: string[], names: RegExp])[] = [
  ['breadcrumbs', [], /\bbread ?crumbs?\b/],
  ['pager', [], /\b(?:pagination|paginator|pager|paging|page ?(?:numbers|nav\w*|links)|nav links)\b/],
  [
    'switcher',
    [],
    /\b(?:languages?|lang|locales?|currency|currencies|country) (?:switch|select|pick|menu|list|drop|form)|\bform (?:currency|language)\b/,
  ],
  ['filters', [], /\b(?:filters?|facets?|refinements?|layered|sort|sorter|sorting|swatch(?:es)?)\b/],
  ['footer', ['footer'], /\b(?:footer|contentinfo)\b/],
  [
    'side',
    ['aside'],
    /\b(?:side ?(?:bar|box|nav)|complementary|column (?:left|right)|left column|(?:left|right) box container|widget area)\b/,
  ],
  ['menu', ['header', 'nav'], /\b(?:header|masthead|nav|navbar|navigation|\w*menu|top ?bar|mini ?cart)\b/],
];

const linksOf = memo<Outline, Links>();

/** A page's links, each with the part of the page that it is in. */
export class Links {
  readonly url: URL;
  readonly all: PageLink[] = [];
  /** Those to other pages of the site that can be items or listings. */
  readonly onward: PageLink[];
  /** The page's own heading. */
  readonly title: Box | null;
  readonly #regions: Region[] = [];

  static of(response: SelectableResponse): Links {
    const outline = Outline.of(response);
    return linksOf(outline, () => new Links(outline, response));
  }

  private constructor(
    readonly outline: Outline,
    readonly response: SelectableResponse,
  ) {
    this.url = URL.parse(response.url) ?? new URL('about:blank');
    this.#findRegions();
    for (const box of outline.boxes) {
      const href = box.link === box ? box.attr('href') : '#';
      const url = (!href.startsWith('#') || APP_ROUTE.test(href)) && this.resolve(href);
      if (url) this.all.push({ box, url, key: pageKey(url), text: this.#textOf(box), region: this.regionOf(box) });
    }
    const own = pageKey(this.resolve(response.url) ?? this.url);
    this.onward = this.all.filter((link) => link.key !== own && this.#leadsOnward(link));
    const isTitle = (box: Box) => !box.link && !box.children[0]?.link && box.end > box.start;
    this.title =
      outline.boxes.find((box) => box.tag === 'h1' && isTitle(box)) ??
      outline.boxes.find((box) => box.tag === 'h2' && isTitle(box) && this.regionOf(box) === 'content') ??
      null;
  }

  resolve(href: string | null | undefined): URL | null {
    return webUrl(href && withEncodedQuery(href, this.response.linkEncoding), this.response.baseUrl, true);
  }

  regionOf(box: Box): Region {
    return this.#regions[box.index] as Region;
  }

  /** The targets of the `<link>` elements with this relation. */
  related(relation: string): { box: Box; url: URL }[] {
    return this.outline.boxes.flatMap((box) => {
      const url = box.tag === 'link' && hasRelation(box, relation) && this.resolve(box.attr('href'));
      return url ? [{ box, url }] : [];
    });
  }

  /** The path of the page's URL, and of those that it names as canonical. */
  ownPaths(): string[] {
    return [this.url, ...this.related('canonical').map(({ url }) => url)].map(({ pathname }) => pathname);
  }

  #findRegions(): void {
    const { boxes, root, sizes } = this.outline;
    const main = boxes.find((box) => box.tag === 'main' || box.attr('role') === 'main');
    const title = boxes.findLast((box) => box.tag === 'h1' && !box.link && !box.children[0]?.link);
    // A page wrapper may have a class that names one of its parts, as in `has-sidebar`.
    const isFrame = (box: Box) =>
      box.tag === 'body' ||
      box.tag === 'html' ||
      (!!main && box.contains(main)) ||
      (!!title && box.contains(title) && (sizes[box.index] ?? 0) > (sizes[root.index] ?? 0) * 0.3 && box.tag === 'div');
    const isInEntry: boolean[] = [];
    for (const box of boxes) {
      const outer = box.parent ? this.regionOf(box.parent) : 'content';
      const isEntry = box.tag === 'article' || /\b(?:card|tile|teaser|product (?:item|box))\b/.test(box.names);
      isInEntry[box.index] = !isFrame(box) && (isEntry || !!isInEntry[box.parent?.index ?? 0]);
      const own = isFrame(box) ? undefined : ownRegion(box);
      // A tile has a header and a footer of its own, and a menu in the main part belongs to this page.
      if ((own === 'menu' || own === 'footer') && outer === 'content' && isInEntry[box.index])
        this.#regions.push(outer);
      else this.#regions.push(nested(outer, own === 'menu' && main?.contains(box) ? 'side' : own));
    }
  }

  #textOf(box: Box): string {
    const picture = this.outline.within(box, 12).find(({ tag }) => tag === 'img');
    const label = () => collapseSpaces(box.attr('aria-label') || box.attr('title') || picture?.attr('alt') || '');
    return detached(this.outline.textOf(box) || label().slice(0, 300));
  }

  #leadsOnward({ url, text, region, box }: PageLink): boolean {
    if (!isSameSite(url, this.url) || isServiceUrl(url) || region === 'switcher' || box.attr('hreflang')) return false;
    if (isActionLink(box, text)) return false;
    // `/tv` looks like the home page of a locale, so only the root is certain.
    if (url.pathname === '/' && isHomePage(url)) return false;
    return !isAll(SERVICE, text) || looksLikeProductUrl(url) || looksLikeCategoryUrl(url);
  }
}

function ownRegion(box: Box): Region | undefined {
  const names = box.tag === 'nav' ? `${box.names} ${box.attr('aria-label').toLowerCase()}` : box.names;
  // A modifier tells what a box has or lacks, not what it is.
  const telling = names.replace(/\b(?:has|with|without|no) \w+/g, '');
  return REGIONS.find(([, tags, pattern]) => tags.includes(box.tag) || (telling && pattern.test(telling)))?.[0];
}

function nested(outer: Region, own: Region | undefined): Region {
  if (!own || outer === 'content') return own ?? outer;
  return own === 'menu' || own === 'side' || (own === 'footer' && outer !== 'side') ? outer : own;
}

export function hasRelation(box: Box, relation: string): boolean {
  return box.attr('rel').toLowerCase().split(/\s+/).includes(relation);
}

/** One link for each page, in the order of first mention, with its highest probability. */
export function distinct<T extends ScoredLink>(leads: readonly T[]): T[] {
  const best = new Map<string, T>();
  for (const lead of leads) {
    const key = pageKey(lead.url);
    const other = best.get(key);
    if (!other || lead.probability > other.probability || (!other.name && lead.probability === other.probability))
      best.set(key, lead);
  }
  return [...best.values()];
}

export function toRequests(leads: readonly ScoredLink[]): ProbabilityRequest[] {
  return distinct(leads).map(
    ({ url, name, probability }) =>
      new ProbabilityRequest({
        url: withoutSession(url).href,
        name: name ? detached(name) : null,
        metadata: { probability },
      }),
  );
}
