import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { CloseCrawl, printable, Stats, UsageError } from '@crawlee-poet/core';
import { HostPaused } from '@crawlee-poet/download';
import type { RequestScope, Target } from '@crawlee-poet/injector';
import { HostGates, type QueuedRequest } from '@crawlee-poet/job';
import { Cleanup } from '../cleanup.ts';
import { HandlerTimeout } from '../errors.ts';
import { type Network, openNetwork } from '../setup/network.ts';
import { type SetupOptions, setUp } from '../setup/setup.ts';
import { Follow, type FollowOptions } from '../spider/follow.ts';
import { Spider, type SpiderClass } from '../spider/spider.ts';
import { outcomeOf } from './outcome.ts';
import { CrawlScope } from './scope.ts';

export interface StandaloneOptions extends SetupOptions {
  /** Whose settings and providers to use. */
  spider?: SpiderClass;
  log?: (message: string) => void;
}

/** Single requests outside a crawl and with no job, made just as a crawl would make them. */
export class Standalone {
  private constructor(readonly network: Network) {}

  /** Runs some work with a workbench, and closes that however the work ends. */
  static use<T>(options: StandaloneOptions, work: (standalone: Standalone) => Promise<T>): Promise<T> {
    return Cleanup.around(async (cleanup) => {
      const setup = await setUp(options.spider ?? Spider, options, cleanup);
      const gates = new HostGates({ perHost: setup.settings.perHost, delayMs: setup.settings.delay * 1000 });
      const hosts = {
        enterHost: gates.enter.bind(gates),
        paceHost: async (...pace: Parameters<HostGates['pace']>) => gates.pace(...pace),
      };
      return work(new Standalone(await openNetwork(setup, hosts, options.log, cleanup)));
    });
  }

  /** The request as a job would hold it, with its fingerprint and session. */
  request(target: Target, url: string, options?: FollowOptions): QueuedRequest {
    const request = this.network.requests.toQueued(new Follow(url, '', options), undefined, new Stats(), target);
    if (request) return request;
    throw new UsageError(`The URL "${printable(url)}" must begin with http:// or https://.`);
  }

  /** One try's way to the network. Give it to `injector.resolve`, as it is or wrapped. */
  scope(request: QueuedRequest, signal: AbortSignal = new AbortController().signal, attempts = 0): RequestScope {
    return new CrawlScope(this.network, { id: request.key, request, attempts }, new Stats(), signal);
  }

  /** Tries a request again after a `Retry` or a passing failure, as a crawl would, and throws the last try's error. */
  async retrying<T>(
    request: QueuedRequest,
    work: (scope: RequestScope) => Promise<T>,
    onRetry: (cause: string, waitMs: number) => void = () => {},
  ): Promise<T> {
    for (let attempts = 0; ; ) {
      try {
        return await this.#inTime((signal) => work(this.scope(request, signal, attempts)));
      } catch (error) {
        if (error instanceof CloseCrawl) throw error;
        // The try that a host turned away never began, so it does not count.
        const { cause, waitMs } =
          error instanceof HostPaused
            ? { cause: `${error.host} has asked for a pause`, waitMs: error.waitMs }
            : this.#retryAfter(error, request, attempts++);
        onRetry(cause, waitMs);
        await sleep(waitMs);
      }
    }
  }

  #retryAfter(error: unknown, request: QueuedRequest, attempts: number): { cause: string; waitMs: number } {
    const outcome = outcomeOf(error, true, { id: request.key, request, attempts }, this.network.settings, new Stats());
    // A fault with a stack is a bug in the user's code, which they are waiting to see.
    if (outcome.kind !== 'retry' || outcome.fault.stack) throw error;
    return { cause: outcome.fault.cause, waitMs: outcome.delayMs };
  }

  async #inTime<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const { handlerTimeout } = this.network.settings;
    const controller = new AbortController();
    setMaxListeners(0, controller.signal);
    let timer: NodeJS.Timeout | undefined;
    try {
      return await new Promise<T>((resolve, reject) => {
        const message = `The request was not done after ${handlerTimeout} s (the setting "handlerTimeout").`;
        timer = setTimeout(() => reject(new HandlerTimeout(message)), handlerTimeout * 1000);
        work(controller.signal).then(resolve, reject);
      });
    } catch (error) {
      controller.abort(error);
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }
}
