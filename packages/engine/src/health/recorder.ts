import { entry, type Stats, withoutPasswords } from '@crawlee-poet/core';
import type { Outcome, QueuedRequest } from '@crawlee-poet/job';
import { Clock, FIELD_LISTS, MARKS, PAGES, patternName, SAMPLE_SIZE, SAMPLES } from '@crawlee-poet/job';
import { type Built, type PageResult, pageResultsOf } from './page-results.ts';

/** Twenty optional fields can make a million patterns. Beyond this many for a site's page, each field is counted alone. */
const MAX_PATTERNS = 64;
/** A crawl of more sites forgets what it has sampled, which only costs it some writes. */
const MAX_SITES = 5000;

interface Counter {
  name: string;
  stat: string;
  urls: string[];
}

/** The counters of one page object on one site, by their ending, layout and marks. */
type Counters = Map<string, Counter>;

const recorders = new WeakMap<object, HealthRecorder>();

/** Adds a crawl's health to its commits. In the usual case that is one counter for the time, and one for each page. */
export class HealthRecorder {
  readonly #clock = new Clock();
  readonly #sites = new Map<string, Map<string, Counters>>();

  /** The one recorder of a crawl. */
  static of(crawl: object): HealthRecorder {
    if (!recorders.has(crawl)) recorders.set(crawl, new HealthRecorder());
    return recorders.get(crawl) as HealthRecorder;
  }

  /** Only a request's last attempt counts towards its fields. */
  async record(request: QueuedRequest, outcome: Outcome, stats: Stats, built: Built | undefined): Promise<Outcome> {
    if (outcome.kind === 'released' || outcome.kind === 'skipped') return outcome;
    stats.inc(this.#clock.statFor(outcome.kind));
    if (!built || outcome.kind === 'retry') return outcome;
    const results = await pageResultsOf(built, stats.changes.inc, outcome.kind === 'failed');
    if (!results.length) return outcome;
    if (outcome.kind === 'failed') return withPatterns(outcome, request.host, results);
    let state: Outcome['state'];
    for (const result of results) {
      for (const { name, stat, urls } of this.#countersFor(request.host, result)) {
        stats.inc(stat);
        if (urls.length >= SAMPLE_SIZE) continue;
        urls.push(withoutPasswords(request.url));
        state = { ...state, ...fieldListState(result), [SAMPLES + name]: [...urls] };
      }
    }
    return state ? { ...outcome, state: { ...outcome.state, ...state } } : outcome;
  }

  #countersFor(site: string, result: PageResult): Counter[] {
    if (this.#sites.size > MAX_SITES) this.#sites.clear();
    const pages = entry(this.#sites, site, () => new Map<string, Counters>());
    const counters = entry(pages, result.page, (): Counters => new Map());
    const known = counters.get(keyOf(result));
    if (known) return [known];
    return (counters.size < MAX_PATTERNS ? [result] : fieldByField(result)).map((part) =>
      entry(counters, keyOf(part), () => {
        const name = nameOf(site, part);
        return { name, stat: PAGES + name, urls: [] };
      }),
    );
  }
}

function fieldByField(result: PageResult): PageResult[] {
  const parts = [...result.marks].flatMap((mark, at): PageResult[] =>
    mark === MARKS.unread ? [] : [{ ...result, ending: 'part', marks: MARKS.unread.repeat(at) + mark }],
  );
  return [{ ...result, marks: '' }, ...parts];
}

function withPatterns(outcome: Outcome & { kind: 'failed' }, site: string, results: PageResult[]): Outcome {
  const fault = { ...outcome.fault, patterns: results.map((result) => nameOf(site, result)) };
  return { ...outcome, fault, state: Object.assign({}, outcome.state, ...results.map(fieldListState)) };
}

function fieldListState({ known }: PageResult): Outcome['state'] {
  return known && { [FIELD_LISTS + known.id]: known.fieldList };
}

function keyOf({ known, ending, marks }: PageResult): string {
  return `${ending}${known?.id}${marks}`;
}

function nameOf(site: string, { page, known, ending, marks }: PageResult): string {
  return patternName([site, page, known?.id ?? '', ending, marks]);
}
