import { Channel, RemoteJob } from '@crawlee-poet/job';
import { Cleanup } from '../cleanup.ts';
import { type Stop, stopFor } from '../runner/driver.ts';
import { Runner } from '../runner/runner.ts';
import { openParts, pipelinesOf } from '../setup/parts.ts';
import { keepFingerprints } from '../setup/run-conditions.ts';
import { type SetupOptions, setUp } from '../setup/setup.ts';
import type { SpiderClass } from '../spider/spider.ts';
import { packStop, type Welcome } from './protocol.ts';

/** The life of a process that a `WorkerPool` has started. All that happens to it is reported to the pool. */
export class PoolWorker {
  readonly #channel = new Channel(process);
  #runner: Runner | undefined;
  #stopped: Stop | undefined;

  constructor() {
    this.#channel.offer({ stop: (reason: string) => this.stop({ reason }) });
  }

  get isStopping(): boolean {
    return !!this.#stopped;
  }

  /** Resolves, never rejects, once the pool has heard the last of it. */
  async run(load: () => Promise<[SpiderClass, SetupOptions]>): Promise<void> {
    await Cleanup.around(async (cleanup) => this.#work(...(await load()), cleanup)).catch((error) => this.fail(error));
    await this.#channel.ask('end');
  }

  /** With an error this closes the whole crawl. Without one, only this worker leaves. */
  stop(stop: Stop): void {
    if (this.#stopped && stop.error === undefined) return;
    this.#stopped ??= stop;
    this.#channel.tell('stopping', packStop(stop));
    this.#runner?.stop({ reason: stop.reason });
  }

  fail(error: unknown): void {
    this.stop(stopFor(error));
  }

  async #work(type: SpiderClass, options: SetupOptions, cleanup: Cleanup): Promise<void> {
    const channel = this.#channel;
    const welcome = await channel.ask<Welcome>('join');
    const job = new RemoteJob(welcome.job, channel);
    setInterval(() => channel.tell('beat'), welcome.beatMs).unref();
    const setup = await setUp(type, options, cleanup);
    await keepFingerprints(setup, job);
    const pipelines = pipelinesOf(setup);
    const log = (message: string) => channel.tell('log', message);
    const runner = new Runner(await openParts(setup, { job, pipelines, log, isShared: true }, cleanup));
    if (this.#stopped) return;
    this.#runner = runner;
    runner.onStop((stop) => this.stop(stop));
    channel.tell('ready');
    await runner.run();
    // A failure to write may have taken the place of the first reason.
    if (runner.stopped) this.stop(runner.stopped);
  }
}
