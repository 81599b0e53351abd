export { requestListProcessor, requestProcessor } from './links.ts';
export { priceProcessor } from './price.ts';
