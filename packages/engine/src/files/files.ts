import { hash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { CloseCrawl, type HttpRequest, Stats } from '@crawlee-poet/core';
import { abortable, HostPaused } from '@crawlee-poet/download';
import type { Job, Outcome } from '@crawlee-poet/job';
import type { Settings } from '../settings/settings.ts';
import { FileDownload, type SendFile } from './file-download.ts';
import { FileFolder, type SavedFile } from './folder.ts';

/** The state `file/<hash of its URL>` holds a `SavedFile`. Part of the job's format. */
export const SAVED = 'file/';
/** How many failed URLs a process remembers, so that a broken picture on every page is not asked for on every page. */
const MAX_FAILURES = 10_000;

/** `error` is a short cause, such as `HTTP 404`. */
export type FileResult = SavedFile | { error: string };

/** The visit for whose item a file is fetched. */
export interface FileVisit {
  readonly signal: AbortSignal;
  readonly send: SendFile;
  /** Whether to try again after an error, as for a page. */
  judge(error: unknown, earlierAttempts: number): Outcome;
}

/** A crawl's files. The job knows which are saved, so each is fetched once over all workers and runs. */
export class Files {
  readonly #inProgress = new Map<string, Promise<FileResult>>();
  readonly #failures = new Map<string, FileResult>();

  private constructor(
    private readonly folder: FileFolder,
    private readonly job: Job,
    private readonly settings: Settings,
  ) {}

  static async open(path: string, job: Job, settings: Settings): Promise<Files> {
    return new Files(await FileFolder.open(path), job, settings);
  }

  /** Throws only if the crawl is closing. */
  async get(request: HttpRequest, visit: FileVisit): Promise<FileResult> {
    const id = hash('sha256', request.url).slice(0, 32);
    const known = this.#failures.get(id) ?? this.#inProgress.get(id);
    if (known) return known;
    const result = this.#find(id).then((saved) => saved ?? this.#fetchOnce(id, request, visit));
    this.#inProgress.set(id, result);
    return result.finally(() => this.#inProgress.delete(id));
  }

  close(): Promise<void> {
    return this.folder.close();
  }

  /** A file that has been deleted since, or that is in the folder of another machine, is fetched again. */
  async #find(id: string): Promise<SavedFile | undefined> {
    const saved = await this.job.getState<SavedFile>(SAVED + id);
    return saved && (await this.folder.has(saved)) ? saved : undefined;
  }

  #fetchOnce(id: string, request: HttpRequest, visit: FileVisit): Promise<FileResult> {
    return new Promise((resolve, reject) => {
      let isWaiting = true;
      const work = async () => {
        isWaiting = false;
        visit.signal.throwIfAborted();
        resolve((await this.#find(id)) ?? (await this.#note(id, await this.#fetch(request, visit))));
      };
      // A job keeps the name of each lock for as long as it is open, so the names are few.
      const turn = this.job.exclusively(SAVED + id.slice(0, 4), work);
      turn.then(() => reject(new CloseCrawl('interrupted')), reject);
      abortable(turn, visit.signal).catch((reason) => isWaiting && reject(reason));
    });
  }

  async #fetch(request: HttpRequest, { signal, send, judge }: FileVisit): Promise<FileResult> {
    if (this.settings.offline && !request.url.startsWith('data:')) return { error: 'offline' };
    for (let attempts = 0; ; ) {
      let waitMs: number;
      try {
        return await new FileDownload(request, this.folder, this.settings.maxFileSize).run(send);
      } catch (error) {
        signal.throwIfAborted();
        if (error instanceof CloseCrawl) throw error;
        if (error instanceof HostPaused) waitMs = error.waitMs;
        else {
          const outcome = judge(error, attempts++);
          if (outcome.kind !== 'retry') return { error: 'fault' in outcome ? outcome.fault.cause : outcome.kind };
          waitMs = outcome.delayMs;
        }
      }
      await sleep(waitMs, undefined, { signal }).catch(() => signal.throwIfAborted());
    }
  }

  /** A file is counted at once and not with its page, so that progress shows during a page with many. */
  async #note(id: string, result: FileResult): Promise<FileResult> {
    const stats = new Stats();
    if ('error' in result) {
      if (this.#failures.size >= MAX_FAILURES) this.#failures.clear();
      this.#failures.set(id, result);
      stats.inc('files/errors');
      await this.job.add([], stats.changes);
      return result;
    }
    stats.inc('files/saved');
    stats.inc('files/bytes', result.size);
    await Promise.all([this.job.setState(SAVED + id, result), this.job.add([], stats.changes)]);
    return result;
  }
}
