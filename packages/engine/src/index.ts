export { runCrawl, type Terminal } from './crawl/crawl.ts';
export {
  type CrawlCommand,
  loadCommand,
  loadCommandIfAny,
  type SavedCommand,
  splitSecrets,
} from './crawl/saved-command.ts';
export { HostedSpider, type NewItem, type QueuedRequest } from './hosted/hosted-spider.ts';
export * from './public.ts';
export { repeat } from './repeat.ts';
export { samePageAs } from './requests/same-page.ts';
export { resolveSettings, type SettingsInit, settingFromText, settingsSchema } from './settings/settings.ts';
export { type ItemSummary, JobContext } from './setup/job-context.ts';
export { builtInSpiders, isSpider, loadSavedSpider, loadSpider } from './spider/load.ts';
export { isPermanent } from './visits/outcome.ts';
export { Standalone, type StandaloneOptions } from './visits/standalone.ts';
export { forkWorker } from './workers/fork.ts';
export { keepHeapSmall } from './workers/heap.ts';
export { runWorker } from './workers/worker.ts';
