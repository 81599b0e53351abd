import type { CDPSession } from 'playwright-core';

/** All that a site can store, but for cookies, the HTTP cache and the session storage of a tab. */
const STORAGE_TYPES =
  'local_storage,indexeddb,cache_storage,file_systems,service_workers,storage_buckets,shared_storage';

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
      // Another site's frame has storage of its own under each site that shows it. The frame may have moved on since.
      const asking = session.send('Storage.getStorageKeyForFrame', { frameId: id });
      this.#keys.push(
        asking.then(
          ({ storageKey }) => (storageKey.startsWith(origin) ? storageKey : undefined),
          () => undefined,
        ),
      );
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

export async function clearStorage(session: CDPSession, keys: readonly string[]): Promise<void> {
  await Promise.all(
    keys.map((storageKey) =>
      session.send('Storage.clearDataForStorageKey', { storageKey, storageTypes: STORAGE_TYPES }),
    ),
  );
}
