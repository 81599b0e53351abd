import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { Session, type SessionPool } from '@crawlee/basic';
import type { DownloadContext } from '@crawlee-poet/download';
import type { Settings } from '../settings/settings.ts';

/** Crawlee's `Session` needs an emitter to announce its retirement. Our pools check the session instead. */
const NO_POOL = new EventEmitter() as SessionPool;

/** A session, and what its pool knows of it. */
export class PooledSession {
  readonly session: Session;
  /** Set by params. Without it, the download chain pins one of the crawl's proxies to the session. */
  proxyUrl: string | undefined;
  failedChecks = 0;
  /** How many attempts it has been given to. */
  uses = 0;
  /** Requests that are on their way, or waiting to be sent. */
  inFlight = 0;
  /** The earliest time for its next request. */
  readyAt = 0;
  /** While set, one attempt has the session to itself, until it has sent nothing for `lingerMs`. */
  reservation: { lingerMs: number; timer?: NodeJS.Timeout } | undefined;

  constructor({ sessionMaxAge, sessionMaxErrors }: Pick<Settings, 'sessionMaxAge' | 'sessionMaxErrors'>) {
    this.session = new Session({
      id: randomUUID(),
      sessionPool: NO_POOL,
      maxAgeSecs: sessionMaxAge,
      maxErrorScore: sessionMaxErrors,
      errorScoreDecrement: 0,
      maxUsageCount: Infinity,
    });
  }

  /** The context for a request in this session. */
  contextFor(context: Omit<DownloadContext, 'cookies'>): DownloadContext {
    const { session, proxyUrl } = this;
    // Crawlee sees tough-cookie through its CommonJS declarations, which TypeScript takes for another class.
    return { ...context, session, proxyUrl, cookies: session.cookieJar as unknown as DownloadContext['cookies'] };
  }
}
