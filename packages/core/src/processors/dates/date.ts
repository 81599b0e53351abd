import type { AnyNode } from 'domhandler';
import { UsageError } from '../../errors.ts';
import { attributeOf, collapseSpaces, detached, walk } from '../../selector/dom/tree.ts';
import { type Selector, selectionOf } from '../../selector/selector.ts';
import { firstAttribute, firstOf, labelOf, plainTextOf, tagOf } from '../elements/nodes.ts';
import { isPartOfMore } from './context.ts';
import { findDay, isoDay } from './day.ts';
import { folded, localeOf } from './languages.ts';
import { findRelative } from './relative.ts';
import { findTime, leadingTime } from './time.ts';

export interface DateOptions {
  /** A language tag, such as `de` or `en-GB`. It settles `01/02/2024`, and is the language of "3 days ago". */
  language?: string | null;
  /** What "yesterday" and "2 hours ago" count from. Default: the present. */
  now?: Date;
}

/** Longer text is prose, in which a date may be that of anything. */
const MAX_LENGTH = 300;

const ISO =
  /^(\d{4})-(\d\d)(?:-(\d\d)(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?(?:Z|[+-](?:0\d|1[0-4]):[0-5]\d)?)?)?$/;

/**
 * Rewrites into forms that the general rules read: ISO 8601 with no separators, no seconds or a short offset; a time
 * before the year, as C writes it; and a year that runs into the time, as the text of two elements does.
 */
function inCommonForm(text: string): string {
  return text
    .replace(
      /^(\d{4})(\d\d)(\d\d)(?:t(\d\d)(\d\d)(\d\d)?(?=z|[+-]|$)|$)/,
      (_, year, month, day, hour, minute, second) =>
        hour ? `${year}-${month}-${day}t${hour}:${minute}:${second ?? '00'}` : `${year}-${month}-${day}`,
    )
    .replace(/(-\d\dt\d\d)(?=z|$)/, '$1:00')
    .replace(/(\dt\d\d:\d\d)(?=[+-])/, '$1:00')
    .replace(/(:\d\d:\d\d(?:\.\d+)?[+-]\d\d)$/, '$1:00')
    .replace(/([a-z]{3} \d\d?) (\d\d:\d\d(?::\d\d)?(?: \S+)?) (\d{4})$/, '$1 $3 $2')
    .replace(/\b((?:19|20)\d\d)(\d\d?:\d\d)/, '$1 $2');
}

/**
 * The first date in a text, in ISO 8601. It has a time and a zone only if the text does.
 *
 * @example
 * parseDate('5. März 2024, 14:30 Uhr'); // '2024-03-05T14:30:00'
 */
export function parseDate(text: string | null | undefined, { language, now }: DateOptions = {}): string | null {
  if (text == null) return null;
  if (typeof text !== 'string') throw new UsageError('parseDate() takes a string. For a selection, pass its text().');
  if (now !== undefined && !(now instanceof Date && Math.abs(now.getUTCFullYear()) < 10_000)) {
    throw new UsageError('parseDate() needs a valid Date in "now".');
  }
  const written = collapseSpaces(text);
  const iso = ISO.exec(written);
  if (iso) return isoDay(Number(iso[1]), Number(iso[2]), iso[3] ? Number(iso[3]) : null) && detached(written);
  if (!written || written.length > MAX_LENGTH) return null;
  const [words, locale] = [inCommonForm(folded(written)), localeOf(language)];
  const day = findDay(words, locale);
  if (day && isPartOfMore(words, day, locale)) return null;
  if (day?.isMonth) return day.iso;
  if (day) {
    const after = leadingTime(words.slice(day.end));
    const time = after === '' ? findTime(words.slice(0, day.start)) : after;
    return time === null ? null : day.iso + time;
  }
  // Beside a date that could not be read, "Today" is more likely the name of a newspaper.
  return /\d{4}|\d[/.-]\d+[/.-]\d/.test(words) ? null : findRelative(words, locale, now ?? new Date());
}

/** What the date processor may use of the page that it runs on. */
interface DateContext {
  css?(query: string): { attr(name: string): string | null };
}

function languageAround(node: AnyNode): string | null {
  for (let one: AnyNode | null = node; one; one = one.parent) {
    const language = attributeOf(one, 'lang') ?? attributeOf(one, 'xml:lang');
    if (language) return language;
  }
  return null;
}

/** Where an element may state its date, the forms meant for machines first. */
function statementsOf(root: AnyNode): string[] {
  let inner = '';
  walk(root, (node) => {
    if (tagOf(node) === 'time') inner ||= firstAttribute(node, 'datetime');
    return !inner;
  });
  return [firstAttribute(root, 'datetime', 'content'), inner, firstAttribute(root, 'title'), labelOf(root)];
}

function dateOf(selector: Selector, page: DateContext | undefined): string | null {
  const { node } = selector;
  const language = node ? languageAround(node) : page?.css?.('html').attr('lang');
  for (const text of node ? statementsOf(node) : [plainTextOf(selector)]) {
    const date = parseDate(text, { language });
    if (date) return date;
  }
  return null;
}

/**
 * A selection or a `Date` becomes an ISO 8601 string. A string is left as it is.
 *
 * @example
 * \@field({ out: [dateProcessor] }) get starts() { return this.css('time'); }
 */
export function dateProcessor(value: unknown, page?: object): unknown {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? null : value.toISOString().replace('.000Z', 'Z');
  const selection = selectionOf(value);
  if (!selection) return value;
  const first = firstOf(selection);
  return first ? dateOf(first, page) : null;
}
