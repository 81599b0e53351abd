export function groupBy<T>(values: Iterable<T>, keyOf: (value: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const value of values) {
    const group = groups.get(keyOf(value));
    if (group) group.push(value);
    else groups.set(keyOf(value), [value]);
  }
  return groups;
}

/** A site that is new under another port, or with or without `www.`, is the same site if only one is. */
export function pairSites<T extends { site: string }>(before: T[], now: T[]): [T[], T[]][] {
  const [earlier, later] = [groupBy(before, ({ site }) => site), groupBy(now, ({ site }) => site)];
  const bare = (site: string) => site.replace(/^www\.|:\d+$/g, '');
  const newcomers = groupBy(
    [...later.keys()].filter((site) => !earlier.has(site)),
    bare,
  );
  return [...earlier].map(([site, rows]) => {
    const [moved = '', rival] = newcomers.get(bare(site)) ?? [];
    return [rows, later.get(site) ?? (rival ? undefined : later.get(moved)) ?? []];
  });
}
