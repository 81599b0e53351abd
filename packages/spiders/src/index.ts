import type { SpiderClass } from '@crawlee-poet/engine';
import { ArticleSpider, EcommerceSpider } from './public.ts';

export * from './public.ts';

/** The spiders that `poet crawl` knows by name. */
export const builtInSpiders: Record<string, SpiderClass> = { ecommerce: EcommerceSpider, article: ArticleSpider };
