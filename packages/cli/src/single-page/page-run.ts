import {
  describeError,
  duration,
  fieldThatThrew,
  HttpResponseError,
  printable,
  Retry,
  type Type,
  UsageError,
} from '@crawlee-poet/core';
import { Standalone, type StandaloneOptions } from '@crawlee-poet/engine';
import { type RequestScope, type Resolution, scopeAround, type Target } from '@crawlee-poet/injector';
import type { PageFlags } from '../flags/page.ts';
import { standaloneOptions } from '../project/load.ts';
import { say } from '../terminal/messages.ts';
import { paint } from '../terminal/style.ts';
import type { SavedPage } from './saved-page.ts';
import type { PageSource } from './source.ts';

export async function pageOptions(flags: PageFlags & { fields?: string }): Promise<StandaloneOptions> {
  const options = await standaloneOptions(flags);
  const { cache, offline, fields } = flags;
  const given = Object.entries({ cache, offline, fields }).filter(([, value]) => value !== undefined);
  options.settings = { ...options.settings, ...Object.fromEntries(given) };
  return options;
}

/** One page, on the web or saved, to build things from. */
export class PageRun {
  constructor(
    readonly standalone: Standalone,
    readonly source: PageSource,
    private readonly options: { pageParams?: Record<string, string>; allowStatus?: '*' },
  ) {}

  /** Gives some work a way to the page, and repeats the work where a crawl would try again. */
  run<T>(target: Target, work: (scope: RequestScope) => Promise<T>): Promise<T> {
    const { url, saved } = this.source;
    if (saved) return work(this.#savedScope(target, saved));
    return this.standalone.retrying(this.standalone.request(target, url, this.options), work, sayRetry);
  }

  resolve(target: Target, scope: RequestScope): Resolution {
    const { injector } = this.standalone.network;
    return injector.resolve(injector.plan(target, scope.request.url), scope);
  }

  /** Only an address that the user gave is trusted with extra requests. */
  #savedScope(target: Target, { response, addressFrom }: SavedPage): RequestScope {
    const live = addressFrom === 'flag' && this.standalone.scope(this.standalone.request(target, response.url));
    const scope = scopeAround(response, this.options);
    scope.send = async (request) => {
      if (live) return live.send(request);
      throw new UsageError(
        `The page asked for ${request.url}. A saved file makes extra requests only when --url gives its address.`,
      );
    };
    return scope;
  }
}

export function targetFor(command: string, type: Type): Target {
  return { name: `poet ${command}`, dependencies: [type] };
}

/** Why a page gave no item, safe to show. */
export function failure(error: unknown): string {
  const field = fieldThatThrew(error);
  return field ? `${printable(field)}: ${causeOf(error)}` : causeOf(error);
}

function causeOf(error: unknown): string {
  if (error instanceof HttpResponseError) return printable(error.message);
  if (!(error instanceof Retry)) return describeError(error);
  // A failed session check is a Retry too, and says more than its reason.
  return printable('detail' in error ? String(error.detail) : `The page object asks for a retry: ${error.message}`);
}

export function sayRetry(cause: string, waitMs: number): void {
  say(paint('dim', `${printable(cause)}. Trying again in ${duration(waitMs)}.`));
}
