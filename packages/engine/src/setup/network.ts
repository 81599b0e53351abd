import type { HostLimits } from '@crawlee-poet/download';
import { Downloader, Renderer } from '@crawlee-poet/download';
import { CookieJar } from 'tough-cookie';
import type { Cleanup } from '../cleanup.ts';
import { Sessions } from '../sessions/sessions.ts';
import type { Setup } from './setup.ts';

/** What a spider's requests reach the world through. */
export interface Network extends Setup {
  readonly downloader: Downloader;
  readonly renderer: Renderer;
  readonly sessions: Sessions;
  /** For the requests that have no session. */
  readonly cookies: CookieJar;
  readonly log: (message: string) => void;
}

export async function openNetwork(
  setup: Setup,
  hosts: HostLimits,
  log: Network['log'] | undefined,
  cleanup: Cleanup,
): Promise<Network> {
  const downloader = await cleanup.closing(new Downloader(setup.settings, hosts, setup.spider.startUrls));
  const renderer = await cleanup.closing(new Renderer(setup.settings, downloader));
  const network = { ...setup, downloader, renderer, cookies: new CookieJar(), log: log ?? logToStandardError };
  return { ...network, sessions: await cleanup.closing(new Sessions(network)) };
}

function logToStandardError(message: string): void {
  process.stderr.write(`${message}\n`);
}
