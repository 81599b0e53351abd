import { setTimeout as sleep } from 'node:timers/promises';
import {
  type BrowserAction,
  type Captured,
  type HttpResponse,
  messageOf,
  PageObjectAction,
  type RenderExtras,
  type RenderOptions,
  type ScreenshotOptions,
  stableJson,
  UsageError,
} from '@crawlee-poet/core';
import type { Locator, Page } from 'playwright-core';
import { abortable, answeredWithin, browserFault, isTimeout, reasonOf } from './faults.ts';
import { scrollBox } from './list-scripts.ts';
import { canClick, ListAction } from './lists.ts';
import { type CollectedRows, type EvaluateApart, markupOf } from './markup.ts';
import { type Navigation, responseOf } from './navigation.ts';
import type { BrowserSettings } from './settings.ts';
import { Traffic } from './traffic.ts';

export type PageTimeouts = Pick<BrowserSettings, 'timeout' | 'settleTimeout' | 'actionTimeout'>;

type ScrollAction = { scroll: 'bottom' | number; in?: string; collect?: string; limit?: number };

const READ_TRIES = 5;

/** What Playwright says of a selector or a key that can never work. */
const MISTAKE = /while parsing (css )?selector|not a valid selector|Unknown key|Unknown engine/;
const NAVIGATING = /page is navigating|context was destroyed/;

/** A page as it was read, and what was taken from it besides. */
export interface ReadPage {
  response: HttpResponse;
  extras: RenderExtras;
}

/** Does a request's actions on an open page, and reads the page when it is complete. */
export class PageDriver {
  /** Whether the last wait for the page's requests ran out, and whether it was still growing at its last scroll. */
  readonly cutShort: Record<'isLoading' | 'isGrowing', boolean> = { isLoading: false, isGrowing: false };
  readonly #traffic: Traffic;
  readonly #shortfalls: string[] = [];
  readonly #collected: CollectedRows[] = [];

  constructor(
    private readonly page: Page,
    private readonly timeouts: PageTimeouts,
    private readonly signal: AbortSignal,
    private readonly evaluateApart?: EvaluateApart,
  ) {
    this.#traffic = new Traffic(page, signal);
  }

  /** For a page whose requests Playwright intercepts. It reports those late, so a busy page could seem done. */
  alwaysWaitForSilence(): void {
    this.#traffic.mayEndEarly = false;
  }

  async waitUntilIdle(): Promise<void> {
    const { settleTimeout } = this.timeouts;
    this.cutShort.isLoading = !(await this.#traffic.waitUntilIdle(settleTimeout)) && settleTimeout > 0;
  }

  /** The page as it is after the actions. */
  async read(navigation: Navigation, { actions = [], capture }: RenderOptions): Promise<ReadPage> {
    const loaded = navigation.outcome();
    // On an error page the actions would only time out, and hide its status.
    const isSound = !loaded.isEmpty && loaded.response.status() < 400;
    if (isSound) await this.#perform(actions);
    const html = navigation.outcome().isEmpty ? '' : await this.#html();
    const { response, isEmpty } = navigation.outcome();
    const url = isEmpty ? response.url() : this.page.url();
    const screenshots = capture?.screenshots && (await this.#screenshots(capture.screenshots, isSound));
    const cutShort = this.#shortfalls.length ? [...this.#shortfalls] : undefined;
    const extras = { captured: screenshots && { screenshots }, cutShort };
    return { response: await responseOf(response, url, html), extras };
  }

  /** An error page lacks the elements, so it is taken whole. */
  async #screenshots(wanted: readonly ScreenshotOptions[], isSound: boolean): Promise<Captured['screenshots']> {
    const timeout = this.timeouts.actionTimeout * 1000;
    const taken: Record<string, string> = {};
    for (const options of wanted) {
      const { of, fullPage = true } = options;
      const taking =
        of && isSound ? this.#shown(of).screenshot({ timeout }) : this.page.screenshot({ timeout, fullPage });
      const png = await taking.catch((error: unknown) => {
        throw this.#named(error, `screenshot ${JSON.stringify(options)}`);
      });
      taken[stableJson(options)] = png.toString('base64');
    }
    return taken;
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
        return await answeredWithin(this.timeouts.timeout, markupOf(this.page, this.#collected, this.evaluateApart));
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
    else if ('until' in action)
      await this.#onList(action, (list) => list.clickUntilGone(this.#shown(action.click), action.limit));
    else if ('scroll' in action && action.scroll === 'bottom') await this.#scrollToEnd(action);
    else {
      if ('run' in action) await this.#run(action.run);
      else if ('scroll' in action) await this.#scroll(action.scroll as number, (action as ScrollAction).in);
      else if ('press' in action) await answeredWithin(actionTimeout, this.page.keyboard.press(action.press));
      else if ('type' in action) await this.#type(action.type, this.#shown(action.into), options);
      else if ('select' in action) await this.#shown(action.in).selectOption(action.select, options);
      else if (action.optional && !(await answeredWithin(actionTimeout, canClick(this.#shown(action.click))))) return;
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

  async #run(run: (page: Page) => unknown): Promise<void> {
    this.alwaysWaitForSilence();
    await abortable(Promise.resolve(run(this.page)), this.signal);
  }

  async #scroll(pixels: number, box: string | undefined): Promise<void> {
    await answeredWithin(this.timeouts.actionTimeout, (await this.#box(box)).evaluate(scrollBox, pixels));
  }

  async #scrollToEnd(action: ScrollAction): Promise<void> {
    const root = await this.#box(action.in);
    const rows = action.collect === undefined ? undefined : root.locator(`css=${action.collect}`);
    await this.#onList(action, async (list) => {
      // If nothing matches, the list is still scrolled, which shows whether it loses rows.
      if (rows && (await answeredWithin(this.timeouts.actionTimeout, rows.count())))
        this.#collected.push({ rows, html: await list.collect(rows, action.limit) });
      else await list.scrollToEnd(root, action.limit);
      this.cutShort.isGrowing ||= list.isAtLimit;
    });
  }

  async #onList(action: object, work: (list: ListAction) => Promise<void>): Promise<void> {
    const list = new ListAction(this.page, this.#traffic, this.timeouts);
    await work(list);
    if (list.shortfall) this.#shortfalls.push(`${JSON.stringify(action)} ${list.shortfall}`);
  }

  async #box(selector: string | undefined): Promise<Locator> {
    if (selector === undefined) return this.page.locator('xpath=/*');
    await this.#shown(selector).waitFor({ timeout: this.timeouts.actionTimeout * 1000 });
    return this.#shown(selector);
  }

  #all(selector: string): Locator {
    return this.page.locator(`css=${selector}`);
  }

  /** Pages often hold a hidden copy of a control, for another screen size. */
  #shown(selector: string): Locator {
    return this.#all(selector).locator('visible=true').first();
  }

  #named(error: unknown, action: string): Error {
    if (error instanceof PageObjectAction || error instanceof UsageError) return error;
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
