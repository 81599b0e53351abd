import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, Request } from 'playwright-core';
import { answeredWithin } from './faults.ts';
import { listenerFor } from './in-page.ts';
import { isDoneWithin, lastTimerWithin } from './pending-work.ts';

/** The silence after which a page counts as complete. It is that of Playwright's `networkidle`. */
const QUIET_MS = 500;
const POLL_MS = 5;

/** What can change a page's content. Pictures, beacons and event streams are not waited for. */
const CONTENT = new Set(['document', 'script', 'stylesheet', 'xhr', 'fetch']);

/** Watches a page's requests. Playwright's `networkidle` comes once per document, so it says nothing after a click. */
export class Traffic {
  /** Whether a page that has nothing left to do may be read before the silence is over. */
  mayEndEarly = true;
  /** Requests for content, and when each began. */
  readonly #open = new Map<Request, number>();
  readonly #others = new Set<Request>();
  /** The scripts that are recent enough to be compiling still. No load event waits for a late one. */
  #scripts: { url: string; isLate: boolean; endedAt: number }[] = [];
  #parsedAt = Infinity;
  #events = 0;
  #lastAt = 0;

  constructor(
    private readonly page: Page,
    private readonly signal: AbortSignal,
  ) {
    const on = listenerFor(page, signal);
    on('request', (request) => {
      this.#events++;
      if (CONTENT.has(request.resourceType())) this.#open.set(request, performance.now());
      else this.#others.add(request);
    });
    on('requestfinished', (request) => this.#end(request));
    on('requestfailed', (request) => this.#end(request));
    on('domcontentloaded', () => {
      this.#parsedAt = performance.now();
      this.noteActivity();
    });
  }

  /** Notes that something happened which scripts may answer with requests. */
  noteActivity(): void {
    this.#events++;
    this.#lastAt = performance.now();
  }

  /**
   * Waits until the page has nothing left to do or has been silent for a moment, or for `seconds` if neither happens.
   * Tells whether no request is left.
   */
  async waitUntilIdle(seconds: number): Promise<boolean> {
    const deadline = performance.now() + seconds * 1000;
    const silenceLeft = () => Math.min(this.#lastAt + QUIET_MS, deadline) - performance.now();
    let askedAt: number | undefined;
    while ((this.#open.size ? performance.now() < deadline : silenceLeft() > 0) && !this.#isOver()) {
      if (this.mayEndEarly && !this.#open.size && !this.#others.size && askedAt !== this.#events) {
        askedAt = this.#events;
        if ((await this.#isDone(silenceLeft())) && askedAt === this.#events) break;
      } else await sleep(POLL_MS);
    }
    return this.#open.size === 0;
  }

  /** Waits for the timers that were set since a moment and are due within `seconds`. Tells whether there were any. */
  async waitForTimers(since: number, seconds: number): Promise<boolean> {
    const asking = this.page.evaluate(lastTimerWithin, [seconds * 1000, performance.now() - since]);
    const wait = await answeredWithin(seconds, asking).catch(() => 0);
    if (!(wait > 0)) return false;
    await sleep(Math.min(wait, seconds * 1000), undefined, { signal: this.signal });
    this.noteActivity();
    return true;
  }

  /** Whether a request for content that began since a moment is still unanswered. */
  isLoadingSince(since: number): boolean {
    return [...this.#open.values()].some((startedAt) => startedAt >= since);
  }

  #end(request: Request): void {
    this.#events++;
    this.#others.delete(request);
    const startedAt = this.#open.get(request);
    if (startedAt === undefined) return;
    this.#open.delete(request);
    this.noteActivity();
    if (request.resourceType() === 'script')
      this.#scripts.push({ url: request.url(), isLate: startedAt > this.#parsedAt, endedAt: this.#lastAt });
  }

  async #isDone(withinMs: number): Promise<boolean> {
    this.#scripts = this.#scripts.filter(({ endedAt }) => performance.now() - endedAt < QUIET_MS);
    if (this.#scripts.some(({ isLate }) => isLate)) return false;
    const asking = this.page.evaluate(isDoneWithin, [withinMs, this.#scripts.map(({ url }) => url)]);
    // A page that is moving on, or is too busy to answer, is not done.
    return answeredWithin(withinMs / 1000, asking).catch(() => false);
  }

  #isOver(): boolean {
    return this.signal.aborted || this.page.isClosed();
  }
}
