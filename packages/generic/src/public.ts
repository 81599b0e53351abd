// These pages register themselves as the last resort for their items.
import './job/job-page.ts';
import './place/place-page.ts';
import './product/product-page.ts';

export * from './content.ts';
export type { Entity } from './structured-data/entity.ts';
export { StructuredData } from './structured-data/structured-data.ts';
