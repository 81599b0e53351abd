const identities = new WeakMap<object, unknown>();

/** Gives an item an identity, which is any JSON value. Of items with equal identities, a job keeps only the first. */
export function withIdentity<T extends object>(item: T, identity: unknown): T {
  if (identity !== undefined) identities.set(item, identity);
  return item;
}

export function identityOfItem(item: object): unknown {
  return identities.get(item);
}
