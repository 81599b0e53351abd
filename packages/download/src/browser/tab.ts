import { unescape as decodePercents } from 'node:querystring';
import { HttpRequest, HttpResponse, UsageError } from '@crawlee-poet/core';
import type { BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { keepsCookies } from '../http/cookies.ts';
import { LimitError } from '../http/step.ts';
import type { TimedContext } from '../http/throttle.ts';
import { PageDriver } from './actions.ts';
import { CertificateGate } from './certificates.ts';
import { type Chromium, ignoreClosedPage } from './chromium.ts';
import { CookieBridge } from './cookie-bridge.ts';
import { abortable, answeredWithin, browserFault } from './faults.ts';
import { Navigation } from './navigation.ts';
import { PageGate, type Rendering } from './page-gate.ts';
import { PendingRefresh } from './pending-refresh.ts';
import type { BrowserSettings } from './settings.ts';

/** How long closing a page may hold up its request. What is left of it then ends with the browser. */
const CLOSE_SECONDS = 10;

/** One rendering, in a browser profile of its own: nothing but the jar's cookies goes from one page to another. */
export class Tab {
  readonly #stop = new AbortController();
  readonly #certificates = new CertificateGate();
  #refresh: PendingRefresh | undefined;
  #gate: PageGate | undefined;
  #cookies: CookieBridge | undefined;

  constructor(
    private readonly chromium: Chromium,
    private readonly rendering: Rendering,
    private readonly settings: BrowserSettings,
  ) {}

  async render(): Promise<HttpResponse> {
    const { browser } = this.chromium;
    const { signal } = this.rendering.context;
    signal.throwIfAborted();
    const opening = browser.newContext(this.#profile());
    const abort = () => this.#stop.abort(signal.reason);
    signal.addEventListener('abort', abort);
    browser.on('disconnected', this.#crash);
    try {
      return await abortable(
        opening.then((profile) => this.#renderIn(profile)),
        this.#stop.signal,
      );
    } catch (error) {
      throw browser.isConnected() || signal.aborted ? this.#certificates.explain(error) : crashed();
    } finally {
      signal.removeEventListener('abort', abort);
      browser.off('disconnected', this.#crash);
      this.#stop.abort();
      await answeredWithin(CLOSE_SECONDS, this.#close(opening)).catch(ignoreClosedPage);
    }
  }

  readonly #crash = (): void => this.#stop.abort(crashed());

  #profile(): BrowserContextOptions {
    const { request, context } = this.rendering;
    return {
      userAgent: request.headers.get('user-agent') || undefined,
      proxy: context.proxyUrl ? proxyOf(context.proxyUrl) : undefined,
      acceptDownloads: false,
      serviceWorkers: 'block',
    };
  }

  async #renderIn(profile: BrowserContext): Promise<HttpResponse> {
    const { request, options, context } = this.rendering;
    const page = await this.#guardedPage(profile);
    const navigation = new Navigation(page);
    const driver = new PageDriver(page, this.settings, this.#stop.signal);
    const started = performance.now();
    await navigation.open(request, this.settings.timeout);
    (context as TimedContext).reportLatency?.(performance.now() - started);
    await driver.waitUntilIdle();
    await this.#followRefreshes(driver, navigation);
    const rendered = await driver.read(navigation, options.actions);
    if (driver.cutShort.isLoading) context.stats.inc('browser/still_loading');
    if (driver.cutShort.isGrowing) context.stats.inc('browser/still_growing');
    const { maxDecodedSize } = this.settings;
    if (rendered.body.length > maxDecodedSize)
      throw new LimitError(request, 'maxDecodedSize', `is larger than ${maxDecodedSize} bytes when rendered`);
    context.stats.inc(`download/status/${rendered.status}`);
    return rendered;
  }

  async #followRefreshes(driver: PageDriver, navigation: Navigation): Promise<void> {
    const { maxRedirects, timeout } = this.settings;
    for (let hops = 0; this.#refresh?.isPending && navigation.outcome().response.ok(); hops++) {
      if (!(await this.#refresh.waitForStart(timeout, this.#stop.signal))) return;
      if (hops === maxRedirects)
        throw new LimitError(this.rendering.request, 'maxRedirects', `was redirected more than ${maxRedirects} times`);
      await driver.waitUntilIdle();
    }
  }

  /** Playwright dismisses dialogs by itself, as long as nothing listens for them. */
  async #guardedPage(profile: BrowserContext): Promise<Page> {
    const { request, context, vet } = this.rendering;
    // WebSockets are not paused with the other requests. This reaches those of pages and frames, but not of workers.
    await profile.routeWebSocket(/./, (socket) =>
      vet(new HttpRequest({ url: socket.url().replace(/^ws/, 'http') }), { ...context, isExtra: true })
        .then(() => void socket.connectToServer())
        .catch(() => socket.close().catch(ignoreClosedPage)),
    );
    const page = await profile.newPage();
    page.on('crash', this.#crash);
    profile.on('page', (popup) => void popup.close().catch(ignoreClosedPage));

    this.#cookies = new CookieBridge(keepsCookies(this.settings, context) ? context.cookies : undefined, profile);
    await this.#cookies.prepareFor(new URL(request.url), request.headers.getAll('cookie'));

    const session = await profile.newCDPSession(page);
    const [{ frameTree }] = await Promise.all([session.send('Page.getFrameTree'), session.send('Page.enable')]);
    if (this.settings.tlsAllowInvalid.length) await this.#certificates.watch(session, this.rendering.tls);
    if (this.settings.followRefresh) this.#refresh = new PendingRefresh(page, session, frameTree.frame.id);
    const fail = (error: unknown) => this.#stop.abort(error);
    const gate = new PageGate(frameTree.frame.id, this.rendering, this.#cookies, this.settings.maxRedirects, fail);
    session.on('Page.frameAttached', ({ frameId }) => gate.frames.add(frameId));
    this.#stop.signal.throwIfAborted();
    this.#gate = gate;
    this.chromium.gatekeepers.add(gate);
    return page;
  }

  /** Cookies are kept even from a page that failed, as they are from a plain download. */
  async #close(opening: Promise<BrowserContext>): Promise<void> {
    if (this.#gate) this.chromium.gatekeepers.delete(this.#gate);
    const profile = await opening;
    try {
      await this.#cookies?.copyOut();
    } finally {
      await profile.close();
    }
  }
}

function proxyOf(proxyUrl: string): BrowserContextOptions['proxy'] {
  const { protocol, host, username, password } = new URL(proxyUrl);
  if (protocol.startsWith('socks') && username)
    throw new UsageError(`Chromium cannot log in to a SOCKS proxy such as ${host}. Use an HTTP proxy.`);
  const login = username ? { username: decodePercents(username), password: decodePercents(password) } : {};
  // Chromium always lets a SOCKS5 proxy resolve names, and does not know the scheme that asks for it.
  return { server: `${protocol.replace('socks5h', 'socks5')}//${host}`, ...login };
}

function crashed(): Error {
  return browserFault('browser crash', 'the browser crashed or was killed');
}
