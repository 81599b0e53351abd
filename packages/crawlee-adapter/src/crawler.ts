import { Retry, UsageError } from '@crawlee-poet/core';
import { isPermanent } from '@crawlee-poet/engine';
import type { CrawleeContext } from './context.ts';

/** What is used of the user's crawler. */
export interface Crawler {
  teardown(): Promise<void>;
  stop(reason?: string): void;
}

const closers = new WeakMap<Crawler, (() => Promise<void>)[]>();

/** The crawler that a context belongs to. Crawlee 4 does not name it, and gives responses in another form. */
export function crawlerOf(context: CrawleeContext): Crawler {
  const { crawler } = context as { crawler?: Crawler };
  if (typeof crawler?.teardown === 'function') return crawler;
  if (context.request) context.request.noRetry = true;
  throw new UsageError(
    'crawlee-poet needs Crawlee 3, from 3.15 on. This handler got a context with no "crawler", as Crawlee 4 gives. ' +
      'Run: npm install crawlee@3',
  );
}

/** Crawlee has no event for the end of a run, but every run ends by calling the crawler's public `teardown()`. */
export function closeWith(crawler: Crawler, close: () => Promise<void>): void {
  const known = closers.get(crawler);
  if (known) return void known.push(close);
  const waiting = [close];
  const teardown = crawler.teardown.bind(crawler);
  crawler.teardown = async () => {
    await Promise.all(waiting.splice(0).map((one) => one())).finally(teardown);
  };
  closers.set(crawler, waiting);
}

/** Crawlee retries whatever a handler throws, so it is told only of a `Retry`'s limit and of permanent errors. */
export function steerRetries(request: CrawleeContext['request'], error: unknown): void {
  if (error instanceof Retry && error.maxRetries !== undefined) request.maxRetries = error.maxRetries;
  if (isPermanent(error)) request.noRetry = true;
}
