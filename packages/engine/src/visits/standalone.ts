import { setTimeout as sleep } from 'node:timers/promises';
import { printable, Stats, UsageError, warn } from '@crawlee-poet/core';
import { HostPaused } from '@crawlee-poet/download';
import type { RequestScope, Target } from '@crawlee-poet/injector';
import { HostGates, INCIDENTS, incidentsIn, type QueuedRequest } from '@crawlee-poet/job';
import { Cleanup } from '../cleanup.ts';
import { type Network, openNetwork } from '../setup/network.ts';
import { type SetupOptions, setUp } from '../setup/setup.ts';
import { Follow, type FollowOptions } from '../spider/follow.ts';
import { Spider, type SpiderClass } from '../spider/spider.ts';
import { Attempt } from './attempt.ts';

export interface StandaloneOptions extends SetupOptions {
  /** Whose settings and providers to use. */
  spider?: SpiderClass;
  log?: (message: string) => void;
}

/** Single requests outside a crawl and with no job, made just as a crawl would make them. */
export class Standalone {
  private constructor(readonly network: Network) {}

  /** Runs some work with a crawl’s parts, and closes those however the work ends. */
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

  /** A way to the network with no time limit and no retries. Give it to `injector.resolve`, as it is or wrapped. */
  scope(request: QueuedRequest): RequestScope {
    return new Attempt(this.network, { id: request.key, request, attempts: 0 }).scope;
  }

  /** Makes attempts as a crawl would, but waits between them itself. Throws the last attempt's error. */
  async retrying<T>(
    request: QueuedRequest,
    work: (scope: RequestScope) => Promise<T>,
    onRetry: (cause: string, waitMs: number) => void = () => {},
  ): Promise<T> {
    for (let attempts = 0; ; ) {
      const attempt = new Attempt(this.network, { id: request.key, request, attempts });
      const result = await attempt.run(() => attempt.scope.useBrowserForShell().then(() => work(attempt.scope)));
      for (const { detail } of incidentsIn(attempt.stats.toJSON(), INCIDENTS.listCutShort))
        warn(`Rows may be missing. The action ${detail}.`);
      if ('value' in result) return result.value;
      const { outcome, error } = result;
      // A fault with a stack is a bug in the user's code, which they are waiting to see.
      const isRetry = outcome.kind === 'retry' && !outcome.fault.stack;
      if (!isRetry && outcome.kind !== 'released') throw error;
      const [cause, waitMs] = isRetry ? [outcome.fault.cause, outcome.delayMs] : pauseOf(error as HostPaused);
      if (isRetry) attempts++;
      onRetry(cause, waitMs);
      await sleep(waitMs);
    }
  }
}

function pauseOf({ host, waitMs }: HostPaused): [cause: string, waitMs: number] {
  return [`${host} has asked for a pause`, waitMs];
}
