export { gtinProcessor, type ParsedGtin, parseGtin } from './gtin.ts';
export { type ParsedPrice, type PriceOptions, parsePrice } from './money/parse-price.ts';
export { priceProcessor, simplePriceProcessor } from './price.ts';
export { extractRating, ratingProcessor } from './ratings/rating.ts';
export type { ParsedRating } from './ratings/rating-text.ts';
export { parseReviewCount } from './ratings/review-count.ts';
export { extractRatingStars } from './ratings/stars.ts';
