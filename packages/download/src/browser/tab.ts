import { HttpRequest } from '@crawlee-poet/core';
import type { BrowserContext, CDPSession, Page, WebSocketRoute } from 'playwright-core';
import { keepsCookies } from '../http/cookies.ts';
import type { TlsPolicy } from '../http/tls.ts';
import { CachedAnswers } from './cached-answers.ts';
import { CertificateGate } from './certificates.ts';
import { type Gatekeeper, ignoreClosedPage, type PausedRequest, type RequestChanges } from './chromium.ts';
import type { EvaluateApart } from './markup.ts';
import type { PageGate, Rendering } from './page-gate.ts';
import { PendingRefresh } from './pending-refresh.ts';
import { WATCH_PENDING_WORK } from './pending-work.ts';
import type { BrowserSettings } from './settings.ts';
import { clearStorage, SiteStorage } from './site-storage.ts';

/** The rendering that a tab is serving. */
interface Occupant {
  rendering: Rendering;
  gate: PageGate;
  onCrash(): void;
}

/** A browser profile with one page. It serves one rendering after another, and keeps only its HTTP cache between them. */
export class Tab implements Gatekeeper {
  readonly frames: Set<string> = new Set();
  readonly certificates: CertificateGate = new CertificateGate();
  profileId: string | undefined;
  page!: Page;
  mainFrame!: string;
  refresh: PendingRefresh | undefined;
  uses = 0;
  #session!: CDPSession;
  #occupant: Occupant | undefined;
  #isOpening = false;
  readonly #storage = new SiteStorage();
  readonly #cached = new CachedAnswers();

  constructor(
    readonly profile: BrowserContext,
    private readonly settings: BrowserSettings,
    private readonly tls: TlsPolicy,
  ) {}

  /** Playwright dismisses dialogs by itself, as long as nothing listens for them. */
  async open(): Promise<void> {
    const { profile } = this;
    profile.setDefaultTimeout(this.settings.actionTimeout * 1000);
    // WebSockets are not paused with the other requests. This reaches those of pages and frames, but not of workers.
    await profile.routeWebSocket(/./, (socket) =>
      this.#connect(socket).catch(() => socket.close().catch(ignoreClosedPage)),
    );
    await profile.addInitScript(WATCH_PENDING_WORK);
    profile.on('page', (popup) => void (this.#isOpening || popup.close().catch(ignoreClosedPage)));
    await this.#openPage();
  }

  enter(occupant: Occupant): void {
    this.uses++;
    this.#occupant = occupant;
    this.#cached.startPage(occupant.rendering.request.url);
    this.certificates.forget();
    this.refresh?.forget();
  }

  /** From now on the page can send nothing. */
  leave(): void {
    this.#occupant = undefined;
  }

  async admit(paused: PausedRequest): Promise<RequestChanges | undefined> {
    const occupant = this.#occupant;
    const changes = await occupant?.gate.admit(paused);
    if (!occupant || !changes) return undefined;
    const { context } = occupant.rendering;
    const jar = keepsCookies(this.settings, context) ? context.cookies : undefined;
    if (this.#cached.isStaleFor(paused, jar?.getCookieStringSync(paused.request.url)))
      await this.#session.send('Network.clearBrowserCache');
    return this.#occupant === occupant ? changes : undefined;
  }

  onRefused(paused: PausedRequest, error: unknown): void {
    this.#occupant?.gate.onRefused(paused, error);
  }

  /** Ends the page, and removes all that it stored. If this throws, the tab must be closed. */
  async empty(): Promise<void> {
    // A page that replaces itself stays in its process, and leaves a blank page that has its origin.
    await Promise.all([
      this.page.waitForURL('about:blank', { waitUntil: 'commit' }),
      this.#evaluate("location.replace('about:blank')").catch(ignoreClosedPage),
    ]);
    const keys = await this.#storage.takeKeys();
    // Session storage belongs to the page, and only a document of its origin can clear it.
    const isCleared =
      keys.length === 1 && (await this.#evaluate("name = ''; sessionStorage.clear(); localStorage.clear(); true"));
    if (isCleared) await this.#session.send('Page.resetNavigationHistory');
    else await this.page.close().then(() => this.#openPage());
    await Promise.all([clearStorage(this.#session, keys), this.profile.clearCookies()]);
    this.frames.clear();
    this.frames.add(this.mainFrame);
  }

  readonly evaluateApart: EvaluateApart = async (expression) => {
    const world = await this.#session.send('Page.createIsolatedWorld', { frameId: this.mainFrame });
    const contextId = world.executionContextId;
    return (await this.#session.send('Runtime.evaluate', { expression, contextId })).result.value;
  };

  async #evaluate(expression: string): Promise<boolean> {
    return (await this.#session.send('Runtime.evaluate', { expression })).result.value === true;
  }

  async #connect(socket: WebSocketRoute): Promise<void> {
    if (!this.#occupant) return socket.close();
    const { vet, context } = this.#occupant.rendering;
    await vet(new HttpRequest({ url: socket.url().replace(/^ws/, 'http') }), { ...context, isExtra: true });
    socket.connectToServer();
  }

  async #openPage(): Promise<void> {
    this.#isOpening = true;
    const page = await this.profile.newPage();
    this.#isOpening = false;
    page.on('crash', () => this.#occupant?.onCrash());
    page.on('response', (response) => this.#cached.note(response));
    const session = await this.profile.newCDPSession(page);
    const [{ frameTree }, { targetInfo }] = await Promise.all([
      session.send('Page.getFrameTree'),
      session.send('Target.getTargetInfo'),
      session.send('Page.enable'),
    ]);
    [this.page, this.#session, this.mainFrame, this.profileId] = [
      page,
      session,
      frameTree.frame.id,
      targetInfo.browserContextId,
    ];
    if (this.settings.tlsAllowInvalid.length) await this.certificates.watch(session, this.tls);
    if (this.settings.followRefresh) this.refresh = new PendingRefresh(page, session, this.mainFrame);
    this.#storage.watch(session);
    this.frames.add(this.mainFrame);
    session.on('Page.frameAttached', ({ frameId }) => this.frames.add(frameId));
  }
}
