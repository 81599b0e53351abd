import type { HostedSpider } from '@crawlee-poet/engine';

/** The settings that work in a user's own crawler. Any other, also one that is added later, is named as ignored. */
const CARRIED = new Set([
  ...['discover', 'registry', 'providers', 'pipelines', 'fields', 'currency', 'uniqueItems'],
  ...['urlRules', 'urlProcessors', 'ignoreTrackingParameters', 'baseFingerprint'],
  ...['sitemaps', 'maxSitemapSize', 'allowedDomains', 'maxDepth', 'maxRequests', 'maxRetries'],
  ...['headers', 'userAgent', 'referer', 'handlerTimeout', 'settleTimeout', 'actionTimeout'],
]);

/** The crawler's option that does the work of a setting. */
const CRAWLER_OPTIONS: Record<string, string> = {
  concurrency: 'maxConcurrency',
  perHost: 'maxConcurrency',
  autoscale: 'autoscaledPoolOptions',
  delay: 'sameDomainDelaySecs',
  timeout: 'navigationTimeoutSecs',
  obeyRobots: 'respectRobotsTxtFile',
  cookies: 'persistCookiesPerSession',
  proxy: 'proxyConfiguration',
  proxyRules: 'proxyConfiguration',
  httpClient: 'httpClient',
  downloadSteps: 'preNavigationHooks',
  sessions: 'sessionPoolOptions',
  headless: 'headless',
  browserPath: 'launchContext',
  browserArgs: 'launchContext',
};

/** Says what will not be as it is under `poet crawl`, one line for each thing. */
export function differences({ name, given, settings }: HostedSpider): string[] {
  const ignored = [...given].filter((setting) => !CARRIED.has(setting));
  return [
    `${name} runs on your Crawlee crawler, with no job. Items are not stored exactly once: a crash can repeat some. ` +
      "Politeness, robots.txt and the guard against private addresses are left to the crawler's own options.",
    ...ignored.map((setting) => {
      const option = CRAWLER_OPTIONS[setting];
      return `The setting "${setting}" has no effect here.${option ? ` Use the crawler's option "${option}".` : ''}`;
    }),
    ...(settings.maxRequests === undefined
      ? []
      : [`The setting "maxRequests" stops the crawler after about ${settings.maxRequests} requests.`]),
  ];
}

export const NO_SESSIONS: string =
  'Some requests ask for a session, and sessions have no effect here: no login or location is set up for them. ' +
  "Use the crawler's sessionPoolOptions and preNavigationHooks, or run the spider with crawl().";

export const NO_FAILED_HANDLER: string =
  'Some requests have an onFailure handler. For it to hear of network errors and 5xx too, give the crawler the ' +
  'failedRequestHandler that forCrawlee() returns.';
