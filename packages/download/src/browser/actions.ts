import { setTimeout as sleep } from 'node:timers/promises';
import { type BrowserAction, type HttpResponse, messageOf, UsageError } from '@crawlee-poet/core';
import type { Locator, Page } from 'playwright-core';
import { answeredWithin, browserFault, isTimeout, reasonOf } from './faults.ts';
import { type Navigation, responseOf } from './navigation.ts';
import type { BrowserSettings } from './settings.ts';
import { Traffic } from './traffic.ts';

export type PageTimeouts = Pick<BrowserSettings, 'timeout' | 'settleTimeout' | 'actionTimeout'>;

/** An endless feed is cut off after this many scrolls to its bottom. */
const MAX_SCROLLS = 20;
const READ_TRIES = 5;
const HEIGHT = '(document.scrollingElement ?? document.documentElement).scrollHeight';

/** What Playwright says of a selector or a key that can never work. */
const MISTAKE = /while parsing (css )?selector|not a valid selector|Unknown key|Unknown engine/;
const NAVIGATING = /page is navigating|context was destroyed/;

/** Does a request's actions on an open page, and reads the page when it is complete. */
export class PageDriver {
  /** Whether the last wait for the page's requests ran out, and whether it was still growing at its last scroll. */
  readonly cutShort: Record<'isLoading' | 'isGrowing', boolean> = { isLoading: false, isGrowing: false };
  readonly #traffic: Traffic;

  constructor(
    private readonly page: Page,
    private readonly timeouts: PageTimeouts,
    private readonly signal: AbortSignal,
  ) {
    this.#traffic = new Traffic(page);
  }

  async waitUntilIdle(): Promise<void> {
    const { settleTimeout } = this.timeouts;
    this.cutShort.isLoading = !(await this.#traffic.waitUntilIdle(settleTimeout)) && settleTimeout > 0;
  }

  /** The page as it is after the actions. */
  async read(navigation: Navigation, actions: readonly BrowserAction[] = []): Promise<HttpResponse> {
    const loaded = navigation.outcome();
    // On an error page the actions would only time out, and hide its status.
    if (!loaded.isEmpty && loaded.response.status() < 400) await this.#perform(actions);
    const html = navigation.outcome().isEmpty ? '' : await this.#html();
    const { response, isEmpty } = navigation.outcome();
    return responseOf(response, isEmpty ? response.url() : this.page.url(), html);
  }

  async #perform(actions: readonly BrowserAction[]): Promise<void> {
    for (const [index, action] of actions.entries()) {
      this.signal.throwIfAborted();
      await this.#do(action).catch((error: unknown) => {
        throw this.#named(error, `browser action ${index + 1}, ${describe(action)},`);
      });
    }
  }

  /** The page's markup. One that is just moving to another address is read when it has arrived. */
  async #html(): Promise<string> {
    for (let tries = 1; ; tries++) {
      try {
        return await answeredWithin(this.timeouts.timeout, this.page.content());
      } catch (error) {
        if (tries === READ_TRIES || !NAVIGATING.test(reasonOf(error))) throw error;
        this.#traffic.noteActivity();
        await this.waitUntilIdle();
      }
    }
  }

  async #do(action: BrowserAction): Promise<void> {
    const { actionTimeout } = this.timeouts;
    const options = { timeout: actionTimeout * 1000 };
    if ('wait' in action) await sleep(action.wait * 1000, undefined, { signal: this.signal });
    else if ('waitFor' in action)
      await this.#all(action.waitFor)
        .first()
        .waitFor({ ...options, state: 'attached' });
    else if ('scroll' in action) await (action.scroll === 'bottom' ? this.#scrollToEnd() : this.#scroll(action.scroll));
    else {
      if ('press' in action) await answeredWithin(actionTimeout, this.page.keyboard.press(action.press));
      else if ('type' in action) await this.#type(action.type, this.#shown(action.into), options);
      else if ('select' in action) await this.#shown(action.in).selectOption(action.select, options);
      else if (action.optional && !(await answeredWithin(actionTimeout, this.#canClick(action.click)))) return;
      else await this.#shown(action.click).click(options);
      this.#traffic.noteActivity();
    }
    await this.waitUntilIdle();
  }

  /** `fill` sends no key events, and some search boxes listen to nothing else, so a harmless key follows it. */
  async #type(text: string, field: Locator, options: { timeout: number }): Promise<void> {
    await field.fill(text, options);
    await field.press('End', options);
  }

  async #scroll(pixels: number | typeof HEIGHT): Promise<void> {
    await this.#evaluate(`scrollBy({ top: ${pixels}, behavior: 'instant' })`);
    this.#traffic.noteActivity();
  }

  async #scrollToEnd(): Promise<void> {
    for (let scrolls = 0, before: unknown; scrolls < MAX_SCROLLS; scrolls++) {
      const height = await this.#evaluate(HEIGHT);
      if (height === before) return;
      before = height;
      await this.#scroll(HEIGHT);
      await this.waitUntilIdle();
    }
    this.cutShort.isGrowing = true;
  }

  /** A "Load more" button that has nothing left is often disabled and not removed. */
  async #canClick(selector: string): Promise<boolean> {
    const target = this.#shown(selector);
    return (await target.count()) > 0 && target.isEnabled({ timeout: this.timeouts.actionTimeout * 1000 });
  }

  #evaluate(script: string): Promise<unknown> {
    return answeredWithin(this.timeouts.actionTimeout, this.page.evaluate(script));
  }

  #all(selector: string): Locator {
    return this.page.locator(`css=${selector}`);
  }

  /** Pages often hold a hidden copy of a control, for another screen size. */
  #shown(selector: string): Locator {
    return this.#all(selector).locator('visible=true').first();
  }

  #named(error: unknown, action: string): Error {
    const reason = reasonOf(error);
    if (MISTAKE.test(reason)) return new UsageError(`The ${action} cannot work: ${reason}`);
    if (/did not find some options/.test(messageOf(error)))
      return browserFault('browser action', `${action} was not done: its list has no such option`);
    const late = `its element was not ready within ${this.timeouts.actionTimeout} s (the setting "actionTimeout")`;
    return browserFault('browser action', `${action} was not done: ${isTimeout(error) ? late : reason}`);
  }
}

/** What is typed is left out, since it may be a password. */
function describe(action: BrowserAction): string {
  return JSON.stringify('type' in action ? { type: '…', into: action.into } : action);
}
