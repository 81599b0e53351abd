// Selectors for a listing's links. Their order does not matter, and a site may show them in a few different blocks.
import type { Element } from 'domhandler';
import type { PageIndex } from '../locating/page-index.ts';
import { distinct } from '../proposing/propose.ts';
import { type Candidate, css, type Field, type Query, read } from '../proposing/query.ts';
import { selectorsFor } from '../proposing/selectors.ts';

export interface LinkSample {
  page: PageIndex;
  /** The links that a selector should give. */
  want: string[];
  /** Further links that do no harm. */
  allowed?: string[];
}

const MAX_BLOCKS = 3;
/** This rules out positions and hashed classes. */
const MAX_COST = 5.5;
const LEAST_PRECISION = 0.95;
const LEAST_RECALL = 0.9;

export function chooseLinks(samples: readonly LinkSample[], field: Field): Query | undefined {
  const wanted = samples.flatMap(({ page, want }) => want.map((url) => ({ page, url })));
  const selectors: string[] = [];
  let left = wanted;
  // The generic page makes slips, so a link that no good selector reaches is passed over.
  for (let skipped = 0; left[skipped] && skipped < 6 && selectors.length < MAX_BLOCKS; ) {
    const { page, url } = left[skipped] as (typeof wanted)[number];
    const scored = candidatesFor(page, url, field).flatMap(({ query, cost }) => {
      const got = new Map(samples.map((one) => [one.page, read(query, { page: one.page }, field)]));
      if (precisionOf(got, samples) < LEAST_PRECISION) return [];
      const missing = left.filter((one) => !got.get(one.page)?.some((link) => leadsTo(link, one.url)));
      const gain = (left.length - missing.length) / wanted.length;
      // A list's selector that gives one link, such as the logo, is the generic page's slip.
      const isList = new Set([...got.values()].flat()).size > 1 || !field.isList;
      return gain && isList ? [{ query, missing, score: gain + precisionOf(got, samples) - cost / 50 }] : [];
    });
    const [best] = scored.sort((a, b) => b.score - a.score);
    if (best) {
      left = best.missing;
      selectors.push(best.query.steps[0]?.query as string);
    } else skipped++;
  }
  const isEnough = selectors.length && left.length <= (1 - LEAST_RECALL) * wanted.length;
  return isEnough ? { steps: [css(selectors.join(', '))] } : undefined;
}

function candidatesFor(page: PageIndex, url: string, field: Field): Candidate[] {
  const isLink = ({ name: tag, attribs: { href } }: Element) =>
    /^(a|link)$/.test(tag) && href !== undefined && leadsTo(page.response.urljoin(href), url);
  const links = page.elements.map(({ node }) => node).filter(isLink);
  const selectors = links.slice(0, 4).flatMap((link) => selectorsFor(link, page, { field: field.name }));
  const candidates = selectors.flatMap((one) =>
    one.cost > MAX_COST || (field.isList && one.css.includes(':contains('))
      ? []
      : { query: { steps: [css(one.css)] }, cost: one.cost },
  );
  return distinct(candidates).slice(0, 80);
}

function precisionOf(got: Map<PageIndex, string[]>, samples: readonly LinkSample[]): number {
  const verdicts = samples.flatMap(({ page, want, allowed = [] }) =>
    [...new Set(got.get(page))].map((link) => [...want, ...allowed].some((url) => leadsTo(link, url))),
  );
  return verdicts.filter(Boolean).length / verdicts.length || 0;
}

/** The generic pages drop a link's fragment, and the parameters that only say where it was clicked. */
function leadsTo(link: string, url: string): boolean {
  if (link === url) return true;
  const [path, query] = url.split('?');
  const [linkPath, linkQuery = ''] = (link.split('#')[0] as string).split('?');
  if (path !== linkPath) return false;
  const given = new URLSearchParams(linkQuery);
  return (
    [...new URLSearchParams(query)].every(([name, value]) => given.get(name) === value) &&
    !/action|cart/i.test(linkQuery)
  );
}
