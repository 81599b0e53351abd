import type { Type } from '../dependencies/dependency.ts';
import { UsageError } from '../errors.ts';
import type { FieldDefinition } from './field-table.ts';
import { andThen } from './results.ts';
import { isPage, type StatefulPage, state } from './state.ts';

export interface LayoutSwitchOptions {
  /** The method that returns the layout to use. Default `getLayout`. */
  method?: string;
  /** The layouts' classes. Needed only when the page has no item class to name its fields. */
  layouts?: readonly Type[];
}

const switches = new WeakMap<object, LayoutSwitchOptions>();

/**
 * For a page that takes other pages as inputs and picks one in `getLayout()`, which may be async and runs once.
 * Each field comes from that layout, else from the page's own field.
 *
 * @example
 * \@layoutSwitch() class ShopPage extends ProductPage {
 *   constructor(response: HttpResponse, readonly old: OldLayout, readonly current: NewLayout) { super(response); }
 *   getLayout() { return this.css('main').length ? this.current : this.old; }
 * }
 */
export function layoutSwitch(options: LayoutSwitchOptions = {}): <T extends Type>(page: T, context?: unknown) => T {
  return (page) => {
    switches.set(page, options);
    return page;
  };
}

export function layoutSwitchOf(page: Type): LayoutSwitchOptions | undefined {
  for (let owner = page; owner; owner = Object.getPrototypeOf(owner)) {
    if (switches.has(owner)) return switches.get(owner);
  }
  return undefined;
}

/** Calls the page's method that chooses a layout. */
export function chooseLayout(page: StatefulPage, method: string): unknown {
  const { name } = page.constructor;
  const choose: unknown = Reflect.get(page, method);
  if (typeof choose !== 'function') throw new UsageError(`${name} has @layoutSwitch but no ${method}() method.`);
  return andThen(choose.call(page), (layout) => {
    if (isPage(layout)) return layout;
    throw new UsageError(`${name}.${method}() must return one of the page's layouts, not ${layout}.`);
  });
}

/** Takes a field from the chosen layout, unless the layout lacks it or has only a default where the page has code. */
export function readFromLayout(
  layout: StatefulPage | undefined,
  own: FieldDefinition,
  computeOwn: () => unknown,
): unknown {
  const theirs = layout?.[state].table.fields.get(own.name)?.definition;
  if (!layout || !theirs || (theirs.isDefault && !own.isDefault)) return computeOwn();
  // A default of the layout may be empty because it derives from a field that only the page has.
  return andThen(layout[state].read(own.name), (value) => value ?? (theirs.isDefault ? computeOwn() : null));
}
