import { genericRegistry } from '@crawlee-poet/core';
import type { FieldCoverage, PageCoverage } from '@crawlee-poet/job';
import { fieldOf, type Health, type Rate, rateOf } from '@crawlee-poet/job';
import { compareValues, keptItsItems, sitesAfterSale } from './compare-values.ts';
import type { Finding } from './finding.ts';
import type { Profile } from './profile.ts';
import { type Circumstances, FEW_PAGES, hasFallen } from './significance.ts';
import { groupBy, pairSites } from './sites.ts';

/** A job's counts, and a sample of its values. A baseline that the first release kept in a job has no such sample. */
export interface JobSample extends Health {
  values?: Profile;
}

/** A field that both crawls asked for. */
export interface Change {
  name: string;
  before: Rate;
  now: Rate;
  /** Its counts now, if the page object still has it. */
  field?: FieldCoverage;
  hasFallen: boolean;
}

/** A page object on a site in the baseline, and what became of it. */
export interface Pair {
  before: PageCoverage;
  now?: PageCoverage;
  changes: Change[];
  /** Set if the site gave no pages for its item any more, or under half as many. */
  shortfall?: { before: number; now: number };
}

export interface Comparison {
  baseline: string;
  isPartial: boolean;
  pairs: Pair[];
  /** The pairs that got worse, those with the most pages first. */
  findings: Pair[];
  /** What the items themselves show, such as a field that has become constant. */
  values: Finding[];
  /** Whether both jobs have items of one class to compare. */
  hasValues: boolean;
}

export function compare(baseline: JobSample, health: JobSample): Comparison {
  const sites = pairSites(baseline.rows, health.rows).map(([before, now]) => ({ now, pairs: pairPages(before, now) }));
  const pairs = sites.flatMap((site) => site.pairs);
  const changes = pairs.flatMap((pair) => pair.changes);
  const isPartial = !baseline.isWhole || !health.isWhole;
  const isSameStart =
    baseline.start === health.start || !!baseline.startAliases?.some((one) => health.startAliases?.includes(one));
  const circumstances: Circumstances = {
    isPartial,
    isRepeat: isSameStart && !isPartial,
    optionalFields: changes.filter(({ before }) => before.filled && before.filled < before.of).length,
  };
  for (const change of changes) change.hasFallen = hasFallen(change.before, change.now, circumstances);
  for (const site of sites) spareWrappedPages(site.pairs);
  const afterSale = baseline.values && health.values && sitesAfterSale(baseline.values, health.values);
  for (const pair of pairs.filter(({ before }) => afterSale?.has(before.site)))
    for (const change of pair.changes) change.hasFallen &&= change.name !== 'regularPrice';
  const isSpared = (site: string) =>
    !!baseline.values && !!health.values && keptItsItems(site, baseline.values, health.values);
  if (health.isWhole) for (const site of sites) noteShortfalls(site.pairs, site.now, isSameStart, isSpared);
  const findings = pairs.filter((pair) => pair.shortfall || fallen(pair).length);
  const countedTypes = new Set(baseline.rows.map(({ item }) => item));
  const shortPages = pairs.flatMap(({ shortfall, before }) => (shortfall ? before : []));
  const context = { isRepeat: circumstances.isRepeat, rows: health.rows, countedTypes, shortPages };
  return {
    values: baseline.values && health.values ? compareValues(baseline.values, health.values, context) : [],
    hasValues: !!baseline.values?.groups.some(({ type }) => health.values?.groups.some((one) => one.type === type)),
    baseline: baseline.job,
    isPartial,
    pairs,
    findings: findings.sort((a, b) => b.before.pages - a.before.pages),
  };
}

export function fallen({ changes }: Pair): Change[] {
  return changes.filter((change) => change.hasFallen);
}

/** An `Auto…Page` starts from the generic page's item. Only its own fields reach the output, so only those can fall. */
function spareWrappedPages(pairs: Pair[]): void {
  const isGeneric = ({ page }: PageCoverage) => [...genericRegistry].some(({ use }) => use.name === page);
  for (const { now: inner, changes } of pairs) {
    if (!inner || !isGeneric(inner)) continue;
    const outer = pairs.find(
      ({ now }) => now && !isGeneric(now) && now.item === inner.item && !now.fallbacks && now.pages === inner.pages,
    );
    for (const change of changes) change.hasFallen &&= !outer?.changes.some(({ name }) => name === change.name);
  }
}

/** A page object that was renamed or replaced is compared with the new one for its item. */
function pairPages(earlier: PageCoverage[], later: PageCoverage[]): Pair[] {
  const newcomers = later.filter((row) => !earlier.some(({ page }) => page === row.page));
  return earlier.map((before) => {
    const now = later.find(({ page }) => page === before.page) ?? newcomers.find(({ item }) => item === before.item);
    return { before, now, changes: now ? changesOf(before, now) : [] };
  });
}

function changesOf(earlier: PageCoverage, later: PageCoverage): Change[] {
  return earlier.fields.flatMap((old) => {
    const field = fieldOf(later, old.name);
    const [before, now] = [rateOf(earlier, old), rateOf(later, field)];
    return before && now ? [{ name: old.name, before, now, field, hasFallen: false }] : [];
  });
}

/**
 * A listing that loses its links is often a single page, too few for a statistical test. It is noticed by the pages
 * that the crawl no longer reaches. The link fields that are now always empty are then named as the cause.
 */
function noteShortfalls(
  pairs: Pair[],
  later: PageCoverage[],
  isSameStart: boolean,
  isSpared: (site: string) => boolean,
): void {
  const listings = pairs.filter(({ before }) => before.steers);
  const dried = listings.flatMap(({ changes }) => changes.filter(({ before, now }) => before.filled && !now.filled));
  const served = (rows: PageCoverage[]) => rows.reduce((sum, row) => sum + row.pages - row.fallbacks, 0);
  for (const [item, group] of groupBy(pairs, ({ before }) => before.item)) {
    const before = served(group.map((pair) => pair.before));
    const now = served(later.filter((row) => row.item === item));
    const isShort = before - now >= FEW_PAGES && (isSameStart ? now * 2 < before : !now && dried.length > 0);
    // A page object that falls back is reached as often as before, and its fields tell of it.
    if (!isShort || group.some((pair) => (pair.now?.fallbacks ?? 0) > pair.before.fallbacks)) continue;
    const largest = group.reduce((best, pair) => (pair.before.pages > best.before.pages ? pair : best));
    // Only while some pages still come, since the items of a class that has none may have been made without it.
    if (now && isSpared(largest.before.site)) continue;
    largest.shortfall = { before, now };
    for (const change of dried) change.hasFallen = true;
  }
}
