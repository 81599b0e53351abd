import type { CheerioAPI } from 'cheerio';
import { loadCheerio } from '../selector/cheerio.ts';
import type { Selector, SelectorList, XPathOptions } from '../selector/selector.ts';
import { type LinksOptions, linksOn } from './page-links.ts';
import { joinUrl, type UrlLike } from './urls.ts';

/** A browser that runs scripts does not see a `<base>` in these elements. */
const BASE = 'base[href]:not(:is(noscript, noframes, template, svg) *)';

/**
 * Something that can be queried. Its text is parsed once, on the first query.
 *
 * @example const titleOf = (page: Selectable) => page.css('title').text();
 */
export abstract class Selectable {
  #selector: Selector | undefined;
  #cheerio: CheerioAPI | undefined;

  protected abstract parse(): Selector;

  get selector(): Selector {
    this.#selector ??= this.parse();
    return this.#selector;
  }

  protected get isQueried(): boolean {
    return !!this.#selector;
  }

  /** Cheerio, on the tree that the selectors use. */
  get $(): CheerioAPI {
    this.#cheerio ??= loadCheerio(this.selector);
    return this.#cheerio;
  }

  css(query: string): SelectorList {
    return this.selector.css(query);
  }

  xpath(query: string, options?: XPathOptions): SelectorList {
    return this.selector.xpath(query, options);
  }

  jmespath(query: string): SelectorList {
    return this.selector.jmespath(query);
  }
}

/**
 * A selectable that came from a URL.
 *
 * @example const nextOf = (page: SelectableResponse) => page.urljoin(page.css('a.next').attr('href') ?? '');
 */
export abstract class SelectableResponse extends Selectable {
  abstract readonly url: string;
  abstract readonly status: number | null;
  abstract readonly text: string;
  #baseUrl: string | undefined;

  /** Its elements know their page, which a form needs for its address and encoding. @internal */
  override get selector(): Selector {
    if (!this.isQueried) super.selector.belongTo(this);
    return super.selector;
  }

  /** What links are relative to: the page's `<base href>`, else its URL. */
  get baseUrl(): string {
    if (this.#baseUrl === undefined) {
      const href = this.#mayHaveBase() ? this.css(BASE).attr('href') : null;
      const base = href ? joinUrl(this.url, href) : '';
      this.#baseUrl = /^https?:/.test(base) ? base : this.url;
    }
    return this.#baseUrl;
  }

  /** The encoding in which a browser would send the query of a link on this page. @internal */
  get linkEncoding(): string {
    return 'utf-8';
  }

  /** Makes a link absolute. */
  urljoin(link: UrlLike): string {
    return joinUrl(this.baseUrl, link, this.linkEncoding);
  }

  /**
   * The distinct web pages that this page links to, as absolute URLs without fragments, in the order of the page.
   *
   * @example yield* this.followAll(response.links({ include: '/docs/', within: 'main' }), 'parse');
   */
  links(options: LinksOptions = {}): string[] {
    return linksOn(this, options);
  }

  /** A quick check of the text, so that a page without a `<base>` is not parsed just to find that out. */
  #mayHaveBase(): boolean {
    return this.isQueried || /<base[\s/]/i.test(this.text);
  }
}
