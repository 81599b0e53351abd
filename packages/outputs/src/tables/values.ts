// Which column types can hold a JSON value without loss, and the value's form in them.
import { ExactInteger, stringifyJson } from '@crawlee-poet/core';
import type { ColumnType } from '../output.ts';

/** Leading zeros mark an identifier, and a number would lose them. */
const DECIMAL = /^-?(?:0|[1-9]\d{0,999})(?:\.\d{1,1000})?$/;
const DAY = /^(?!0000)\d{4}-\d\d-\d\d$/;
/** `2026-01-31T23:59:00.000+01:00`. A time with no zone is no instant, and stays text. */
const INSTANT =
  /^(?!000[01]|9999)\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,3})?(?:Z|[+-](?:0\d|1[0-4]):[0-5]\d)$/;

/** For a value that is not null. */
export function fits(type: ColumnType, value: unknown): boolean {
  switch (type) {
    case 'boolean':
      return typeof value === 'boolean';
    case 'integer':
      return Number.isSafeInteger(value) || (value instanceof ExactInteger && isInt64(BigInt(value.digits)));
    case 'float':
      return typeof value === 'number';
    case 'decimal':
      return typeof value === 'string' ? DECIMAL.test(value) : typeof value === 'number' || isLongInteger(value);
    case 'date':
      return typeof value === 'string' && DAY.test(value) && isCalendarDay(value);
    case 'timestamp':
      return typeof value === 'string' && INSTANT.test(value) && isCalendarDay(value.slice(0, 10));
    default:
      return true;
  }
}

export function isLongInteger(value: unknown): value is ExactInteger {
  return value instanceof ExactInteger;
}

function isInt64(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

function isCalendarDay(day: string): boolean {
  return new Date(day).getUTCDate() === Number(day.slice(8));
}

/** A string as it is, and anything else as JSON. */
export function asText(value: unknown): string {
  return typeof value === 'string' ? value : stringifyJson(value);
}

/** UTF-8 cannot hold half a surrogate pair. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd');
}

/** The digits before and after the point of a value that fits `decimal`. The sign goes with the first. */
export function decimalParts(value: unknown): [whole: string, fraction: string] {
  const [mantissa = '', exponent] = String(value).split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  if (!exponent) return [whole, fraction];
  const shift = Number(exponent);
  if (shift > 0) return [whole + fraction.padEnd(shift, '0'), ''];
  return [whole.startsWith('-') ? '-0' : '0', '0'.repeat(-shift - 1) + whole.replace('-', '') + fraction];
}

/** A binary floating-point number gives back any decimal of this many digits. */
export const FLOAT_DIGITS = 15;

export function significantDigits([whole, fraction]: [string, string]): number {
  return (whole + fraction.replace(/0+$/, '')).replace(/^[-0]+/, '').length;
}
