import type { Type } from '../dependencies/dependency.ts';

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
