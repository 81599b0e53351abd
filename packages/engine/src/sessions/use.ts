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
} from '@crawlee-poet/core';
import { type DownloadContext, LimitError, RobotsUnreachable } from '@crawlee-poet/download';
import type { Lease } from '@crawlee-poet/job';
import { SessionExpired } from '../errors.ts';
import type { SessionConfig } from './config.ts';
import type { Member } from './member.ts';
import { digestOf, type Recipe, recipeOf, type StoredSession } from './policy.ts';
import type { Pool } from './pool.ts';
import { configFor } from './registry.ts';
import { withFacts } from './request-facts.ts';
import type { Sessions } from './sessions.ts';

type Response = HttpResponse | BrowserResponse;
export type Exchange<R> = (request: HttpRequest, context: DownloadContext) => Promise<R>;

/** The statuses with which a site or a proxy turns a visitor away. Others say nothing about the session. */
const REFUSALS: ReadonlySet<number | null> = new Set([401, 403, 407, 429]);

/** One try's session. It is drawn when the try first goes to the network, and serves all that the try sends. */
export class SessionUse {
  /** Tells these sessions from all that may see other pages. Part of the cache's format. */
  readonly identity: string;
  readonly #recipe: Recipe;
  readonly #pool: Pool;
  #drawn: Promise<Member> | undefined;

  constructor(
    private readonly sessions: Sessions,
    private readonly lease: Lease,
    private readonly request: HttpRequest,
  ) {
    const stored = lease.request.session as StoredSession;
    this.#recipe = recipeOf(stored, sessions.network.settings);
    this.identity = `${stored.pool} ${digestOf(this.#recipe)}`;
    this.#pool = sessions.pool(this.identity, stored);
    withFacts(request, { location: this.#recipe.location });
  }

  /** Sends a request in the session. A response that fails its check does not leave here. */
  async send<R extends Response>(request: HttpRequest, context: DownloadContext, exchange: Exchange<R>): Promise<R> {
    const { signal, stats } = context;
    try {
      const isFirst = !this.#drawn;
      this.#drawn ??= this.#draw(signal);
      const member = await this.#drawn;
      try {
        const waitMs = isFirst ? 0 : this.#pool.enter(member);
        if (waitMs) await sleep(waitMs, 0, { signal });
        return await this.#sendIn(member, request, context, exchange);
      } finally {
        this.#pool.leave(member);
      }
    } finally {
      if (!signal.aborted) this.sessions.handOverStats(stats);
    }
  }

  async #draw(signal: AbortSignal): Promise<Member> {
    const { request, sessions, lease } = this;
    const { root, allowStatus } = lease.request;
    const trigger = { ...this.#recipe, request, root, allowStatus, config: this.#configFor(request) };
    const member = await this.#pool.draw(trigger, signal, sessions.reservationFor(this.#pool, lease));
    this.#label(request, member);
    return member;
  }

  async #sendIn<R extends Response>(
    member: Member,
    given: HttpRequest,
    context: DownloadContext,
    exchange: Exchange<R>,
  ): Promise<R> {
    const own = this.#configFor(this.request);
    // A config's hooks know nothing of other sites, and its tokens are not for them.
    const config = this.#configFor(given) === own ? own : undefined;
    const request = config ? await this.#process(config, given, member) : given;
    const response = await exchange(request, member.lend(context)).catch((error: unknown) => {
      if (config && !context.signal.aborted && isNetworkError(error)) this.#countError(member, context.stats);
      throw error;
    });
    if (!config) return response;
    if (REFUSALS.has(response.status)) this.#countError(member, context.stats);
    else member.session.markGood();
    await this.#check(config, response, request, member, context.stats);
    return response;
  }

  async #process(config: SessionConfig, given: HttpRequest, member: Member): Promise<HttpRequest> {
    const request = (await config.processRequest(this.#label(given, member), member.session)) ?? given;
    if (request instanceof HttpRequest) return this.#label(request, member);
    throw new UsageError(`${config.constructor.name}.processRequest() must give an HttpRequest, or nothing.`);
  }

  async #check(
    config: SessionConfig,
    response: Response,
    request: HttpRequest,
    member: Member,
    stats: Stats,
  ): Promise<void> {
    const name = config.constructor.name;
    let problem = `did not pass the session check of ${name}`;
    try {
      const passes = await config.check(response, request);
      this.#pool.count(stats, passes ? 'use/check-passed' : 'use/check-failed');
      if (passes) return this.#replaceIfSpent(member);
      member.failedChecks++;
    } catch (error) {
      this.#pool.count(stats, 'use/check-error');
      if (error instanceof CloseCrawl) {
        this.sessions.close(error);
        throw error;
      }
      problem = `made the session check of ${name} throw: ${messageOf(error)}`;
      member.session.retire();
    }
    this.#replaceIfSpent(member);
    if (!this.#pool.has(member)) this.sessions.noteExpiry(this.#pool, this.lease);
    throw new SessionExpired(request, response, problem);
  }

  #countError(member: Member, stats: Stats): void {
    this.#pool.count(stats, 'use/failed');
    member.session.markBad();
    this.#replaceIfSpent(member);
  }

  /** Crawlee retires a session of old age by raising its error score. The pool counts and replaces those itself. */
  #replaceIfSpent(member: Member): void {
    const { session, failedChecks } = member;
    const isBlocked = session.isBlocked() && !session.isExpired();
    if (isBlocked || failedChecks >= this.sessions.network.settings.sessionMaxCheckFailures) this.#pool.discard(member);
  }

  #label(request: HttpRequest, { session }: Member): HttpRequest {
    return withFacts(request, { session, location: this.#recipe.location });
  }

  #configFor({ url }: HttpRequest): SessionConfig {
    return configFor(url, this.sessions.network.settings);
  }
}

function isNetworkError(error: unknown): boolean {
  return error instanceof HttpRequestError && !(error instanceof LimitError || error instanceof RobotsUnreachable);
}
