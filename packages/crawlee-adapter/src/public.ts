export * from './download/public.ts';
export { callbackFor, type InjectOptions, inject } from './plain/inject.ts';
export { type CrawlOptions, type CrawlResult, crawl } from './run/crawl.ts';
export { CloseCrawl } from './run/faults.ts';
export type { Pipeline, PipelineContext } from './run/pipelines.ts';
export { defineConfig, type SettingsInit as Settings } from './settings/settings.ts';
export type { Follow, FollowOptions } from './spider/follow.ts';
export { handler } from './spider/handler.ts';
export { Spider } from './spider/spider.ts';
