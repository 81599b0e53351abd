import { builtInSpiders } from '@crawlee-poet/engine';
import { ArticleSpider } from './article.ts';
import { EcommerceSpider } from './ecommerce.ts';
import { ForumSpider } from './forum.ts';
import { JobsSpider } from './jobs.ts';

Object.assign(builtInSpiders, {
  ecommerce: EcommerceSpider,
  article: ArticleSpider,
  forum: ForumSpider,
  jobs: JobsSpider,
});

export { ArticleSpider, EcommerceSpider, ForumSpider, JobsSpider };
