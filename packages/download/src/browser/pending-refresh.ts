import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession, Page } from 'playwright-core';
import { isPrompt, leadsAway } from '../http/refresh.ts';
import { ignoreClosedPage } from './chromium.ts';
import { answeredWithin } from './faults.ts';

/** How long after its time a refresh may take to begin. */
const GRACE_MS = 2000;
const POLL_MS = 25;

/** Notices a refresh that a page has scheduled. The page is silent until then, and would be read as complete. */
export class PendingRefresh {
  #pending: { target: URL; seconds: number; dueAt: number } | undefined;

  constructor(
    private readonly page: Page,
    session: CDPSession,
    mainFrame: string,
  ) {
    session.on('Page.frameScheduledNavigation', ({ frameId, reason, url, delay }) => {
      const target = frameId === mainFrame && /Refresh$/.test(reason) && URL.parse(url);
      if (target) this.#pending = { target, seconds: delay, dueAt: Date.now() + delay * 1000 };
    });
    session.on('Page.frameClearedScheduledNavigation', ({ frameId }) => {
      if (frameId === mainFrame) this.#pending = undefined;
    });
  }

  forget(): void {
    this.#pending = undefined;
  }

  get isPending(): boolean {
    return !!this.#pending;
  }

  /** Waits until a refresh has begun, if a plain download would follow it. Tells whether there was one. */
  async waitForStart(timeout: number, signal: AbortSignal): Promise<boolean> {
    const pending = this.#pending;
    if (!pending || !leadsAway(pending.target, this.page.url())) return false;
    const length = await answeredWithin(timeout, this.page.evaluate('document.body.innerText.length')).catch(
      ignoreClosedPage,
    );
    if (!isPrompt(pending.seconds, () => Number(length))) return false;
    while (this.#pending === pending && Date.now() < pending.dueAt + GRACE_MS) await sleep(POLL_MS, 0, { signal });
    if (this.#pending === pending) this.#pending = undefined;
    // Its request is reported a moment after it has begun.
    await sleep(4 * POLL_MS, 0, { signal });
    return true;
  }
}
