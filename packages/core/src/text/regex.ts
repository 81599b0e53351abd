import { messageOf, UsageError } from '../errors.ts';
import { translatePattern } from './python-pattern.ts';

const MAX_KEPT_PATTERNS = 1000;
const compiled = new Map<string, RegExp>();

/** A pattern given as a string is read as Python reads it, so `\w`, `\d` and `\b` know every script. */
export function compilePattern(pattern: string, flags = ''): RegExp {
  const key = `${flags}/${pattern}`;
  let regex = compiled.get(key);
  if (regex) return regex;
  try {
    regex = new RegExp(...translatePattern(pattern, flags));
  } catch (cause) {
    const reason = messageOf(cause).replace(/^Invalid regular expression: \/.*\/\w*: /s, '');
    throw new UsageError(`Bad regular expression ${JSON.stringify(pattern)}: ${reason}`);
  }
  if (compiled.size >= MAX_KEPT_PATTERNS) compiled.clear();
  compiled.set(key, regex);
  return regex;
}

/** Every match in a text: the group named `extract` if there is one, else all groups, else the whole match. */
export function matchesIn(text: string, regex: RegExp | string): string[] {
  const global =
    typeof regex === 'string' ? compilePattern(regex, 'g') : new RegExp(regex, `${regex.flags.replace(/[gy]/g, '')}g`);
  const found: string[] = [];
  for (const match of text.matchAll(global)) {
    if (match.groups && 'extract' in match.groups)
      return match.groups.extract === undefined ? [] : [match.groups.extract];
    found.push(...(match.length > 1 ? match.slice(1).map((group) => group ?? '') : [match[0]]));
  }
  return found;
}

const TEMPLATE_ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\' };

/** As Python's `re.sub`: in the template, `\1` and `\g<name>` stand for groups. */
export function replaceMatches(text: string, regex: RegExp, template: string): string {
  return text.replace(regex, (...values: unknown[]) => {
    const named = (typeof values.at(-1) === 'object' ? values.pop() : {}) as Record<string, string | undefined>;
    const groups: Record<string, unknown> = { ...values.slice(0, -2), ...named };
    return template.replace(/\\(?:(\d\d?)|g<(\w+)>|([nrt\\]))/g, (reference, number, name, letter) => {
      if (letter) return TEMPLATE_ESCAPES[letter] as string;
      if (!Object.hasOwn(groups, number ?? name)) throw new Error(`the pattern has no group for ${reference}`);
      return String(groups[number ?? name] ?? '');
    });
  });
}
