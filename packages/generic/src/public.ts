// These pages register themselves as the last resort for their items.
import './job/job-page.ts';
import './job/job-navigation-page.ts';
import './forum/thread-page.ts';
import './place/place-page.ts';
import './product/product-page.ts';
import './article/article-page.ts';
import './navigation/article-navigation-page.ts';
import './navigation/product-list-page.ts';
import './navigation/product-navigation-page.ts';
import './search/search-page.ts';

export type { Entity, EntityValue } from './structured-data/entity.ts';
export { StructuredData } from './structured-data/structured-data.ts';
