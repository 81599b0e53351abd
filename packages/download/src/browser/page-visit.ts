import { setMaxListeners } from 'node:events';
import { functionsIn } from '@crawlee-poet/core';
import { keepsCookies } from '../http/cookies.ts';
import { LimitError } from '../http/step.ts';
import type { TimedContext } from '../http/throttle.ts';
import { PageDriver, type ReadPage } from './actions.ts';
import { ignoreClosedPage } from './chromium.ts';
import { CookieBridge } from './cookie-bridge.ts';
import { abortable, answeredWithin, browserFault } from './faults.ts';
import { FetchedJson } from './fetched-json.ts';
import { Navigation } from './navigation.ts';
import { PageGate, type Rendering } from './page-gate.ts';
import type { BrowserSettings } from './settings.ts';
import type { Tab } from './tab.ts';
import type { Tabs } from './tabs.ts';

/** How long closing a page may hold up its request. What is left of it then ends with the browser. */
const CLOSE_SECONDS = 10;

/** One rendering, in an empty tab: nothing but the jar's cookies and cached files goes from one page to another. */
export class PageVisit {
  readonly #stop = new AbortController();
  #tab: Tab | undefined;
  #cookies: CookieBridge | undefined;

  constructor(
    private readonly tabs: Tabs,
    private readonly rendering: Rendering,
    private readonly settings: BrowserSettings,
  ) {
    // Each listener of the page ends with this signal.
    setMaxListeners(0, this.#stop.signal);
  }

  async run(): Promise<ReadPage> {
    const { browser } = this.tabs.chromium;
    const { signal } = this.rendering.context;
    signal.throwIfAborted();
    const taking = this.tabs.take(this.rendering);
    const abort = () => this.#stop.abort(signal.reason);
    signal.addEventListener('abort', abort);
    browser.on('disconnected', this.#crash);
    let isReusable = false;
    try {
      const page = await abortable(
        taking.then((tab) => this.#renderIn(tab)),
        this.#stop.signal,
      );
      // A user's function may have changed the tab in any way. A refusal may be the site's view of this profile.
      isReusable = !functionsIn(this.rendering.options).length && (page.response.status ?? 0) < 400;
      return page;
    } catch (error) {
      throw browser.isConnected() || signal.aborted ? (this.#tab?.certificates.explain(error) ?? error) : crashed();
    } finally {
      signal.removeEventListener('abort', abort);
      browser.off('disconnected', this.#crash);
      this.#stop.abort();
      await answeredWithin(CLOSE_SECONDS, this.#leave(taking, isReusable)).catch(ignoreClosedPage);
    }
  }

  readonly #crash = (): void => this.#stop.abort(crashed());

  async #renderIn(tab: Tab): Promise<ReadPage> {
    const { request, options, context } = this.rendering;
    const { signal } = this.#stop;
    await this.#enter(tab);
    const navigation = new Navigation(tab.page, undefined, signal);
    const driver = new PageDriver(tab.page, this.settings, signal, tab.evaluateApart);
    // Playwright intercepts requests to give a proxy its password.
    if (context.proxyUrl && new URL(context.proxyUrl).username) driver.alwaysWaitForSilence();
    const fetched = options.capture?.json && new FetchedJson(tab.page, options.capture.json, signal);
    const started = performance.now();
    await navigation.open(request, this.settings.timeout);
    (context as TimedContext).reportLatency?.(performance.now() - started);
    await driver.waitUntilIdle();
    await this.#followRefreshes(tab, driver, navigation);
    const { response, extras } = await driver.read(navigation, options);
    const json = fetched && (await answeredWithin(this.settings.timeout, fetched.answers()));
    if (driver.cutShort.isLoading) context.stats.inc('browser/still_loading');
    if (driver.cutShort.isGrowing) context.stats.inc('browser/still_growing');
    const { maxDecodedSize } = this.settings;
    if ((json ?? []).reduce((size, { text }) => size + text.length, response.body.length) > maxDecodedSize)
      throw new LimitError(request, 'maxDecodedSize', `is larger than ${maxDecodedSize} bytes when rendered`);
    context.stats.inc(`download/status/${response.status}`);
    return { response, extras: json ? { ...extras, captured: { ...extras.captured, json } } : extras };
  }

  async #enter(tab: Tab): Promise<void> {
    const { rendering, settings } = this;
    const { request, context } = rendering;
    this.#cookies = new CookieBridge(keepsCookies(settings, context) ? context.cookies : undefined, tab.profile);
    await this.#cookies.prepareFor(new URL(request.url), request.headers.getAll('cookie'));
    const fail = (error: unknown) => this.#stop.abort(error);
    const gate = new PageGate(tab.mainFrame, rendering, this.#cookies, settings.maxRedirects, fail);
    this.#stop.signal.throwIfAborted();
    tab.enter({ rendering, gate, onCrash: this.#crash });
    this.#tab = tab;
  }

  async #followRefreshes({ refresh }: Tab, driver: PageDriver, navigation: Navigation): Promise<void> {
    const { maxRedirects, timeout } = this.settings;
    for (let hops = 0; refresh?.isPending && navigation.outcome().response.ok(); hops++) {
      if (!(await refresh.waitForStart(timeout, this.#stop.signal))) return;
      if (hops === maxRedirects)
        throw new LimitError(this.rendering.request, 'maxRedirects', `was redirected more than ${maxRedirects} times`);
      await driver.waitUntilIdle();
    }
  }

  /** Cookies are kept even from a page that failed, as they are from a plain download. */
  async #leave(taking: Promise<Tab>, isReusable: boolean): Promise<void> {
    this.#tab?.leave();
    const tab = await taking;
    try {
      await this.#cookies?.copyOut();
    } finally {
      if (isReusable) this.tabs.giveBack(tab, this.rendering);
      else await this.tabs.close(tab);
    }
  }
}

function crashed(): Error {
  return browserFault('browser crash', 'the browser crashed or was killed');
}
