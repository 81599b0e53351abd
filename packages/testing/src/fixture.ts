import type { InputRecord } from '@crawlee-poet/injector';

export interface RequestRecord {
  method: string;
  url: string;
  headers: [string, string][];
  body?: Buffer;
}

/** An extra request, and the response or error that it met. */
export interface Exchange {
  request: RequestRecord;
  response: InputRecord;
}

export interface StoredInput extends InputRecord {
  /** The name of its class. */
  type: string;
  annotation?: unknown;
}

/** All that one page object saw at one URL. */
export interface Recording {
  /** The name of the page's class. */
  page: string;
  /** The name of the item or page that was asked for. */
  askedFor: string;
  /** The name of the item that the page's rule served. Absent for a page that had no rule for the URL. */
  item?: string;
  /** The files that define the page and the pages that it builds on. Absolute here, relative on disk. */
  sources: string[];
  /** What the page's clock shows, in ISO 8601. */
  time: string;
  request: RequestRecord;
  pageParams: Record<string, unknown>;
  inputs: StoredInput[];
  /** In the order in which they were sent. */
  extraRequests: Exchange[];
  /** The names of the services and other inputs that the page asks for and that cannot be stored. */
  live: string[];
}

/** What a page gives: its item as JSON, or what it asks of the crawler instead. */
export type Result = { item: unknown } | { throws: 'Retry' | 'UseFallback'; message: string };

export interface Fixture extends Recording {
  expected: Result;
}
