export { runCrawl } from './crawl/crawl.ts';
export { readLearned } from './duplicates/read-rules.ts';
export { baselineAt, isSameJob, KEPT, keptBaseline, readBaseline, reading, withoutSamples } from './health/baseline.ts';
export * from './public.ts';
export { resolveSettings, type SettingsInit, settingFromText, settingsSchema } from './settings/settings.ts';
export type { SpiderClass } from './spider/spider.ts';
export { isPermanent } from './visits/outcome.ts';
export { Standalone, type StandaloneOptions } from './visits/standalone.ts';
export { PoolWorker } from './workers/worker.ts';
