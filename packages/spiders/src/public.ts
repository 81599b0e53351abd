import { builtInSpiders } from '@crawlee-poet/engine';
import { ArticleSpider } from './article.ts';
import { EcommerceSpider } from './ecommerce.ts';

Object.assign(builtInSpiders, { ecommerce: EcommerceSpider, article: ArticleSpider });

export { ArticleSpider, EcommerceSpider };
