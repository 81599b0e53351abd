// An input's value as the page loads: its attribute after the "value sanitization" of its type.
import type { Element } from 'domhandler';
import { attributeOf } from '../selector/dom/tree.ts';
import { has, typeOf } from './controls.ts';

const NUMBER = /^-?(?:\d+|\d*\.\d+)(?:e[+-]?\d+)?$/i;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?$/;

type Sanitizer = (value: string, input: Element) => string;

const asWritten: Sanitizer = (value) => value;
const oneLine = (value: string) => value.replace(/[\r\n]/g, '');
const trimmed = (value: string) => oneLine(value).replace(/^[\t\f ]+|(?<![\t\f ])[\t\f ]+$/g, '');
const emptyUnless = (isValid: (value: string) => boolean) => (value: string) => (isValid(value) ? value : '');

/** Any other type is a line of text. */
const SANITIZERS = new Map<string, Sanitizer>([
  ['hidden', asWritten],
  ['url', trimmed],
  ['email', (value, input) => (has(input, 'multiple') ? value.split(',').map(trimmed).join() : trimmed(value))],
  ['number', emptyUnless((value) => numberIn(value) !== undefined)],
  ['range', rangeValue],
  ['color', colorValue],
  ['date', emptyUnless(isDate)],
  ['month', emptyUnless((value) => isDate(`${value}-01`))],
  ['week', emptyUnless(isWeek)],
  ['time', emptyUnless((value) => TIME.test(value))],
  ['datetime-local', dateTimeValue],
]);

export function inputValue(input: Element): string {
  return (SANITIZERS.get(typeOf(input)) ?? oneLine)(attributeOf(input, 'value') ?? '', input);
}

function numberIn(text: string | null): number | undefined {
  return NUMBER.test(text ?? '') && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** A slider is always at one of its steps, by default in the middle. */
function rangeValue(value: string, input: Element): string {
  const [givenMin, givenMax, givenStep] = ['min', 'max', 'step'].map((name) => numberIn(attributeOf(input, name)));
  const min = givenMin ?? 0;
  const max = Math.max(givenMax ?? 100, min);
  const wanted = Math.min(Math.max(numberIn(value) ?? (min + max) / 2, min), max);
  if (attributeOf(input, 'step')?.toLowerCase() === 'any') return String(decimal(wanted));
  const step = givenStep && givenStep > 0 ? givenStep : 1;
  const base = givenMin ?? numberIn(value) ?? 0;
  const nearest = decimal(base + Math.round(decimal((wanted - base) / step)) * step);
  const stepped = decimal(nearest > max ? nearest - step : nearest < min ? nearest + step : nearest);
  return String(stepped < min || stepped > max ? wanted : stepped);
}

/** Without the error of binary fractions, as in 0.30000000000000004. */
function decimal(value: number): number {
  return Number(value.toPrecision(15));
}

function colorValue(value: string): string {
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/.exec(value.trim().toLowerCase())?.[1] ?? '000';
  return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

function dateTimeValue(value: string): string {
  const [, date = '', time = ''] = /^([^T ]*)[T ](.*)$/.exec(value) ?? [];
  if (!isDate(date) || !TIME.test(time)) return '';
  return `${date}T${time.replace(/\.?0+$/, (zeros) => (time.includes('.') ? '' : zeros)).replace(/(?<=:\d\d):00$/, '')}`;
}

function isDate(value: string): boolean {
  const [, year = 0, month = 0, day = 0] = /^(\d{4,})-(\d\d)-(\d\d)$/.exec(value)?.map(Number) ?? [];
  const date = dayOf(year, month, day);
  return year > 0 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

/** A year has 53 weeks if it begins or ends on a Thursday. */
function isWeek(value: string): boolean {
  const [, year = 0, week = 0] = /^(\d{4,})-W(\d\d)$/.exec(value)?.map(Number) ?? [];
  const isLong = [dayOf(year, 1, 1), dayOf(year, 12, 31)].some((day) => day.getUTCDay() === 4);
  return year > 0 && week > 0 && week <= (isLong ? 53 : 52);
}

function dayOf(year: number, month: number, day: number): Date {
  return new Date(new Date(0).setUTCFullYear(year, month - 1, day));
}
