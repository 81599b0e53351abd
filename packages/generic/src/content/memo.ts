/**
 * Keeps one value on each owner. A `WeakMap` would do the same, but V8 frees its values only in a full collection, and
 * these hold a whole page.
 */
export function memo<Owner extends object, Value>(): (owner: Owner, make: () => Value) => Value {
  const key = Symbol();
  return (owner, make) => {
    if (!Object.hasOwn(owner, key)) Object.defineProperty(owner, key, { value: make() });
    return (owner as Record<symbol, Value>)[key] as Value;
  };
}
