import { hash } from 'node:crypto';
import { parseJson, withoutPasswords } from '@crawlee-poet/core';
import type { JobReader } from '@crawlee-poet/job';
import { type Values, valuesOf } from './values.ts';

/** The pages sampled for one item class on one site: at most, and at least when a crawl has very many sites. */
const MOST_PAGES = 256;
const LEAST_PAGES = 8;
/** The samples shrink when together they have more items than this. */
const BUDGET = 8000;
const MAX_GROUPS = 1000;
const ITEMS_PER_PAGE = 5;

export interface SampledPage {
  /** A hash of the URL's path and query, or of the item if it has no URL. */
  key: number;
  url?: string;
  /** Its first items. Only a page with a single one is compared with itself in another crawl. */
  items: Values[];
}

/** The items of one class from one site. */
export interface Group {
  /** The host of the items' `url`; empty if they have none. */
  site: string;
  type: string;
  count: number;
  /** The pages with the lowest keys, in that order. Two crawls of a site therefore sample the same pages. */
  pages: SampledPage[];
}

/** A sample of a job's values, of a size that does not grow with the job. Part of the job's format. */
export interface Profile {
  groups: Group[];
  /** The setting `fields` of the job's last run, with commas; empty for all. */
  fields: string;
}

/** Reads all of a job's items once, as a stream. */
export async function readProfile(job: JobReader): Promise<Profile> {
  const sampler = new Sampler();
  for await (const { type, json } of job.items()) sampler.add(type, json);
  return { groups: sampler.groups, fields: (await job.getState<{ fields: string }>('terms'))?.fields ?? '' };
}

export function urlOf(item: Record<string, unknown>): URL | undefined {
  const url = typeof item.url === 'string' ? URL.parse(item.url) : null;
  return url?.host ? url : undefined;
}

export class Sampler {
  readonly #groups = new Map<string, Group>();
  #limit = MOST_PAGES;
  #size = 0;

  get groups(): Group[] {
    return [...this.#groups.values()];
  }

  add(type: string, json: string): void {
    const item: Record<string, unknown> = parseJson(json);
    const url = urlOf(item);
    const group = this.#groupFor(url?.host ?? '', type);
    if (!group) return;
    group.count++;
    const key = Number.parseInt(hash('sha1', url ? url.pathname + url.search + url.hash : json).slice(0, 12), 16);
    const { pages } = group;
    if (pages.length === this.#limit && key > (pages.at(-1) as SampledPage).key) return;
    const at = pages.findLastIndex((page) => page.key < key) + 1;
    // Equal items with no URL are not known to be from one page, so each counts.
    if (!url || pages[at]?.key !== key) pages.splice(at, 0, { key, url: url && withoutPasswords(url.href), items: [] });
    const { items } = pages[at] as SampledPage;
    if (items.length === ITEMS_PER_PAGE) return;
    items.push(valuesOf(item));
    this.#size++;
    this.#trim(group);
    while (this.#size > BUDGET && this.#limit > LEAST_PAGES) {
      this.#limit /= 2;
      for (const one of this.#groups.values()) this.#trim(one);
    }
  }

  #groupFor(site: string, type: string): Group | undefined {
    const name = `${site} ${type}`;
    if (!this.#groups.has(name) && this.#groups.size < MAX_GROUPS)
      this.#groups.set(name, { site, type, count: 0, pages: [] });
    return this.#groups.get(name);
  }

  #trim({ pages }: Group): void {
    for (const { items } of pages.splice(this.#limit)) this.#size -= items.length;
  }
}
