import { isCurrencyCode, matchesPattern, Product, ProductList } from '@crawlee-poet/core';
import { z } from 'zod';
import type { Pipeline, PipelineContext } from './pipelines.ts';

const code = z.string().refine(isCurrencyCode, 'Expected an ISO 4217 code, such as CAD');

export const currencySetting: z.ZodOptional<z.ZodType<string | Record<string, string>>> = z
  .union([code, z.record(z.string(), code)])
  .optional()
  .describe('The currency of prices that show only a sign such as `$`: an ISO code, or one for each URL pattern.');

interface Priced {
  price?: string | null;
  currency?: string | null;
  currencyRaw?: string | null;
}

/** Gives products the currency that the user has set for their site, where the page leaves it open. */
export class SiteCurrency implements Pipeline {
  constructor(private readonly setting: string | Record<string, string>) {}

  process(item: object, { url }: PipelineContext): void {
    if (!(item instanceof Product || item instanceof ProductList)) return;
    const { setting } = this;
    const currency =
      typeof setting === 'string'
        ? setting
        : Object.entries(setting).find(([pattern]) => matchesPattern(pattern, item.url ?? url))?.[1];
    if (!currency) return;
    if (item instanceof ProductList) for (const product of item.products ?? []) fill(product, currency);
    else if (fill(item, currency)) for (const variant of item.variants ?? []) fill(variant, currency);
  }
}

/** Returns whether the price is now in this currency. */
function fill(priced: Priced, currency: string): boolean {
  if (priced.price && !priced.currency && canMean(priced.currencyRaw, currency)) priced.currency = currency;
  return priced.currency === currency;
}

const signs = new Map<string, string>();

/** A price in `kr` is not in dollars, whatever the setting says. */
function canMean(raw: string | null | undefined, currency: string): boolean {
  if (!signs.has(currency)) {
    const parts = new Intl.NumberFormat('en', {
      style: 'currency',
      currency,
      currencyDisplay: 'narrowSymbol',
    }).formatToParts(1);
    signs.set(currency, parts.find(({ type }) => type === 'currency')?.value ?? currency);
  }
  const plain = (sign: string) => sign.normalize('NFKC').replace(/\.$/, '').toLowerCase();
  const sign = plain(raw ?? '');
  // The rupees share `Rs`, which is not the sign of each.
  return (
    !sign ||
    sign === plain(signs.get(currency) as string) ||
    (sign === 'rs' && /^(?:INR|PKR|LKR|NPR|MUR)$/.test(currency))
  );
}
