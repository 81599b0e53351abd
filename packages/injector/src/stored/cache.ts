import {
  type Choice,
  functionsIn,
  HttpError,
  type HttpRequest,
  HttpRequestError,
  HttpResponse,
  HttpResponseError,
  messageOf,
  nameOf,
  PageObjectAction,
  stableJson,
  UsageError,
  withoutPasswords,
} from '@crawlee-poet/core';
import { isRendered } from '../built-in.ts';
import type { InputResult, InputStore, RequestScope } from '../scope.ts';
import { type CacheEntry, CacheFolder, type CookieRecord } from './cache-folder.ts';
import { fromRecord, toRecord } from './record.ts';
import { canRevalidate, revalidate } from './revalidation.ts';

/** An offline crawl needed something that the cache does not hold. */
class CacheMissError extends UsageError {
  override name = 'CacheMissError';
}

export interface CacheOptions {
  /** How long an entry serves. */
  lifetimeMs: number;
  /** Keep failures too, and replay them. */
  errors: boolean;
  /** Never make anything again. Entries serve whatever their age. */
  offline: boolean;
  /** Keep what the user's own providers make, and not only responses. */
  ownInputs: boolean;
  /** Makes the error to throw when the cache cannot be written. */
  onWriteError(message: string): Error;
}

/** Keeps what providers make and what extra requests bring, so that a crawl can run again without them. */
export class InputCache {
  readonly folder: CacheFolder;
  readonly openedAt: number = Date.now();

  constructor(
    path: string,
    readonly options: CacheOptions,
  ) {
    this.folder = new CacheFolder(path, { create: !options.offline });
  }

  /** The cache as one attempt at a request sees it. `key` tells that request from all others. */
  forRequest(key: string, scope: CachedScope): RequestCache {
    return new RequestCache(this, key, scope);
  }
}

/** Ties entries to the cookies that they were fetched with. */
export interface CookieCheck {
  /** Called before a request is sent. The result is called with its outcome. */
  watch(request: HttpRequest): (outcome: InputResult) => CookieRecord;
  /** Whether an entry may serve with the cookies that the crawl has now. If so, its own cookies are set. */
  admit(record: CookieRecord, request: HttpRequest): boolean;
}

type CachedScope = Pick<RequestScope, 'request' | 'pageParams' | 'stats' | 'signal'> & {
  cookies?: CookieCheck;
  /** The error for a value that must not be used. Such an entry counts as absent. */
  errorFor?(value: unknown, request: HttpRequest): Error | undefined;
  /** Sees each outcome that is replayed, and the request that it is for. */
  onReplay?(outcome: InputResult, request: HttpRequest): void;
  /** Sees each response that is made of an entry and a 304. */
  onRevalidated?(response: HttpResponse): void;
};

export class RequestCache implements InputStore {
  /** How often each extra request has been sent, so that a page that polls gets its answers in order. */
  readonly #sent = new Map<string, number>();
  /** For each entry that was missed, what gives its cookies once it has been fetched. */
  readonly #watches = new Map<string, ReturnType<CookieCheck['watch']> | undefined>();
  /** The expired responses that their sites can be asked about, by the request that missed them. */
  readonly #expired = new Map<HttpRequest, HttpResponse>();

  constructor(
    private readonly cache: InputCache,
    private readonly key: string,
    private readonly scope: CachedScope,
  ) {}

  async load(input: Choice): Promise<InputResult | undefined> {
    return this.#keeps(input) ? this.#load(this.#nameFor(input), input, this.scope.request) : undefined;
  }

  /** Whether there is an entry that is not too old. It counts as neither a hit nor a miss. */
  async has(input: Choice): Promise<boolean> {
    const entry = await this.cache.folder.read(this.key, this.#nameFor(input));
    return !!entry && this.#serves(entry.savedAt, fromRecord(input.type, entry, this.scope.request));
  }

  async save(input: Choice, outcome: InputResult): Promise<void> {
    if (this.#keeps(input)) await this.#save(this.#nameFor(input), input, outcome);
  }

  async forget(): Promise<void> {
    if (!this.cache.options.offline) await this.cache.folder.remove(this.key);
  }

  async send(request: HttpRequest, send: (request: HttpRequest) => Promise<HttpResponse>): Promise<HttpResponse> {
    const { method, url, headers, body } = request;
    const what = JSON.stringify([method, url, [...headers].sort(), body.toString('base64')]);
    const count = this.#sent.get(what) ?? 0;
    this.#sent.set(what, count + 1);
    const name = `${count} ${what}`;
    let outcome = await this.#load(name, RESPONSE, request);
    if (!outcome) {
      outcome = await send(request).then(
        (value) => ({ value }),
        (error: unknown) => ({ error }),
      );
      await this.#save(name, RESPONSE, outcome);
    }
    if ('error' in outcome) throw outcome.error;
    return outcome.value as HttpResponse;
  }

  /** Downloads a request that missed the cache. If its entry has expired, the site is asked whether that still holds. */
  async download(
    request: HttpRequest,
    send: (headers?: [string, string][]) => Promise<HttpResponse>,
  ): Promise<HttpResponse> {
    const expired = this.#expired.get(request);
    if (!expired) return send();
    const { response, isReused } = await revalidate(expired, send);
    if (!isReused) return response;
    this.scope.stats.inc('poet/cache/revalidated');
    this.scope.stats.inc('poet/cache/bytes_saved', response.body.length);
    this.scope.onRevalidated?.(response);
    return response;
  }

  #keeps({ type }: Choice): boolean {
    return this.cache.options.ownInputs || type === HttpResponse || isRendered(type);
  }

  /** A download depends on the request alone. A browser also sees the fragment, and a provider the page params. */
  #nameFor(input: Choice): string {
    if (input.type === HttpResponse && input.annotation === undefined) return nameOf(input);
    const { hash } = new URL(this.scope.request.url);
    // An action's function is named by its text too, so that a page is rendered again once that is edited.
    const functions = functionsIn(input.annotation).map(({ run }) => String(run));
    return `${nameOf(input)} ${hash} ${isRendered(input.type) ? functions : stableJson(this.scope.pageParams)}`;
  }

  async #load(name: string, input: Choice, request: HttpRequest): Promise<InputResult | undefined> {
    const { folder, options } = this.cache;
    const entry = await folder.read(this.key, name);
    const outcome = entry && this.#outcomeOf(entry, input, request);
    if (entry && outcome && this.#serves(entry.savedAt, outcome) && this.#fitsCookies(entry, request)) {
      this.scope.stats.inc('poet/cache/hit');
      this.scope.onReplay?.(outcome, request);
      return outcome;
    }
    this.scope.stats.inc('poet/cache/miss');
    if (entry && outcome && !this.#serves(entry.savedAt, outcome)) this.#noteExpired(entry, outcome, request);
    this.#watches.set(name, this.scope.cookies?.watch(request));
    if (!options.offline) return undefined;
    const what = `${nameOf(input)} for ${request.method} ${withoutPasswords(request.url)}`;
    throw new CacheMissError(`The crawl is offline, and the cache has no ${what}.`);
  }

  #noteExpired({ cookies }: CacheEntry, outcome: InputResult, request: HttpRequest): void {
    const response = 'value' in outcome && outcome.value;
    if (!(response instanceof HttpResponse && canRevalidate(request, response))) return;
    // With another currency in a cookie, a site may still say that the page is not modified.
    if (!cookies || (this.scope.cookies?.admit({ ...cookies, set: [] }, request) ?? true))
      this.#expired.set(request, response);
  }

  #outcomeOf(entry: CacheEntry, input: Choice, request: HttpRequest): InputResult | undefined {
    const outcome = fromRecord(input.type, entry, request);
    const error = 'value' in outcome && this.scope.errorFor?.(outcome.value, request);
    if (!error) return outcome;
    return this.cache.options.offline ? { error } : undefined;
  }

  #fitsCookies({ cookies }: CacheEntry, request: HttpRequest): boolean {
    return !cookies || (this.scope.cookies?.admit(cookies, request) ?? true);
  }

  #serves(savedAt: number, outcome: InputResult): boolean {
    const { options, openedAt } = this.cache;
    if (options.offline) return true;
    // A failure that this crawl cached is not replayed, or its retries could never succeed.
    if (isFailure(outcome) && (!options.errors || savedAt >= openedAt)) return false;
    return Date.now() - savedAt < options.lifetimeMs;
  }

  async #save(name: string, input: Choice, outcome: InputResult): Promise<void> {
    const { folder, options } = this.cache;
    if (this.scope.signal.aborted || (isFailure(outcome) && !(options.errors && isWorthKeeping(outcome)))) return;
    const cookies = this.#watches.get(name)?.(outcome);
    await folder.write(this.key, name, { ...toRecord(input.type, outcome), cookies }).catch((error: unknown) => {
      throw options.onWriteError(`Cannot write to the cache in ${folder.path}: ${messageOf(error)}`);
    });
  }
}

const RESPONSE: Choice = { type: HttpResponse };

/** An error, or an answer that says to come back later. */
function isFailure(outcome: InputResult): boolean {
  if ('error' in outcome) return true;
  const status = outcome.value instanceof HttpResponse ? (outcome.value.status ?? 200) : 200;
  return status >= 500 || status === 429 || status === 408;
}

/** Not the crawler's own decisions, which depend on its settings and not on the site. */
function isWorthKeeping(outcome: InputResult): boolean {
  if (!('error' in outcome)) return true;
  const { error } = outcome;
  if (error instanceof HttpError) return error instanceof HttpResponseError || error.constructor === HttpRequestError;
  return !(error instanceof UsageError || error instanceof PageObjectAction || 'reason' in Object(error));
}
