import { type Dependency, incidental, type Type } from '../dependencies/dependency.ts';
import { AnyResponse } from '../inputs/browser.ts';
import type { HttpResponse } from '../inputs/http-response.ts';
import type { SelectableResponse } from '../inputs/selectable.ts';
import { joinUrl, RequestUrl, type UrlLike } from '../inputs/urls.ts';
import { buildItem, definitionOf } from '../items/item.ts';
import type { ListMetadata } from '../items/metadata.ts';
import { SearchRequestTemplate } from '../items/search-request-template.ts';
import { selectionOf } from '../selector/selector.ts';
import { templateLiteral } from '../templates/jinja.ts';
import { isPlainObject } from '../text/stable-json.ts';
import { type DefaultFields, type Processors, withDefaults } from './defaults.ts';
import { derivedFieldsOf } from './derived.ts';
import { tableOf } from './field-table.ts';
import { type Extractor, ItemPage, ResponsePage, WebPage } from './pages.ts';
import { state } from './state.ts';

export interface Standard<T> {
  /** For `validateInput` to return: an item with only its URL, and a probability of 0. */
  noItemFound(): T;
}

type Statics = Pick<typeof ItemPage, 'inject' | 'processors' | 'fields'>;

/** A page that has a URL and needs no download. */
export class UrlPage<T> extends ItemPage<T> {
  static override inject: readonly Dependency[] = [RequestUrl];

  constructor(readonly requestUrl: RequestUrl) {
    super();
  }

  get url(): string {
    return String(this.requestUrl);
  }

  get baseUrl(): string {
    return String(this.requestUrl);
  }

  urljoin(link: UrlLike): string {
    return joinUrl(this.baseUrl, link);
  }
}

/** A page that starts from an item. It has a response when making that item took one. */
export class AutoPage<T, I> extends ResponsePage<T, SelectableResponse> {
  constructor(
    readonly item: I,
    response?: SelectableResponse,
  ) {
    super(response);
  }

  override get baseUrl(): string {
    return this.hasResponse ? super.baseUrl : ((this.item as { url?: string }).url ?? '');
  }
}

export type BasePageClass<I> = Statics & (new <T extends I = I>(requestUrl: RequestUrl) => UrlPage<T> & Standard<T>);
export type WebPageClass<I> = Statics & (new <T extends I = I>(response: HttpResponse) => WebPage<T> & Standard<T>);
export type AutoPageClass<I, Name extends string> = Statics &
  (new <T extends I = I>(
    item: I,
    response?: SelectableResponse,
  ) => AutoPage<T, I> & Standard<T> & Readonly<Record<Name, I>>);

/** The classes made here, which the named base pages extend directly. */
const made = new WeakMap<object, Type>();

const autoPages = new WeakMap<Type, Type>();

/** The page that presents a ready item as it is. */
export function pageAround(item: Type): Type | undefined {
  return autoPages.get(item);
}

/** The item that a built-in base page stands for: `Product` for `ProductPage`. */
export function itemBehind(page: Type): Type | undefined {
  return made.get(Object.getPrototypeOf(page));
}

/** The base of a `Base…Page`. */
export function basePageFor<I>(item: Type<I>): BasePageClass<I> {
  const url = (page: Extractor<unknown>) => String((page as UrlPage<I>).requestUrl);
  return standardiseAt(class extends UrlPage<I> {}, item, url) as BasePageClass<I>;
}

/** The base of an `…Page`. */
export function webPageFor<I>(item: Type<I>): WebPageClass<I> {
  const url = (page: Extractor<unknown>) => (page as WebPage<I>).response.url;
  return standardiseAt(class extends WebPage<I> {}, item, url) as WebPageClass<I>;
}

/** The base of an `Auto…Page`: every field starts as the injected item's, which the page also has as `alias`. */
export function autoPageFor<I, Name extends string>(item: Type<I>, alias: Name): AutoPageClass<I, Name> {
  class Auto extends AutoPage<I, I> {
    static override inject = [item, incidental(AnyResponse)];
  }
  const derived = derivedFieldsOf(item);
  const fields: DefaultFields = {};
  for (const name of definitionOf(item).fields.keys()) {
    const derive = derived[name];
    fields[name] = (page) => {
      const known = (page as Auto).item as Record<string, unknown>;
      // An override that reads `super` asks for the item's own value.
      return derive && page[state].table.fields.get(name)?.definition.isDefault ? derive(page, known) : known[name];
    };
  }
  fields.metadata = (page) => freshMetadata((page as Auto).item);
  Object.defineProperty(Auto, 'name', { value: `Auto${item.name}Page` });
  Object.defineProperty(Auto.prototype, alias, {
    get(this: Auto) {
      return this.item;
    },
  });
  autoPages.set(item, Auto);
  return standardise(Auto, item, fields) as AutoPageClass<I, Name>;
}

/**
 * Whether an `Auto…Page` leaves this field as it is: the class does not override it.
 *
 * @example isAutoField(ShopPage, 'name'); // true, if ShopPage has no `name` of its own
 */
export function isAutoField(page: Type, name: string): boolean {
  return page.prototype instanceof AutoPage && !!tableOf(page).fields.get(name)?.definition.isDefault;
}

function standardiseAt(page: Type, item: Type, url: (page: Extractor<unknown>) => string): Type {
  if (item !== SearchRequestTemplate) return standardise(page, item, { url, metadata });
  const processors = { url: [literalProcessor], method: [literalProcessor], body: [literalProcessor] };
  return standardise(page, item, { url: (one) => templateLiteral(url(one)), metadata }, processors);
}

/** In a request template, what a selection takes from the site is text and never template source. */
function literalProcessor(value: unknown): unknown {
  const selection = selectionOf(value);
  if (!selection) return value;
  return selection[0] ? templateLiteral(selection[0].text()) : null;
}

function standardise(page: Type, item: Type, fields: DefaultFields, processors: Processors = {}): Type {
  Object.defineProperty(page.prototype, 'noItemFound', { value: noItemFound, configurable: true, writable: true });
  made.set(page, item);
  return withDefaults(page, item, fields, { metadata: [metadataProcessor], ...processors });
}

function metadataHas(page: Extractor<unknown>, name: string): boolean {
  const type = page[state].table.fields.get('metadata')?.shape?.nested?.type;
  return !!type && definitionOf(type).fields.has(name);
}

function metadata(page: Extractor<unknown>): object {
  return metadataHas(page, 'dateDownloaded') ? { dateDownloaded: `${new Date().toISOString().slice(0, 19)}Z` } : {};
}

/** A plain object, such as `{ probability: 0.5 }`, overrides the default. */
function metadataProcessor(value: unknown, page: Extractor<unknown>): unknown {
  return isPlainObject(value) && !('dateDownloaded' in value) ? { ...metadata(page), ...value } : value;
}

/** The injected item's validation messages may be about values that this page overrides, so they are computed again. */
function freshMetadata(item: unknown): unknown {
  const { metadata } = item as { metadata?: ListMetadata | null };
  if (!metadata?.validationMessages) return metadata;
  const values = { ...metadata.unknownFields, ...metadata, validationMessages: null };
  return buildItem(metadata.constructor as Type, values, 'json');
}

function noItemFound(this: Extractor<unknown>): unknown {
  const probability = metadataHas(this, 'probability') ? { probability: 0 } : {};
  const { item, inItem } = this[state].table;
  const values = { url: addressOf(this), metadata: { ...metadata(this), ...probability } };
  const known = Object.entries(values).filter(([name]) => inItem.includes(name));
  return buildItem(item as Type, Object.fromEntries(known), 'code', true);
}

/** Reads the default `url`, not an override, which may be async or may query elements that this page lacks. */
function addressOf(page: Extractor<unknown>): unknown {
  let base = page.constructor;
  while (!made.has(base)) base = Object.getPrototypeOf(base);
  return tableOf(base as Type)
    .fields.get('url')
    ?.definition.body?.call(page);
}
