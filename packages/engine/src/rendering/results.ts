// Judges what a handler gave for a page.

import { Article, type HttpResponse, Item, Product } from '@crawlee-poet/core';
import type { Follow } from '../spider/follow.ts';
import type { Shell } from './shell.ts';

/** What a handler gave, before the pipelines. */
export interface Results {
  itemCount: number;
  firstItem: unknown;
  follows: readonly Follow[];
}

/** The same in a form that can be compared, and that later changes to the item leave alone. */
export interface Summary {
  itemCount: number;
  values: unknown[];
  links: string[];
}

export const NO_RESULTS: Results = { itemCount: 0, firstItem: undefined, follows: [] };

/** An item has these whatever its page holds. */
const GIVEN_FIELDS = new Set(['url', 'canonicalUrl', 'metadata']);
/** The threshold of the pipeline that drops improbable items. */
const LEAST_PROBABILITY = 0.1;
const MAX_DEPTH = 4;

/** Whether there is an item with something in it. */
export function hasItem({ itemCount, firstItem }: Results): boolean {
  return itemCount > 1 || (!lacksMainField(firstItem) && someValue(firstItem, () => true));
}

/** Whether a shell gave no more than every page of its site would: its title, its menu, a page object's constants. */
export function isNothing(results: Results, page: HttpResponse, { menuLinks }: Shell): boolean {
  const title = page.css('title').text();
  const isFromPage = (value: unknown) =>
    value !== title && typeof value !== 'boolean' && String(value).length > 1 && page.text.includes(String(value));
  if (results.itemCount > 1 || (hasItem(results) && someValue(results.firstItem, isFromPage))) return false;
  const absolute = (link: string) => URL.parse(link, page.baseUrl)?.href;
  const menu = new Set([page.url, ...menuLinks].map(absolute));
  return linksIn(results).every((link) => menu.has(absolute(link)));
}

export function summaryOf(results: Results): Summary {
  const values: unknown[] = [];
  someValue(results.firstItem, (value) => !values.push(value));
  const { itemCount } = results;
  return { itemCount: itemCount === 1 && !values.length ? 0 : itemCount, values, links: linksIn(results) };
}

export function isEmpty({ itemCount, links }: Summary): boolean {
  return !itemCount && !links.length;
}

/** Shells often have a name and a picture in their meta tags, for link previews. */
function lacksMainField(item: unknown): boolean {
  return item instanceof Product ? !item.price : item instanceof Article && !item.articleBody;
}

function linksIn({ follows }: Results): string[] {
  return follows.flatMap(({ request }) => request?.url || []);
}

function someValue(value: unknown, test: (value: unknown) => boolean, depth = 0): boolean {
  if (value == null || value === '' || Number.isNaN(value)) return false;
  if (typeof value !== 'object') return test(value);
  if (depth > MAX_DEPTH || (value instanceof Item && (value.getProbability() ?? 1) < LEAST_PROBABILITY)) return false;
  for (const name in value) {
    if ((depth > 0 || !GIVEN_FIELDS.has(name)) && name !== 'metadata') {
      if (someValue(Reflect.get(value, name), test, depth + 1)) return true;
    }
  }
  return false;
}
