import { type Box } from '../content/box.ts';
import { hasRelation, type Links, type PageLink, type ScoredLink } from '../content/links.ts';
import { isHomePage, listingKey, looksLikeCategoryUrl, narrowsByQuery, pageKey, plainView } from '../content/urls.ts';
import { isPageTurn } from './pagination.ts';

/** The probability of a category that is not narrower than this page, such as one in the site's menu. */
const ELSEWHERE = 0.2;
/** The probability of a link with no sign of being a category. */
const GUESS = 0.1;
/** The page parameter that asks for such links too. */
export const GUESS_LINKS = 'guessLinks';

export interface CategorySearch {
  /** The links that are not items, nor otherwise ruled out. */
  candidates: readonly PageLink[];
  hasItems: boolean;
  guess: boolean;
}

/** Links to other listings, without those that only sort, filter or page this one. */
export function findCategories(links: Links, { candidates, hasItems, guess }: CategorySearch): ScoredLink[] {
  const here = listingKey(links.url);
  const above = new Set(links.all.filter(({ region }) => region === 'breadcrumbs').map(({ key }) => key));
  const place = new MenuPosition(links, here);
  const leads = candidates.flatMap((link) => {
    const url = plainView(link.url);
    if (listingKey(url) === here || isPageTurn(link) || isRefinement(link, links.url)) return [];
    const probability = above.has(link.key) || isUnder(links.url, url) ? ELSEWHERE : place.probabilityOf(link);
    return [{ url, name: link.text || null, probability }];
  });
  // On a home page, or a similar page that lists no items, every menu link counts as a subcategory.
  const isTop =
    isHomePage(links.url) || (!hasItems && !place.isInMenu && leads.every((one) => one.probability <= ELSEWHERE));
  return leads
    .filter(({ probability }) => guess || probability > GUESS)
    .map((lead) => (isTop && lead.probability === ELSEWHERE ? { ...lead, probability: 0.7 } : lead));
}

function isRefinement(link: PageLink, here: URL): boolean {
  if (hasRelation(link.box, 'nofollow') || narrowsByQuery(link.url, here)) return true;
  if (/\/(?:filter|sort(?:-?by)?)[/_-]/i.test(link.url.pathname)) return true;
  if (link.region !== 'filters' || isNamedCategory(link.box)) return false;
  return !looksLikeCategoryUrl(link.url) || isUnder(link.url, here) || pageKey(plainView(link.url)) !== link.key;
}

function isUnder(url: URL, parent: URL): boolean {
  const stem = parent.pathname.replace(/(?:\/|\.html?)$/, '');
  return (
    !!stem && !plainView(parent).search && url.pathname.startsWith(`${stem}/`) && url.pathname.length > stem.length + 1
  );
}

function around(box: Box, levels: number): Box[] {
  return box.parent && levels ? [box, ...around(box.parent, levels - 1)] : [box];
}

function isNamedCategory(box: Box): boolean {
  return around(box, 4).some(
    ({ tag, names }) =>
      tag !== 'body' && /\b(?:sub ?)?(?:categor(?:y|ies)|collections?|departments?|kategorien?)\b/.test(names),
  );
}

/** Where a page stands in the site's menus. */
class MenuPosition {
  /** The menus' entries for this page, each with its submenu. */
  readonly #entries: Box[];

  constructor(
    private readonly links: Links,
    here: string,
  ) {
    const own = links.all.filter(
      (link) =>
        (link.region === 'menu' || link.region === 'side') && listingKey(link.url) === here && !isPageTurn(link),
    );
    this.#entries = own.slice(0, 10).map(({ box }) => around(box, 2).find(({ tag }) => tag === 'li') ?? box);
  }

  get isInMenu(): boolean {
    return this.#entries.length > 0;
  }

  probabilityOf({ url, box, region }: PageLink): number {
    if (this.#entries.some((entry) => entry.contains(box))) return 0.9;
    if (isUnder(url, this.links.url)) return 0.8;
    const isNamed = looksLikeCategoryUrl(url) || isNamedCategory(box);
    if (region === 'footer') return isNamed ? ELSEWHERE : GUESS;
    if (region === 'menu' || this.#isBeside(box)) return ELSEWHERE;
    if (isNamed) return 0.7;
    const isTile = this.links.outline.within(box, 12).some(({ tag }) => tag === 'img');
    return region === 'side' || isTile ? 0.4 : GUESS;
  }

  /** Whether a link is in a list that has this page too. */
  #isBeside(box: Box): boolean {
    return this.#entries.some(
      (entry) => around(entry, 5).findLast(isList)?.contains(box) ?? entry.parent?.contains(box),
    );
  }
}

function isList({ tag }: Box): boolean {
  return tag === 'ul' || tag === 'ol' || tag === 'nav';
}
