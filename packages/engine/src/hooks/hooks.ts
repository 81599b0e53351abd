import { closest, RequestFailure } from '@crawlee-poet/core';
import type { Progress } from '@crawlee-poet/job';
import type { CrawlResult } from '../result.ts';

/**
 * Functions that are told what a crawl does. List them in the setting `hooks`. They run one at a time, in the process
 * that started the crawl, and the crawl waits for those that are async. One that throws is reported in the result's
 * `findings`, and one that throws `CloseCrawl` ends the crawl.
 *
 * @example await crawl(Shop, { settings: { hooks: [{ onItem: (item) => console.log(item.name) }] } });
 */
export interface Hooks {
  /** Runs before the first request. For a resumed job, `progress` has the counts of its earlier runs. */
  onStart?(start: { job: string; spider: string; progress: Progress }): unknown;
  /** Runs for each item once it is stored, with the item as plain data. `type` is its class name, or '' for none. */
  onItem?(item: Record<string, unknown>, source: { url: string; type: string }): unknown;
  /** Runs for each request once it has failed for good. */
  onFailure?(failure: RequestFailure): unknown;
  /** Runs about once a second, and once more with the final counts. */
  onProgress?(progress: Progress): unknown;
  /** Runs when the crawl has ended, for whatever reason, and its output is written. */
  onEnd?(result: CrawlResult): unknown;
}

const NAMES = ['onStart', 'onItem', 'onFailure', 'onProgress', 'onEnd'];

/** What is wrong with an entry of the setting `hooks`, if anything. It may have other members, such as its own state. */
export function mistakeInHooks(value: unknown): string | undefined {
  const hooks: Record<string, unknown> = typeof value === 'object' && value ? (value as never) : {};
  const notCallable = NAMES.find((name) => hooks[name] !== undefined && typeof hooks[name] !== 'function');
  if (notCallable) return `"${notCallable}" must be a function`;
  const isMistyped = (key: string) => /^on[A-Z_]/.test(key) || NAMES.some((name) => name.toLowerCase() === key);
  const mistyped = Object.keys(hooks).find((key) => !NAMES.includes(key) && isMistyped(key));
  if (mistyped) return `There is no hook "${mistyped}". The closest is "${closest(mistyped, NAMES)}"`;
  return NAMES.some((name) => name in hooks) ? undefined : `Expected an object with some of ${NAMES.join(', ')}`;
}
