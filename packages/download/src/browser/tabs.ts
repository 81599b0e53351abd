import { unescape as decodePercents } from 'node:querystring';
import { UsageError } from '@crawlee-poet/core';
import type { BrowserContextOptions } from 'playwright-core';
import { type Chromium, ignoreClosedPage } from './chromium.ts';
import { answeredWithin } from './faults.ts';
import type { Rendering } from './page-gate.ts';
import type { BrowserSettings } from './settings.ts';
import { Tab } from './tab.ts';

/** A page that takes longer to end is closed with its tab. */
const EMPTY_SECONDS = 5;
/** Chromium and Playwright both keep a little of every page until its tab is closed. */
const MOST_USES = 200;

interface Spare {
  jar: object;
  visitor: string;
  /** Undefined if it could not be emptied. */
  tab: Promise<Tab | undefined>;
}

/** A browser's tabs. A tab is used again only by the same visitor, since a site can tell visitors by their caches. */
export class Tabs {
  /** The one that has waited longest is first. */
  readonly #spares: Spare[] = [];

  constructor(
    readonly chromium: Chromium,
    private readonly settings: BrowserSettings,
  ) {}

  async take(rendering: Rendering): Promise<Tab> {
    const [jar, visitor] = [rendering.context.cookies, visitorOf(rendering)];
    const index = this.#spares.findIndex((spare) => spare.jar === jar && spare.visitor === visitor);
    const tab = index < 0 ? undefined : await this.#spares.splice(index, 1)[0]?.tab;
    return tab && !tab.page.isClosed() ? tab : this.#open(rendering);
  }

  /** Empties a tab in the background, and keeps it for the same visitor's next page. */
  giveBack(tab: Tab, rendering: Rendering): void {
    if (tab.uses >= MOST_USES) return void this.close(tab);
    const emptied = answeredWithin(EMPTY_SECONDS, tab.empty()).then(
      () => tab,
      () => this.close(tab),
    );
    this.#spares.push({ jar: rendering.context.cookies, visitor: visitorOf(rendering), tab: emptied });
    if (this.#spares.length > this.settings.browserPages)
      void this.#spares.shift()?.tab.then((oldest) => oldest && this.close(oldest));
  }

  async close(tab: Tab): Promise<undefined> {
    await tab.profile.close().catch(ignoreClosedPage);
    this.chromium.gatekeepers.delete(tab);
  }

  async #open({ request, context, tls }: Rendering): Promise<Tab> {
    const profile = await this.chromium.browser.newContext({
      userAgent: request.headers.get('user-agent') || undefined,
      proxy: context.proxyUrl ? proxyOf(context.proxyUrl) : undefined,
      acceptDownloads: false,
      serviceWorkers: 'block',
    });
    const tab = new Tab(profile, this.settings, tls);
    await tab.open().catch(async (error: unknown) => {
      await this.close(tab);
      throw error;
    });
    context.stats.inc('browser/tabs');
    this.chromium.gatekeepers.add(tab);
    return tab;
  }
}

/**
 * What must be equal, besides the cookie jar, for two pages to share a cache. What a page takes from memory is not
 * asked for, so it is neither blocked nor vetted again.
 */
function visitorOf({ request, options, context }: Rendering): string {
  const headers = [...request.headers.without('referer', 'content-type')];
  return JSON.stringify([context.proxyUrl, headers, options.block, context.root]);
}

function proxyOf(proxyUrl: string): BrowserContextOptions['proxy'] {
  const { protocol, host, username, password } = new URL(proxyUrl);
  if (protocol.startsWith('socks') && username)
    throw new UsageError(`Chromium cannot log in to a SOCKS proxy such as ${host}. Use an HTTP proxy.`);
  const login = username ? { username: decodePercents(username), password: decodePercents(password) } : {};
  // Chromium always lets a SOCKS5 proxy resolve names, and does not know the scheme that asks for it.
  return { server: `${protocol.replace('socks5h', 'socks5')}//${host}`, ...login };
}
