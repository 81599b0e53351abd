import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession } from 'playwright-core';

/** All that a site can store, but for cookies, the HTTP cache and the session storage of a tab. */
const STORAGE_TYPES =
  'local_storage,indexeddb,cache_storage,file_systems,service_workers,storage_buckets,shared_storage';

/** A page may report a frame's new document before the browser's own process knows of it. These are the waits for that. */
const KEY_WAITS_MS = [0, 50, 250];

/** Notes whose storage a page and its frames could write to, so that it can be emptied after them. */
export class SiteStorage {
  /** Chromium's storage keys. One that could not be found out is undefined. */
  #keys: Promise<string | undefined>[] = [];

  watch(session: CDPSession): void {
    session.on('Page.frameNavigated', ({ frame: { id, parentId, securityOrigin } }) => {
      // A blank frame has the storage of its parent.
      if (!securityOrigin.startsWith('http')) return;
      const origin = `${securityOrigin}/`;
      if (!parentId) return void this.#keys.push(Promise.resolve(origin));
      this.#keys.push(keyOfFrame(session, id, origin));
    });
    session.on('Page.frameDetached', ({ reason }) => {
      // The frame has moved to another process, and this session hears no more of it.
      if (reason === 'swap') this.#keys.push(Promise.resolve(undefined));
    });
  }

  /** The keys since the last call. Throws if there may be others. */
  async takeKeys(): Promise<string[]> {
    const keys = new Set(await Promise.all(this.#keys.splice(0)));
    if (keys.has(undefined)) throw new Error("A frame's storage is unknown.");
    return [...keys] as string[];
  }
}

/** Another site's frame may have storage of its own under each site that shows it. Undefined if the frame has moved on. */
async function keyOfFrame(session: CDPSession, frameId: string, origin: string): Promise<string | undefined> {
  for (const wait of KEY_WAITS_MS) {
    if (wait) await sleep(wait, undefined, { ref: false });
    const answer = await session.send('Storage.getStorageKeyForFrame', { frameId }).catch(() => undefined);
    if (answer?.storageKey.startsWith(origin)) return answer.storageKey;
  }
  return undefined;
}

export async function clearStorage(session: CDPSession, keys: readonly string[]): Promise<void> {
  await Promise.all(
    keys.map((storageKey) =>
      session.send('Storage.clearDataForStorageKey', { storageKey, storageTypes: STORAGE_TYPES }),
    ),
  );
}
