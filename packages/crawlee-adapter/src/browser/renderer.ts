import { type BrowserResponse, type HttpRequest, type RenderOptions, UsageError } from '@crawlee-poet/core';
import type { Downloader } from '../download/downloader.ts';
import type { DownloadContext } from '../download/step.ts';
import type { Settings } from '../settings/settings.ts';

/** A crawl's browser. */
export class Renderer {
  constructor(
    readonly settings: Settings,
    readonly downloader: Downloader,
  ) {}

  /** Returns the page whatever its status, and throws `HttpError` if there is none. */
  async render(_request: HttpRequest, _options: RenderOptions, _context: DownloadContext): Promise<BrowserResponse> {
    throw new UsageError('This crawl has no browser, so it cannot give a BrowserResponse. Add a provider for it.');
  }

  async close(): Promise<void> {}
}
