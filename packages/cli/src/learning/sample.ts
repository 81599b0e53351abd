// Picks the few pages of a site to learn from. They are fetched one at a time, under a crawl's settings.
import { type ProductNavigation, printable, type Type, UsageError, withoutPasswords } from '@crawlee-poet/core';
import { navigationOf, probabilityOf } from '@crawlee-poet/learn';
import { failure } from '../single-page/page-run.ts';
import { say, warning } from '../terminal/messages.ts';
import { type Page, readGeneric } from './pages.ts';

const MAX_LISTINGS = 8;
const MAX_ITEM_PAGES = 12;
const LEAST_PROBABILITY = { item: 0.3, category: 0.15 } as const;

const siteOf = (url: string) => URL.parse(url)?.host.replace(/^www\./, '');

export async function sampleSite(
  start: Page,
  item: Type,
  fetch: (url: string) => Promise<Page>,
): Promise<{ listings: Page[]; itemPages: Page[] }> {
  const seen = new Set([start.url]);
  /** Takes the first link that is new, and on the site. */
  const visit = async (links: string[]): Promise<Page | undefined> => {
    const url = links.find((link) => !seen.has(link) && siteOf(link) === siteOf(start.url));
    if (!url) return undefined;
    seen.add(url);
    const page = await fetch(url).catch((error) => say(warning(`Skipped ${url}: ${failure(error)}`)));
    const isNew = page && (page.url === url || !seen.has(page.url)) && siteOf(page.url) === siteOf(start.url);
    if (page) seen.add(page.url);
    return isNew ? page : undefined;
  };

  const listings = new Map<Page, ProductNavigation>();
  const isItem = async (page: Page, least: number) => probabilityOf(await readGeneric(item, page)) >= least;
  const add = async (page: Page) =>
    listings.set(page, (await readGeneric(navigationOf(item), page)) as ProductNavigation);
  await add(start);
  for (let count = 1; count < MAX_LISTINGS; count++) {
    const all = [...listings.values()];
    // One further page of a listing shows how its pages are linked.
    const next = all.flatMap(({ nextPage }) => nextPage?.url ?? []).slice(0, 1);
    const categories = all.map(({ subCategories }) =>
      (subCategories ?? []).filter((link) => probabilityOf(link) >= LEAST_PROBABILITY.category).map(({ url }) => url),
    );
    // Links that only a later page has lead deeper, where listings are often built differently.
    const deeper = categories
      .slice(1)
      .flat()
      .filter((url) => !categories[0]?.includes(url));
    const page = await visit([...next, ...(count % 2 ? [] : deeper), ...spread(categories[0] ?? []), ...deeper]);
    if (page) await add(page);
  }

  const itemPages = new URL(start.url).pathname !== '/' && (await isItem(start, 0.8)) ? [start] : [];
  const links = interleaved([...listings.values()].map(({ items }) => spread((items ?? []).map(({ url }) => url))));
  if (itemPages.length) listings.delete(start);
  for (let count = 0; count < MAX_ITEM_PAGES; count++) {
    const page = await visit(links);
    if (page && (await isItem(page, LEAST_PROBABILITY.item))) itemPages.push(page);
  }
  if (itemPages.length < 2) {
    throw new UsageError(
      `Found ${itemPages.length ? 'only one page' : 'no page'} with ${item.name === 'Article' ? 'an' : 'a'} ${item.name} from ` +
        `${printable(withoutPasswords(start.url))}. Start from a listing, add --render if scripts build the site, ` +
        'or give the values of one page, as in name="Steel kettle".',
    );
  }
  return { listings: [...listings.keys()], itemPages };
}

/** The same entries, ordered so that the first few come from all over the list. */
export function spread<T>(list: readonly T[]): T[] {
  const place = (at: number) => (at * 0.618034) % 1;
  const order = list.map((_, at) => Math.floor(place(at) * list.length));
  return [...new Set([...order, ...list.keys()])].map((at) => list[at] as T);
}

function interleaved<T>(lists: T[][]): T[] {
  const ranked = lists.flatMap((list) => list.map((entry, rank) => ({ entry, rank })));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ entry }) => entry);
}
