// The one notation for lists of words, in every language.

/** Letters of the scripts that put spaces between words. `\p{L}` would take far longer to compile. */
const LETTER = '[a-zß-öø-ɏά-ώа-ԯ]';

/** Greek capitals carry no accents, and Turkish has a dotless i, so text in capitals lowers to other letters. */
function inAnyCase(entry: string): string {
  return entry.replace(/\[[^\]]*\]|[άέήίόύώı]/g, (found) =>
    found.length > 1 ? found : `[${found}${found === 'ı' ? 'i' : found.normalize('NFD')[0]}]`,
  );
}

/**
 * The source of a pattern for any entry of a list. Entries are separated by a comma and white space, or by white space
 * alone if the list has no such comma. Each is a regular expression with two additions: `_` stands for a space, a
 * hyphen, an underscore or nothing, and `*` after a letter, a space or a group stands for any ending.
 */
export function anyOf(list: string): string {
  const entries = list
    .trim()
    .split(/,\s/.test(list) ? /,\s+/ : /\s+/)
    .map((entry) =>
      inAnyCase(entry)
        .replace(/(?<![.}\]]|\\[a-z])\*/gi, `${LETTER}*`)
        .replace(/\[[^\]]*\]|_/g, (found) => (found === '_' ? '[ _-]?' : found)),
    );
  return `(?:${entries.sort((a, b) => b.length - a.length).join('|')})`;
}

/** Finds any entry of a list as whole words, in any case. */
export function wholeWords(list: string): RegExp {
  return new RegExp(`(?<!${LETTER})${anyOf(list)}(?!${LETTER})`, 'i');
}

/** Matches a text that is one entry and nothing else but a label's punctuation. */
export function labelOf(list: string): RegExp {
  return new RegExp(`^${anyOf(list)}[\\s.:：#№]*$`, 'i');
}

const wholes = new WeakMap<RegExp, RegExp>();
const AROUND = /^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu;

/** Whether a short text is one of some `wholeWords` and no more, apart from punctuation around it. */
export function isAll(words: RegExp, text: string): boolean {
  if (text.length > 80) return false;
  let whole = wholes.get(words);
  if (!whole) {
    whole = new RegExp(`^${words.source}$`, words.flags);
    wholes.set(words, whole);
  }
  return whole.test(text.replace(AROUND, ''));
}
