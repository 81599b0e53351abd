// Finds a thread's posts by their shape: elements of one kind that hold text, each with a name or a date beside it.
import { at, type Box, lineage, type Run, together } from '../content/box.ts';
import { memo } from '../content/memo.ts';
import { Outline, sizeOf } from '../content/outline.ts';
import { PROFILE_URL } from './urls.ts';

type Span = Pick<Box, 'start' | 'end'>;

export interface Post {
  /** What the author wrote. */
  readonly body: Box;
  /** The largest element that is about this post alone. */
  readonly frame: Box;
  /** The runs of the post with its author and date. In a table, those may be in the row ahead of the frame. */
  readonly span: Span;
}

/** Older forum programs draw this line above a signature. */
export const SIGNATURE_RULE: RegExp = /^_{15,20}$/;
/** Words in the class of what stands in or by a post and is no part of its text. */
const BESIDE_TEXT =
  /\b(?:signatures?|signatur|sig|(?:last ?)?edit(?:ed)?|buttons|controls|toolbar|actions|reactions?|likes|thanks|share|postprofile|user ?info|notice|(?:message|post) (?:options|footer|meta))\b/;
const NAMED_BODY = /\b(?:content|body|text|message|msg|post(?:content|body|text)|cooked|wrapper)\b/;
const POST_BODY = /\b(?:post|message|msg) ?(?:content|body|text)\b/;
export const NAMED_AUTHOR: RegExp =
  /\b(?:user ?name|nick(?:name)?|author|autor|auteur|poster|creator|pseudo|user|member)\b/;
const DATE_LIKE = /\d[./-]\d\d?[./-]\d|\d:\d\d|\b(?:19|20)\d\d\b|\d \w+ ago\b|\bvor \d|il y a \d|hace \d/;
const CONTAINERS = /^(?:div|td|blockquote|article|section|li|dd|p|span|font)$/;
/** A wrapper holds its body's text and a little more. Of the kinds with this share of the best score, the tightest wins. */
const NEARLY_AS_GOOD = 0.8;
const MAX_KINDS = 30;

const postsOf = memo<Outline, Post[]>();

export function findPosts(outline: Outline): Post[] {
  return postsOf(outline, () => new PostFinder(outline).find());
}

export function isBesideText(box: Box): boolean {
  return box.tag === 'button' || box.tag === 'footer' || BESIDE_TEXT.test(box.names);
}

class PostFinder {
  /** For each run, how much written text comes before it, how many dates, and how many authors. */
  readonly #written: number[];
  readonly #dates: number[];
  readonly #authors: number[];

  constructor(private readonly outline: Outline) {
    const { runs, boxes } = outline;
    const counts = new Map<string, number>();
    for (const { text } of runs) counts.set(text, (counts.get(text) ?? 0) + 1);
    const isApart = new Uint8Array(boxes.length);
    const isSignature = (box: Box) => box.end - box.start > 1 && SIGNATURE_RULE.test(runs[box.start]?.text ?? '');
    for (const box of boxes) {
      // An unclosed tag may put a post's body inside the box for its author.
      const isOwn =
        box.end - box.start < 40 &&
        ((isBesideText(box) && !holdsBody(box, outline)) || /^(?:nav|aside|h[1-3])$/.test(box.tag) || isSignature(box));
      isApart[box.index] = Number(isOwn || (!!box.parent && !!at(isApart, box.parent)));
    }
    // Labels and signatures repeat from post to post, and what people write does not.
    const isWritten = (run: Run) =>
      !run.box.link && !at(isApart, run.box) && !isDate(run) && counts.get(run.text) === 1;
    this.#written = runningTotal(runs, (run) =>
      isWritten(run) ? sizeOf(run.text) * (run.text.length < 20 ? 0.3 : 1) : 0,
    );
    this.#dates = runningTotal(runs, (run) => Number(isDate(run)));
    this.#authors = runningTotal(runs, (run) => Number(isAuthor(run) || isBoldBeforeDate(run, outline)));
  }

  find(): Post[] {
    const kinds = this.#kinds();
    const posts = this.#best(kinds.filter((members) => members.length > 1 || members.some(isNamedAsPost)));
    return posts.length ? posts : this.#best(kinds.filter(([box, other]) => !other && this.#isSigned(box as Box)));
  }

  /** Whether an element is the text in a small box that also has a date and an author, as a thread's only post is. */
  #isSigned(body: Box): boolean {
    const span = body.parent as Box;
    const isSmall = span.end - span.start - (body.end - body.start) < 20 && span.tag !== 'body';
    return isSmall && this.#signs({ body, span }) === 2;
  }

  #best(kinds: readonly Box[][]): Post[] {
    const total = (bodies: readonly Box[]) => bodies.reduce((sum, box) => sum + within(this.#written, box), 0);
    const scored = kinds
      .map((bodies) => ({ bodies, text: total(bodies) }))
      .sort((a, b) => b.text - a.text)
      .slice(0, MAX_KINDS)
      .map(({ bodies }) => {
        const posts = framed(bodies, (span) => within(this.#dates, span) > 0);
        const signed = posts.filter((post) => this.#signs(post) > 0);
        const signs = signed.reduce((sum, post) => sum + this.#signs(post), 0) / (2 * posts.length);
        const bonus = NAMED_BODY.test(bodies[0]?.names ?? '') ? 1.1 : 1;
        const isSound = signed.length >= 0.6 * posts.length && !this.#areTeasers(posts);
        return { posts: signed, score: isSound ? total(signed.map(({ body }) => body)) * (0.5 + signs) * bonus : 0 };
      });
    const best = Math.max(1, ...scored.map(({ score }) => score));
    const close = scored.filter(({ score }) => score >= NEARLY_AS_GOOD * best);
    const most = close.find(({ score }) => score === best)?.posts.length ?? 0;
    const runsEach = (posts: Post[]) => posts.reduce((sum, { body }) => sum + body.end - body.start, 0) / posts.length;
    const whole = close.filter(({ posts }) => posts.length >= most);
    return (
      whole.sort((a, b) => b.posts.length - a.posts.length || runsEach(a.posts) - runsEach(b.posts))[0]?.posts ?? []
    );
  }

  /** The page's elements by tag and first class. One with no class is known by its parent. None lies in another. */
  #kinds(): Box[][] {
    const [kinds, keys] = [new Map<string, Box[]>(), ['']];
    for (const box of this.outline.boxes.slice(1)) {
      const name = (box.attr('class').trim().split(/\s/, 1)[0] || box.attr('id')).replace(/\d+/g, '');
      const outer = keys[box.parent?.index ?? 0] as string;
      const key = name ? `${box.tag}.${name}` : `${outer.slice(-80)}>${box.tag}`;
      keys.push(key);
      if (box.end === box.start || !CONTAINERS.test(box.tag)) continue;
      // A signature may be marked up just as the text is.
      if (lineage(box, 3).some((one) => /\bsignature\b/.test(one.names) && !holdsBody(one, this.outline))) continue;
      // A common class such as `content` may also name a wrapper of the whole page, at another depth.
      for (const one of name ? [key, `${outer} ${key}`] : [key]) {
        const members = kinds.get(one) ?? [];
        if (!members.at(-1)?.contains(box)) members.push(box);
        kinds.set(one, members);
      }
    }
    return [...kinds.values()];
  }

  /** How many of a date and an author the frame has outside the body. */
  #signs({ body, span }: Pick<Post, 'body' | 'span'>): number {
    return [this.#dates, this.#authors].filter((totals) => within(totals, span) > within(totals, body)).length;
  }

  /** In a list of threads or articles, each entry has a title of its own that leads to another page. */
  #areTeasers(posts: readonly Post[]): boolean {
    const titles = posts.flatMap(({ frame }) => {
      const title = this.outline.within(frame, 60).find(isTitleLink);
      return title ? [this.outline.textOf(title).replace(/^\w{2}: /, '')] : [];
    });
    return new Set(titles).size > Math.max(1, posts.length / 2);
  }
}

/** A thread with no reply has nothing that repeats. Its post may be known by its class. */
function isNamedAsPost(box: Box): boolean {
  const isInPost = NAMED_BODY.test(box.names) && lineage(box, 3).some(({ names }) => POST_BODY.test(names));
  return (
    isInPost ||
    POST_BODY.test(box.names) ||
    /\breply content\b/.test(box.names) ||
    /^(?:msg|post_message)_?\d+$/.test(box.attr('id'))
  );
}

function holdsBody(box: Box, outline: Outline): boolean {
  return outline.within(box, 80).some((one) => one !== box && POST_BODY.test(one.names));
}

function isTitleLink(box: Box): boolean {
  if (box.link !== box || box.end === box.start || box.attr('href').includes('#') || PROFILE_URL.test(box.attr('href')))
    return false;
  const around = lineage(box, 3, ({ start, end }) => end - start <= 4);
  if (around.some(({ names }) => NAMED_AUTHOR.test(names))) return false;
  return around.some(({ tag, names }) => /^h[1-4]$/.test(tag) || /\b(?:\w*title|subject)\b/.test(names));
}

function isDate({ text, box }: Run): boolean {
  return box.tag === 'time' || (text.length < 70 && DATE_LIKE.test(text));
}

function isAuthor({ text, box }: Run): boolean {
  if (text.length > 40) return false;
  return (
    PROFILE_URL.test(box.link?.attr('href') ?? '') || lineage(box, 3).some(({ names }) => NAMED_AUTHOR.test(names))
  );
}

/** How a guest's name is shown, which has no profile to link to. */
export function isBoldBeforeDate(run: Run, { runs }: Outline): boolean {
  const next = runs[run.index + 1];
  const isName = /^(?:b|strong)$/.test(run.box.tag) && run.text.split(' ').length < 4 && !/^\w{2}: /.test(run.text);
  return isName && !isDate(run) && !!next && isDate(next) && together(run, next, 3);
}

/** Each body with the largest element around it that holds no other. */
function framed(bodies: readonly Box[], hasDate: (span: Span) => boolean): Post[] {
  const frames = bodies.map((body, index) => {
    const holdsOther = (box: Box) =>
      [bodies[index - 1], bodies[index + 1]].some((other) => other && box.contains(other));
    const isSmall = (box: Box) => box.end - box.start - (body.end - body.start) < 80 && box.tag !== 'body';
    return lineage(body, 12, (box) => !holdsOther(box) && isSmall(box)).at(-1) ?? body;
  });
  const gaps = frames.slice(1).map((frame, index) => frame.start - (frames[index] as Box).end);
  const [first, gap = 0] = [frames[0] as Box, gaps[0]];
  // Outside a table, what lies between two posts is a head only if one with a date also precedes the first.
  const areBare = frames.every((frame) => frame.parent === first.parent && !hasDate(frame));
  const followsHead = areBare && hasDate({ start: Math.max(0, first.start - gap), end: first.start });
  const hasHeadRows = (first.tag === 'tr' || followsHead) && gap > 0 && gaps.every((one) => one > 0 && one < 30);
  return frames.map((frame, index) => {
    const start = hasHeadRows ? (frames[index - 1]?.end ?? Math.max(0, frame.start - gap)) : frame.start;
    return { body: bodies[index] as Box, frame, span: { start, end: frame.end } };
  });
}

function runningTotal(runs: readonly Run[], measure: (run: Run) => number): number[] {
  const totals = [0];
  for (const run of runs) totals.push((totals.at(-1) as number) + measure(run));
  return totals;
}

function within(totals: readonly number[], { start, end }: Span): number {
  return (totals[end] as number) - (totals[start] as number);
}
