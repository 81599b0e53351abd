export function groupBy<T>(values: Iterable<T>, keyOf: (value: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const value of values) {
    const group = groups.get(keyOf(value));
    if (group) group.push(value);
    else groups.set(keyOf(value), [value]);
  }
  return groups;
}

function bare(site: string): string {
  return site.replace(/^www\.|:\d+$/g, '');
}

/** Whether a request's host may be that of its item, which is empty if the item has no URL. */
export function isAlike(requested: string, ofItem: string): boolean {
  return !ofItem || bare(requested) === bare(ofItem);
}

/** A site that is new under another port, or with or without `www.`, is the same site if only one is. */
export function pairSites<T extends { site: string }>(before: T[], now: T[]): [T[], T[]][] {
  const [earlier, later] = [groupBy(before, ({ site }) => site), groupBy(now, ({ site }) => site)];
  const newcomers = groupBy(
    [...later.keys()].filter((site) => !earlier.has(site)),
    bare,
  );
  return [...earlier].map(([site, rows]) => {
    const [moved = '', rival] = newcomers.get(bare(site)) ?? [];
    return [rows, later.get(site) ?? (rival ? undefined : later.get(moved)) ?? []];
  });
}
