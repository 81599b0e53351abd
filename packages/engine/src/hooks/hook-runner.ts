import { CloseCrawl, counted, describeError, entry, messageOf, parseJson, printable } from '@crawlee-poet/core';
import { type Committed, foundIn, type JobReader, type Lease, type Outcome, toRequestFailure } from '@crawlee-poet/job';
import { repeat } from '../repeat.ts';
import type { CrawlResult, Finding } from '../result.ts';
import { TimeLimit } from '../time-limit.ts';
import type { Hooks } from './hooks.ts';

const PROGRESS_EVERY_MS = 1000;
/** How many errors of one hook are logged. The finding counts them all. */
const LOGGED = 3;

type Name = keyof Hooks;

interface HookRunnerOptions {
  /** How long one call may take, in seconds. */
  timeout: number;
  log(message: string): void;
  /** Gets a `CloseCrawl` that a hook threw. */
  close(reason: CloseCrawl): void;
}

/** Calls a crawl's hooks, one call at a time and in the order of the events. No method rejects for a hook's error. */
export class HookRunner {
  readonly #errors = new Map<Name, { count: number; first: string }>();
  #lastCall: Promise<void> = Promise.resolve();

  constructor(
    private readonly hooks: readonly Hooks[],
    private readonly options: HookRunnerOptions,
  ) {}

  /** Calls `onStart`, and then `onProgress` until the function that it returns is called. */
  async start(job: JobReader, spider: string): Promise<() => Promise<void>> {
    if (this.#has('onStart')) await this.#call('onStart', { job: job.name, spider, progress: await job.progress() });
    if (!this.#has('onProgress')) return () => this.#lastCall;
    const stop = repeat(PROGRESS_EVERY_MS, async () => this.#call('onProgress', await job.progress()));
    return () => stop().then(() => this.#lastCall);
  }

  /** Tells the hooks what one commit stored. Returns nothing to wait for if no hook wants to know. */
  committed({ request }: Lease, outcome: Outcome, { duplicates }: Committed): Promise<void> | undefined {
    let last: Promise<void> | undefined;
    if (outcome.kind === 'failed' && this.#has('onFailure'))
      last = this.#call('onFailure', toRequestFailure(request, outcome.fault));
    if (!this.#has('onItem')) return last;
    const skipped = new Set(duplicates);
    for (const [index, { json, type }] of foundIn(outcome).items.entries()) {
      if (!skipped.has(index)) last = this.#call('onItem', parseJson(json), { url: request.url, type });
    }
    return last;
  }

  /** Calls `onProgress` a last time and then `onEnd`. Adds the hooks' errors to the result, those of `onEnd` last. */
  async end(result: CrawlResult): Promise<void> {
    await this.#call('onProgress', result.progress);
    result.findings.push(...this.#takeFindings());
    await this.#call('onEnd', result);
    result.findings.push(...this.#takeFindings());
  }

  #has(name: Name): boolean {
    return this.hooks.some((hooks) => hooks[name]);
  }

  #call<N extends Name>(name: N, ...args: Parameters<Required<Hooks>[N]>): Promise<void> {
    this.#lastCall = this.#lastCall.then(async () => {
      for (const hooks of this.hooks) {
        try {
          const result: unknown = hooks[name] && Reflect.apply(hooks[name], hooks, args);
          if (typeof Object(result).then === 'function')
            await new TimeLimit(this.options.timeout, 'It').run(async () => result);
        } catch (error) {
          this.#report(name, error);
        }
      }
    });
    return this.#lastCall;
  }

  #report(name: Name, error: unknown): void {
    if (error instanceof CloseCrawl && name !== 'onEnd') {
      this.options.close(error);
      return;
    }
    const errors = entry(this.#errors, name, () => ({ count: 0, first: printable(messageOf(error)) }));
    if (++errors.count <= LOGGED) this.options.log(`The hook ${name} failed: ${describeError(error)}`);
  }

  #takeFindings(): Finding[] {
    const findings = [...this.#errors].map(([name, { count, first }]) => ({
      kind: 'hook-error',
      message: `The hook ${name} failed ${count === 1 ? 'once' : `${counted(count, 'time')}, first with`}: ${first}`,
    }));
    this.#errors.clear();
    return findings;
  }
}
