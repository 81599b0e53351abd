import { printable } from '@crawlee-poet/core';
import type { JobReader } from '@crawlee-poet/job';
import { ProgressDisplay } from '../terminal/progress.ts';
import { printJson } from '../terminal/stdout.ts';
import { counted } from '../terminal/style.ts';
import { countCauses } from '../terminal/summary.ts';

const TICK_MS = 200;

/** Follows a running job: shows its progress, and prints its items once they are committed. */
export class Watcher {
  causes: ReadonlyMap<string, number> = new Map();
  #display: ProgressDisplay | undefined;
  #printed = 0;

  constructor(private readonly options: { printsItems: boolean }) {}

  readonly log = (message: string): void => {
    this.#display?.clear();
    process.stderr.write(`${message}\n`);
  };

  /** Returns the function that ends the watch. */
  async start(job: JobReader, maxRequests: number | undefined): Promise<() => Promise<void>> {
    const { done, waiting } = await job.progress();
    if (done || waiting)
      this.log(`Resuming ${printable(job.name)}: ${counted(done, 'request')} done, ${waiting} waiting.`);
    const display = new ProgressDisplay(maxRequests);
    this.#display = display;
    let tick: Promise<void> | undefined;
    const timer = setInterval(() => {
      // A tick that fails is made up for by the last one, whose error is reported.
      tick ??= this.#printItems(job)
        .then(async () => display.update(await job.progress()))
        .catch(() => {})
        .finally(() => {
          tick = undefined;
        });
    }, TICK_MS);
    return async () => {
      clearInterval(timer);
      await tick;
      display.clear();
      await this.#printItems(job);
      this.causes = await countCauses(job);
    };
  }

  async #printItems(job: JobReader): Promise<void> {
    if (!this.options.printsItems) return;
    for await (const { json, position } of job.items(this.#printed)) {
      if (process.stdout.isTTY) this.#display?.clear();
      this.#printed = position;
      if (!(await printJson(json))) return;
    }
  }
}
