import { number, printable } from '@crawlee-poet/core';
import { repeat } from '@crawlee-poet/engine';
import type { JobReader } from '@crawlee-poet/job';
import type { ColumnPicker } from '@crawlee-poet/outputs';
import { fileFigures } from '../terminal/files.ts';
import { say, setLiveLines } from '../terminal/messages.ts';
import { ProgressDisplay } from '../terminal/progress.ts';
import { printJson } from '../terminal/stdout.ts';
import { countCauses } from '../terminal/summary.ts';

const TICK_MS = 200;

/** Follows a running job: shows its progress, and prints its items once they are committed. */
export class Watcher {
  causes: ReadonlyMap<string, number> = new Map();

  #display: ProgressDisplay | undefined;
  #printed = 0;

  constructor(
    private readonly options: { printsItems: boolean; picker?: ColumnPicker; isShared: boolean; isJoining: boolean },
  ) {}

  /** Returns the function that ends the watch. */
  async start(job: JobReader, settings: { maxRequests?: number; files?: string }): Promise<() => Promise<void>> {
    const { done, waiting } = await job.progress();
    const [name, verb] = [printable(job.name), this.options.isJoining ? 'Joining' : 'Resuming'];
    if (done || waiting) say(`${verb} ${name}: ${number(done)} done, ${number(waiting)} waiting.`);
    // Others need its name to join it.
    else if (this.options.isShared) say(`Working on the shared job ${name}.`);
    const display = new ProgressDisplay(settings.maxRequests);
    this.#display = display;
    setLiveLines(() => display.clear());
    const stop = repeat(TICK_MS, async () => {
      await this.#printItems(job);
      display.update(await job.progress(), settings.files ? fileFigures(await job.stats()) : []);
    });
    return async () => {
      await stop();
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
      if (!(await printJson(this.options.picker?.pick(json) ?? json))) return;
    }
  }
}
