import {
  genericRegistry,
  Product,
  ProductList,
  ProductNavigation,
  registrableDomain,
  Selector,
  type Stats,
} from '@crawlee-poet/core';
import type { Resolution } from '@crawlee-poet/injector';
import { INCIDENTS, noteIncident } from '@crawlee-poet/job';
import { builtInSpiders } from '../spider/load.ts';
import type { Spider } from '../spider/spider.ts';
import type { Handled } from './empty-pages.ts';

/** `$5`, `12,90 €`, `CHF 40` */
const PRICE = /\p{Sc}\s?\d|\d\s?(?:\p{Sc}|kr\b|zł|Kč)|\b(?:USD|EUR|GBP|CHF)\s?\d|\d\s?(?:USD|EUR|GBP|CHF)\b/u;
const MAX_TILE_TEXT = 400;
const MAX_TILE_DEPTH = 4;

/**
 * Counts the products that the built-in spider leaves out because they link or redirect to another site. A spider of
 * the user's own decides that for itself, and sees it.
 */
export function noteOffSiteProducts(
  spider: Spider,
  handled: Handled,
  resolution: Resolution,
  url: string,
  stats: Stats,
): void {
  const { ecommerce } = builtInSpiders;
  if (!ecommerce || !(spider instanceof ecommerce)) return;
  const found = [...redirectedAway(handled, url), ...linkedAway(handled, resolution)];
  for (const one of new Set(found)) noteIncident(stats, INCIDENTS.offSiteItem, one);
}

function isElsewhere(link: string | null, page: string): boolean {
  const [a, b] = [URL.parse(link ?? '', page), URL.parse(page)];
  if (!a?.host || !b || a.host === b.host) return false;
  return a.port !== b.port || registrableDomain(a.hostname) !== registrableDomain(b.hostname);
}

/** A link that was only guessed to be a product's may well lead to a social network, so the page must be a product's. */
function redirectedAway({ args, itemCount }: Handled, url: string): string[] {
  const product: unknown = Object(args[0]).item;
  const isProduct = product instanceof Product && !!product.price && (product.getProbability() ?? 1) >= 0.1;
  return isProduct && !itemCount && isElsewhere(product.url, url) ? [url] : [];
}

function linkedAway({ args, follows }: Handled, { response, pages }: Resolution): string[] {
  const [navigation, list] = args;
  if (!(navigation instanceof ProductNavigation) || !response) return [];
  const followed = new Set(follows.map(({ request }) => request?.url));
  const listed = list instanceof ProductList ? [] : (navigation.items ?? []).map(({ url }) => url);
  // The generic navigation does not even list such links.
  const isGeneric = [...genericRegistry].some(({ use }) => [...pages].some((page) => page.constructor === use));
  const tiles = isGeneric
    ? response
        .css('a[href*="//"]')
        .filter((link) => isElsewhere(link.attr('href'), response.url) && isInTile(link, response.url))
    : [];
  return [
    ...listed.filter((url) => !followed.has(url) && isElsewhere(url, response.url)),
    ...[...tiles].map((link) => response.urljoin(link.attr('href') ?? '')),
  ];
}

/** A tile has a price and no link to its own site, and stands beside another like it. A payment or shipping note does not. */
function isInTile(link: Selector, page: string): boolean {
  const linksIn = (box: Selector) => (box.attr('href') ? [box] : [...box.css('a[href]')]);
  const isPriced = (box: Selector) =>
    box.text().length <= MAX_TILE_TEXT && PRICE.test(box.text()) && linksIn(box).length > 0;
  let box = link;
  for (let depth = 0; depth < MAX_TILE_DEPTH && box.node?.parent; depth++) {
    const { node } = box;
    if (isPriced(box)) {
      if (!linksIn(box).every((one) => isElsewhere(one.attr('href'), page))) return false;
      const kind = kindOf(box);
      const siblings = (node.parent?.children ?? []).filter((other) => other !== node && other.type === 'tag');
      if (siblings.map((other) => Selector.fromNode(other)).some((other) => kindOf(other) === kind && isPriced(other)))
        return true;
    }
    box = Selector.fromNode(node.parent as NonNullable<typeof node.parent>);
  }
  return false;
}

function kindOf(box: Selector): string {
  return `${Object(box.node).name} ${box.attr('class')?.split(/\s/, 1)[0]}`;
}
