import type { BaseHttpClient, ProxyConfiguration } from '@crawlee/basic';
import { z } from 'zod';
import { count, names, seconds } from '../setting-values.ts';
import type { ResolveHost } from './addresses.ts';
import { hostIn } from './domains.ts';
import { proxyUrlProblem } from './proxy-urls.ts';
import type { DownloadStep } from './step.ts';
import { ownUserAgent } from './user-agent.ts';

const MIB = 2 ** 20;

const callable = <T>() => z.custom<T>((value) => typeof value === 'function', 'must be a function');

const hosts = names.refine((list) => list.every(hostIn), 'must be host names such as "shop.example", with no path');

/**
 * One check for all its forms: a union would report a bad URL as "Invalid input". The last form is the
 * `ProxyConfiguration` of another copy of Crawlee.
 */
const proxies = z
  .custom<string | readonly string[] | ProxyConfiguration | { newUrl(): Promise<string | undefined> }>()
  .superRefine((value, context) => {
    const list = names.safeParse(value).data ?? [''];
    if (typeof Object(value).newUrl === 'function' || ['env', 'none'].includes(list.join())) return;
    const problem = list.map(proxyUrlProblem).find(Boolean);
    if (problem) context.addIssue(problem);
  })
  .transform((value) => names.safeParse(value).data ?? (value as ProxyConfiguration));

/** There is no way to name every host, which `true` and `*` may look like. */
const tlsHosts = hosts
  .refine((list) => !list.some((name) => /^(\*|true|false)$/.test(name)), 'must name each host, such as "old.example"')
  .default([]);

const file = z.string().min(1);

const clientCertificate = z
  .strictObject({
    hosts: hosts.refine((list) => list.length > 0, 'must name the hosts that get the certificate'),
    cert: file.optional(),
    key: file.optional(),
    pfx: file.optional(),
    passphrase: z.string().optional(),
  })
  .refine(({ cert, pfx }) => !cert !== !pfx, 'must have either "cert" or "pfx"')
  .refine(({ cert, key }) => !`${cert}${key}`.includes('-----BEGIN'), 'must have the paths of files, not their text');

const patterns = z.union([z.string(), z.array(z.string())]);

const proxyRule = z.strictObject({
  include: patterns,
  exclude: patterns.optional(),
  priority: z.number().optional(),
  proxy: proxies.nullable(),
});

export const downloadSettings = {
  userAgent: z
    .string()
    .default(ownUserAgent())
    .describe('The User-Agent header. Its product name chooses the group in robots.txt.'),
  headers: z
    .record(z.string(), z.string())
    .default({})
    .describe(
      'Headers for every request that does not set them. `authorization` and `cookie` go only to the sites of the start URLs, and to `allowedDomains`.',
    ),
  cookies: z.boolean().default(true).describe('Keep the cookies that sites set, and send them back.'),
  referer: z.boolean().default(true).describe('Send a Referer header as a browser does.'),
  followRefresh: z
    .boolean()
    .default(true)
    .describe('Follow a prompt `<meta http-equiv=refresh>` or Refresh header as a redirect.'),
  timeout: seconds.positive().default(60).describe('How long one HTTP exchange may take.'),

  sitemaps: names
    .default([])
    .describe('Sitemaps, or sites whose robots.txt names them, to start from. Their pages go to the handler `parse`.'),
  allowedDomains: hosts
    .default([])
    .describe('Follow links and redirects only to these domains and their subdomains. Empty allows all.'),
  maxDepth: count(0).optional().describe('How many links away from a start request the crawl may go.'),

  obeyRobots: z.boolean().default(true).describe("Obey each site's robots.txt."),
  maxCrawlDelay: seconds.default(60).describe('The longest Crawl-delay to obey. A longer one is cut to this.'),
  maxRetryAfter: seconds.default(600).describe('The longest that one Retry-After header can make a host wait.'),
  autoThrottle: z.boolean().default(false).describe("Adapt each host's delay to how fast it answers."),
  autoThrottleConcurrency: z
    .number()
    .positive()
    .default(2)
    .describe('How many requests at once autoThrottle aims for on one host, on average.'),
  autoThrottleMaxDelay: seconds.default(30).describe('The longest delay that autoThrottle sets.'),

  proxy: proxies
    .optional()
    .describe(
      "A proxy's URL, several to use in turn, or a Crawlee ProxyConfiguration. `env` follows HTTP_PROXY, HTTPS_PROXY and NO_PROXY, and `none` ignores them without a warning.",
    ),
  proxyRules: z
    .array(proxyRule)
    .default([])
    .describe('Proxies by URL pattern, as `{ include, exclude, priority, proxy }`. A null proxy connects directly.'),

  tlsCa: names.default([]).describe("PEM files of certificate authorities to trust beside Node's."),
  tlsClientCertificates: z
    .array(clientCertificate)
    .default([])
    .describe(
      'Client certificates, as `{ hosts, cert, key, passphrase }` or `{ hosts, pfx, passphrase }` with paths of files.',
    ),
  tlsAllowOld: tlsHosts.describe('Hosts that may use TLS 1.0 or 1.1, or weak ciphers and keys.'),
  tlsAllowInvalid: tlsHosts.describe(
    'Hosts whose certificates are accepted though expired, self-signed or for another name.',
  ),

  maxRedirects: count(0).default(20).describe('How many redirects one request may follow.'),
  maxBodySize: count(1)
    .default(64 * MIB)
    .describe('The largest body in bytes, as it is sent.'),
  maxDecodedSize: count(1)
    .default(256 * MIB)
    .describe('The largest body in bytes, once decompressed.'),
  maxSitemapSize: count(1)
    .default(128 * MIB)
    .describe('The largest sitemap in bytes, once decompressed.'),
  maxHtmlDepth: count(1).default(10_000).describe('How deeply the elements of a page may be nested.'),
  maxUrlLength: count(1).default(16_384).describe('The longest URL, in characters.'),
  allowPrivateAddresses: z
    .union([z.boolean(), hosts])
    .default(false)
    .describe('Let a crawl that starts on a public host reach private addresses: all, or those of the listed hosts.'),

  resolveHost: callable<ResolveHost>()
    .optional()
    .describe("A function from a host name to its IP addresses, instead of the system's resolver."),
  downloadSteps: z.array(callable<DownloadStep>()).default([]).describe('Your own steps in the download chain.'),
  httpClient: z
    .custom<BaseHttpClient>(
      (client) => typeof Object(client).stream === 'function',
      "must implement Crawlee's BaseHttpClient",
    )
    .optional()
    .describe('A Crawlee HTTP client, such as GotScrapingHttpClient, instead of undici.'),
};

/** What the HTTP chain reads of a crawl's settings. */
export type HttpSettings = z.output<z.ZodObject<typeof downloadSettings>> & { retryDelay: number };
