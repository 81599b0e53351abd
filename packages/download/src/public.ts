import type { Page } from 'playwright-core';

export type { Download } from './http/step.ts';
export { type DownloadContext, type DownloadStep, RequestDeclined } from './http/step.ts';

declare global {
  interface CrawleePoetTypes {
    playwrightPage: Page;
  }
}
