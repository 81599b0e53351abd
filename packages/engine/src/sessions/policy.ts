import { createHash } from 'node:crypto';
import { CloseCrawl, HttpRequest, messageOf, registrableDomain, stableJson } from '@crawlee-poet/core';
import type { QueuedRequest } from '@crawlee-poet/job';
import { toHttpRequest } from '@crawlee-poet/job';
import {
  type CheckedChoice,
  checked,
  choiceSchema,
  locationSchema,
  type PoolOptions,
  poolSchema,
  type SessionLocation,
  type SessionOption,
  type SessionParams,
} from '../settings/session-options.ts';
import type { Settings } from '../settings/settings.ts';
import { SessionConfig } from './config.ts';
import { configFor, hasConfigs } from './registry.ts';

export type { SessionOption };

/** A request's `session`. Part of the job's format. */
export type StoredSession = {
  pool: string;
  limits?: Omit<PoolOptions, 'id'>;
  /** What the request asked for or inherited. Absent if its site or the settings gave it the session. */
  choice?: CheckedChoice;
  /** From the config's `location()`. */
  siteLocation?: SessionLocation;
};

/** What a session is made from, where that is not left to the config's `params()`. */
export interface SessionSource {
  readonly params?: SessionParams;
  readonly location?: SessionLocation;
}

/** Decides, as a request is queued, whether it has a session and from which pool. */
export class SessionPolicy {
  constructor(private readonly settings: Settings) {}

  assign(queued: QueuedRequest, option: SessionOption | undefined, parent?: QueuedRequest): StoredSession | undefined {
    const mayHaveOne = option !== undefined || parent?.session || this.settings.sessions || hasConfigs();
    if (option === false || !mayHaveOne) return undefined;
    const request = toHttpRequest(queued);
    const config = configFor(queued.url, this.settings);
    const choice =
      option === undefined || option === true
        ? (this.#inherited(queued, config, parent) ?? (option && {}))
        : checked(choiceSchema, option, 'option "session" of follow()');
    if (!choice && !config.enabled(request)) return undefined;

    const { id = queued.host, ...limits } = choice?.pool?.id ? choice.pool : poolOf(config, request, choice?.pool);
    const stored: StoredSession = { pool: choice?.pool?.id ?? id + suffixOf(choice), choice };
    if (Object.keys(limits).length) stored.limits = limits;
    const { params, location } = sourceOf(stored, this.settings);
    if (!params && !location) stored.siteLocation = locationOf(config, request);
    return stored;
  }

  /** Only within a site: another could not set the location, and must not be sent a password from the params. */
  #inherited(link: QueuedRequest, config: SessionConfig, parent?: QueuedRequest): CheckedChoice | undefined {
    const choice = (parent?.session as StoredSession | undefined)?.choice;
    if (!parent || !choice) return undefined;
    const bare = ({ host }: QueuedRequest) => host.replace(/^www\./, '');
    if (bare(link) === bare(parent)) return choice;
    const domain = ({ url }: QueuedRequest) => registrableDomain(new URL(url).hostname);
    const sharesConfig = config.constructor !== SessionConfig && config === configFor(parent.url, this.settings);
    return sharesConfig && domain(link) === domain(parent) ? choice : undefined;
  }
}

/** The first of the request, the settings and the site's config that gives params or a location. */
export function sourceOf({ choice, siteLocation }: StoredSession, settings: Settings): SessionSource {
  const levels: SessionSource[] = [
    { params: choice?.params, location: choice?.location },
    { params: settings.sessionParams, location: settings.sessionLocation },
  ];
  return levels.find(({ params, location }) => params || location) ?? { location: siteLocation };
}

/** What a request's session adds to its fingerprint. A pool that was named by hand may serve several locations. */
export function sessionPart(session: QueuedRequest['session']): string | undefined {
  const choice = (session as StoredSession | undefined)?.choice;
  return session && session.pool + (choice?.pool?.id ? suffixOf(choice) : '');
}

/** A name that is the same in every run and process, and does not show a password. */
export function digestOf({ params, location }: SessionSource): string {
  return createHash('sha256').update(stableJson({ params, location })).digest('hex').slice(0, 12);
}

function suffixOf({ params, location }: SessionSource = {}): string {
  if (params) return `[${digestOf({ params, location })}]`;
  if (!location) return '';
  const parts = [location.addressCountry, location.addressRegion, location.postalCode, location.streetAddress];
  return `@${parts.flatMap((part) => part?.replace(/[%,]/g, encodeURIComponent) ?? []).join(',')}`;
}

function poolOf(config: SessionConfig, request: HttpRequest, own: PoolOptions = {}): PoolOptions {
  try {
    const pool = checked(poolSchema, config.pool(request), 'result');
    return { ...pool, ...own, id: pool.id };
  } catch (error) {
    throw new CloseCrawl(
      'pool_error',
      `${config.constructor.name}.pool() failed for ${request.url}: ${messageOf(error)}`,
    );
  }
}

function locationOf(config: SessionConfig, request: HttpRequest): SessionLocation | undefined {
  const location = config.location(request);
  return location ? checked(locationSchema, location, `result of ${config.constructor.name}.location()`) : undefined;
}
