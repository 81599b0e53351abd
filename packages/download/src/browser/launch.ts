import { stripVTControlCharacters } from 'node:util';
import { CloseCrawl, messageOf, warn } from '@crawlee-poet/core';
import type { Browser } from 'playwright-core';
import { findChromium } from './executable.ts';
import { reasonOf } from './faults.ts';
import type { BrowserSettings } from './settings.ts';

/** Chromium reads only the last `--disable-features`, so Playwright's are repeated. A test compares the two lists. */
const DISABLED_BY_PLAYWRIGHT = [
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable',
  'LensOverlay,MediaRouter,PaintHolding,SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning',
  'AvoidCorsURLLoaderRestartOnRedirect,TcpPortRandomizationWin,OptimizationHints,NetworkTimeServiceQuerying',
  'AimEnabled,PreconnectToSearch,msForceBrowserSignIn,msEdgeUpdateLaunchServicesPreferredVersion',
];
const DISABLED_FOR_SPEED = [
  // Each profile's window would start a process for the pop-ups of its address bar, even with no display.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup',
  // Each navigation would build the tab's frame and compositor anew.
  'RenderDocument',
];

const SWITCHES = [
  `--disable-features=${[...DISABLED_BY_PLAYWRIGHT, ...DISABLED_FOR_SPEED]}`,
  // All frames of a page then report to the page's own session, which is how their requests are known for its.
  '--disable-site-isolation-trials',
  // A shared worker belongs to no page, so its requests would all be refused. Sites can see that there is none.
  '--disable-shared-workers',
  // These two use UDP, which goes round a proxy.
  '--disable-quic',
  '--webrtc-ip-handling-policy=disable_non_proxied_udp',
];

const HOW_TO_INSTALL =
  'Install one with your package manager or with "npx playwright-core install chromium", or name one in the ' +
  'setting "browserPath".';

/** Connects to a browser that is running already. Its own tabs and settings are left as they are. */
export async function connect(browserUrl: string, seconds: number): Promise<Browser> {
  const { chromium } = await import('playwright-core');
  return chromium.connectOverCDP(browserUrl, { timeout: seconds * 1000, noDefaults: true }).catch((error: unknown) => {
    // Services take their key in the path or the query.
    const { protocol, host } = new URL(browserUrl);
    const reason = reasonOf(error).replace(/\b(?:http|ws)s?:\/\/\S+/g, host);
    throw noBrowser(
      `Cannot connect to the browser at ${protocol}//${host} (the setting "browserUrl"): ${reason}\n` +
        'Start Chromium with --remote-debugging-port, or leave the setting out.',
    );
  });
}

/** Starts Chromium. Without it no rendered request can succeed, so a failure closes the crawl and fails none. */
export async function launch({ browserPath, browserArgs, headless }: BrowserSettings): Promise<Browser> {
  const executablePath = await findChromium(browserPath);
  if (!executablePath) {
    throw noBrowser(
      browserPath
        ? `The setting "browserPath" names ${browserPath}, which is not a program.`
        : `A page needs a browser, and no Chromium or Chrome was found. ${HOW_TO_INSTALL}`,
    );
  }
  const { chromium } = await import('playwright-core');
  const start = (chromiumSandbox: boolean) =>
    chromium.launch({
      executablePath,
      headless,
      chromiumSandbox,
      args: [...SWITCHES, ...browserArgs],
      // What a signal means is for the program to decide. Playwright still kills Chromium when the process exits.
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  return sandboxedIfPossible(start).catch((error: unknown) => {
    const hint = headless ? '' : ' With the setting "headless" off it needs a display.';
    throw noBrowser(`The browser ${executablePath} did not start.${hint}\n${complaintsIn(messageOf(error))}`.trim());
  });
}

/** Chromium has no sandbox for root, nor in a container that forbids user namespaces. */
async function sandboxedIfPossible(start: (sandbox: boolean) => Promise<Browser>): Promise<Browser> {
  if (process.getuid?.() === 0) return start(false);
  try {
    return await start(true);
  } catch (error) {
    if (!/sandbox|namespace/i.test(messageOf(error))) throw error;
    const browser = await start(false);
    warn("Chromium's sandbox does not work on this machine, so the browser runs without it.");
    return browser;
  }
}

/** The last of what the program wrote to standard error, out of Playwright's log of the whole launch. */
function complaintsIn(log: string): string {
  const lines = new Set(
    [...stripVTControlCharacters(log).matchAll(/\[pid=\d+\]\[err\] (.+)/g)].map(([, line]) => line),
  );
  return [...lines].slice(-3).join('\n') || (log.split('\n', 1)[0] as string);
}

function noBrowser(message: string): CloseCrawl {
  return new CloseCrawl('no_browser', message);
}
