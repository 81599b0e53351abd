import type { QueuedRequest } from '@crawlee-poet/job';
import type { SitemapFollow, SitemapOptions } from '../spider/follow.ts';
import { fingerprint } from './fingerprint.ts';

/** A sitemap is a request in the job like any other, under a handler's name that no method has. */
const HANDLER = '#sitemap';

/** Its `pageParams`. Part of the job's format. */
export type StoredSitemap = { handler: string; options: SitemapOptions; nesting: number };

export function isSitemap({ handler }: QueuedRequest): boolean {
  return handler === HANDLER;
}

/** The key leaves out the nesting, so that sitemaps which list each other are read once. */
export function asSitemap(queued: QueuedRequest, { handler, sitemap, nesting }: SitemapFollow): QueuedRequest {
  const pageParams: StoredSitemap = { handler, options: { ...sitemap, pageParams: queued.pageParams }, nesting };
  const { include, exclude } = sitemap;
  const parts = { method: HANDLER, url: queued.key, body: undefined, dependencies: [handler] };
  return {
    ...queued,
    key: fingerprint({ ...parts, pageParams: { include, exclude } }),
    handler: HANDLER,
    // Pages go first, so that items come early and the queue stays short.
    priority: queued.priority - 1,
    pageParams,
  };
}
