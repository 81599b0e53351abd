import { setTimeout as sleep } from 'node:timers/promises';
import type { Stats } from '@crawlee-poet/core';
import type { Outcome, QueuedRequest } from '@crawlee-poet/job';
import { digest } from '../digest.ts';
import { conflictBetween, isStock, STOCK_PATHS } from './audit.ts';
import type { Fact } from './evidence.ts';
import { harvestOf } from './harvest.ts';
import type { LearnedRule, Ledger, Mark, Sighting } from './ledger.ts';
import { causeOf, type Knowledge, type Lessons, SKIPPED_STAT } from './lessons.ts';
import { differenceOf, formOf, isWithin, namesOf, type Variant } from './variant.ts';

/** How long variants wait for the one that is being fetched, whose worker may have been killed. */
const PATIENCE_MS = 15_000;
const LEAST_WAIT_MS = 50;

type Done = Extract<Outcome, { kind: 'done' }>;

/** One request's turn in a crawl that learns: it is skipped, put off, or fetched and learned from. */
export class Turn {
  readonly #ledger: Ledger;
  /** The form that this request has said it is fetching. */
  #claimed: string | undefined;

  constructor(
    private readonly lessons: Lessons,
    private readonly request: QueuedRequest,
    private readonly variant: Variant,
    private readonly stats: Stats,
    /** The share of skippable requests to fetch all the same. */
    private readonly sample: number,
  ) {
    this.#ledger = lessons.ledger;
  }

  async run(work: () => Promise<Outcome>): Promise<Outcome> {
    const spared = await this.#spare();
    if (spared) return spared;
    const startedAt = Date.now();
    const outcome = await work().catch(async (error: unknown) => {
      if (this.#claimed) await this.#ledger.set('fetching', this.#claimed, null);
      throw error;
    });
    const learned = outcome.kind === 'done' ? await this.#learn(outcome, startedAt) : {};
    const unclaimed = this.#claimed ? this.#ledger.entry('fetching', this.#claimed, null) : {};
    return { ...outcome, state: { ...outcome.state, ...learned, ...unclaimed } };
  }

  /** The outcome of a request that need not be fetched, or not yet. */
  async #spare(): Promise<Outcome | undefined> {
    const { rule, evidence, version } = await this.lessons.current();
    if (!rule) return undefined;
    const form = formOf(this.variant, rule.names);
    // One commit clears the claim and stores the twin, so in this order one of the two is seen.
    const claim = await this.#ledger.get('fetching', form);
    const twin = await this.#twin(form, rule);
    if (!twin) return this.#waitOrClaim(form, claim);
    const difference = differenceOf(twin.query, this.variant.query);
    if (!twin.items || !difference.length || !evidence.excuses(difference)) return undefined;
    if (!isSampled(this.request, this.sample)) return this.#skip(twin, rule, version);
    this.stats.inc('learning/sampled');
    return undefined;
  }

  async #twin(form: string, { names }: LearnedRule): Promise<Sighting | undefined> {
    const twin = await this.#ledger.get('twin', form);
    // It may have got this form under an earlier rule.
    if (!twin || !isWithin(namesOf(differenceOf(twin.query, this.variant.query)), names)) return undefined;
    return (await isStock(this.#ledger, twin)) ? undefined : twin;
  }

  /** Variants often stand side by side in the queue. One goes ahead, and the others give their slots back meanwhile. */
  async #waitOrClaim(form: string, claim: Mark | undefined): Promise<Outcome | undefined> {
    const holder = this.#isAnothers(claim) ? claim : await this.#claim(form);
    if (holder?.key === this.request.key) {
      this.#claimed = form;
      return undefined;
    }
    const waited = holder ? Date.now() - holder.since : 0;
    return { kind: 'released', delayMs: Math.max(LEAST_WAIT_MS, waited) };
  }

  /**
   * Returns who has the claim. Workers that found it free at one moment all write it, and the last one wins, so each
   * gives the others as long as it took itself before it looks (Fischer's lock). At worst, two of them fetch.
   */
  async #claim(form: string): Promise<Mark | undefined> {
    const since = Date.now();
    const claim = await this.#ledger.get('fetching', form);
    if (this.#isAnothers(claim)) return claim;
    await this.#ledger.set('fetching', form, { key: this.request.key, since });
    await sleep(Math.min(Date.now() - since, LEAST_WAIT_MS));
    return this.#ledger.get('fetching', form);
  }

  #isAnothers(claim: Mark | undefined): boolean {
    return !!claim && claim.key !== this.request.key && Date.now() - claim.since < PATIENCE_MS;
  }

  async #skip(twin: Sighting, rule: LearnedRule, version: Knowledge['version']): Promise<Outcome | undefined> {
    const { key } = this.request;
    await this.#ledger.set('skipping', key, { key, since: Date.now() });
    if ((await this.#ledger.version()) !== version) {
      await this.#ledger.set('skipping', key, null);
      return this.#spare();
    }
    this.stats.inc(SKIPPED_STAT);
    const fault = { cause: causeOf(rule), message: `It is taken for the same page as ${twin.url}.` };
    return { kind: 'skipped', fault, state: this.#ledger.entry('skipping', key, null) };
  }

  /** Compares what the request gave with what others did, and returns the state to commit with it. */
  async #learn(outcome: Done, startedAt: number): Promise<Record<string, unknown>> {
    const { key, url } = this.request;
    const seen: Sighting = { key, url, ...this.variant, ...harvestOf(outcome, new URL(url), this.stats, startedAt) };
    const state = this.#ledger.entry('seen', key, seen);
    const facts = await this.#likenesses(seen);
    const { rule } = await this.lessons.add(facts);
    if (!rule || facts[0]?.type === 'stock') return state;
    const form = formOf(seen, rule.names);
    const twin = await this.#twin(form, rule);
    const conflict = twin && conflictBetween(twin, seen);
    if (!conflict) return twin?.items ? state : { ...state, ...this.#ledger.entry('twin', form, seen) };
    const after = (await this.lessons.add([conflict])).rule;
    return after ? { ...state, ...this.#ledger.entry('twin', formOf(seen, after.names), seen) } : state;
  }

  /** What follows if other requests gave the same. These are written at once, for variants that end together. */
  async #likenesses({ items, links, base, query, url }: Sighting): Promise<Fact[]> {
    if (!items) return [];
    const paths = new Set(await this.#ledger.get('paths', items));
    const isNewPath = paths.size < STOCK_PATHS && paths.size < paths.add(new URL(url).pathname).size;
    const key = digest([base, items, links]);
    const [first] = await Promise.all([
      this.#ledger.get('first', key).then((known) => known ?? this.#ledger.offer('first', key, query)),
      isNewPath && this.#ledger.set('paths', items, [...paths]),
    ]);
    if (paths.size >= STOCK_PATHS) return [{ type: 'stock', items }];
    const difference = differenceOf(first ?? query, query);
    return difference.length ? [{ type: 'agreement', items, difference }] : [];
  }
}

/** By the fingerprint, so that a request gets the same answer from every worker and on every try. */
function isSampled({ key }: QueuedRequest, share: number): boolean {
  return Buffer.from(digest(key), 'base64url').readUInt32BE() < share * 2 ** 32;
}
