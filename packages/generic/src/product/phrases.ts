// Shops set the sign, the thousands and the cents of a price in elements of their own. This joins them again.
import { type Run, together } from '../content/box.ts';
import { CURRENCY } from '../content/currencies.ts';
import { Outline } from '../content/outline.ts';

export interface Phrase {
  text: string;
  /** The range of the runs that it is made of. */
  start: number;
  end: number;
}

export const ONLY_CURRENCY: RegExp = new RegExp(`^${CURRENCY}$`);
export const MAX_LENGTH = 160;

const ENDS_IN_CURRENCY = new RegExp(`${CURRENCY}$`);
const STARTS_WITH_CURRENCY = new RegExp(String.raw`^(?:[.,]-)? ?${CURRENCY}(?! ?\d)`);
const CENTS = new RegExp(String.raw`^(?:[.,]|(${CURRENCY}))? ?(\d\d)(?: ?(${CURRENCY}))?\*?$`);
const OTHER_DIGITS = /[٠-٩۰-۹٫٬０-９，．]/g;
const MARKS: Record<string, string> = { '٫': '.', '٬': ',', '，': ',', '．': '.' };

/** The text of a run with the parts of a number that lie beside it. Runs ahead of `firstFree` are taken. */
export function phraseAt({ runs }: Outline, run: Run, firstFree: number): Phrase {
  const phrase = { text: plainNumbers(run.text), start: run.index, end: run.index + 1 };
  const previous = run.index > firstFree ? runs[run.index - 1] : undefined;
  joinThousands(phrase, run, runs);
  if (/(?:^|[^\d.,]|[.,]\d)\d{1,3}[.,]?$|^\d+[.,]?$/.test(phrase.text) && !/[.,]\d\d$/.test(phrase.text))
    joinCents(phrase, run, runs);
  const sign = /^\d/.test(phrase.text) && previous && previous.text.length < 30 && ENDS_IN_CURRENCY.test(previous.text);
  if (sign && together(run, previous, 8)) {
    return { text: `${previous.text} ${phrase.text}`, start: previous.index, end: phrase.end };
  }
  const following = runs[phrase.end];
  if (/[\d-]$/.test(phrase.text) && STARTS_WITH_CURRENCY.test(following?.text ?? '') && together(run, following, 8)) {
    return { ...phrase, text: `${phrase.text} ${following?.text.slice(0, MAX_LENGTH)}`, end: phrase.end + 1 };
  }
  return phrase;
}

/** In Latin digits. A text that is little but a number also loses the gap in `119. 95`, and `.75` gains its zero. */
function plainNumbers(text: string): string {
  const latin = text.replace(OTHER_DIGITS, (char) => MARKS[char] ?? String(char.charCodeAt(0) % 16));
  if (latin.length > 18) return latin;
  return latin.replace(/(?<=\d[.,€]) (?=\d\d\D*$)/, '').replace(/(?<=^[$£€]?)(?=\.\d\d(?!\d))/, '0');
}

/** Only within an element that holds nothing but the number and its sign, or "2" and "990" would join anywhere. */
function joinThousands(phrase: Phrase, run: Run, runs: readonly Run[]): void {
  if (!/^\d{1,3}$/.test(run.text)) return;
  for (;;) {
    const hasMark = /^[.,]$/.test(runs[phrase.end]?.text ?? '');
    const group = runs[phrase.end + Number(hasMark)];
    if (!group || !/^\d{3}$/.test(group.text) || group.box.parent !== run.box.parent) return;
    if (!together(run, group, hasMark ? 8 : 4)) return;
    phrase.text += group.text;
    phrase.end = group.index + 1;
  }
}

function joinCents(phrase: Phrase, run: Run, runs: readonly Run[]): void {
  const between = runs[phrase.end]?.text ?? '';
  const isMark = between === '.' || between === ',';
  const isSign = between.length < 5 && ONLY_CURRENCY.test(between);
  const cents = runs[phrase.end + Number(isMark || isSign)];
  const match = cents && cents.text.length < 12 && CENTS.exec(cents.text);
  if (!match) return;
  const isMarked = isMark || /[.,]$/.test(phrase.text) || /^[.,]/.test(cents.text);
  const isSetAsCents = /^(?:sup|small)$/.test(cents.box.tag) || /cent|dec|frac|penn|sup/i.test(cents.box.rawNames);
  // Without a mark, "$20" and "$15" side by side are two amounts.
  if (!isMarked && !isSetAsCents && (match[1] || isSign || !/^\d[\d ,.]*$/.test(phrase.text))) return;
  if (!together(run, cents, isMarked || isSetAsCents ? 8 : 3)) return;
  const whole = phrase.text.replace(/[.,]$/, '').replace(/(?<=\d)[., ](?=\d{3})/g, '');
  phrase.text = `${whole}.${match[2]} ${match[1] ?? match[3] ?? (isSign ? between : '')}`.trim();
  phrase.end = cents.index + 1;
}
