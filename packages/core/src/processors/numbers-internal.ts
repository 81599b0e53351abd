export { currencyCodeOf, isCurrencyCode } from './money/currency-table.ts';
export { currencySeenOn } from './price.ts';
