import { z } from 'zod';
import { annotated, type Qualified } from '../dependencies/dependency.ts';
import { UsageError } from '../errors.ts';
import { Selector } from '../selector/selector.ts';
import type { Captured, Captures } from './captures.ts';
import type { HttpResponse } from './http-response.ts';
import { Selectable, SelectableResponse } from './selectable.ts';
import type { UrlLike } from './urls.ts';

/** What a rendering gave besides its markup. Part of the format of caches and fixtures. */
export interface RenderExtras {
  captured?: Captured;
  /** For each action that may have left rows out, why. */
  cutShort?: string[];
}

/**
 * The HTML of a page after a browser has run its scripts. `String(html)` is the markup.
 *
 * @example
 * \@handler parse(html: BrowserHtml) { return { title: html.css('h1').text() }; }
 */
export class BrowserHtml extends Selectable {
  /** @internal */
  declare extras?: RenderExtras;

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

export function browserHtml(text: string, { captured, cutShort }: RenderExtras): BrowserHtml {
  const html = new BrowserHtml(text);
  if (captured || cutShort) html.extras = { captured, cutShort };
  return html;
}

/**
 * A page as a browser rendered it. Asking for one makes that request, and no other, go through the browser.
 *
 * @example
 * \@handler parse(page: BrowserResponse) { return { url: page.url, title: page.css('h1').text() }; }
 */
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

/**
 * The rendered page if something else in the request needs a browser, else the plain download.
 *
 * @example
 * \@handler parse(response: AnyResponse) { return { title: response.css('title').text() }; }
 */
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

declare global {
  /** Filled in by the main entry point. Playwright's types need the DOM's, which a user of `core` alone may not have. */
  interface CrawleePoetTypes {}
}

// biome-ignore lint/suspicious/noExplicitAny: a user of `core` alone annotates the parameter.
type Page = CrawleePoetTypes extends { playwrightPage: infer Known } ? Known : any;

/** One thing to do in the browser. Elements are named by CSS selectors. */
export type BrowserAction =
  | { waitFor: string }
  | { wait: number }
  | { click: string; optional?: boolean }
  | { type: string; into: string }
  | { select: string; in: string }
  | { press: string }
  | { scroll: 'bottom' | number }
  /** Clicks again and again, at most `limit` times (default 100). */
  | { click: string; until: 'gone'; limit?: number }
  /**
   * Scrolls only the box `in`. `collect` names the rows of a list that removes those out of view, and keeps them all.
   * `limit` is the most scrolls: by default 20, and 200 with `collect`.
   */
  | { scroll: 'bottom'; in?: string; collect?: string; limit?: number }
  | { scroll: number; in?: string }
  /** Calls a function with Playwright's `Page`. Its `name` stands for it in fingerprints and fixtures. */
  | { run: (page: Page) => unknown; name: string };

const RESOURCES = ['image', 'media', 'font', 'stylesheet', 'script', 'xhr', 'fetch'] as const;

export interface RenderOptions {
  /** Done in order once the page has loaded. `wait` is in seconds, and a number for `scroll` is pixels. */
  actions?: readonly BrowserAction[];
  /** Kinds of resources not to load. `xhr` and `fetch` are one kind. */
  block?: readonly (typeof RESOURCES)[number][];
  /** What the request's other inputs need from the same visit. The planner adds it. @internal */
  capture?: Captures;
}

const ACTIONS =
  '{ waitFor }, { wait }, { click }, { type, into }, { select, in }, { press }, { scroll } or { run, name }';
const selector = z.string().min(1);
const limit = z.int().positive().optional();
const action = z.union(
  [
    z.strictObject({ waitFor: selector }),
    z.strictObject({ wait: z.number().nonnegative().max(3600) }),
    z.strictObject({ click: selector, optional: z.boolean().optional() }),
    z.strictObject({ type: z.string(), into: selector }),
    z.strictObject({ select: z.string(), in: selector }),
    z.strictObject({ press: z.string() }),
    z.strictObject({ click: selector, until: z.literal('gone'), limit }),
    z.strictObject({ scroll: z.literal('bottom'), in: selector.optional(), collect: selector.optional(), limit }),
    z.strictObject({ scroll: z.number(), in: selector.optional() }),
    z.strictObject({
      run: z.custom<(page: Page) => unknown>((value) => typeof value === 'function'),
      name: z.string().min(1),
    }),
  ],
  `An action is one of ${ACTIONS}`,
);
const renderOptions = z.strictObject({
  actions: z.array(action).optional(),
  block: z.array(z.enum(RESOURCES)).optional(),
  capture: z.custom<Captures>().optional(),
});

export function checkRenderOptions(options: unknown): RenderOptions {
  const { data, error } = renderOptions.safeParse(options ?? {});
  if (error) throw new UsageError(`Bad browser options:\n${z.prettifyError(error)}`);
  return data;
}

/** The functions among some options' actions. JSON leaves them out, so an annotation's name has only their names. */
export function functionsIn(options: unknown): { run: unknown; name: string }[] {
  const { actions } = Object(options);
  return Array.isArray(actions) ? actions.filter((one) => typeof one?.run === 'function') : [];
}

/** For options that a job stores. */
export function refuseFunctions(options: unknown, where: string): void {
  const [action] = functionsIn(options);
  if (!action) return;
  throw new UsageError(
    `The browser action "${action.name}" runs a function, so it cannot be in ${where}, which a job stores as JSON. ` +
      'Ask for rendered() in a handler or a page object instead.',
  );
}

/**
 * A `BrowserResponse` taken after some actions.
 *
 * @example static inject = [rendered({ actions: [{ click: '.more' }, { waitFor: '.review' }], block: ['image'] })];
 */
export function rendered(options: RenderOptions): Qualified<BrowserResponse> {
  return annotated(BrowserResponse, checkRenderOptions(options));
}
