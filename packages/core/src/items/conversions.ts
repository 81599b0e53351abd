import type { z } from 'zod';

export type Convert = (value: unknown, isFromJson: boolean) => unknown;

/**
 * The conversion that a schema applies besides validating, as in `z.coerce.number()` and `.trim()`. Items are rebuilt
 * from their own values when copied or read back, so only conversions that are safe to repeat are applied. A value that
 * the schema rejects is kept, and reported as a violation.
 */
export function conversionOf(schema: z.ZodType): Convert | undefined {
  const { def } = schema;
  if ('coerce' in def || def.checks?.some((check) => check._zod.def.check === 'overwrite')) {
    return (value) => schema.safeParse(value).data ?? value;
  }
  return def.type === 'date' ? dateFromJson : undefined;
}

function dateFromJson(value: unknown, isFromJson: boolean): unknown {
  return isFromJson && typeof value === 'string' && !Number.isNaN(Date.parse(value)) ? new Date(value) : value;
}

/** Whether a schema has a `.transform()`, `z.preprocess()` or codec, whose result need not fit it again. */
export function transforms(schema: z.ZodType): boolean {
  const { def } = schema;
  if (def.type === 'transform' || 'transform' in def) return true;
  return ['innerType', 'element', 'in', 'out'].some((part) => part in def && transforms(Reflect.get(def, part)));
}
