export { ArticleSpider } from './article.ts';
export { EcommerceSpider } from './ecommerce.ts';
