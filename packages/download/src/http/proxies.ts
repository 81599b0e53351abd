import { ProxyConfiguration, Request } from '@crawlee/basic';
import { UrlMatcher } from '@crawlee-poet/core';
import type { HttpSettings } from './settings.ts';
import type { DownloadContext, DownloadStep } from './step.ts';

export function isProxyUrl(url: string): boolean {
  return /^(https?|socks5):\/\//i.test(url) && URL.canParse(url);
}

/**
 * Proxies that are used in rotation. A session keeps one proxy for life. An attempt without a session keeps one for all
 * its requests.
 */
class Rotation {
  readonly #chosen = new WeakMap<object, Promise<string | undefined>>();
  readonly #configuration: ProxyConfiguration | undefined;

  constructor(proxy: HttpSettings['proxy'] | null) {
    if (!Array.isArray(proxy)) this.#configuration = proxy ?? undefined;
    else if (proxy.length) this.#configuration = new ProxyConfiguration({ proxyUrls: proxy });
  }

  choose(url: string, { session, signal }: DownloadContext): Promise<string | undefined> | undefined {
    // Proxy services put the id into a user name, where a dash separates fields.
    const next = () => this.#configuration?.newUrl(session?.id.replaceAll('-', ''), { request: new Request({ url }) });
    const chosen = this.#chosen.get(session ?? signal) ?? next();
    if (chosen) this.#chosen.set(session ?? signal, chosen);
    return chosen;
  }
}

/** Puts the proxy for each hop into the context, unless it has one. Nothing, if no proxy is set. */
export function proxies({ proxy, proxyRules }: HttpSettings): DownloadStep | undefined {
  if (!proxy && !proxyRules.length) return undefined;
  const matcher = new UrlMatcher(proxyRules.entries());
  const rotations = proxyRules.map((rule) => new Rotation(rule.proxy));
  const general = new Rotation(proxy);
  return async (request, context, next) => {
    if (context.proxyUrl) return next(request, context);
    const rotation = rotations[matcher.match(request.url) ?? -1] ?? general;
    return next(request, { ...context, proxyUrl: await rotation.choose(request.url, context) });
  };
}
