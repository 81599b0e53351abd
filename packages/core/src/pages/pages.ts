// The classes that page objects extend. An `Extractor` has fields and makes an item of them, an `ItemPage` is one that
// the injector builds, and a `WebPage` or `BrowserPage` is one that reads a response. fields.ts computes the fields.

import type { CheerioAPI } from 'cheerio';
import type { Dependency, Type } from '../dependencies/dependency.ts';
import { UsageError } from '../errors.ts';
import { BrowserResponse } from '../inputs/browser.ts';
import { HttpResponse } from '../inputs/http-response.ts';
import type { SelectableResponse } from '../inputs/selectable.ts';
import { joinUrl, type UrlLike } from '../inputs/urls.ts';
import type { Item } from '../items/item.ts';
import type { Selector, SelectorList, XPathOptions } from '../selector/selector.ts';
import type { FieldOptions, itemType, Processor } from './field.ts';
import { fieldNamesOf, tableOf } from './field-table.ts';
import { PageState } from './fields.ts';
import { state } from './state.ts';
import { itemFromFields, runToItem } from './to-item.ts';

export type PlainItem = Record<string, unknown>;
type FieldName<T> = { [K in keyof T]: T[K] extends (...args: never[]) => unknown ? never : K }[keyof T];
type DataOf<T> = string extends keyof T ? T : Pick<T, Exclude<FieldName<T>, keyof Item>>;

/** The fields that a standard page may derive `K` from. */
type SourceOf<K> = K extends 'currency' | 'currencyRaw'
  ? 'price' | 'currencyRaw'
  : K extends `${infer Plain}${'Html' | 'Raw'}`
    ? Plain
    : `${K & string}${'Html' | 'Raw'}`;
type AsyncMember = Promise<unknown> | (() => Promise<unknown>);

/** A page's fields with the item's types. An async field is a promise, and so is one that derives from it. */
export type Fields<Page, T> = {
  readonly [K in keyof DataOf<T>]: K extends keyof Page
    ? Page[K] extends AsyncMember
      ? Promise<DataOf<T>[K]>
      : DataOf<T>[K]
    : [Extract<Page[SourceOf<K> & keyof Page], AsyncMember>] extends [never]
      ? DataOf<T>[K]
      : DataOf<T>[K] | Promise<DataOf<T>[K]>;
};

/**
 * Has fields, and makes an item of them. Use it for nested items; the injector does not build it.
 *
 * @example
 * class Size extends Extractor {
 *   constructor(private readonly row: { label: string }) { super(); }
 *   \@field get name() { return this.row.label; }
 * }
 */
export class Extractor<T = PlainItem> {
  /** Default processors by field name. A subclass's entries override its parent's. */
  declare static processors?: Record<string, readonly Processor[]>;
  /** The fields, where there are no decorators: their names, or their options by name. */
  declare static fields?: readonly string[] | Record<string, FieldOptions>;
  declare readonly [itemType]: T;
  /** @internal */
  readonly [state]: PageState = new PageState(this, this.constructor as Type);

  /** The same values as the getters give, typed as in the item. */
  get fields(): Fields<this, T> {
    const fields = {};
    for (const name of fieldNamesOf(this[state].table)) {
      Object.defineProperty(fields, name, { enumerable: true, get: () => this[state].read(name) });
    }
    return fields as Fields<this, T>;
  }

  /** With `fields`, only those are computed, so a skipped field makes no request. */
  toItem(options?: { fields?: readonly (keyof DataOf<T> & string)[] }): Promise<T> {
    return runToItem(this, () => itemFromFields(this, options), options) as Promise<T>;
  }
}

/** The property of a document's root that holds the page which last queried it. A WeakMap was measurably slower. */
const reader = Symbol('reader');

/** The page that an extractor works for: the one that returned it, else the one that its selector came from. */
export function ownerOf(extractor: Extractor<unknown>): Extractor<unknown> | undefined {
  const { owner } = extractor[state];
  let root = !owner && extractor instanceof SelectorExtractor ? extractor.selector.node : null;
  while (root?.parent) root = root.parent;
  return (root ? Reflect.get(root, reader) : owner) as Extractor<unknown> | undefined;
}

export function ownersBaseUrl(extractor: Extractor<unknown>): string | null {
  const owner = ownerOf(extractor) as (Extractor<unknown> & { baseUrl?: string | null }) | undefined;
  return owner ? (owner.baseUrl ?? ownersBaseUrl(owner)) : null;
}

/** The link encoding of the response that an extractor, or the page that it works for, reads. */
export function linkEncodingOf(extractor: Extractor<unknown> | undefined): string | undefined {
  if (!(extractor instanceof ResponsePage)) return extractor && linkEncodingOf(ownerOf(extractor));
  return extractor.hasResponse ? extractor.response.linkEncoding : undefined;
}

/**
 * An extractor for one part of a page. Its links are relative to that page, or to `baseUrl` if given.
 *
 * @example
 * class Review extends SelectorExtractor { \@field get author() { return this.css('.author'); } }
 * const reviews = response.css('.review').map((row) => new Review(row));
 */
export class SelectorExtractor<T = PlainItem> extends Extractor<T> {
  readonly #baseUrl: string | undefined;

  constructor(
    readonly selector: Selector,
    { baseUrl }: { baseUrl?: string } = {},
  ) {
    super();
    this.#baseUrl = baseUrl;
  }

  get baseUrl(): string | null {
    return this.#baseUrl ?? ownersBaseUrl(this);
  }

  css(query: string): SelectorList {
    return this.selector.css(query);
  }

  xpath(query: string, options?: XPathOptions): SelectorList {
    return this.selector.xpath(query, options);
  }

  jmespath(query: string): SelectorList {
    return this.selector.jmespath(query);
  }

  urljoin(link: UrlLike): string {
    return joinUrl(this.baseUrl, link, linkEncodingOf(this));
  }
}

/**
 * A page object: an extractor whose constructor's parameters the injector builds.
 *
 * @example
 * class IdPage extends ItemPage {
 *   static inject = [RequestUrl];
 *   constructor(private readonly url: RequestUrl) { super(); }
 *   \@field get id() { return String(this.url).split('/').at(-1); }
 * }
 */
export class ItemPage<T = PlainItem> extends Extractor<T> {
  /** The constructor's dependencies, where the compiler records no parameter types. */
  declare static inject?: readonly Dependency[];

  /**
   * Runs once, before any field. Return nothing to go on, or an item to stand for the page; throw `Retry` or
   * `UseFallback`.
   */
  validateInput?(): unknown;
}

/** A page object over one response. */
export abstract class ResponsePage<T, R extends SelectableResponse> extends ItemPage<T> {
  readonly #response: R | undefined;
  #isReader = false;

  constructor(response: R | undefined) {
    super();
    if (response && typeof response.css !== 'function') {
      throw new UsageError(
        `${new.target.name} passed a ${response.constructor?.name} to super(), not a response. ` +
          "Its inject list must be in the order of its constructor's parameters.",
      );
    }
    this.#response = response;
  }

  /** @internal */
  get hasResponse(): boolean {
    return !!this.#response;
  }

  get response(): R {
    if (this.#response) return this.#response;
    throw new UsageError(
      `${this.constructor.name} has no response. Ask for one in its constructor and pass it to super().`,
    );
  }

  get url(): string {
    return this.response.url;
  }

  get html(): string {
    return this.response.text;
  }

  /** What links are relative to: the page's `<base href>`, else its URL. */
  get baseUrl(): string {
    return this.response.baseUrl;
  }

  get selector(): Selector {
    return this.response.selector;
  }

  get $(): CheerioAPI {
    return this.response.$;
  }

  css(query: string): SelectorList {
    return this.#queried().css(query);
  }

  xpath(query: string, options?: XPathOptions): SelectorList {
    return this.#queried().xpath(query, options);
  }

  jmespath(query: string): SelectorList {
    return this.response.jmespath(query);
  }

  urljoin(link: UrlLike): string {
    return joinUrl(this.baseUrl, link, linkEncodingOf(this));
  }

  #queried(): R {
    const { response } = this;
    if (!this.#isReader) (response.selector.node as { [reader]?: object })[reader] = this;
    this.#isReader = true;
    return response;
  }
}

/**
 * A page object over a plain download.
 *
 * @example
 * class TitlePage extends WebPage { \@field get title() { return this.css('h1'); } }
 */
export class WebPage<T = PlainItem> extends ResponsePage<T, HttpResponse> {
  static override inject: readonly Dependency[] = [HttpResponse];

  constructor(response: HttpResponse) {
    super(response);
  }
}

/**
 * A page object over a page that a browser rendered.
 *
 * @example
 * class AppPage extends BrowserPage { \@field get title() { return this.css('h1'); } }
 */
export class BrowserPage<T = PlainItem> extends ResponsePage<T, BrowserResponse> {
  static override inject: readonly Dependency[] = [BrowserResponse];

  constructor(response: BrowserResponse) {
    super(response);
  }
}

export interface FieldInfo {
  name: string;
  meta: Record<string, unknown>;
  /** The processors in force: the field's own, else its class's defaults. */
  out: readonly Processor[];
}

/**
 * The fields of a page class, inherited ones first.
 *
 * @example [...fieldsOf(BookPage).keys()]; // ['title', 'tags']
 */
export function fieldsOf(page: Type<Extractor<unknown>>): Map<string, FieldInfo> {
  const fields = [...tableOf(page).fields];
  return new Map(
    fields.map(([name, field]) => [name, { name, meta: field.definition.meta ?? {}, out: field.processors }]),
  );
}
