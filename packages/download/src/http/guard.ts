import type { HttpRequest } from '@crawlee-poet/core';
import { addressesOf, isPublicAddress, PRIVATE_ADDRESS } from './addresses.ts';
import { onHosts } from './domains.ts';
import type { HttpSettings } from './settings.ts';
import { type DownloadContext, type DownloadStep, RequestDeclined } from './step.ts';

const REASON = 'private address';
const REMEMBER_MS = 60_000;

/** With `publicOnly`, the connection itself must be made to a public address. */
export type GuardedContext = DownloadContext & { readonly publicOnly?: boolean };

/** What kinds of address a name has. Neither, if looking it up ended in `error`. */
interface Verdict {
  hasPublic: boolean;
  hasPrivate: boolean;
  error?: unknown;
}

/** Keeps a crawl that began on a public host away from the network that the crawler runs in. */
export class AddressGuard {
  /**
   * Whether each start host is public. It is decided once, or a site could later point its name at a private address.
   */
  readonly #roots = new Map<string, boolean>();
  readonly #verdicts = new Map<string, Promise<Verdict>>();
  #verdictsExpire = 0;
  readonly #isExempt: (url: URL) => boolean;

  constructor(private readonly settings: HttpSettings) {
    const allowed = settings.allowPrivateAddresses;
    this.#isExempt = typeof allowed === 'boolean' ? () => allowed : onHosts(allowed);
  }

  /** `judgesConnections` is true if the transport obeys `publicOnly`, which it can when there is no proxy. */
  step(judgesConnections: boolean): DownloadStep {
    const guarded: DownloadStep = async (request, context, next) => {
      const publicOnly = await this.check(request, context, judgesConnections && !context.proxyUrl);
      return next(request, { ...context, publicOnly } as GuardedContext).catch((error) => {
        throw error?.code === PRIVATE_ADDRESS ? new RequestDeclined(request, REASON) : error;
      });
    };
    return (request, context, next) =>
      this.#roots.get(context.root) === false ? next(request, context) : guarded(request, context, next);
  }

  /** Declines a request for a private address, and returns whether the guard applies to the request at all. */
  async check(request: HttpRequest, { root }: DownloadContext, isConnectionJudged = false): Promise<boolean> {
    const url = new URL(request.url);
    if (this.#isExempt(url) || !(await this.#isPublicRoot(root))) return false;
    const { hasPublic, hasPrivate, error } = await this.#verdictOn(url.hostname);
    if (hasPrivate && !(hasPublic && isConnectionJudged)) throw new RequestDeclined(request, REASON);
    // A proxy may know a name that is unknown here. Without one, the request fails, and its retry asks again.
    if (error && isConnectionJudged) {
      this.#verdicts.delete(url.hostname);
      throw error;
    }
    return true;
  }

  /** A start host that cannot be looked up counts as public until it can. */
  async #isPublicRoot(root: string): Promise<boolean> {
    if (!this.#roots.has(root)) {
      const { hasPublic, error } = await this.#verdictOn(root.replace(/:\d+$/, ''));
      if (!error && !this.#roots.has(root)) this.#roots.set(root, hasPublic);
    }
    return this.#roots.get(root) ?? true;
  }

  #verdictOn(hostname: string): Promise<Verdict> {
    if (Date.now() > this.#verdictsExpire) {
      this.#verdicts.clear();
      this.#verdictsExpire = Date.now() + REMEMBER_MS;
    }
    const verdict = this.#verdicts.get(hostname) ?? this.#judge(hostname);
    this.#verdicts.set(hostname, verdict);
    return verdict;
  }

  async #judge(hostname: string): Promise<Verdict> {
    // Browsers and proxies take these names for loopback without asking a resolver (RFC 6761).
    if (/(^|\.)localhost\.?$/.test(hostname)) return { hasPublic: false, hasPrivate: true };
    try {
      const kinds = (await addressesOf(hostname, this.settings.resolveHost)).map(isPublicAddress);
      return { hasPublic: kinds.includes(true), hasPrivate: kinds.includes(false) };
    } catch (error) {
      return { hasPublic: false, hasPrivate: false, error };
    }
  }
}
