import { type Box, lineage } from '../content/box.ts';
import type { Links, PageLink } from '../content/links.ts';
import type { PriceTag } from '../content/price-tags.ts';
import { isSameSite, isServiceUrl, looksLikeProductUrl, pageKey } from '../content/urls.ts';
import type { StructuredData } from '../structured-data/structured-data.ts';

/** The most elements that a tile has. */
const MAX_BOXES = 60;

/** The products that a page links to on other sites: by a price beside the link, by its URL, or in structured data. */
export function countOffsiteProducts(
  links: Links,
  data: StructuredData,
  prices: readonly PriceTag[],
  isOwn: (box: Box) => boolean,
): number {
  const isForeign = (url: URL) => !isSameSite(url, links.url) && !isServiceUrl(url);
  const foreign = new Map(
    links.all
      .filter(({ url, region, box }) => region === 'content' && isForeign(url) && !isOwn(box))
      .map((link) => [link.box, link]),
  );
  const beside = ({ box }: PriceTag): PageLink[] => {
    const isSmall = (one: Box) => one.last - one.index < MAX_BOXES && !(links.title && one.contains(links.title));
    const tile = lineage(box, 6, isSmall).map((one) => links.outline.within(one));
    const anchors = tile.map((boxes) => boxes.filter((one) => one.link === one)).find(({ length }) => length);
    return (anchors ?? []).flatMap((one) => foreign.get(one) ?? []).slice(0, 1);
  };
  const shown = [
    ...(foreign.size ? prices.flatMap(beside) : []),
    ...[...foreign.values()].filter(({ url }) => looksLikeProductUrl(url) && !/(?:^|\.)instagram\./.test(url.hostname)),
  ];
  const listed = data.ofType('ItemList').flatMap((list) => list.entities('itemListElement'));
  const declared = listed
    .map((entry) => entry.entity('item') ?? entry)
    .flatMap((entity) => (entity.is('Product') && links.resolve(entity.text('url', 'offers.url'))) || []);
  return new Set([...shown.map(({ url }) => url), ...declared.filter(isForeign)].map(pageKey)).size;
}
