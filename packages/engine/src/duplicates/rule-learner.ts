import { setTimeout as sleep } from 'node:timers/promises';
import { printable, Stats } from '@crawlee-poet/core';
import { digest } from '../digest.ts';
import { audit } from './audit.ts';
import { Evidence, type Fact } from './evidence.ts';
import type { LearnedRule, LearningStore } from './learning-store.ts';
import { isWithin } from './variant.ts';

export const SKIPPED_STAT = 'requests/skipped/duplicate URL';

/** A skip that takes longer than this to commit belongs to a worker that was killed. */
const COMMIT_MS = 10_000;
const POLL_MS = 25;

export function causeOf({ id }: LearnedRule): string {
  return `duplicate URL (rule ${id})`;
}

/** What is known at one moment. */
export interface LearnedState {
  version: string | undefined;
  evidence: Evidence;
  rule?: LearnedRule;
}

/** Keeps one worker up to date with the facts about a path pattern, and activates and withdraws its rules. */
export class RuleLearner {
  #known: LearnedState;
  #updating: Promise<void> | undefined;

  constructor(
    readonly store: LearningStore,
    private readonly needed: number,
    private readonly log: (message: string) => void,
  ) {
    this.#known = { version: undefined, evidence: new Evidence([], needed) };
  }

  /** Costs one read, unless some worker has added a fact. */
  async current(): Promise<LearnedState> {
    const version = await this.store.version();
    // An update that is under way may have read the facts before this version was written.
    for (let round = 0; round < 2 && version !== this.#known.version; round++) {
      this.#updating ??= this.#update().finally(() => {
        this.#updating = undefined;
      });
      await this.#updating;
    }
    return this.#known;
  }

  /** Stores the facts that are new, and returns once their consequences are applied. */
  async add(facts: readonly Fact[]): Promise<LearnedState> {
    const news = facts.filter((fact) => this.#known.evidence.isNew(fact));
    if (news.length) await this.store.publish(news);
    return this.current();
  }

  async #update(): Promise<void> {
    for (;;) {
      const version = await this.store.version();
      if (version === this.#known.version) return;
      const evidence = new Evidence(await this.store.all('fact'), this.needed);
      const rule = evidence.ignorable.length ? await this.#ruleFor(evidence) : undefined;
      if (rule === 'refuted') continue;
      // A worker that has just started finishes the withdrawal, in case another was killed after it refuted a rule.
      if (this.#known.version === undefined || rule?.id !== this.#known.rule?.id) await this.#withdraw(evidence, rule);
      this.#announce(evidence);
      this.#known = { version, evidence, rule };
      return;
    }
  }

  /** A rule is activated only after it has been checked against every finished request. */
  async #ruleFor({ ignorable: names, conflicts, stock }: Evidence): Promise<LearnedRule | 'refuted'> {
    const id = digest([this.store.kind, names, conflicts.map((conflict) => conflict.names), stock]).slice(0, 12);
    const stored = await this.store.get('rule', id);
    if (stored) return stored;
    const { conflicts: found, twins } = await audit(this.store, names);
    if (found.length) {
      await this.store.publish(found);
      return 'refuted';
    }
    await Promise.all([...twins].map(([form, twin]) => this.store.set('twin', form, twin)));
    const rule = { id, names, stock, example: twins.values().next().value?.url ?? '' };
    await this.store.set('rule', id, rule);
    return rule;
  }

  /** Queues again what was skipped under rules that no longer hold. What the present rule covers is skipped again. */
  async #withdraw({ ignorable, stock }: Evidence, present: LearnedRule | undefined): Promise<void> {
    const holds = (rule: LearnedRule) => isWithin(rule.names, ignorable) && isWithin(stock, rule.stock);
    const wrong = (await this.store.all('rule')).filter((rule) => rule.id !== present?.id && !holds(rule));
    if (!wrong.length) return;
    await this.#skipsInProgress();
    for (const rule of wrong) {
      const count = await this.store.job.restoreSkipped(causeOf(rule));
      if (!count) continue;
      const stats = new Stats();
      stats.inc(SKIPPED_STAT, -count);
      stats.inc('learning/restored', count);
      await this.store.job.add([], stats.changes);
    }
  }

  /**
   * A worker marks a skip and then looks for new facts; this one has stored a fact and now looks for marks. So either
   * that worker sees the fact and fetches, or this one sees the mark and waits until there is a skip to restore.
   */
  async #skipsInProgress(): Promise<void> {
    const deadline = Date.now() + COMMIT_MS;
    for await (const mark of this.store.each('skipping')) {
      if (!mark || mark.since < Date.now() - 6 * COMMIT_MS) continue;
      const isOpen = async () => (await this.store.get('skipping', mark.key))?.since === mark.since;
      while (Date.now() < deadline && (await isOpen())) await sleep(POLL_MS);
    }
  }

  #announce({ ignorable, conflicts }: Evidence): void {
    const before = this.#known.evidence.ignorable;
    const where = this.store.kind.slice(0, -1);
    const learned = ignorable.filter((name) => !before.includes(name));
    if (learned.length) this.log(printable(`Ignoring ${listed(learned)} in ${where}`));
    for (const name of before.filter((one) => !ignorable.includes(one))) {
      const urls = conflicts.find(({ names }) => names.includes(name))?.urls;
      const why = urls ? `: ${urls.join(' and ')} differ` : '';
      this.log(printable(`No longer ignoring ${listed([name])} in ${where}${why}`));
    }
  }
}

function listed(names: string[]): string {
  return `the parameter${names.length > 1 ? 's' : ''} ${names.map((name) => `"${name}"`).join(', ')}`;
}
