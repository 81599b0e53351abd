import { setTimeout as sleep } from 'node:timers/promises';
import {
  type BrowserResponse,
  CloseCrawl,
  HttpRequest,
  HttpRequestError,
  type HttpResponse,
  messageOf,
  type Stats,
  UsageError,
  withoutPasswords,
} from '@crawlee-poet/core';
import { type DownloadContext, LimitError, RobotsUnreachable } from '@crawlee-poet/download';
import type { Lease } from '@crawlee-poet/job';
import { SessionExpired } from '../errors.ts';
import type { SessionConfig } from './config.ts';
import { MAX_REFUSALS } from './factory.ts';
import { LoginSessionConfig } from './login.ts';
import { digestOf, type SessionSource, type StoredSession, sourceOf } from './policy.ts';
import type { SessionPool } from './pool.ts';
import type { PooledSession } from './pooled-session.ts';
import { configFor } from './registry.ts';
import { withSession } from './request-session.ts';
import type { Sessions } from './sessions.ts';

type Response = HttpResponse | BrowserResponse;
export type Exchange<R> = (request: HttpRequest, context: DownloadContext) => Promise<R>;

/** The statuses with which a site or a proxy turns a visitor away. Others say nothing about the session. */
const REFUSALS: ReadonlySet<number | null> = new Set([401, 403, 407, 429]);

/**
 * One attempt's session. It is drawn when the attempt first goes to the network, and serves all that the attempt sends.
 */
export class SessionUse {
  /** Tells these sessions from all that may see other pages. Part of the cache's format. */
  readonly identity: string;
  readonly #source: SessionSource;
  readonly #pool: SessionPool;
  #acquired: Promise<PooledSession> | undefined;

  constructor(
    private readonly sessions: Sessions,
    private readonly lease: Lease,
    private readonly request: HttpRequest,
  ) {
    const stored = lease.request.session as StoredSession;
    this.#source = sourceOf(stored, sessions.network.settings);
    this.identity = `${stored.pool} ${digestOf(this.#source)}`;
    this.#pool = sessions.pool(this.identity, stored, request.url);
    withSession(request, { location: this.#source.location });
  }

  /** Sends a request in the session. A response that fails its check does not leave here. */
  async send<R extends Response>(request: HttpRequest, context: DownloadContext, exchange: Exchange<R>): Promise<R> {
    const { signal, stats } = context;
    try {
      const isFirst = !this.#acquired;
      this.#acquired ??= this.#acquire(signal);
      const pooled = await this.#acquired;
      try {
        const waitMs = isFirst ? 0 : this.#pool.enter(pooled);
        if (waitMs) await sleep(waitMs, 0, { signal });
        return await this.#sendIn(pooled, request, context, exchange);
      } finally {
        this.#pool.leave(pooled);
      }
    } finally {
      if (!signal.aborted) this.sessions.handOverStats(stats);
    }
  }

  async #acquire(signal: AbortSignal): Promise<PooledSession> {
    const { request, sessions, lease } = this;
    const { root, allowStatus } = lease.request;
    const trigger = { ...this.#source, request, root, allowStatus, config: this.#configFor(request) };
    // A session for each retry would be a login for each retry.
    const lingerMs =
      trigger.config instanceof LoginSessionConfig ? undefined : sessions.reservationFor(this.#pool, lease);
    const pooled = await this.#pool.acquire(trigger, signal, lingerMs);
    this.#label(request, pooled);
    return pooled;
  }

  async #sendIn<R extends Response>(
    pooled: PooledSession,
    given: HttpRequest,
    context: DownloadContext,
    exchange: Exchange<R>,
  ): Promise<R> {
    const own = this.#configFor(this.request);
    // A config's hooks know nothing of other sites, and its tokens are not for them.
    const config = this.#configFor(given) === own ? own : undefined;
    const request = config ? await this.#process(config, given, pooled) : given;
    const response = await exchange(request, pooled.contextFor(context)).catch((error: unknown) => {
      if (config && !context.signal.aborted && isNetworkError(error)) this.#countError(pooled, context.stats);
      throw error;
    });
    // A file would pass no check that is meant for pages.
    if (!config || 'sink' in context) return response;
    if (REFUSALS.has(response.status)) this.#countError(pooled, context.stats);
    else pooled.session.markGood();
    await this.#check(config, response, request, pooled, context.stats);
    return response;
  }

  async #process(config: SessionConfig, given: HttpRequest, pooled: PooledSession): Promise<HttpRequest> {
    const request = (await config.processRequest(this.#label(given, pooled), pooled.session)) ?? given;
    if (request instanceof HttpRequest) return this.#label(request, pooled);
    throw new UsageError(`${config.constructor.name}.processRequest() must give an HttpRequest, or nothing.`);
  }

  async #check(
    config: SessionConfig,
    response: Response,
    request: HttpRequest,
    pooled: PooledSession,
    stats: Stats,
  ): Promise<void> {
    const name = config.constructor.name;
    let problem = `did not pass the session check of ${name}`;
    try {
      const passes = await config.check(response, request);
      this.#pool.count(stats, passes ? 'use/check-passed' : 'use/check-failed');
      if (passes) {
        this.#pool.uselessSessions = undefined;
        return this.#replaceIfSpent(pooled);
      }
      pooled.failedChecks++;
    } catch (error) {
      this.#pool.count(stats, 'use/check-error');
      if (error instanceof CloseCrawl) {
        this.sessions.close(error);
        throw error;
      }
      problem = `made the session check of ${name} throw: ${messageOf(error)}`;
      pooled.session.retire();
    }
    const expired = new SessionExpired(request, response, problem);
    if (config instanceof LoginSessionConfig) this.#stopUselessLogins(pooled, expired);
    this.#replaceIfSpent(pooled);
    if (!this.#pool.has(pooled)) this.sessions.noteExpiry(this.#pool, this.lease);
    throw expired;
  }

  /** A site may answer a wrong password with a page that passes the check. Then only the later pages show it. */
  #stopUselessLogins(pooled: PooledSession, { detail }: SessionExpired): void {
    const pool = this.#pool;
    if (pool.uselessSessions === undefined || !pool.has(pooled) || !this.#isSpent(pooled)) return;
    if (++pool.uselessSessions < MAX_REFUSALS) return;
    const message = `No page passed the check after ${MAX_REFUSALS} logins for the pool "${pool.name}". ${detail}`;
    const reason = new CloseCrawl('bad_session_inits', withoutPasswords(message));
    this.sessions.close(reason);
    throw reason;
  }

  #countError(pooled: PooledSession, stats: Stats): void {
    this.#pool.count(stats, 'use/failed');
    pooled.session.markBad();
    this.#replaceIfSpent(pooled);
  }

  #replaceIfSpent(pooled: PooledSession): void {
    if (this.#isSpent(pooled)) this.#pool.discard(pooled);
  }

  /** Crawlee retires a session of old age by raising its error score. The pool counts and replaces those itself. */
  #isSpent({ session, failedChecks }: PooledSession): boolean {
    const isBlocked = session.isBlocked() && !session.isExpired();
    return isBlocked || failedChecks >= this.sessions.network.settings.sessionMaxCheckFailures;
  }

  #label(request: HttpRequest, { session }: PooledSession): HttpRequest {
    return withSession(request, { session, location: this.#source.location });
  }

  #configFor({ url }: HttpRequest): SessionConfig {
    return configFor(url, this.sessions.network.settings);
  }
}

function isNetworkError(error: unknown): boolean {
  return error instanceof HttpRequestError && !(error instanceof LimitError || error instanceof RobotsUnreachable);
}
