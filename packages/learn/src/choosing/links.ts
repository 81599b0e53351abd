// Selectors for a listing's links. Their order does not matter, and a site may show them in a few different blocks.
import { isServiceUrl, plainProductUrl, webUrl, withoutOrigin } from '@crawlee-poet/generic';
import type { Element } from 'domhandler';
import type { PageIndex } from '../locating/page-index.ts';
import { mean } from '../locating/text.ts';
import { distinct } from '../proposing/propose.ts';
import { type Candidate, css, type Field, type Query, read } from '../proposing/query.ts';
import { selectorsFor } from '../proposing/selectors.ts';

export interface LinkSample {
  page: PageIndex;
  /** The links that a selector should give. */
  want: string[];
}

/** What else the sample of a site shows. */
export interface LinkContext {
  /** Further links that do no harm. */
  allowed: string[];
  /** Links of another kind, such as categories where items are wanted. */
  others: string[];
  /** Pages that are no listings. A crawl that a link misleads takes them for listings too. */
  itemPages: PageIndex[];
}

const MAX_BLOCKS = 3;
/** This rules out positions and hashed classes. */
const MAX_COST = 5.5;
const LEAST_PRECISION = 0.95;
const LEAST_RECALL = 0.9;

export function chooseLinks(samples: readonly LinkSample[], field: Field, context: LinkContext): Query | undefined {
  const wanted = samples.flatMap(({ page, want }) => want.map((url) => ({ page, target: targetOf(url) })));
  const targets = (query: Query, page: PageIndex) => new Set(read(query, { page }, field).map(targetOf));
  const allowed = new Set(context.allowed.map(targetOf));
  const isRight = (page: PageIndex, target: string) =>
    allowed.has(target) || wanted.some((one) => one.page === page && one.target === target);
  const isHarmful = harmTest([...allowed, ...wanted.map(({ target }) => target)], context.others.map(targetOf));
  const selectors: string[] = [];
  let left = wanted;
  // The generic page makes slips, so a link that no good selector reaches is passed over.
  for (let skipped = 0; left[skipped] && skipped < 6 && selectors.length < MAX_BLOCKS; ) {
    const { page, target } = left[skipped] as (typeof wanted)[number];
    const scored = candidatesFor(page, target, field).flatMap(({ query, cost }) => {
      const got = new Map(samples.map((one) => [one.page, targets(query, one.page)]));
      const links = [...got].flatMap(([one, all]) => [...all].map((link) => ({ link, isRight: isRight(one, link) })));
      const precision = mean(links.map((one) => Number(one.isRight)));
      if (precision < LEAST_PRECISION || links.some(({ link }) => isHarmful(link))) return [];
      if (isUntried(query, samples, field)) return [];
      const missing = left.filter((one) => !got.get(one.page)?.has(one.target));
      const gain = (left.length - missing.length) / wanted.length;
      // A list's selector that gives one link, such as the logo, is the generic page's slip.
      const isList = new Set(links.map(({ link }) => link)).size > 1 || !field.isList;
      return gain && isList ? [{ query, missing, score: gain + precision - cost / 50 }] : [];
    });
    const isAction = (link: string) => !allowed.has(link) && !!link && isServiceUrl(new URL(link));
    const best = scored
      .sort((a, b) => b.score - a.score)
      .find(({ query }) => !context.itemPages.some((one) => [...targets(query, one)].some(isAction)));
    if (best) {
      left = best.missing;
      selectors.push(best.query.steps[0]?.query as string);
    } else skipped++;
  }
  const isEnough = selectors.length && left.length <= (1 - LEAST_RECALL) * wanted.length;
  return isEnough ? { steps: [css(selectors.join(', '))] } : undefined;
}

function candidatesFor(page: PageIndex, target: string, field: Field): Candidate[] {
  const isLink = ({ name: tag, attribs: { href } }: Element) =>
    /^(a|link)$/.test(tag) && href !== undefined && targetOf(page.response.urljoin(href)) === target;
  const links = page.elements.map(({ node }) => node).filter(isLink);
  const selectors = links.slice(0, 4).flatMap((link) => selectorsFor(link, page, { field: field.name }));
  const candidates = selectors.flatMap((one) =>
    one.cost > MAX_COST || (field.isList && one.css.includes(':contains('))
      ? []
      : { query: { steps: [css(one.css)] }, cost: one.cost },
  );
  return distinct(candidates).slice(0, 80);
}

/**
 * A listing links to itself in other orders and currencies. So choosing categories by a part of their address is safe
 * only if a sampled page has such an address.
 */
function isUntried({ steps }: Query, samples: readonly LinkSample[], { name }: Field): boolean {
  const part = /^a\[href\*="([^"]+)"\]$/.exec(steps[0]?.query ?? '')?.[1];
  return name === 'subCategories' && !!part && !samples.some(({ page }) => page.response.url.includes(part));
}

/** A link without its fragment and the parts that only say where it was clicked. Empty unless it is a web address. */
function targetOf(link: string): string {
  const url = webUrl(link, link);
  return url ? withoutOrigin(plainProductUrl(url)).href : '';
}

/**
 * A link that the generic page did not give is its slip only if it looks like those that it gave. One link that changes
 * the currency or fills the cart rules a selector out, since the crawl would follow it from every page.
 */
function harmTest(known: string[], others: string[]): (target: string) => boolean {
  const patterns = new Set(known.filter(Boolean).map(patternOf));
  return (target) =>
    !!target &&
    !known.includes(target) &&
    (others.includes(target) || !patterns.has(patternOf(target)) || isServiceUrl(new URL(target)));
}

/** `https://shop.example/p/pan?id=7&view=full` gives `shop.example p 2 id= view=full`. */
function patternOf(target: string): string {
  const { host, pathname, searchParams } = new URL(target);
  const segments = pathname.split('/').filter(Boolean);
  const parameters = [...searchParams].map(([name, value]) => `${name}=${/\d/.test(value) ? '' : value}`);
  return [host, segments.length > 1 ? segments[0] : '', segments.length, ...parameters.sort()].join(' ');
}
