export * from './health/index.ts';
export * from './public.ts';
export { type RunOptions, runCrawl } from './run/crawl.ts';
export { Workbench, type WorkbenchOptions } from './run/workbench.ts';
export {
  registryOf,
  resolveSettings,
  type SettingsInit,
  settingFromText,
  settingsSchema,
} from './settings/settings.ts';
export type { SpiderClass } from './spider/spider.ts';
export { PoolWorker } from './workers/worker.ts';
