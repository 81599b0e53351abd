/** Letters of the scripts that put spaces between words. `\p{L}` would take far longer to compile. */
const LETTER = '[a-zà-öø-ɏά-ώа-џ]';

/** Greek capitals carry no accents, and Turkish has a dotless i, so text in capitals lowers to other letters. */
function asAnyCase(entry: string): string {
  return entry.replace(/\[[^\]]*\]|[άέήίόύώı]/g, (found) =>
    found.length > 1 ? found : `[${found}${found === 'ı' ? 'i' : found.normalize('NFD')[0]}]`,
  );
}

/** Entries are separated by commas. `*` stands for any ending; the rest is regular-expression syntax. */
export function alternatives(list: string): string {
  const entries = list.split(',').map((entry) => asAnyCase(entry.trim()).replaceAll('*', `${LETTER}*`));
  return `(?:${entries.sort((a, b) => b.length - a.length).join('|')})`;
}

/** Finds any entry as whole words, in lower-case text. */
export function anyOf(list: string): RegExp {
  return new RegExp(`(?<!${LETTER})${alternatives(list)}(?!${LETTER})`);
}

/** Matches lower-case text that is one entry and nothing else but a label's punctuation. */
export function labelOf(list: string): RegExp {
  return new RegExp(`^${alternatives(list)}[\\s.:：#№]*$`);
}
