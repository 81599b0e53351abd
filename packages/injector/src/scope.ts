import type { BrowserResponse, Choice, HttpRequest, HttpResponse, RenderOptions, Stats } from '@crawlee-poet/core';
import { RequestFailure } from '@crawlee-poet/core';

export type InputResult = { value: unknown } | { error: unknown };

/** Keeps one request's inputs: a cache, or a fixture. */
export interface InputStore {
  /** What was kept for this input, if anything. A store that must not miss throws instead. */
  load(input: Choice): Promise<InputResult | undefined>;
  save(input: Choice, outcome: InputResult): Promise<void>;
  /** Called on `Retry`: what was kept for this request is not to be used again. */
  forget?(): Promise<void>;
}

/** One request's link to the world. The injector calls only what its plan needs. */
export abstract class RequestScope {
  abstract readonly request: HttpRequest;
  abstract readonly pageParams: Readonly<Record<string, unknown>>;
  abstract readonly stats: Stats;
  abstract readonly signal: AbortSignal;
  abstract readonly store?: InputStore;
  /** Set while the request's `onFailure` handler runs. */
  readonly failure?: RequestFailure;
  /** Downloads the request itself. */
  abstract download(): Promise<HttpResponse>;
  /** Opens the request itself in a browser. */
  abstract render(options: RenderOptions): Promise<BrowserResponse>;
  /** Sends an extra request, and returns its response whatever the status. */
  abstract send(request: HttpRequest): Promise<HttpResponse>;
}
