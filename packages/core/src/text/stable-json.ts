import { stringifyJson } from './json.ts';

/** JSON with the keys of every object sorted, so that equal values give equal text. */
export function stableJson(value: unknown, indent?: number): string {
  return stringifyJson(value, (_key, part) => (isPlainObject(part) ? sortKeys(part) : part), indent);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function sortKeys(object: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object).sort(([a], [b]) => (a < b ? -1 : 1)));
}
