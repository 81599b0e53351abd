/**
 * Matches any of some whole words, in any case. The list has white space between its entries. Each is a regular
 * expression, in which `_` stands for a space, a hyphen, an underscore or nothing.
 */
export function anyOf(list: string): RegExp {
  const entries = list.trim().split(/\s+/).join('|').replaceAll('_', '[ _-]?');
  // Chinese and Japanese put no spaces between words, so only the letters of alphabets continue one.
  const letter = '[a-z\\u00df-\\u024f\\u0370-\\u052f]';
  return new RegExp(`(?<!${letter})(?:${entries})(?!${letter})`, 'iu');
}

const wholes = new WeakMap<RegExp, RegExp>();

/** Whether a short text is one of the words and no more, apart from punctuation around it. */
export function isAll(words: RegExp, text: string): boolean {
  const whole = wholes.get(words) ?? new RegExp(`^[^\\p{L}\\p{N}]*${words.source}[^\\p{L}\\p{N}]*$`, words.flags);
  wholes.set(words, whole);
  return text.length <= 80 && whole.test(text);
}
