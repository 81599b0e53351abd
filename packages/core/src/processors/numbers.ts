export { priceProcessor } from './price.ts';
