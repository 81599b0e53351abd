import { UsageError } from '../errors.ts';
import { quiet } from './results.ts';
import type { StatefulPage } from './state.ts';

/** Calls a page's `validateInput`, and returns the item that it gave in place of the fields, if any. */
export function runValidateInput(page: StatefulPage): object | undefined {
  const result = page.validateInput?.();
  const { name } = page.constructor;
  if (result instanceof Promise) {
    quiet(result);
    throw new UsageError(`${name}.validateInput cannot be async. Throw Retry or UseFallback from a field instead.`);
  }
  // A `Retry` that is returned instead of thrown must not become the item.
  if (result instanceof Error) throw result;
  if (result == null || typeof result === 'object') return result ?? undefined;
  throw new UsageError(`${name}.validateInput returned ${result}. Return nothing or an item, or throw.`);
}
