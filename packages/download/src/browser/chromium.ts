import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession } from 'playwright-core';
import { connect, launch } from './launch.ts';
import type { BrowserSettings } from './settings.ts';

/** A request that the browser holds back until it is told what to do: the Fetch domain's `requestPaused`. */
export interface PausedRequest {
  requestId: string;
  frameId: string;
  resourceType: string;
  redirectedRequestId?: string;
  request: { url: string; method: string; headers: Record<string, string> };
}

/** What to send in place of the browser's own. The body is in base64. */
export interface RequestChanges {
  url?: string;
  method?: string;
  postData?: string;
  headers?: { name: string; value: string }[];
}

/** Decides on the requests of one page and its frames. */
export interface Gatekeeper {
  readonly frames: ReadonlySet<string>;
  /** The browser context of the page, which its pop-ups share. */
  readonly profileId: string | undefined;
  /** Gives nothing for a request that must not be sent. */
  admit(paused: PausedRequest): Promise<RequestChanges | undefined>;
  /** Hears that the browser would not send a request with the changes. */
  onRefused(paused: PausedRequest, error: unknown): void;
}

/** A new frame's first request may be reported just before the frame is. These are the waits for it. */
const FRAME_WAITS_MS = [0, 10, 50, 200, 750];
/** In a browser that others use too, their requests wait as well. */
const SHARED_FRAME_WAIT_MS = 50;

/**
 * A running Chromium that sends no request unless a gatekeeper admits it. Playwright's routes do not see redirect hops,
 * and a page's own session does not see its pop-ups, so requests are paused for the browser as a whole. In a
 * browser that was running already, those of other tabs go on unchanged.
 */
export class Chromium {
  readonly gatekeepers: Set<Gatekeeper> = new Set();

  private constructor(
    readonly browser: Browser,
    private readonly session: CDPSession,
    private readonly isShared: boolean,
  ) {
    session.on('Fetch.requestPaused', (paused) => void this.#decide(paused).catch(ignoreClosedPage));
  }

  static async start(settings: BrowserSettings): Promise<Chromium> {
    const { browserUrl, timeout } = settings;
    const browser = await (browserUrl ? connect(browserUrl, timeout) : launch(settings));
    try {
      const chromium = new Chromium(browser, await browser.newBrowserCDPSession(), !!browserUrl);
      await chromium.session.send('Fetch.enable');
      return chromium;
    } catch (error) {
      await browser.close();
      throw error;
    }
  }

  async #decide(paused: PausedRequest): Promise<void> {
    const { requestId } = paused;
    const gatekeeper = await (this.isShared ? this.#ownerOf(paused.frameId) : this.#gatekeeperOf(paused.frameId));
    if (gatekeeper === 'another') return void (await this.session.send('Fetch.continueRequest', { requestId }));
    const changes = await gatekeeper?.admit(paused);
    try {
      if (changes) return void (await this.session.send('Fetch.continueRequest', { requestId, ...changes }));
    } catch (error) {
      gatekeeper?.onRefused(paused, error);
    }
    // Any other reason would put an error page in the place of a frame's content.
    await this.session.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' });
  }

  async #gatekeeperOf(frameId: string): Promise<Gatekeeper | undefined> {
    for (const wait of FRAME_WAITS_MS) {
      if (wait) await sleep(wait, undefined, { ref: false });
      const gatekeeper = this.#knownGatekeeperOf(frameId);
      if (gatekeeper) return gatekeeper;
    }
    return undefined;
  }

  /** A tab, a pop-up and a frame in a process of its own are targets, which name their profile. */
  async #ownerOf(frameId: string): Promise<Gatekeeper | 'another' | undefined> {
    const known = this.#knownGatekeeperOf(frameId);
    if (known) return known;
    const target = await this.session.send('Target.getTargetInfo', { targetId: frameId }).catch(ignoreClosedPage);
    if (!target) {
      await sleep(SHARED_FRAME_WAIT_MS);
      return this.#knownGatekeeperOf(frameId) ?? 'another';
    }
    const { type, browserContextId } = target.targetInfo;
    const owner = [...this.gatekeepers].find(({ profileId }) => profileId === browserContextId);
    return owner && type === 'page' ? undefined : (owner ?? 'another');
  }

  #knownGatekeeperOf(frameId: string): Gatekeeper | undefined {
    for (const gatekeeper of this.gatekeepers) if (gatekeeper.frames.has(frameId)) return gatekeeper;
    return undefined;
  }
}

/** For a call whose page or browser may have gone meanwhile, which leaves nothing to do. */
export function ignoreClosedPage(): undefined {
  return undefined;
}
