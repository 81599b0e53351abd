import { existsSync } from 'node:fs';
import { messageOf, printable, type Stats } from '@crawlee-poet/core';
import type { Job, Lease, Outcome } from '@crawlee-poet/job';
import { Requests } from '../requests/requests.ts';
import type { Settings } from '../settings/settings.ts';

import { learnedFileOf, saveRules, toUrlRules } from './learned-file.ts';
import { type LearnedRule, LearningStore } from './learning-store.ts';
import { LearningVisit } from './learning-visit.ts';
import { pathPatternOf } from './path-patterns.ts';
import { RuleLearner } from './rule-learner.ts';
import { variantOf } from './variant.ts';

interface LearningSetup {
  readonly settings: Settings;
  readonly requests: Requests;
}

/** Learns which URLs are the same page. All that it knows is in the job, for other workers and for a resume. */
export class Duplicates {
  readonly #learners = new Map<string, RuleLearner>();
  readonly #registered = new Set<string>();

  private constructor(
    private readonly setup: LearningSetup,
    private readonly job: Job,
    private readonly log: (message: string) => void,
    /** Where the rules are saved. Undefined in a crawl that does not learn. */
    private readonly file: string | undefined,
  ) {}

  static async open(setup: LearningSetup, job: Job, log: (message: string) => void): Promise<Duplicates> {
    const file = setup.settings.learnUrlRules ? learnedFileOf(setup.settings, job.name) : undefined;
    const duplicates = new Duplicates(setup, job, log, file);
    if (file) await duplicates.#resume();
    return duplicates;
  }

  /** Runs around a request's work, which it may skip or learn from. */
  around(lease: Lease, stats: Stats, work: () => Promise<Outcome>): Promise<Outcome> {
    return this.file && lease.request.canonicalize !== false ? this.#visit(lease, stats, work) : work();
  }

  async close(): Promise<void> {
    if (!this.file) return;
    // The crawl's result matters more than this file, which a resume writes again.
    await this.#save(this.file).catch((error: unknown) => this.log(printable(messageOf(error))));
  }

  async #visit({ request }: Lease, stats: Stats, work: () => Promise<Outcome>): Promise<Outcome> {
    const { requests, settings } = this.setup;
    const kind = pathPatternOf(new URL(request.url));
    const learner = this.#learnerFor(kind);
    if (!this.#registered.has(kind)) {
      await learner.store.register();
      this.#registered.add(kind);
    }
    const variant = variantOf(request, requests.canonicalUrl(request.url));
    return new LearningVisit(learner, request, variant, stats, settings.learningSample).run(work);
  }

  /** Completes what a killed run left half done, even if no request is waiting. */
  async #resume(): Promise<void> {
    for (const kind of await LearningStore.kindsIn(this.job)) {
      this.#registered.add(kind);
      const learner = this.#learnerFor(kind);
      if ((await learner.store.version()) === undefined) continue;
      await learner.store.publish([]);
      await learner.current();
    }
  }

  async #save(file: string): Promise<void> {
    const kinds = await LearningStore.kindsIn(this.job);
    const learned = new Map<string, LearnedRule>();
    let hasFacts = false;
    for (const kind of kinds) {
      const { rule, version } = await this.#learnerFor(kind).current();
      if (rule) learned.set(kind, rule);
      hasFacts ||= version !== undefined;
    }
    // A crawl that got nowhere does not put an empty file in the place of an earlier one.
    if (hasFacts || !existsSync(file)) saveRules(file, toUrlRules(learned, kinds, this.setup.requests.urlRules));
    this.log(printable(learned.size ? `Saved the learned URL rules to ${file}` : 'Learned no URL rule.'));
  }

  #learnerFor(kind: string): RuleLearner {
    const learner =
      this.#learners.get(kind) ??
      new RuleLearner(new LearningStore(this.job, kind), this.setup.settings.learningEvidence, this.log);
    this.#learners.set(kind, learner);
    return learner;
  }
}
