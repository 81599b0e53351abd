export type { CrawleeContext } from './context.ts';
export { callbackFor, type InjectOptions, inject } from './inject.ts';
