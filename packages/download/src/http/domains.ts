import { type DownloadStep, RequestDeclined } from './step.ts';

interface Host {
  name: string;
  /** Empty for any port. */
  port: string;
}

/** Reads `shop.example`, `.shop.example`, `*.shop.example` or `shop.example:8080`. */
export function hostIn(text: string): Host | undefined {
  const url = /[/?#@]/.test(text) ? null : URL.parse(`http://${text.replace(/^\*?\./, '')}`);
  return url ? { name: nameOf(url), port: /:(\d+)$/.exec(text)?.[1] ?? '' } : undefined;
}

/** A test for the URLs on these hosts and their subdomains. `www.shop.example` also covers `shop.example` itself. */
export function onHosts(list: readonly string[]): (url: URL) => boolean {
  const portsByName = new Map<string, string[]>();
  for (const { name, port } of list.flatMap((text) => hostIn(text) ?? []))
    portsByName.set(name, [...(portsByName.get(name) ?? []), port]);
  return (url) => {
    const port = url.port || (url.protocol === 'https:' ? '443' : '80');
    for (let name = `www.${nameOf(url)}`; ; name = name.slice(name.indexOf('.') + 1)) {
      if (portsByName.get(name)?.some((listed) => !listed || listed === port)) return true;
      if (!name.includes('.')) return false;
    }
  };
}

export type RedirectFilter = (from: URL, to: URL) => boolean;

/** A start request may be for a domain that is not listed, so a redirect within one site is always followed. */
export function redirectsWithin(allowedDomains: readonly string[]): RedirectFilter | undefined {
  if (!allowedDomains.length) return undefined;
  const isAllowed = onHosts(allowedDomains);
  const site = (url: URL) => nameOf(url).replace(/^www\./, '');
  return (from, to) => isAllowed(to) || (site(from) === site(to) && from.port === to.port);
}

export const OFF_SITE = 'off-site redirect';

/** A browser follows redirects by itself, so a page is judged by where it ended. */
export function endsOnSite(mayFollow: RedirectFilter): DownloadStep {
  return async (request, context, next) => {
    const response = await next(request, context);
    if (context.isExtra || mayFollow(new URL(request.url), new URL(response.url))) return response;
    throw new RequestDeclined(request, OFF_SITE);
  };
}

function nameOf({ hostname }: URL): string {
  return hostname.endsWith('.') ? hostname.slice(0, -1) : hostname;
}
