/**
 * Keeps one value on each owner. These hold a whole page, so they should go with their owner and not wait in a
 * long-lived `WeakMap`.
 */
export function memo<Owner extends object, Value>(): (owner: Owner, make: () => Value) => Value {
  const key = Symbol();
  return (owner, make) => {
    if (!Object.hasOwn(owner, key)) Object.defineProperty(owner, key, { value: make() });
    return (owner as Record<symbol, Value>)[key] as Value;
  };
}
