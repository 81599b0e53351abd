import { printable, Stats, UsageError } from '@crawlee-poet/core';
import type { RequestScope, Target } from '@crawlee-poet/injector';
import { HostGates, type QueuedRequest } from '@crawlee-poet/job';
import { Follow, type FollowOptions } from '../spider/follow.ts';
import { Spider, type SpiderClass } from '../spider/spider.ts';
import { Cleanup } from './cleanup.ts';
import { type Network, openNetwork } from './network.ts';
import { CrawlScope } from './scope.ts';
import { type SetupOptions, setUp } from './setup.ts';

export interface WorkbenchOptions extends SetupOptions {
  /** Whose settings and providers to use. */
  spider?: SpiderClass;
  log?: (message: string) => void;
}

/** Single requests outside a crawl and with no job, made just as a crawl would make them. */
export class Workbench {
  private constructor(readonly network: Network) {}

  /** Runs some work with a workbench, and closes that however the work ends. */
  static use<T>(options: WorkbenchOptions, work: (workbench: Workbench) => Promise<T>): Promise<T> {
    return Cleanup.around(async (cleanup) => {
      const setup = await setUp(options.spider ?? Spider, options, cleanup);
      const gates = new HostGates({ perHost: setup.settings.perHost, delayMs: setup.settings.delay * 1000 });
      const hosts = {
        enterHost: gates.enter.bind(gates),
        paceHost: async (...pace: Parameters<HostGates['pace']>) => gates.pace(...pace),
      };
      return work(new Workbench(await openNetwork(setup, hosts, options.log, cleanup)));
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
}
