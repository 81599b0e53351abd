import {
  collapseSpaces,
  detached,
  extractText,
  ForumThread,
  field,
  genericRegistry,
  parseDate,
  returns,
} from '@crawlee-poet/core';
import { type Box } from '../content/box.ts';
import { ContentPage } from '../content/content-page.ts';
import { languageOf } from '../content/language.ts';
import type { Entity } from '../structured-data/entity.ts';
import { orNull, richText } from '../structured-data/values.ts';
import { authorOfPost, dateOfPost, idOfPost, textOfPost } from './post-fields.ts';
import { claimsThread, followText, shownPosts } from './thread.ts';
import { isInForum, looksLikeThreadUrl, plainForumUrl, threadIdIn } from './urls.ts';

interface ReadPost {
  url: string;
  postId: string | null;
  text: string | null;
  datePublished: string | null;
  author: { name: string; url: string | null } | null;
}

const MAX_DECLARED = 500;

/** Reads the posts of any forum's thread. A page that is no thread gives an item with no posts. */
@genericRegistry.handleUrls('')
@returns(ForumThread)
export class GenericForumThreadPage extends ContentPage<ForumThread> {
  @field override get url(): string {
    return this.response.url;
  }

  @field get threadId(): string | null {
    return threadIdIn(this.links.url);
  }

  @field get topic(): object | null {
    const name = this.#declaredThread?.text('headline', 'name') ?? this.#title;
    return name ? { name } : null;
  }

  @field get posts(): object[] | null {
    if ((this.response.status ?? 200) >= 400) return null;
    const [shown, declared] = [this.#shown, this.#declared];
    if (declared.length > shown.length) return declared;
    // The opening post may have markup of its own, which the replies do not share.
    const [opening] = declared;
    const isFirstPage = !/page[-=/]?(?!1\b)\d|start=[1-9]/.test(this.response.url);
    const isMissing =
      opening && isFirstPage && !shown.some(({ text }) => startOf(text).includes(startOf(opening.text).slice(0, 20)));
    return orNull(isMissing ? [opening, ...shown] : shown);
  }

  @field get metadata(): object {
    return this.downloaded;
  }

  /** The first heading is often the forum's name, so the one that the page's title starts or ends with is taken. */
  get #title(): string | null {
    const { outline } = this.links;
    const title = collapseSpaces(outline.title);
    const texts = (['h1', 'h2', 'h3'] as const).flatMap((tag) => outline.tagged(tag).slice(0, 10));
    const isNamed = (box: Box) => /\b(?:topic|thread) ?title\b/.test(box.names);
    const inTitle = texts.map((box) => outline.textOf(box)).filter((text) => text.length > 3 && title.includes(text));
    const named = texts.find(isNamed);
    const shown = named
      ? outline.textOf(named)
      : (inTitle.find((text) => title.startsWith(text)) ?? inTitle.sort((a, b) => b.length - a.length)[0]);
    return (
      detached(shown || this.heading || this.data.meta['og:title'] || title.replace(/ [|–-] [^|–-]+$/, '')) || null
    );
  }

  get #shown(): ReadPost[] {
    const { links, data } = this;
    const { outline, posts } = shownPosts(links);
    const isNumbered = looksLikeThreadUrl(links.url) && !!threadIdIn(links.url);
    const isThread =
      claimsThread(links, data) ||
      (isNumbered && !followText(links, posts)) ||
      (posts.length > 1 && (isInForum(links.url) || !followText(links, posts)));
    const language = languageOf(links.outline, data);
    const read = (isThread ? posts : []).map((post) => {
      const author = authorOfPost(post, outline);
      const anchor = post.frame.attr('id');
      return {
        url: anchor ? new URL(`#${anchor}`, links.url).href : this.response.url,
        postId: idOfPost(post),
        text: textOfPost(post, outline),
        datePublished: dateOfPost(post, outline, language),
        author: author && { name: author.name, url: this.#address(author.href) },
      };
    });
    return read.filter(({ text }) => text);
  }

  get #declaredThread(): Entity | null {
    const threads = this.data.ofType('DiscussionForumPosting');
    // A list of threads declares each of them.
    const isList = new Set(threads.map((one) => one.text('headline')).filter(Boolean)).size > 1;
    return isList ? null : (threads[0] ?? this.data.ofType('QAPage')[0]?.entity('mainEntity') ?? null);
  }

  get #declared(): ReadPost[] {
    const thread = this.#declaredThread;
    const replies = ['comment', 'acceptedAnswer', 'suggestedAnswer'].flatMap((path) => thread?.entities(path) ?? []);
    return [...new Set(thread ? [thread, ...replies.slice(0, MAX_DECLARED)] : [])].flatMap((entity) => {
      const written = richText(entity.all('text')[0] ?? entity.all('articleBody')[0]);
      const name = entity.text('author');
      const post = {
        url: this.response.url,
        postId: null,
        text: written && extractText(written),
        datePublished: parseDate(entity.text('datePublished', 'dateCreated')),
        author: name ? { name, url: this.#address(entity.text('author.url')) } : null,
      };
      return post.text ? [post] : [];
    });
  }

  #address(href: string | null): string | null {
    const url = this.links.resolve(href);
    return url && plainForumUrl(url).href;
  }
}

function startOf(text: string | null): string {
  return (text ?? '').slice(0, 2000).replace(/[^\p{L}\p{N}]+/gu, '');
}
