// Translates Python's regular expressions into JavaScript's Unicode mode. JavaScript's own syntax keeps its meaning.

const WORD = String.raw`\p{L}\p{N}_`;
const IN_WORD = `[${WORD}]`;
const UNICODE_ESCAPES: Record<string, string> = {
  '\\w': IN_WORD,
  '\\W': `[^${WORD}]`,
  '\\d': String.raw`\p{Nd}`,
  '\\D': String.raw`\P{Nd}`,
  '\\b': `(?:(?<=${IN_WORD})(?!${IN_WORD})|(?<!${IN_WORD})(?=${IN_WORD}))`,
  '\\B': `(?:(?<=${IN_WORD})(?=${IN_WORD})|(?<!${IN_WORD})(?!${IN_WORD}))`,
};
const ANCHORS: Record<string, string> = { '\\A': '(?<![^])', '\\Z': '(?![^])', '\\z': '(?![^])' };

const ESCAPE = String.raw`\\(?:[pP]\{[^}]*\}|u\{[^}]*\}|k<[^>]*>|u[\da-fA-F]{4}|U[\da-fA-F]{8}|x[\da-fA-F]{2}|c[A-Za-z]|[0-3][0-7]{2}|0[0-7]?|\d\d?|[^])`;
/** In Python a `]` at the start of a class is one of its members. With no later `]`, `[^]` is JavaScript's "anything". */
const CLASS = String.raw`\[\^?(?:\](?=(?:\\.|[^\\[\]])*\]))?(?:\\[^]|[^\\\]])*\]`;
const GROUP_START = String.raw`\(\?(?:P<|P=\w+\)|#[^)]*\))`;
const REPEAT = String.raw`\{(?:\d+,?\d*|,\d+)\}`;
const PARTS = new RegExp(`${ESCAPE}|${CLASS}|${GROUP_START}|${REPEAT}|[^]`, 'gu');
const MEMBERS = new RegExp(`${ESCAPE}|[^]`, 'gu');
const LEADING_FLAGS = /^(?:\(\?[aimsux]+\))+/;

/** The source and flags of the equal `RegExp`. */
export function translatePattern(pattern: string, givenFlags: string): [source: string, flags: string] {
  const leading = LEADING_FLAGS.exec(pattern)?.[0] ?? '';
  const flags = new Set(givenFlags + leading);
  let source = '';
  let isInComment = false;
  for (const [part] of pattern.slice(leading.length).matchAll(PARTS)) {
    if (flags.has('x') && (isInComment || part === '#')) isInComment = !part.includes('\n');
    else if (!flags.has('x') || part.trim()) source += translatePart(part, flags);
  }
  return [source, `${[...'gims'].filter((flag) => flags.has(flag)).join('')}u`];
}

function translatePart(part: string, flags: ReadonlySet<string>): string {
  const isAscii = flags.has('a');
  if (part.startsWith('\\')) return ANCHORS[part] ?? ((!isAscii && UNICODE_ESCAPES[part]) || translateEscape(part));
  if (part.length > 1 && part.startsWith('[')) return translateClass(part, isAscii);
  if (part.startsWith('(?#')) return '';
  if (part.startsWith('(?P')) return part === '(?P<' ? '(?<' : `\\k<${part.slice(4, -1)}>`;
  if (part.startsWith('{,')) return `{0${part.slice(1)}`;
  if (part === '$' && !flags.has('m')) return '(?=\\n?$)';
  return part === '{' || part === '}' || part === ']' ? `\\${part}` : part;
}

/** Unicode mode refuses an escape that means nothing, such as `\-` or `\"`, so these are given by their code. */
function translateEscape(written: string): string {
  const rest = written.slice(1);
  const byCode = (code: number) => `\\u{${code.toString(16)}}`;
  if (/^(?:0|\d{3})/.test(rest)) return byCode(Number.parseInt(rest, 8));
  if (/^U./.test(rest)) return byCode(Number.parseInt(rest.slice(1), 16));
  if ([...rest].length > 1 || /[\dbBdDfnrsStvwW]/.test(rest)) return written;
  return byCode(rest === 'a' ? 7 : (rest.codePointAt(0) as number));
}

function translateClass(written: string, isAscii: boolean): string {
  const isNegated = written.startsWith('[^');
  const members: string[] = written.slice(isNegated ? 2 : 1, -1).match(MEMBERS) ?? [];
  const isSet = (member = '') => /^\\[dDsSwWpP]/.test(member);
  const translated = members.map((member, index) => {
    // In `[\w-.]` the hyphen is no range.
    if (member === '-' && (isSet(members[index - 1]) || isSet(members[index + 1]))) return '\\-';
    if (!member.startsWith('\\')) return member === ']' || member === '^' ? `\\${member}` : member;
    if (isAscii || !/^\\[dDwW]/.test(member)) return translateEscape(member);
    return member === '\\w' ? WORD : member === '\\W' ? '' : UNICODE_ESCAPES[member];
  });
  const others = translated.join('');
  if (isAscii || !members.includes('\\W')) return `[${isNegated ? '^' : ''}${others}]`;
  // A class cannot hold a negated class.
  return isNegated ? `(?:(?![${others}])${IN_WORD})` : `(?:[^${WORD}]|(?=${IN_WORD})[${others}])`;
}
