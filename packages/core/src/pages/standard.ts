import { type Dependency, incidental, type Type } from '../dependencies/dependency.ts';
import { AnyResponse } from '../inputs/browser.ts';
import type { HttpResponse } from '../inputs/http-response.ts';
import type { SelectableResponse } from '../inputs/selectable.ts';
import { joinUrl, RequestUrl, type UrlLike } from '../inputs/urls.ts';
import { buildItem, definitionOf } from '../items/item.ts';
import { processorsFor } from './default-processors.ts';
import { fieldMarks } from './field.ts';
import { defaultBodies } from './field-table.ts';
import { state, tableOf } from './fields.ts';
import { type Extractor, ItemPage, ResponsePage, WebPage } from './pages.ts';
import { returns } from './returns.ts';

type DefaultFields = Record<string, (page: Extractor<unknown>) => unknown>;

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

  urljoin(link: UrlLike): string {
    return joinUrl(String(this.requestUrl), link);
  }
}

/** A page that starts from an item. It has a response when making that item took one. */
export class AutoPage<T, I> extends ResponsePage<T, SelectableResponse> {
  readonly #hasResponse: boolean;

  constructor(
    readonly item: I,
    response?: SelectableResponse,
  ) {
    super(response);
    this.#hasResponse = !!response;
  }

  override get baseUrl(): string {
    return this.#hasResponse ? super.baseUrl : ((this.item as { url?: string }).url ?? '');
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
  return standardise(class extends UrlPage<I> {}, item, { url, metadata }) as BasePageClass<I>;
}

/** The base of an `…Page`. */
export function webPageFor<I>(item: Type<I>): WebPageClass<I> {
  const url = (page: Extractor<unknown>) => (page as WebPage<I>).response.url;
  return standardise(class extends WebPage<I> {}, item, { url, metadata }) as WebPageClass<I>;
}

/** The base of an `Auto…Page`: every field starts as the injected item's. */
export function autoPageFor<I, Name extends string>(item: Type<I>, name: Name): AutoPageClass<I, Name> {
  class Auto extends AutoPage<I, I> {
    static override inject = [item, incidental(AnyResponse)];
  }
  const fields = [...definitionOf(item).fields.keys()].map((name) => [
    name,
    (page: Auto) => (name === 'metadata' ? freshMetadata(page.item) : Reflect.get(page.item as object, name)),
  ]);
  Object.defineProperty(Auto, 'name', { value: `Auto${item.name}Page` });
  Object.defineProperty(Auto.prototype, name, {
    get(this: Auto) {
      return this.item;
    },
  });
  autoPages.set(item, Auto);
  return standardise(Auto, item, Object.fromEntries(fields)) as AutoPageClass<I, Name>;
}

/** Whether an `Auto…Page` still takes this field from its item. */
export function isAutoField(page: Type, name: string): boolean {
  return page.prototype instanceof AutoPage && !!tableOf(page).fields.get(name)?.definition.isDefault;
}

function standardise<I>(page: Type, item: Type<I>, fields: DefaultFields): Type {
  for (const [name, compute] of Object.entries(fields)) {
    function get(this: Extractor<unknown>): unknown {
      return compute(this);
    }
    fieldMarks.set(get, {});
    defaultBodies.add(get);
    Object.defineProperty(page.prototype, name, { get, configurable: true });
  }
  Object.defineProperty(page.prototype, 'noItemFound', { value: noItemFound, configurable: true, writable: true });
  made.set(page, item);
  return returns(item)(Object.assign(page, { processors: processorsFor(item) }));
}

function metadataFields(page: Extractor<unknown>): ReadonlyMap<string, unknown> | undefined {
  const type = page[state].table.fields.get('metadata')?.shape?.nested?.type;
  return type && definitionOf(type).fields;
}

function metadata(page: Extractor<unknown>): object {
  return metadataFields(page)?.has('dateDownloaded')
    ? { dateDownloaded: `${new Date().toISOString().slice(0, 19)}Z` }
    : {};
}

/** The injected item's messages may be about values that this page mends, so they are worked out anew. */
function freshMetadata(item: unknown): unknown {
  const { metadata } = item as { metadata?: { validationMessages?: unknown } | null };
  return metadata?.validationMessages ? { ...metadata, validationMessages: null } : metadata;
}

function noItemFound(this: Extractor<unknown>): unknown {
  const probability = metadataFields(this)?.has('probability') ? { probability: 0 } : {};
  const { item, fields } = this[state].table;
  const values = { url: this[state].read('url'), metadata: { ...metadata(this), ...probability } };
  const known = Object.entries(values).filter(([name]) => fields.get(name)?.inItem);
  return buildItem(item as Type, Object.fromEntries(known), 'code', true);
}
