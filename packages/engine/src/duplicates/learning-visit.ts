import { setTimeout as sleep } from 'node:timers/promises';
import type { Stats } from '@crawlee-poet/core';
import type { Outcome, QueuedRequest } from '@crawlee-poet/job';
import { digest } from '../digest.ts';
import { BOILERPLATE_PATHS, conflictBetween, isBoilerplate } from './audit.ts';
import { contentDigestOf } from './content-digest.ts';
import type { Fact } from './evidence.ts';
import type { Claim, LearnedRule, LearningStore, Observation } from './learning-store.ts';
import { causeOf, type LearnedState, type RuleLearner, SKIPPED_STAT } from './rule-learner.ts';
import { differenceOf, formOf, isWithin, namesOf, type Variant } from './variant.ts';

/** How long variants wait for the one that is being fetched, whose worker may have been killed. */
const CLAIM_TIMEOUT_MS = 15_000;
const LEAST_WAIT_MS = 50;

type Done = Extract<Outcome, { kind: 'done' }>;

/** One request in a crawl that learns URL rules: it is skipped, postponed, or fetched and learned from. */
export class LearningVisit {
  readonly #store: LearningStore;
  /** The form that this request has said it is fetching. */
  #claimed: string | undefined;

  constructor(
    private readonly learner: RuleLearner,
    private readonly request: QueuedRequest,
    private readonly variant: Variant,
    private readonly stats: Stats,
    /** The share of skippable requests to fetch all the same. */
    private readonly sample: number,
  ) {
    this.#store = learner.store;
  }

  async run(work: () => Promise<Outcome>): Promise<Outcome> {
    const skipped = await this.#skipOrWait();
    if (skipped) return skipped;
    const startedAt = Date.now();
    const outcome = await work().catch(async (error: unknown) => {
      if (this.#claimed) await this.#store.set('fetching', this.#claimed, null);
      throw error;
    });
    const learned = outcome.kind === 'done' ? await this.#learn(outcome, startedAt) : {};
    const unclaimed = this.#claimed ? this.#store.entry('fetching', this.#claimed, null) : {};
    return { ...outcome, state: { ...outcome.state, ...learned, ...unclaimed } };
  }

  /** The outcome of a request that need not be fetched, or not yet. */
  async #skipOrWait(): Promise<Outcome | undefined> {
    const { rule, evidence, version } = await this.learner.current();
    if (!rule) return undefined;
    const form = formOf(this.variant, rule.names);
    // One commit clears the claim and stores the twin, so in this order one of the two is seen.
    const claim = await this.#store.get('fetching', form);
    const twin = await this.#twin(form, rule);
    if (!twin) return this.#waitOrClaim(form, claim);
    const difference = differenceOf(twin.query, this.variant.query);
    if (!twin.items || !difference.length || !evidence.canIgnore(difference)) return undefined;
    if (!isSampled(this.request, this.sample)) return this.#skip(twin, rule, version);
    this.stats.inc('learning/sampled');
    return undefined;
  }

  async #twin(form: string, { names }: LearnedRule): Promise<Observation | undefined> {
    const twin = await this.#store.get('twin', form);
    // It may have got this form under an earlier rule.
    if (!twin || !isWithin(namesOf(differenceOf(twin.query, this.variant.query)), names)) return undefined;
    return (await isBoilerplate(this.#store, twin)) ? undefined : twin;
  }

  /**
   * Variants are often next to each other in the queue. One is fetched, and the others go back to the queue until it is
   * done.
   */
  async #waitOrClaim(form: string, claim: Claim | undefined): Promise<Outcome | undefined> {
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
  async #claim(form: string): Promise<Claim | undefined> {
    const since = Date.now();
    const claim = await this.#store.get('fetching', form);
    if (this.#isAnothers(claim)) return claim;
    await this.#store.set('fetching', form, { key: this.request.key, since });
    await sleep(Math.min(Date.now() - since, LEAST_WAIT_MS));
    return this.#store.get('fetching', form);
  }

  #isAnothers(claim: Claim | undefined): boolean {
    return !!claim && claim.key !== this.request.key && Date.now() - claim.since < CLAIM_TIMEOUT_MS;
  }

  async #skip(twin: Observation, rule: LearnedRule, version: LearnedState['version']): Promise<Outcome | undefined> {
    const { key } = this.request;
    await this.#store.set('skipping', key, { key, since: Date.now() });
    if ((await this.#store.version()) !== version) {
      await this.#store.set('skipping', key, null);
      return this.#skipOrWait();
    }
    this.stats.inc(SKIPPED_STAT);
    const fault = { cause: causeOf(rule), message: `It is taken for the same page as ${twin.url}.` };
    return { kind: 'skipped', fault, state: this.#store.entry('skipping', key, null) };
  }

  /** Compares what the request gave with what others did, and returns the state to commit with it. */
  async #learn(outcome: Done, startedAt: number): Promise<Record<string, unknown>> {
    const { key, url } = this.request;
    const seen: Observation = {
      key,
      url,
      ...this.variant,
      ...contentDigestOf(outcome, new URL(url), this.stats, startedAt),
    };
    const state = this.#store.entry('seen', key, seen);
    const facts = await this.#factsFrom(seen);
    const { rule } = await this.learner.add(facts);
    if (!rule || facts[0]?.type === 'stock') return state;
    const form = formOf(seen, rule.names);
    const twin = await this.#twin(form, rule);
    const conflict = twin && conflictBetween(twin, seen);
    if (!conflict) return twin?.items ? state : { ...state, ...this.#store.entry('twin', form, seen) };
    const after = (await this.learner.add([conflict])).rule;
    return after ? { ...state, ...this.#store.entry('twin', formOf(seen, after.names), seen) } : state;
  }

  /**
   * The facts that follow if other requests gave the same content. They are written at once, so that concurrent
   * variants see each other.
   */
  async #factsFrom({ items, links, base, query, url }: Observation): Promise<Fact[]> {
    if (!items) return [];
    const paths = new Set(await this.#store.get('paths', items));
    const isNewPath = paths.size < BOILERPLATE_PATHS && paths.size < paths.add(new URL(url).pathname).size;
    const key = digest([base, items, links]);
    const [first] = await Promise.all([
      this.#store.get('first', key).then((known) => known ?? this.#store.offer('first', key, query)),
      isNewPath && this.#store.set('paths', items, [...paths]),
    ]);
    if (paths.size >= BOILERPLATE_PATHS) return [{ type: 'stock', items }];
    const difference = differenceOf(first ?? query, query);
    return difference.length ? [{ type: 'agreement', items, difference }] : [];
  }
}

/** By the fingerprint, so that a request gets the same answer from every worker and on every attempt. */
function isSampled({ key }: QueuedRequest, share: number): boolean {
  return Buffer.from(digest(key), 'base64url').readUInt32BE() < share * 2 ** 32;
}
