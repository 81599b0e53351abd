import { Selector, textOf } from '@crawlee-poet/core';
import { type Box, lineage } from '../content/box.ts';
import type { Links } from '../content/links.ts';
import { Outline } from '../content/outline.ts';
import type { StructuredData } from '../structured-data/structured-data.ts';
import { findPosts, isBesideText, type Post } from './posts.ts';
import { isInForum, looksLikeThreadUrl } from './urls.ts';

const THREAD_TYPES: readonly string[] = ['DiscussionForumPosting', 'QAPage'];

/** The posts that a page shows, and the outline that they are in. */
export function shownPosts({ outline }: Links): { outline: Outline; posts: Post[] } {
  const posts = findPosts(outline);
  // A forum that scripts draw keeps a plain copy of the thread for crawlers.
  const plain = posts.length < 2 && plainCopy(outline);
  const plainPosts = plain ? findPosts(plain) : [];
  return plain && plainPosts.length > posts.length
    ? { outline: plain, posts: plainPosts }
    : { outline, posts: [...openingPost(outline, posts), ...posts] };
}

const OPENING_BODY = /\b(?:topic|thread|question|discussion|post|message) ?(?:content|body|text)\b/;

/** Some forums give the post that opens a thread other markup than the replies. */
function openingPost(outline: Outline, [first]: readonly Post[]): Post[] {
  const title = first && outline.tagged('h1').findLast(({ end }) => end <= first.span.start);
  if (!first || !title) return [];
  const isAhead = (box: Box) => box.end <= first.span.start && box.tag !== 'body';
  const body = outline
    .between(title.end, first.span.start)
    .findLast(
      (box) =>
        box.end > box.start && isAhead(box) && OPENING_BODY.test(box.names) && !lineage(box, 4).some(isBesideText),
    );
  const frame = body && lineage(body, 4, isAhead).at(-1);
  return body && frame ? [{ body, frame, span: frame }] : [];
}

function plainCopy({ boxes }: Outline): Outline | null {
  const copies = boxes
    .filter(({ tag }) => tag === 'noscript')
    .map(({ element }) => ({ element, text: textOf(element) }));
  const [longest] = copies.sort((a, b) => b.text.length - a.text.length);
  if (!longest || longest.text.length < 200) return null;
  // A parser may have read its content as elements, or left it as text.
  const isParsed = longest.element.children.some(({ type }) => type === 'tag');
  return Outline.of({ selector: isParsed ? Selector.fromNode(longest.element) : Selector.fromHtml(longest.text) });
}

/** Whether a page says that it is a thread, by its markup or its address. */
export function claimsThread({ url }: Links, data: StructuredData): boolean {
  return data.ofType(...THREAD_TYPES).length > 0 || (isInForum(url) && looksLikeThreadUrl(url));
}

/** The comments under an article look like posts too. There, the title is followed by a long text that is no post. */
export function followText({ outline, title }: Links, [first]: readonly Post[]): boolean {
  const ahead = first ? outline.runs.slice(title?.end ?? 0, first.span.start) : [];
  return ahead.reduce((sum, { text, box }) => (box.link || text.length < 60 ? sum : sum + text.length), 0) > 400;
}
