import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '@crawlee-poet/core';
import { type Job, JobDamagedError, JobWriteError } from '@crawlee-poet/job';
import { FileOutput } from '../files/file.ts';
import type { Output } from '../output.ts';
import { type ChosenColumn, ColumnPicker, withColumns } from './columns.ts';
import { finish, type Written, warnOfEmptyColumns } from './export.ts';
import { type CursorStore, Feed } from './feed.ts';
import { itemRecords } from './records.ts';

/** With an output's name after it, the state that holds its cursor. Part of the job's format. */
const CURSOR = 'output-cursor/';
const POLL_MS = 200;
const MAX_PAUSE_MS = 10_000;
/** The pauses before the last attempts, once the crawl has ended. They outlast a restart of a database. */
const LAST_PAUSES_MS = [250, 500, 1000, 2000, 4000];

interface Options {
  columns: ChosenColumn[] | undefined;
  log(message: string): void;
  /** Once this is aborted, nothing is tried again. */
  signal: AbortSignal | undefined;
}

/**
 * The outputs of one run of a crawl. They read what the job has committed, so one that is slow or away holds no request
 * up, and loses nothing.
 */
export class CrawlOutputs {
  readonly #feeds: Feed[];
  readonly #picker: ColumnPicker | undefined;
  readonly #ended = new AbortController();
  readonly #following = new Map<Feed, Promise<void>>();

  constructor(
    job: Job,
    outputs: readonly Output[],
    private readonly options: Options,
  ) {
    this.#picker = options.columns && new ColumnPicker(options.columns);
    const records = this.#picker ? withColumns(itemRecords(job), this.#picker) : itemRecords(job);
    this.#feeds = outputs.map((output) => new Feed(output, records, output.atEnd ? undefined : cursorIn(job, output)));
    for (const feed of this.#feeds) if (!feed.output.atEnd) this.#following.set(feed, this.#follow(feed));
  }

  /** Writes the rest. `keepFiles` is for a crawl that got nowhere, which must not replace a file with an empty one. */
  async finish({ partial, keepFiles }: { partial: boolean; keepFiles: boolean }): Promise<Written[]> {
    this.#ended.abort();
    // Files are written one by one, to keep memory low, but none waits for a database that is away.
    let lastFile: Promise<unknown> = Promise.resolve();
    const all = this.#feeds.flatMap((feed) => {
      const { output } = feed;
      if (!output.atEnd) return [this.#finishLive(feed, partial)];
      if (keepFiles && output instanceof FileOutput && existsSync(output.name)) return [];
      const written = lastFile.then(() => finish(feed, partial));
      lastFile = written;
      return [written];
    });
    const written = await Promise.all(all);
    for (const { output, error } of written) {
      if (error || !(output instanceof FileOutput && output.earlier)) continue;
      const { name, earlier } = output;
      this.options.log(`The crawl did not end, so ${name} has only a part. The earlier file is kept as ${earlier}.`);
    }
    warnOfEmptyColumns(this.#picker, written);
    return written;
  }

  /** Closes what `finish` has not. */
  async close(): Promise<void> {
    this.#ended.abort();
    await Promise.all(this.#following.values());
    await Promise.allSettled(this.#feeds.map((feed) => feed.close({ failed: true, partial: true })));
  }

  async #follow(feed: Feed): Promise<void> {
    const { log } = this.options;
    const { signal } = this.#ended;
    for (let failures = 0; !signal.aborted; ) {
      try {
        await feed.drain();
        if (failures) log(`Writing to ${feed.output.name} again.`);
        failures = 0;
      } catch (error) {
        // The crawl itself reports a job that fails.
        if (error instanceof JobWriteError) return;
        if (!failures++) log(feed.explain(error, 'The crawl goes on, and its items wait in the job.').message);
      }
      // This timer must not hide from the crawl that its spider awaits something that can never come.
      await sleep(Math.min(POLL_MS * 2 ** failures, MAX_PAUSE_MS), undefined, { signal, ref: false }).catch(() => {});
    }
  }

  async #finishLive(feed: Feed, partial: boolean): Promise<Written> {
    const { signal } = this.options;
    await this.#following.get(feed);
    for (const pause of partial ? [] : LAST_PAUSES_MS) {
      const mayPass = await feed.drain().then(
        () => false,
        (error) => ![UsageError, JobWriteError, JobDamagedError].some((type) => error instanceof type),
      );
      if (!mayPass || !(await sleep(pause, true, { signal }).catch(() => false))) break;
    }
    return finish(feed, partial);
  }
}

function cursorIn(job: Job, { name }: Output): CursorStore {
  return {
    exclusively: (work) => job.exclusively(CURSOR + name, work),
    load: async () => (await job.getState<number>(CURSOR + name)) ?? 0,
    save: (position) => job.setState(CURSOR + name, position),
  };
}
