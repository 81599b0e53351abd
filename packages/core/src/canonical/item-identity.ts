const identities = new WeakMap<object, unknown>();

/** Says what makes an item the one it is. Of the items with equal identities, which are JSON, a job keeps the first. */
export function withIdentity<T extends object>(item: T, identity: unknown): T {
  if (identity !== undefined) identities.set(item, identity);
  return item;
}

export function identityOfItem(item: object): unknown {
  return identities.get(item);
}
