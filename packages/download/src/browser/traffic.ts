import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, Request } from 'playwright-core';

/** The silence after which a page counts as complete. It is that of Playwright's `networkidle`. */
const QUIET_MS = 500;
const POLL_MS = 25;

/** What can change a page's content. Pictures, beacons and event streams are not waited for. */
const CONTENT = new Set(['document', 'script', 'stylesheet', 'xhr', 'fetch']);

/** Watches a page's requests. Playwright's `networkidle` comes once per document, so it says nothing after a click. */
export class Traffic {
  readonly #open = new Set<Request>();
  #lastAt = 0;

  constructor(private readonly page: Page) {
    page.on('request', (request) => {
      if (CONTENT.has(request.resourceType())) this.#open.add(request);
    });
    const end = (request: Request) => this.#open.delete(request) && this.noteActivity();
    page.on('requestfinished', end).on('requestfailed', end);
    page.on('domcontentloaded', () => this.noteActivity());
  }

  /** Notes that something happened which scripts may answer with requests. */
  noteActivity(): void {
    this.#lastAt = Date.now();
  }

  /** Waits until the page has been silent for a moment, or for `seconds` if it never is. Tells whether no request is left. */
  async waitUntilIdle(seconds: number): Promise<boolean> {
    const deadline = Date.now() + seconds * 1000;
    const isBusy = () => this.#open.size > 0 || Date.now() - this.#lastAt < QUIET_MS;
    while (isBusy() && Date.now() < deadline && !this.page.isClosed()) await sleep(POLL_MS);
    return this.#open.size === 0;
  }
}
