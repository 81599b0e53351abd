// Asks a page whether its scripts have anything left to do. A page that has not can be read at once. Whenever the
// answer is uncertain it is "no", and the page gets the usual wait for silence.

import { inPage } from './in-page.ts';

/** What can call a script back with no request or timer to show for it. A page that uses any is never surely done. */
const UNTRACKED = [
  'WebSocket WebTransport EventSource RTCPeerConnection Worker BroadcastChannel FileReader createImageBitmap',
  'CompressionStream DecompressionStream AudioContext OfflineAudioContext PerformanceObserver FontFace',
  'URL.createObjectURL AbortSignal.timeout Atomics.waitAsync Notification.requestPermission',
  'WebAssembly.compile WebAssembly.instantiate WebAssembly.compileStreaming WebAssembly.instantiateStreaming',
  'IDBFactory.* CacheStorage.* CookieStore.* StorageManager.* LockManager.* SubtleCrypto.* Blob.* Scheduler.*',
  'Permissions.* Geolocation.* CredentialsContainer.* MediaDevices.* MediaCapabilities.* NavigatorUAData.* GPU.*',
  'ServiceWorkerContainer.* Clipboard.* Navigator.prototype.getBattery Document.prototype.startViewTransition',
  'Document.prototype.hasStorageAccess HTMLImageElement.prototype.decode HTMLCanvasElement.prototype.toBlob',
  'OffscreenCanvas.prototype.convertToBlob CSSStyleSheet.prototype.replace',
  'History.prototype.back History.prototype.forward History.prototype.go',
].flatMap((line) => line.split(' '));

/** What calls a script back by the next frame, or the next time that the page is idle. */
const PROMPT = [
  'requestAnimationFrame requestIdleCallback fetch MessagePort.prototype.postMessage',
  'IntersectionObserver.prototype.observe ResizeObserver.prototype.observe',
].flatMap((line) => line.split(' '));

/** A timer that is due later than this is a clock or a time limit, and does not keep a page from being done. */
const NEAR_MS = 2000;
const WATCHER = "Symbol.for('pending work')";

/** Runs before a document's own scripts. */
export const WATCH_PENDING_WORK = `(() => {
  if (window !== top || !/^http/.test(location.protocol) || !window.navigation?.currentEntry) return;
  const { setTimeout, requestAnimationFrame, requestIdleCallback, MutationObserver, Promise } = window;
  const now = performance.now.bind(performance);
  const timers = new Map();
  let steps = 0;
  let isUntracked = false;

  const wrap = (owner, name, before) => {
    const original = owner && Object.getOwnPropertyDescriptor(owner, name)?.value;
    if (typeof original !== 'function' || name === 'constructor') return;
    owner[name] = new Proxy(original, {
      apply: (...call) => (before(), Reflect.apply(...call)),
      construct: (...call) => (before(), Reflect.construct(...call)),
    });
    if (original.prototype) original.prototype.constructor = owner[name];
  };
  const watch = (paths, before) => {
    for (const path of paths) {
      const names = path.split('.');
      const name = names.pop();
      const owner = names.reduce((object, key) => object?.[key], window);
      if (name !== '*') wrap(owner, name, before);
      else if (owner) for (const method of Object.keys(owner.prototype)) wrap(owner.prototype, method, before);
    }
  };
  watch(${JSON.stringify(UNTRACKED)}, () => { isUntracked = true; });
  watch(${JSON.stringify(PROMPT)}, () => { steps++; });
  for (const type of ['message', 'scroll', 'hashchange']) addEventListener(type, () => { steps++; }, true);
  navigation.addEventListener('navigate', (event) => { isUntracked ||= !event.destination.sameDocument; });

  for (const [set, clear] of [['setTimeout', 'clearTimeout'], ['setInterval', 'clearInterval']]) {
    const repeats = set === 'setInterval';
    window[set] = new Proxy(window[set], {
      apply(original, self, [callback, ms, ...rest]) {
        const delay = Math.max(0, ms | 0);
        const timer = { repeats, setAt: now(), dueAt: now() + delay };
        const run = function (...args) {
          steps++;
          if (repeats) timer.dueAt = now() + delay;
          else timers.delete(id);
          return Reflect.apply(callback, this, args);
        };
        const id = Reflect.apply(original, self, [typeof callback === 'function' ? run : callback, ms, ...rest]);
        timers.set(id, timer);
        return id;
      },
    });
    window[clear] = new Proxy(window[clear], {
      apply: (original, self, args) => (timers.delete(args[0]), Reflect.apply(original, self, args)),
    });
  }

  const isWaiting = () =>
    document.readyState !== 'complete' ||
    [...timers.values()].some(({ dueAt }) => dueAt < now() + ${NEAR_MS}) ||
    document.getAnimations().some(({ playState }) => playState === 'running');
  // Frames have timers of their own, and a module that was imported is compiled on another thread.
  const isUnknown = (scripts) =>
    isUntracked ||
    document.querySelector('iframe, frame, object, embed, video, audio') ||
    scripts.some((url) => ![...document.scripts].some(({ src }) => src.split('#')[0] === url));

  const isDoneWithin = async (ms, scripts) => {
    const end = now() + ms;
    const changes = new MutationObserver(() => { steps++; });
    changes.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    try {
      while (now() < end && !isUnknown(scripts)) {
        const before = steps;
        if (isWaiting()) await new Promise((next) => setTimeout(next, 5));
        else {
          await new Promise((next) => requestAnimationFrame(() => requestIdleCallback(next)));
          if (steps === before && !isWaiting() && !isUnknown(scripts)) return !!document.body?.innerText.trim();
        }
      }
      return false;
    } finally {
      changes.disconnect();
    }
  };
  const lastTimerWithin = (ms, age) => {
    const recent = [...timers.values()].filter(({ repeats, setAt }) => !repeats && setAt >= now() - age);
    return Math.max(0, ...recent.map(({ dueAt }) => dueAt - now()).filter((wait) => wait <= ms));
  };
  Object.defineProperty(window, ${WATCHER}, { value: { isDoneWithin, lastTimerWithin } });
})()`;

/** Takes how long to wait, and the URLs of the scripts that have just loaded. A page with no text is never done. */
export const isDoneWithin = inPage<Promise<boolean>>(
  '[ms, scripts]',
  `return window[${WATCHER}]?.isDoneWithin(ms, scripts) ?? false`,
);

/** The wait for the last timer that is due within `ms`, of those that were set in the last `age` milliseconds. */
export const lastTimerWithin = inPage<number>('[ms, age]', `return window[${WATCHER}]?.lastTimerWithin(ms, age) ?? 0`);
