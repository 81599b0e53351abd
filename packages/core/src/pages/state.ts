import { PageState } from './fields.ts';
import type { ToItemOptions } from './to-item.ts';

/** The key of a page's `PageState`. It is a symbol so that it cannot collide with a member of the user's class. */
export const state: unique symbol = Symbol('state');

/** What the field machinery needs of an extractor or page object. */
export interface StatefulPage {
  readonly [state]: PageState;
  validateInput?(): unknown;
  toItem(options?: ToItemOptions): Promise<unknown>;
}

export function isPage(value: unknown): value is StatefulPage {
  return typeof value === 'object' && value !== null && state in value;
}
