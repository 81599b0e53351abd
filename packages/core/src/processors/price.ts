import { selectionOf } from '../selector/selector.ts';

/** A selection or a number becomes a decimal string with at least two decimals. A string is left as it is. */
export function priceProcessor(value: unknown): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? value.toFixed(2) : null;
  const selection = selectionOf(value);
  if (!selection) return value;
  const number = /(?<![\d.,])(?:\d+(?:[.,'’ ]\d{3}(?!\d))*(?:[.,]\d+)?|[.,]\d+)(?![\d.,]*\s*%)/.exec(
    selection[0]?.text() ?? '',
  )?.[0];
  if (!number) return null;
  // A last separator before exactly three digits groups thousands; before any other count it is the decimal mark.
  const [, whole = number, decimals = ''] = /^(.*)[.,](\d{1,2}|\d{4,})$/.exec(number) ?? [];
  return `${whole.replace(/\D/g, '') || '0'}.${decimals.padEnd(2, '0')}`;
}
