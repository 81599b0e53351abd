/** Every match in a text: the group named `extract` if there is one, else all groups, else the whole match. */
export function matchesIn(text: string, regex: RegExp | string): string[] {
  const flags = typeof regex === 'string' ? '' : regex.flags.replace(/[gy]/g, '');
  const found: string[] = [];
  for (const match of text.matchAll(new RegExp(regex, `${flags}g`))) {
    if (match.groups && 'extract' in match.groups)
      return match.groups.extract === undefined ? [] : [match.groups.extract];
    found.push(...(match.length > 1 ? match.slice(1).map((group) => group ?? '') : [match[0]]));
  }
  return found;
}
