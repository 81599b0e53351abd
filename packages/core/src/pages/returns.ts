import type { Type } from '../dependencies/dependency.ts';
import { UsageError } from '../errors.ts';
import { isItemClass } from '../items/item.ts';

export interface ReturnsOptions {
  /** Leave out, and never compute, the page's fields that the item lacks. Default false: they are an error. */
  skipUnknownFields?: boolean;
}

const declared = new WeakMap<object, { item: Type } & ReturnsOptions>();

/**
 * Names the item class that a page builds. Subclasses inherit it. Without decorators: `returns(Book)(BookPage)`.
 *
 * @example
 * \@returns(Book)
 * class BookPage extends WebPage<Book> {}
 */
export function returns(item: Type, options: ReturnsOptions = {}): <T extends Type>(page: T, context?: unknown) => T {
  if (!isItemClass(item)) {
    const name = (item as Type | undefined)?.name ?? item;
    throw new UsageError(`@returns needs an item class made with defineItem, and ${name} is not one.`);
  }
  return (page) => {
    declared.set(page, { item, ...options });
    return page;
  };
}

function inherited<K extends 'item' | 'skipUnknownFields'>(page: Type, key: K) {
  for (let owner = page; owner; owner = Object.getPrototypeOf(owner)) {
    const value = declared.get(owner)?.[key];
    if (value !== undefined) return value;
  }
  return undefined;
}

export function itemClassOf(page: Type): Type | undefined {
  return inherited(page, 'item');
}

export function skipsUnknownFields(page: Type): boolean {
  return inherited(page, 'skipUnknownFields') ?? false;
}
