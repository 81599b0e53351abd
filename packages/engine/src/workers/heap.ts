import { setFlagsFromString } from 'node:v8';

/**
 * On a machine with much memory, V8 lets garbage grow to three times the live heap before it collects. A crawl's live
 * heap is small and steady, so collecting sooner costs little, and a million waiting requests fit in 300 MB. The user's own choice stays.
 */
export function keepHeapSmall(): void {
  if (!process.execArgv.some((flag) => /heap.growing.percent/.test(flag)))
    setFlagsFromString('--heap-growing-percent=100');
  // V8 may take a page's nodes for long-lived and allocate them among the old objects, where they keep whole pages alive.
  if (!process.execArgv.some((flag) => /allocation.site.pretenuring/.test(flag)))
    setFlagsFromString('--no-allocation-site-pretenuring');
}
