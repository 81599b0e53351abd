import { ProxyConfiguration } from '@crawlee/basic';
import { UrlMatcher } from '@crawlee-poet/core';
import { isImpit } from './clients.ts';
import { ProxyVariables } from './proxy-env.ts';
import { rotation } from './proxy-rotation.ts';
import type { HttpSettings } from './settings.ts';
import type { DownloadStep } from './step.ts';

const direct: DownloadStep = (request, context, next) => next(request, context);

function stepFor(proxy: HttpSettings['proxy'] | null): DownloadStep {
  if (!Array.isArray(proxy)) return proxy ? rotation(proxy) : direct;
  if (!proxy.length || proxy[0] === 'none') return direct;
  if (proxy[0] !== 'env') return rotation(new ProxyConfiguration({ proxyUrls: proxy }));
  const variables = new ProxyVariables();
  variables.check();
  return async (request, context, next) => next(request, { ...context, proxyUrl: variables.proxyFor(request.url) });
}

/** Puts the proxy for each hop into the context, unless it has one. Nothing, if no proxy is set anywhere. */
export function proxies({ proxy, proxyRules, httpClient }: HttpSettings): DownloadStep | undefined {
  // impit follows the environment's variables by itself.
  if (!proxy && !proxyRules.length) return isImpit(httpClient) ? undefined : new ProxyVariables().reminder();
  const matcher = new UrlMatcher(proxyRules.entries());
  const steps = [...proxyRules.map((rule) => rule.proxy), proxy].map(stepFor);
  return (request, context, next) => {
    const step = context.proxyUrl ? direct : (steps.at(matcher.match(request.url) ?? -1) ?? direct);
    return step(request, context, next);
  };
}
