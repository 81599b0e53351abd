import type { z } from 'zod';

/** What the sign of `field - other` may be. */
const RELATIONS = { above: [1], 'at least': [0, 1], 'at most': [-1, 0] };

const DECIMAL = /^(\d+)(?:\.(\d+))?$/;

interface Order {
  relation: keyof typeof RELATIONS;
  other: string;
}

/** Keyed by the field's schema, so that a subclass inherits the rule unless it redefines the field. */
const orders = new WeakMap<z.ZodType, Order>();

/** Gives a field a convention that compares it with another field of its item. */
export function ordered<S extends z.ZodType>(schema: S, relation: Order['relation'], other: string): S {
  orders.set(schema, { relation, other });
  return schema;
}

export function orderOf(schema: z.ZodType): Order | undefined {
  return orders.get(schema);
}

export function withOrderChecks(item: z.ZodObject, shape: Record<string, z.ZodType>): z.ZodObject {
  let checked = item;
  for (const [name, schema] of Object.entries(shape)) {
    const order = orderOf(schema);
    if (!order) continue;
    const holds = (values: Record<string, unknown> | null) => {
      const sign = compare(values?.[name], values?.[order.other]);
      return sign === undefined || RELATIONS[order.relation].includes(sign);
    };
    // Without `when`, a fault in any other field would hide this one.
    checked = checked.refine(holds, {
      path: [name],
      message: `must be ${order.relation} ${order.other}`,
      when: () => true,
    });
  }
  return checked;
}

/** Undefined unless both are numbers or both decimal strings. Those are compared digit by digit, never as floats. */
function compare(a: unknown, b: unknown): number | undefined {
  if (typeof a === 'number' && typeof b === 'number') return Math.sign(a - b);
  const [x, y] = [a, b].map((value) => (typeof value === 'string' ? DECIMAL.exec(value) : null));
  if (!x || !y) return undefined;
  const width = Math.max(x[0].length, y[0].length);
  const digits = ([, whole = '', fraction = '']: string[]) => whole.padStart(width, '0') + fraction.padEnd(width, '0');
  return Number(digits(x) > digits(y)) - Number(digits(x) < digits(y));
}
