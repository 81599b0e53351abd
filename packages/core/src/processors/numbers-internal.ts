export { currencyCodeOf, isCurrencyCode } from '../items/currency-table.ts';
export { currencySeenOn } from './price.ts';
