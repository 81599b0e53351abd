export * from './public.ts';
export { type RunOptions, runCrawl } from './run/crawl.ts';
export {
  registryOf,
  resolveSettings,
  type SettingsInit,
  settingFromText,
  settingsSchema,
} from './settings/settings.ts';
export type { SpiderClass } from './spider/spider.ts';
