export type { CrawleeContext } from './context.ts';
export { type CrawleeSpider, type ForCrawleeOptions, forCrawlee } from './for-crawlee.ts';
export { callbackFor, type InjectOptions, inject } from './inject.ts';
