import { ProxyConfiguration, Request } from '@crawlee/basic';
import { UrlMatcher } from '@crawlee-poet/core';
import { isImpit } from './clients.ts';
import { ProxyVariables } from './proxy-env.ts';
import type { HttpSettings } from './settings.ts';
import type { DownloadContext, DownloadStep } from './step.ts';

interface ProxySource {
  choose(url: string, context: DownloadContext): Promise<string | undefined> | string | undefined;
}

/**
 * Proxies that are used in rotation. A session keeps one proxy for life. An attempt without a session keeps one for all
 * its requests.
 */
class Rotation implements ProxySource {
  readonly #chosen = new WeakMap<object, Promise<string | undefined>>();

  constructor(private readonly configuration: ProxyConfiguration) {}

  choose(url: string, { session, signal }: DownloadContext): Promise<string | undefined> {
    // Proxy services put the id into a user name, where a dash separates fields.
    const next = () => this.configuration.newUrl(session?.id.replaceAll('-', ''), { request: new Request({ url }) });
    const chosen = this.#chosen.get(session ?? signal) ?? next();
    this.#chosen.set(session ?? signal, chosen);
    return chosen;
  }
}

function sourceOf(proxy: HttpSettings['proxy'] | null): ProxySource | undefined {
  if (!Array.isArray(proxy)) return proxy ? new Rotation(proxy) : undefined;
  if (!proxy.length || proxy[0] === 'none') return undefined;
  if (proxy[0] !== 'env') return new Rotation(new ProxyConfiguration({ proxyUrls: proxy }));
  const variables = new ProxyVariables();
  variables.check();
  return { choose: (url) => variables.proxyFor(url) };
}

/** Puts the proxy for each hop into the context, unless it has one. Nothing, if no proxy is set anywhere. */
export function proxies({ proxy, proxyRules, httpClient }: HttpSettings): DownloadStep | undefined {
  // impit follows the environment's variables by itself.
  if (!proxy && !proxyRules.length) return isImpit(httpClient) ? undefined : new ProxyVariables().reminder();
  const matcher = new UrlMatcher(proxyRules.entries());
  const sources = [...proxyRules.map((rule) => rule.proxy), proxy].map(sourceOf);
  return async (request, context, next) => {
    if (context.proxyUrl) return next(request, context);
    const source = sources.at(matcher.match(request.url) ?? -1);
    return next(request, { ...context, proxyUrl: await source?.choose(request.url, context) });
  };
}
