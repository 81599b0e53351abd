// What the words and class names around an amount say that it is. A product's page and a listing's tile share these.
import {
  CHARGE,
  COUNTS_PAYMENTS,
  FREE,
  OTHER_AMOUNT_AFTER,
  OTHER_AMOUNT_BEFORE,
  PRICE_LABEL,
  TAG_WORD,
  WITHOUT_TAX,
} from './price-words.ts';

export interface Surroundings {
  /** The words next to the amount, in lower case. */
  before: string;
  after: string;
  /** The tags, classes, ids and styles of the elements that hold no other amount, in `kebab-case`. */
  names: string;
}

export const CROSSED_OUT: RegExp =
  /<(?:del|s|strike)>|line-?through|strike|crossed|barr[eé]|barrato|tachado|riscado|streich|durchgestr|through|cizili/;
/** With no lower amount beside it, a theme may be using such a name for its only price. */
export const FORMER: RegExp =
  /(?:\b|price)(?:old|was|rrp|msrp|uvp|before|prev(?:ious)?|former|pseudo|anterior|antigo|antes|ancien|vecchio|oude?|stara|eski)(?:\b|price)|(?:non|not|un)-?discounted|preco-de\b|alter-?preis|compare-?(?:at|price)|price-+compare|list-?price/;
/** Magento and Shopify use these for the only price too, so they mean "former" only beside a lower one. */
export const PERHAPS_FORMER: RegExp =
  /regular|original|\borg\b|standard|retail|initial|market-?price|(?:normal|base|full)-*price|price-*(?:normal|base|full)/;
const OTHER_AMOUNT =
  /saving|(?:\b|you)save\b|discount-*(?:amount|value|badge|label)|price-*(?:per\b|unit)|per-?(?:unit|month|kg)|eco-?(?:tax|part)|deposit|subtotal|\bmember|\bclub/;
const NET = /\bex(?:cl?|cluding)?-?(?:vat|tax)|(?:without|no)-?(?:vat|tax)|netto|price-tax\b/;
/** A sign that makes an amount a surcharge, a rebate or an estimate, as in `Red ( +$0.10 )`. */
const SIGNED = /^[-−–≈~]$|\( ?[-−–]$|(?:^|[\s(])\+$/;

export function isOtherAmount({ before, after, names }: Surroundings): boolean {
  if (SIGNED.test(before) || OTHER_AMOUNT_AFTER.test(after) || OTHER_AMOUNT.test(names)) return true;
  if (COUNTS_PAYMENTS.test(before) || (CHARGE.test(before) && !/incl|inkl|[!.] |free \w+$/.test(before))) return true;
  // "Free from $50" is a threshold, even if it does not say of what.
  if (FREE.test(before) && TAG_WORD.test(before)) return true;
  // "Price with discount" still introduces the price.
  return OTHER_AMOUNT_BEFORE.test(before) && !PRICE_LABEL.test(before.replace(/\bpor\b|\bonly\b/, ''));
}

export function isNet({ before, after, names }: Surroundings): boolean {
  return WITHOUT_TAX.test(`${before} ${after.slice(0, 24)}`) || NET.test(names);
}
