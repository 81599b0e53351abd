export { CloseCrawl } from '@crawlee-poet/core';
export { type CrawlOptions, type CrawlResult, crawl } from './crawl/crawl.ts';
export type { Pipeline, PipelineContext } from './items/pipelines.ts';
export * from './sessions/public.ts';
export { defineConfig, type SettingsInit as Settings } from './settings/settings.ts';
export type { Follow, FollowOptions, SitemapOptions } from './spider/follow.ts';
export { handler } from './spider/handler.ts';
export { Spider } from './spider/spider.ts';
