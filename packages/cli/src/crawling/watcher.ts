import { number, printable } from '@crawlee-poet/core';
import type { JobReader } from '@crawlee-poet/job';
import { say, setLiveLines } from '../terminal/messages.ts';
import { ProgressDisplay } from '../terminal/progress.ts';
import { printJson } from '../terminal/stdout.ts';
import { countCauses } from '../terminal/summary.ts';

const TICK_MS = 200;

/** Follows a running job: shows its progress, and prints its items once they are committed. */
export class Watcher {
  causes: ReadonlyMap<string, number> = new Map();
  /** The names in the setting `fields` that no item has. */
  absentFields: string[] = [];
  #display: ProgressDisplay | undefined;
  #printed = 0;

  constructor(private readonly options: { printsItems: boolean; isShared: boolean; isJoining: boolean }) {}

  /** Returns the function that ends the watch. */
  async start(job: JobReader, settings: { maxRequests?: number; fields?: string[] }): Promise<() => Promise<void>> {
    const { done, waiting } = await job.progress();
    const [name, verb] = [printable(job.name), this.options.isJoining ? 'Joining' : 'Resuming'];
    if (done || waiting) say(`${verb} ${name}: ${number(done)} done, ${number(waiting)} waiting.`);
    // Others need its name to join it.
    else if (this.options.isShared) say(`Working on the shared job ${name}.`);
    const display = new ProgressDisplay(settings.maxRequests);
    this.#display = display;
    setLiveLines(() => display.clear());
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
      this.absentFields = await absentFrom(job, settings.fields ?? []);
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

async function absentFrom(job: JobReader, fields: readonly string[]): Promise<string[]> {
  if (!fields.length || !(await job.progress()).items) return [];
  const absent = new Set(fields);
  for await (const { json } of job.items()) {
    for (const name of Object.keys(JSON.parse(json))) absent.delete(name);
    if (!absent.size) break;
  }
  return [...absent];
}
