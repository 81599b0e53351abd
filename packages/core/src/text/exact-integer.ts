import { inspect } from 'node:util';
import { UsageError } from '../errors.ts';

const instances = new Map<string, WeakRef<ExactInteger>>();
const collected = new FinalizationRegistry<string>((digits) => {
  if (!instances.get(digits)?.deref()) instances.delete(digits);
});

/** How `toJSON()` writes digits. Node has `JSON.rawJSON` from version 21; before that only a string keeps them. */
export const integerWriter: { write: (digits: string) => unknown } = {
  write: (JSON as { rawJSON?: (text: string) => unknown }).rawJSON ?? String,
};

/**
 * An integer from JSON that a number cannot hold, such as a 19-digit id. As text it is its digits, and it is written
 * to JSON as the number that it was. Equal integers are the same object, so `===`, `Set` and `Map` work.
 *
 * @example
 * const { next } = response.json<{ next: number | ExactInteger }>();
 * follow(`/posts?after=${next}`);
 * BigInt(String(next)) + 1n;
 */
export class ExactInteger {
  private constructor(readonly digits: string) {
    Object.freeze(this);
  }

  /** A safe integer is returned as a plain number. */
  static from(value: string | bigint): ExactInteger | number {
    const digits = String(value);
    if (!/^-?(?:0|[1-9]\d*)$/.test(digits)) throw new UsageError(`${inspect(value)} is not an integer.`);
    if (Number.isSafeInteger(Number(digits))) return Number(digits);
    let integer = instances.get(digits)?.deref();
    if (integer) return integer;
    // A copy, since a substring would keep the whole of its source alive.
    integer = new ExactInteger(` ${digits}`.slice(1));
    instances.set(integer.digits, new WeakRef(integer));
    collected.register(integer, integer.digits);
    return integer;
  }

  toString(): string {
    return this.digits;
  }

  toLocaleString(locales?: Intl.LocalesArgument, options?: BigIntToLocaleStringOptions): string {
    return BigInt(this.digits).toLocaleString(locales, options);
  }

  toFixed(decimals = 0): string {
    return this.digits + (0).toFixed(decimals).slice(1);
  }

  toJSON(): unknown {
    return integerWriter.write(this.digits);
  }

  /** `'?id=' + id` must keep every digit, so `+` joins text. `Number()` and `-` use the nearest number. */
  [Symbol.toPrimitive](hint: string): string {
    return hint === 'number' ? sortable(this.digits) : this.digits;
  }

  [inspect.custom](): string {
    return this.digits;
  }
}

const SORTABLE_DIGITS = 80;
/** Unicode has eleven spaces in a row from here, which `Number()` and `BigInt()` skip. */
const FIRST_SPACE = 0x2000;

/**
 * Only text converts exactly in `BigInt(id)` and also works in arithmetic. But `a < b` then compares two texts, so
 * the digits get a prefix of spaces that sorts as the integers do.
 */
function sortable(digits: string): string {
  if (!digits.startsWith('-')) return String.fromCharCode(FIRST_SPACE + 10) + digits.padStart(SORTABLE_DIGITS, '0');
  const reversed = Array.from(
    digits.slice(1).padStart(SORTABLE_DIGITS, '0'),
    (digit) => FIRST_SPACE + 9 - Number(digit),
  );
  return String.fromCharCode(...reversed.slice(0, SORTABLE_DIGITS)) + digits;
}

/** Whether a value is a text or a number of any size, so that `String(value)` is how it was written. */
export function isTextOrNumber(value: unknown): value is string | number | bigint | ExactInteger {
  return (
    typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint' || value instanceof ExactInteger
  );
}
