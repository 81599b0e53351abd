import { type ProbabilityRequest, registrableDomain, type Stats } from '@crawlee-poet/core';
import { isHomePage } from '@crawlee-poet/generic';

/** The site that a crawl stays on. Its name travels with each request, so that it outlasts the process. */
export class Site {
  readonly #url: URL;

  /** @param name A host without `www.`, with its port if it has one. */
  constructor(
    readonly name: string,
    private readonly stats?: Stats,
  ) {
    this.#url = new URL(`http://${name}`);
  }

  static nameOf(url: string): string {
    return URL.parse(url)?.host.replace(/^www\.(?=.)/, '') ?? '';
  }

  /** Listings are on this host or below it, so that a crawl of `de.shop.example` keeps out of `fr.shop.example`. */
  hasListing(url: string): boolean {
    const other = Site.nameOf(url);
    return this.#counted(other === this.name || other.endsWith(`.${this.name}`));
  }

  /** Items may be anywhere in the registrable domain. */
  hasItem(url: string): boolean {
    const other = URL.parse(`http://${Site.nameOf(url)}`);
    const isOwn =
      other?.port === this.#url.port && registrableDomain(other.hostname) === registrableDomain(this.#url.hostname);
    return this.#counted(isOwn);
  }

  #counted(isOnSite: boolean): boolean {
    if (!isOnSite) this.stats?.inc('offsite_links');
    return isOnSite;
  }
}

/** Whether a start URL stands for its whole site. */
export function isWholeSite(url: string): boolean {
  const parsed = URL.parse(url);
  return !!parsed && isHomePage(parsed);
}

export function probabilityOf(link: ProbabilityRequest): number {
  return link.metadata?.probability ?? 1;
}
