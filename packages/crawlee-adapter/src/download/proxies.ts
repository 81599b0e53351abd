import { ProxyConfiguration, Request } from '@crawlee/basic';
import { UrlMatcher } from '@crawlee-poet/core';
import type { Settings } from '../settings/settings.ts';
import type { DownloadStep } from './step.ts';

/** Proxies that are used in turn. One try keeps its proxy, through its redirects and its page's extra requests. */
class Rotation {
  readonly #byTry = new WeakMap<AbortSignal, Promise<string | undefined>>();
  readonly #configuration: ProxyConfiguration | undefined;

  constructor(proxy: Settings['proxy'] | null) {
    if (!Array.isArray(proxy)) this.#configuration = proxy ?? undefined;
    else if (proxy.length) this.#configuration = new ProxyConfiguration({ proxyUrls: proxy });
  }

  choose(url: string, signal: AbortSignal): Promise<string | undefined> | undefined {
    const chosen = this.#byTry.get(signal) ?? this.#configuration?.newUrl(undefined, { request: new Request({ url }) });
    if (chosen) this.#byTry.set(signal, chosen);
    return chosen;
  }
}

/** Puts the proxy for each hop into the context, unless it has one. Nothing, if no proxy is set. */
export function proxies({ proxy, proxyRules }: Settings): DownloadStep | undefined {
  if (!proxy && !proxyRules.length) return undefined;
  const matcher = new UrlMatcher(proxyRules.entries());
  const rotations = proxyRules.map((rule) => new Rotation(rule.proxy));
  const general = new Rotation(proxy);
  return async (request, context, next) => {
    if (context.proxyUrl) return next(request, context);
    const rotation = rotations[matcher.match(request.url) ?? -1] ?? general;
    return next(request, { ...context, proxyUrl: await rotation.choose(request.url, context.signal) });
  };
}
