import { z } from 'zod';
import { annotated, type Qualified } from '../dependencies/dependency.ts';
import { UsageError } from '../errors.ts';
import { Selector } from '../selector/selector.ts';
import type { HttpResponse } from './http-response.ts';
import { Selectable, SelectableResponse } from './selectable.ts';
import type { UrlLike } from './urls.ts';

/** The HTML of a page after a browser has run its scripts. `String(html)` is the markup. */
export class BrowserHtml extends Selectable {
  constructor(readonly text: string) {
    super();
  }

  override toString(): string {
    return this.text;
  }

  protected parse(): Selector {
    return Selector.fromHtml(this.text);
  }
}

/** A page as a browser rendered it. Asking for one makes that request, and no other, go through the browser. */
export class BrowserResponse extends SelectableResponse {
  readonly url: string;
  readonly status: number | null;
  readonly html: BrowserHtml;

  constructor({ url, html, status = 200 }: { url: UrlLike; html: string | BrowserHtml; status?: number | null }) {
    super();
    this.url = String(url);
    this.status = status;
    this.html = typeof html === 'string' ? new BrowserHtml(html) : html;
  }

  get text(): string {
    return this.html.text;
  }

  protected parse(): Selector {
    return this.html.selector;
  }
}

/** The rendered page if something else in the request needs a browser, else the plain download. */
export class AnyResponse extends SelectableResponse {
  readonly url: string;
  readonly status: number | null;

  constructor(readonly response: HttpResponse | BrowserResponse) {
    super();
    this.url = response.url;
    this.status = response.status;
  }

  get text(): string {
    return this.response.text;
  }

  override get baseUrl(): string {
    return this.response.baseUrl;
  }

  /** @internal */
  override get linkEncoding(): string {
    return this.response.linkEncoding;
  }

  protected parse(): Selector {
    return this.response.selector;
  }
}

/** One thing to do in the browser. Elements are named by CSS selectors. */
export type BrowserAction =
  | { waitFor: string }
  | { wait: number }
  | { click: string; optional?: boolean }
  | { type: string; into: string }
  | { select: string; in: string }
  | { press: string }
  | { scroll: 'bottom' | number };

const RESOURCES = ['image', 'media', 'font', 'stylesheet', 'script', 'xhr', 'fetch'] as const;

export interface RenderOptions {
  /** Done in order once the page has loaded. `wait` is in seconds, and a number for `scroll` is pixels. */
  actions?: readonly BrowserAction[];
  /** Kinds of resources not to load. `xhr` and `fetch` are one kind. */
  block?: readonly (typeof RESOURCES)[number][];
}

const ACTIONS = '{ waitFor }, { wait }, { click }, { type, into }, { select, in }, { press } or { scroll }';
const selector = z.string().min(1);
const action = z.union(
  [
    z.strictObject({ waitFor: selector }),
    z.strictObject({ wait: z.number().nonnegative().max(3600) }),
    z.strictObject({ click: selector, optional: z.boolean().optional() }),
    z.strictObject({ type: z.string(), into: selector }),
    z.strictObject({ select: z.string(), in: selector }),
    z.strictObject({ press: z.string() }),
    z.strictObject({ scroll: z.union([z.literal('bottom'), z.number()]) }),
  ],
  `An action is one of ${ACTIONS}`,
);
const renderOptions = z.strictObject({
  actions: z.array(action).optional(),
  block: z.array(z.enum(RESOURCES)).optional(),
});

export function checkRenderOptions(options: unknown): RenderOptions {
  const { data, error } = renderOptions.safeParse(options ?? {});
  if (error) throw new UsageError(`Bad browser options:\n${z.prettifyError(error)}`);
  return data;
}

/**
 * A `BrowserResponse` taken after some actions.
 *
 * @example static inject = [rendered({ actions: [{ click: '.more' }, { waitFor: '.review' }], block: ['image'] })];
 */
export function rendered(options: RenderOptions): Qualified<BrowserResponse> {
  return annotated(BrowserResponse, checkRenderOptions(options));
}
