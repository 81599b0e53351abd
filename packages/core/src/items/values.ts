import { z } from 'zod';
import type { Type } from '../dependencies/dependency.ts';
import type { UrlLike } from '../inputs/urls.ts';
import { isCurrencyCode } from './currency-table.ts';
import type { ItemClass } from './item.ts';
import { isIsoDate, isIsoTime, isLanguageCode } from './standards.ts';

/** An optional field: null unless given. */
export type Maybe<Out, In = Out> = z.ZodType<Out | null, In | null | undefined>;
type Nested<C> = C extends Type<infer T> ? T : never;
type NestedInit<C> = C extends new (values: infer V) => infer T ? T | NonNullable<V> : never;
type AnyItemClass = Type & Pick<ItemClass, 'schema'>;

export function maybe<Out, In>(schema: z.ZodType<Out, In>, description: string): Maybe<Out, In> {
  return schema.nullable().default(null).describe(description) as Maybe<Out, In>;
}

export const text = (description: string): Maybe<string> => maybe(z.string(), description);
export const texts = (description: string): Maybe<string[]> => maybe(z.array(z.string()), description);
export const integer = (description: string): Maybe<number> => maybe(z.int(), description);
export const flag = (description: string): Maybe<boolean> => maybe(z.boolean(), description);
export const float = (description: string): Maybe<number> => maybe(z.number(), description);

export function one<C extends AnyItemClass>(type: C, description: string): Maybe<Nested<C>, NestedInit<C>> {
  return maybe(type.schema(), description) as Maybe<Nested<C>, NestedInit<C>>;
}

export function many<C extends AnyItemClass>(type: C, description: string): Maybe<Nested<C>[], NestedInit<C>[]> {
  return maybe(z.array(type.schema()), description) as Maybe<Nested<C>[], NestedInit<C>[]>;
}

/** URL objects are accepted, and stored as strings. */
export const absoluteUrl: z.ZodType<string, UrlLike> = z
  .string()
  .regex(/^[a-zA-Z][a-zA-Z\d+.-]*:/, 'must be an absolute URL');

export const url = (description: string): Maybe<string, UrlLike> => maybe(absoluteUrl, description);

/** Must be passed, though it may be null. */
export const pageUrl: z.ZodType<string | null, UrlLike | null> = absoluteUrl
  .nullable()
  .describe('The URL of the page.');

export function price(description: string): Maybe<string> {
  return maybe(
    z.string().regex(/^\d+(\.\d+)?$/, 'must be a plain decimal number, such as "10500.99"'),
    `${description} A plain decimal number.`,
  );
}

export const currency: Maybe<string> = maybe(
  z.string().refine(isCurrencyCode, 'must be an ISO 4217 code, such as "USD"').meta({ pattern: '^[A-Z]{3}$' }),
  'The ISO 4217 code of the currency.',
);

/** A string that by convention is one of a few words. */
export function oneWordOf(words: readonly [string, ...string[]]): z.ZodType<string, string> {
  return z.enum(words, `must be one of ${words.join(', ')}`);
}

export function word(words: readonly [string, ...string[]], description: string): Maybe<string> {
  return maybe(oneWordOf(words), description);
}

const isoDate = z
  .string()
  .refine(isIsoDate, 'must be an ISO 8601 date, such as "2026-01-31" or "2026-01-31T23:59:00Z"');
const isoTime = z.string().refine(isIsoTime, 'must be an ISO 8601 time, such as "09:30"');

export const time = (description: string): Maybe<string> => maybe(isoTime, description);
export const date = (description: string): Maybe<string> => maybe(isoDate, `${description} In ISO 8601.`);

/** The text that a date was read from. */
export const rawDate = (field: string): Maybe<string> => text(`\`${field}\` as the page shows it.`);

export const currencyRaw: Maybe<string> = text('The currency as the page shows it.');
export const canonicalUrl: Maybe<string, UrlLike> = url('The URL that the site names as canonical.');
export const ordinal = (description: string): Maybe<number> => maybe(z.int().min(1, 'must be 1 or more'), description);
export const pageNumber: Maybe<number> = ordinal('The number of this page, from 1.');
export const language: Maybe<string> = maybe(
  z.string().refine(isLanguageCode, 'must be an ISO 639-1 code, such as "en"'),
  'The ISO 639-1 code of the language.',
);

export function between(least: number, most: number, description: string): Maybe<number> {
  const message = `must be from ${least} to ${most}`;
  return maybe(z.number().min(least, message).max(most, message), description);
}
