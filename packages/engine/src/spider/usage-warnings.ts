import { warn } from '@crawlee-poet/core';
import type { QueuedRequest } from '@crawlee-poet/job';
import type { Settings } from '../settings/settings.ts';
import type { Spider } from './spider.ts';

/** Scrapy's names for a spider's members, and what they are here. */
const SCRAPY_MEMBERS = { start_urls: 'startUrls', customSettings: 'settings', custom_settings: 'settings' };

/** Warns of members that look as if they steered the crawl, and do not. */
export function warnOfUnusedMembers(spider: Spider, settings: Settings): void {
  const type = spider.constructor;
  for (const member of ['startUrls', 'args', 'settings', 'providers', 'pipelines'] as const) {
    if (member in type && !Object.keys(spider[member] ?? {}).length)
      warn(`${type.name}.${member} is static, and so has no effect. Remove the word "static".`);
  }
  for (const [theirs, ours] of Object.entries(SCRAPY_MEMBERS)) {
    if (theirs in spider) warn(`${type.name}.${theirs} has no effect. Name it "${ours}".`);
  }
  for (const member of ['allowedDomains', 'allowed_domains']) {
    if (member in spider && !settings.allowedDomains.length && !String(type).includes(`this.${member}.`))
      warn(`${type.name}.${member} has no effect. Write: settings = { allowedDomains: […] }`);
  }
}

/** Naming a location does not switch sessions on, and a crawl without them gets the prices of no location. */
export function warnOfUnusedSessionSettings(settings: Settings, starts: readonly QueuedRequest[]): void {
  const given = (['sessionLocation', 'sessionParams'] as const).find((name) => settings[name]);
  if (given && !settings.sessions && !starts.some(({ session }) => session))
    warn(`"${given}" is set, but the start requests use no session. For all requests to have one, set sessions=true.`);
}

const made = new WeakMap<object, Map<string, boolean>>();

/** Notes that a spider has made a request for a handler, and whether any such request has reached the crawl. */
export function noteFollow(spider: object, handler: string, isGiven: boolean): void {
  const handlers = made.get(spider) ?? new Map<string, boolean>();
  if (!handlers.get(handler)) made.set(spider, handlers.set(handler, isGiven));
}

/** For the end of a crawl that gave no item: a `follow()` with no `yield` before it does nothing. */
export function warnOfDroppedFollows(spider: Spider): void {
  for (const [handler, isGiven] of made.get(spider) ?? []) {
    if (!isGiven)
      warn(`${spider.constructor.name} made requests for "${handler}", but no handler yielded or returned one.`);
  }
}
