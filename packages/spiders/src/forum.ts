import { ForumThread } from '@crawlee-poet/core';
import { type Follow, handler } from '@crawlee-poet/engine';
import { ForumLinks } from '@crawlee-poet/generic';
import { checkNames, choiceOf } from './arguments.ts';
import { Site } from './site.ts';
import { SiteSpider, Step } from './site-spider.ts';
import { type Whole, whole } from './whole.ts';

/** A thread is read to its end before the next is begun, so that a request limit cuts few of them. */
const PRIORITY = { restOfThread: 300, thread: 200, restOfList: 100, section: 50 };

/**
 * Finds the threads of any forum, and gives a `ForumThread` for each page of each. Its argument is `crawlStrategy`.
 *
 * @example await crawl(ForumSpider, { urls: ['https://forum.example/'], output: 'threads.jsonl' });
 */
export class ForumSpider extends SiteSpider {
  override start(): Follow[] {
    checkNames(this.args, ['crawlStrategy'], this.constructor !== ForumSpider);
    const isDirect = choiceOf(this.args, 'crawlStrategy', ['full', 'directItem']) === 'directItem';
    return this.starts('thread', (url) =>
      isDirect ? this.follow(url, 'thread') : this.#to(url, Site.nameOf(url), 400),
    );
  }

  /** One handler serves lists and threads, since a link does not always tell which it leads to. */
  @handler(whole(ForumThread), ForumLinks, Step)
  *parse(read: Whole<ForumThread>, links: ForumLinks, step: Step): Generator<Follow | ForumThread> {
    const site = this.siteOf(step, read.item.url);
    const isThread = !!read.item.posts?.length;
    if (!site && isThread) step.context.droppedOffSite();
    if (!site) return;
    const follow = (urls: readonly (string | null)[], priority: number) =>
      urls.flatMap((url) => (url && site.hasItem(url) ? this.#to(url, site.name, priority) : []));
    // A list may show the start of each thread, and is then told by its many links to them.
    const { threads } = links;
    if (isThread && (links.isOnThread || threads.length < 3)) {
      const thread = this.thread(read, step);
      if (thread) yield thread;
      yield* follow([links.nextPage], PRIORITY.restOfThread);
      return;
    }
    if (links.isOnThread) step.context.dropped('no posts found');
    else {
      yield* follow(threads, PRIORITY.thread);
      if (threads.length) yield* follow([links.nextPage], PRIORITY.restOfList);
      yield* follow(links.sections, PRIORITY.section);
    }
  }

  @handler(whole(ForumThread), Step)
  thread({ item: thread }: Whole<ForumThread>, step: Step): ForumThread | undefined {
    if (!thread.posts?.length) {
      step.context.dropped('no posts found');
      return undefined;
    }
    const posts = thread.posts.map(({ postId, author, text }) => postId ?? [author?.name, text?.slice(0, 200)]);
    return this.once(thread, step, thread.url, [Site.nameOf(thread.url ?? step.url), thread.topic?.name, posts]);
  }

  #to(url: string, site: string, priority: number): Follow {
    return this.follow(url, 'parse', { priority, pageParams: { site } });
  }
}
