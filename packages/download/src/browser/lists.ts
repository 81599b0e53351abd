import type { Locator, Page } from 'playwright-core';
import { answeredWithin, isTimeout } from './faults.ts';
import { areEnabled, collectedRows, collectRows, hasLostRows, pageTexts, scrollToBottoms } from './list-scripts.ts';
import type { BrowserSettings } from './settings.ts';
import type { Traffic } from './traffic.ts';

const LIMITS = { scrolls: 20, screens: 200, clicks: 100 };
/** Each box has the limit to itself. This many times the limit ends a page that makes new boxes for ever. */
const MOST_BOXES = 5;

type Step = 'scrolled' | 'clicked' | 'end' | 'limit';

let lastId = 0;

/** One action that goes on until a list has no more rows. */
export class ListAction {
  /** Why rows may be missing, if they may. */
  shortfall: string | undefined;
  isAtLimit = false;
  readonly #id = ++lastId;

  constructor(
    private readonly page: Page,
    private readonly traffic: Traffic,
    private readonly timeouts: Pick<BrowserSettings, 'settleTimeout' | 'actionTimeout'>,
  ) {}

  /** Scrolls `root`, and the boxes in it, until none grows. */
  async scrollToEnd(root: Locator, limit: number = LIMITS.scrolls): Promise<void> {
    await this.#repeat(limit, async (count) => {
      if (count === MOST_BOXES * limit) return 'limit';
      const result = await this.#answer(root.evaluate(scrollToBottoms, { id: this.#id, limit }));
      if (result.hasLostRows) this.shortfall = 'met a list that removes the rows out of view. Name them in "collect"';
      return result.step;
    });
  }

  /** Scrolls through a list screen by screen, and gives the markup of every row that it showed. */
  async collect(rows: Locator, limit: number = LIMITS.screens): Promise<string> {
    await this.#repeat(limit, async (count) => {
      if (!(await this.#answer(rows.evaluateAll(collectRows, this.#id)))) return 'end';
      return count === limit ? 'limit' : 'scrolled';
    });
    return this.#answer(this.page.evaluate(collectedRows, this.#id));
  }

  async clickUntilGone(button: Locator, limit: number = LIMITS.clicks): Promise<void> {
    const before = await this.#answer(this.page.evaluate(pageTexts));
    await this.#repeat(limit, async (count) => {
      if (!(await this.#answer(canClick(button)))) return 'end';
      if (count === limit) return 'limit';
      await button.click({ timeout: this.timeouts.actionTimeout * 1000 }).catch(async (error: unknown) => {
        // The last rows may have arrived, and taken the button away, since it was seen.
        if (!isTimeout(error) || (await this.#answer(canClick(button)))) throw error;
      });
      return 'clicked';
    });
    if (await this.#answer(this.page.evaluate(hasLostRows, before)))
      this.shortfall = "replaced the page's rows with others. Follow each page of the list as a request";
  }

  async #repeat(limit: number, step: (count: number) => Promise<Step>): Promise<void> {
    const { traffic } = this;
    const { settleTimeout } = this.timeouts;
    let since = Infinity;
    for (let count = 0, mayWait = false; ; ) {
      const startedAt = performance.now();
      const result = await step(count);
      if (result === 'limit') {
        this.isAtLimit = true;
        this.shortfall ??= `stopped at its limit of ${limit}. Raise its "limit"`;
        return;
      }
      if (result !== 'end') {
        [count, since, mayWait] = [count + 1, startedAt, true];
        traffic.noteActivity();
      } else if (mayWait && (await traffic.waitForTimers(since, settleTimeout))) {
        // A list that waits for a timer looks as if it had ended, so it gets one more look.
        mayWait = false;
      } else break;
      await traffic.waitUntilIdle(settleTimeout);
    }
    if (traffic.isLoadingSince(since))
      this.shortfall ??= 'ended while the page was still loading. Raise the setting "settleTimeout"';
  }

  #answer<T>(work: Promise<T>): Promise<T> {
    return answeredWithin(this.timeouts.actionTimeout, work);
  }
}

/** A "Load more" button that has nothing left is often disabled and not removed. */
export async function canClick(button: Locator): Promise<boolean> {
  const [isEnabled] = await button.evaluateAll(areEnabled);
  return !!isEnabled;
}
