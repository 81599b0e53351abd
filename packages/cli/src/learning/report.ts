// What `poet learn` and `poet repair` tell the user. Every text of a site goes through `shown`.
import { counted, printable, withoutPasswords } from '@crawlee-poet/core';
import type { FieldRepair, LearnedField, MissedValue } from '@crawlee-poet/learn';
import { paint } from '../terminal/style.ts';

const MAX_TEXT = 70;

function shown(text: string): string {
  return printable(JSON.stringify(text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT - 1)}…` : text));
}

function shownTexts(texts: readonly string[]): string {
  const [first, second] = texts;
  if (first === undefined) return paint('yellow', 'nothing');
  if (second === undefined) return shown(first);
  const start = [first, second].map((text) => shown(text.length > 30 ? `${text.slice(0, 29)}…` : text)).join(', ');
  return `${texts.length} entries: ${start}${texts.length > 2 ? ', …' : ''}`;
}

export function learnedLines(fields: readonly LearnedField[]): string[] {
  return fields.flatMap(({ page, name, selector, values }, at) => {
    const pages = values.map(({ url }, index) => paint('dim', `  ${index + 1}  ${printable(withoutPasswords(url))}`));
    return [
      ...(page === fields[at - 1]?.page ? [] : [paint('bold', page), ...pages]),
      `  ${paint('cyan', name)}  ${printable(selector)}`,
      ...values.map(({ texts }, index) => `    ${paint('dim', String(index + 1))}  ${shownTexts(texts)}`),
    ];
  });
}

export function missedLine({ field, value, url, isOnPage, nearest }: MissedValue): string {
  const where = printable(withoutPasswords(url));
  const problem = isOnPage
    ? `${shown(value)} is on ${where}, but no selector gives it together with the other examples.`
    : `${shown(value)} is not on ${where}. ${nearest ? `The nearest text is ${shown(nearest)}.` : 'If a script writes it, add --render.'}`;
  return `${paint('red', 'error:')} ${field}: ${problem}`;
}

export function repairLines(page: string, { name, isRepaired, reason, candidates }: FieldRepair): string[] {
  const verdict = isRepaired ? paint('green', 'repaired') : paint('red', 'not repaired');
  const heading = !isRepaired && candidates.length ? `. ${counted(candidates.length, 'candidate')}:` : '';
  return [
    `${paint('bold', printable(`${page}.${name}`))} ${verdict}: ${printable(reason)}${heading}`,
    ...candidates.map(
      ({ selector, texts }) => `  ${printable(selector ?? '(no selector)')}  gives ${shownTexts(texts)}`,
    ),
  ];
}
