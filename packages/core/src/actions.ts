/** Thrown by a page object to tell the crawler what to do instead of taking an item from it. */
export class PageObjectAction extends Error {
  override name = 'PageObjectAction';
}

/** Download the page again, past any cache. The message is counted in the stats as the reason. */
export class Retry extends PageObjectAction {
  override name = 'Retry';
  /** Default: the crawl's `maxRetries`. */
  readonly maxRetries: number | undefined;

  constructor(reason = 'page_object_retry', options: { maxRetries?: number } | number = {}) {
    super(reason);
    this.maxRetries = typeof options === 'number' ? options : options.maxRetries;
  }
}

/** This page object cannot read this response: try the next matching rule, and the generic page last. */
export class UseFallback extends PageObjectAction {
  override name = 'UseFallback';
}

/** Thrown by a handler, page, provider or pipeline to end the whole crawl. Its request waits for a resume. */
export class CloseCrawl extends PageObjectAction {
  override name = 'CloseCrawl';

  constructor(
    readonly reason: string,
    message = reason,
  ) {
    super(message);
  }
}
