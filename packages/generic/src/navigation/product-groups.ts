import { type Box, lineage } from '../content/box.ts';
import type { Links } from '../content/links.ts';
import type { ProductGroup } from '../content/page-notes.ts';
import type { Tile } from './product-tiles.ts';

/** The tiles of a page by the element that holds them. A list right under the page's heading is its own, and left out. */
export function productGroupsOf({ title }: Links, tiles: readonly Tile[]): ProductGroup[] {
  const groups = new Map<Box, string[]>();
  for (const { box, url } of tiles) {
    if (!box?.parent || title?.parent?.contains(box)) continue;
    groups.set(box.parent, [...(groups.get(box.parent) ?? []), url.href]);
  }
  return [...groups].map(([holder, urls]) => {
    const place = lineage(holder, 2).map(({ tag, names }) => `${tag} ${tag === 'body' ? '' : names}`);
    return { key: JSON.stringify([place, urls.toSorted()]), urls };
  });
}
