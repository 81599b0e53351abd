import { entry, type StatValue, withoutPasswords } from '@crawlee-poet/core';
import type { JobReader } from '../job.ts';
import { FIELD_LISTS, type FieldList, MARKS, PAGES, parsePattern, SAMPLE_SIZE, SAMPLES } from './format.ts';

/** On how many pages a field had each outcome. A page on which it was not read is in none. */
export interface FieldCoverage {
  name: string;
  /** Whether the page object leaves it to its base class. */
  isDefault: boolean;
  filled: number;
  empty: number;
  failed: number;
  invalid: number;
  /** Pages on which it was read and not filled. */
  samples: string[];
}

/** How one page object did on one site. */
export interface PageCoverage extends Pick<FieldList, 'item' | 'steers'> {
  site: string;
  page: string;
  /** All its requests. Of those, it threw `UseFallback` on some, and some failed before any field was read. */
  pages: number;
  fallbacks: number;
  failures: number;
  fields: FieldCoverage[];
  samples: string[];
  /** Pages that are among the fallbacks or failures. */
  lostSamples: string[];
}

interface Tally {
  count: number;
  urls: string[];
}

const OUTCOMES = new Map<string, 'filled' | 'empty' | 'failed' | 'invalid'>(
  (['filled', 'empty', 'failed', 'invalid'] as const).map((outcome) => [MARKS[outcome], outcome]),
);

/** The coverage of every page object on every site of a job, in the order of their names. */
export async function readCoverage(job: JobReader, stats: Record<string, StatValue>): Promise<PageCoverage[]> {
  const tallies = await readTallies(job, stats);
  // Read last: in a running job, every pattern above then has its layout.
  const fieldLists = new Map<string, FieldList>();
  for await (const [name, fieldList] of job.states<FieldList>(FIELD_LISTS))
    fieldLists.set(name.slice(FIELD_LISTS.length), fieldList);
  const rows = new Map<string, PageCoverage>();
  for (const name of [...tallies.keys()].sort()) {
    const [site, page, id, ending, marks] = parsePattern(name);
    const tally = tallies.get(name) as Tally;
    const row = entry(rows, `${site} ${page}`, () => emptyRow(site, page));
    if (ending !== 'part') row.pages += tally.count;
    if (ending === 'fallback') row.fallbacks += tally.count;
    if (ending === 'failed') row.failures += tally.count;
    addSamples(ending === 'fallback' || ending === 'failed' ? row.lostSamples : row.samples, tally.urls);
    const fieldList = fieldLists.get(id);
    if (fieldList) addMarks(row, fieldList, marks, tally);
  }
  return [...rows.values()];
}

async function readTallies(job: JobReader, stats: Record<string, StatValue>): Promise<Map<string, Tally>> {
  const tallies = new Map<string, Tally>();
  for (const key in stats) {
    if (key.startsWith(PAGES)) tallies.set(key.slice(PAGES.length), { count: Number(stats[key]), urls: [] });
  }
  for await (const [name, urls] of job.states<string[]>(SAMPLES)) {
    tallies.get(name.slice(SAMPLES.length))?.urls.push(...urls);
  }
  for await (const failure of job.failures()) {
    for (const name of failure.patterns ?? []) {
      const tally = entry(tallies, name, () => ({ count: 0, urls: [] }));
      tally.count++;
      if (tally.urls.length < SAMPLE_SIZE) tally.urls.push(withoutPasswords(failure.request.url));
    }
  }
  return tallies;
}

function emptyRow(site: string, page: string): PageCoverage {
  const counts = { pages: 0, fallbacks: 0, failures: 0 };
  return { site, page, item: '', steers: false, ...counts, fields: [], samples: [], lostSamples: [] };
}

/** A page object that was edited between two runs of a job has several layouts, so fields are joined by name. */
function addMarks(row: PageCoverage, { item, steers, fields, defaults }: FieldList, marks: string, tally: Tally): void {
  Object.assign(row, { item, steers });
  for (const [at, name] of fields.entries()) {
    let field = row.fields.find((one) => one.name === name);
    if (!field) {
      field = { name, isDefault: defaults.includes(name), filled: 0, empty: 0, failed: 0, invalid: 0, samples: [] };
      row.fields.push(field);
    }
    const outcome = OUTCOMES.get(marks.charAt(at));
    if (outcome) field[outcome] += tally.count;
    if (outcome && outcome !== 'filled') addSamples(field.samples, tally.urls);
  }
}

function addSamples(samples: string[], urls: readonly string[]): void {
  for (const url of urls) if (samples.length < SAMPLE_SIZE && !samples.includes(url)) samples.push(url);
}
