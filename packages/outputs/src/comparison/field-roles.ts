// What a field's name says of how its values behave from one day to the next.

/** Names and identifiers. On one URL they stay as they are. */
const IDENTITY =
  /^(name|title|headline|job title|product name|sku|mpn|product id|gtin( value)?|ean|upc|isbn|brand( name)?|currency|date published)$/;
const PRICE = /\b(price|cost|amount|value m(in|ax))( value| amount)?$|^price (?!currency|unit|range|valid)/;
/** A campaign or the clock changes these on all pages at once, and often to one value. */
const PASSING =
  /\b(sale|discounts?|discounted|promo|promotions?|coupons?|deals?|badges?|labels?|savings?|banner|shipping|delivery|time|timestamp|date|day|today|now|updated|modified|expires?|until|valid|at|token|session|run|batch)\b/;
/** These change often, but page by page. */
const CHANGING =
  /\b(stock|availability|available|status|count|rating|reviews?|comments?|rank|position|views|likes|score|seller|related|latest|last|current|raw)\b/;

export type Role = 'identity' | 'price' | 'passing' | 'changing' | 'other';

export function roleOf(path: string): Role {
  const words = path
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[\W_]+/g, ' ')
    .toLowerCase()
    .trim();
  if (IDENTITY.test(words)) return 'identity';
  if (PRICE.test(words) && !/\b(discount|savings?|shipping|delivery)\b/.test(words)) return 'price';
  if (PASSING.test(words)) return 'passing';
  return CHANGING.test(words) ? 'changing' : 'other';
}
