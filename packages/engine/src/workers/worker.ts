import { Worker } from 'node:worker_threads';
import { describeError, takeWarnings } from '@crawlee-poet/core';
import { Channel, RemoteJob } from '@crawlee-poet/job';
import { loadConfig } from '@crawlee-poet/loader';
import { Cleanup } from '../cleanup.ts';
import { type Stop, stopFor } from '../runner/driver.ts';
import { Runner } from '../runner/runner.ts';
import { openParts, pipelinesOf } from '../setup/parts.ts';
import { keepFingerprints } from '../setup/run-conditions.ts';
import { setUp } from '../setup/setup.ts';
import { loadSavedSpider } from '../spider/load.ts';
import { keepHeapSmall } from './heap.ts';
import { type Assignment, packStop, type Welcome } from './protocol.ts';

/** It runs on a thread of its own, since a worker that is stuck in a loop does not notice that its parent is gone. */
const WATCHDOG = `
  const { workerData: parent } = process.getBuiltinModule('node:worker_threads');
  setInterval(() => process.ppid !== parent && setTimeout(() => process.kill(process.pid, 'SIGKILL'), 500), 500);
`;

/** Runs this process as one worker of a crawl, and then ends it. */
export async function runWorker(): Promise<never> {
  // Without the pool, its requests have gone to another worker or wait for a resume.
  process.on('disconnect', () => process.exit(1));
  if (!process.connected) process.exit(1);
  keepHeapSmall();
  await new PoolWorker().run();
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
  process.exit(0);
}

/** A process that a `WorkerPool` has started. It reports everything that happens to the pool. */
class PoolWorker {
  readonly #channel = new Channel(process);
  #runner: Runner | undefined;
  #stopped: Stop | undefined;

  constructor() {
    this.#channel.offer({ stop: (reason: string) => this.stop({ reason }) });
  }

  /** Resolves once the pool has received the worker's last message. It never rejects. */
  async run(): Promise<void> {
    this.#reportToPool();
    await Cleanup.around((cleanup) => this.#work(cleanup)).catch((error) => this.fail(error));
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

  /** The pool counts and shows these, so that what every worker meets is said once. */
  #reportToPool(): void {
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => this.stop({ reason: 'interrupted' }));
    process.on('uncaughtException', (error) => this.fail(error));
    process.on('unhandledRejection', (error) => this.#stopped || this.#channel.tell('rejection', describeError(error)));
    takeWarnings((message) => this.#channel.tell('warning', message));
  }

  async #work(cleanup: Cleanup): Promise<void> {
    const channel = this.#channel;
    const assignment = await channel.ask<Assignment>('assignment');
    new Worker(WATCHDOG, { eval: true, execArgv: [], workerData: assignment.parent }).unref();
    const type = await loadSavedSpider(assignment);
    const options = { ...assignment, config: await loadConfig(assignment.config) };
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
