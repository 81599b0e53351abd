import { AnyResponse, type Dependency, injectable } from '@crawlee-poet/core';
import { isActionLink } from '../content/actions.ts';
import { lineage } from '../content/box.ts';
import { Links, type PageLink } from '../content/links.ts';
import { isAccountUrl, isHomePage, isSameSite, listingKey, pageNumberIn } from '../content/urls.ts';
import {
  isForumTool,
  isInForum,
  jumpsIntoThread,
  looksLikeSectionUrl,
  looksLikeThreadUrl,
  PROFILE_URL,
  plainForumUrl,
} from '../forum/urls.ts';
import { findPaging, isPageTurn } from './pagination.ts';

/** A forum's pages that hold no threads of their own. */
const TOOL_URL =
  /\b(?:faq|calendar|online|whats-new|find-new|tags?|attachments?|feed|rss|misc|private|cron)\b|action=/i;

/** Where a page of a forum leads. Session ids are taken out of the URLs, so that each page has one. */
@injectable
export class ForumLinks {
  static inject: readonly Dependency[] = [AnyResponse];

  readonly #links: Links;

  constructor(response: AnyResponse) {
    this.#links = Links.of(response);
  }

  /** Whether the page's own address is that of a thread. */
  get isOnThread(): boolean {
    return looksLikeThreadUrl(this.#links.url);
  }

  /** The first pages of the threads that the page lists. */
  get threads(): string[] {
    return addresses(this.#candidates.filter((link) => link.region !== 'menu' && this.#isThread(link)));
  }

  /** The sections below this page. From a site's home page, also the forum itself. */
  get sections(): string[] {
    const { url: here } = this.#links;
    const isSection = (link: PageLink) =>
      link.region === 'content'
        ? looksLikeSectionUrl(link.url) && !this.#isThread(link)
        : isHomePage(here) &&
          !looksLikeThreadUrl(link.url) &&
          (looksLikeSectionUrl(link.url) || (link.url.host !== here.host && isInForum(link.url)));
    return addresses(this.#candidates.filter(isSection));
  }

  get nextPage(): string | null {
    const { next } = findPaging(this.#links);
    // "Next" on a thread's last page may be the next thread.
    return next && !/[?&;](?:view|goto|prev_next)=next/.test(next.url.search) ? plainForumUrl(next.url).href : null;
  }

  get #candidates(): PageLink[] {
    const { all, url: here } = this.#links;
    const own = listingKey(plainForumUrl(here));
    const above = new Set(all.filter(({ region }) => region === 'breadcrumbs').map(({ key }) => key));
    return all.filter((link) => {
      const { url, box, text, key } = link;
      const address = url.pathname + url.search;
      if (!isSameSite(url, here) || isAccountUrl(url) || isActionLink(box, text) || above.has(key)) return false;
      const isTool =
        isForumTool(url) || (!looksLikeThreadUrl(url) && (PROFILE_URL.test(address) || TOOL_URL.test(address)));
      const isLaterPage = isPageTurn(link) || (pageNumberIn(url) ?? 1) > 1;
      return !isTool && !isLaterPage && !jumpsIntoThread(url) && listingKey(plainForumUrl(url)) !== own;
    });
  }

  #isThread({ url, box }: PageLink): boolean {
    const isNamed = lineage(box, 2).some(({ names }) =>
      /\b(?:topic|thread|discussion) ?(?:title|link|name|subject)\b/.test(names),
    );
    return isNamed || looksLikeThreadUrl(url);
  }
}

function addresses(links: readonly PageLink[]): string[] {
  return [...new Set(links.map(({ url }) => plainForumUrl(url).href))];
}
