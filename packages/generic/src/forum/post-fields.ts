import { detached, parseDate, wholeWords } from '@crawlee-poet/core';
import { type Box, lineage, type Run } from '../content/box.ts';
import { type Block, Outline } from '../content/outline.ts';
import { isBesideText, isBoldBeforeDate, NAMED_AUTHOR, type Post, SIGNATURE_RULE } from './posts.ts';
import { PROFILE_URL } from './urls.ts';

/** Ahead of a date that is the member's, or that of a later change. */
const OTHER_DATE =
  wholeWords(`join(?:ed)?, regist*, since, last (?:seen|visit|active|online), edit*, modifi*, seit, dabei,
  beitritt, bearbeitet, geändert, inscri*, enregistr*, depuis, ingreso, iscritt*, регистрация`);
/** "2 years ago" names no day. */
const VAGUE = wholeWords('years? months? weeks? jahr* monat* woche* ans? mois semaines? años? mes(?:es)? semanas?');

/** The body's paragraphs, with the quotations in it but without signature, buttons and notes of edits. */
export function textOfPost({ body }: Post, outline: Outline): string | null {
  const isPart = (box: Box) => box !== body && box.end - box.start < body.end - body.start && isBesideText(box);
  const isLeftOut = (run: Run) => lineage(run.box, 12, (box) => box !== body).some(isPart);
  const rule = outline.runs.slice(body.start + 1, body.end).findLast(({ text }) => SIGNATURE_RULE.test(text));
  const isOwn = (run: Run) => body.holds(run.index) && run.index < (rule?.index ?? body.end) && !isLeftOut(run);
  const lines = blocksIn(outline, body).flatMap(({ runs }) => {
    const own = runs.filter(isOwn);
    const [first, last] = [own[0], own.at(-1)];
    return first && last ? [outline.textOf({ start: first.index, end: last.index + 1 }, 100_000)] : [];
  });
  return detached(lines.join('\n\n')) || null;
}

function blocksIn({ blocks }: Outline, { start, end }: Box): Block[] {
  let [low, high] = [0, blocks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (((blocks[middle] as Block).runs.at(-1) as Run).index < start) low = middle + 1;
    else high = middle;
  }
  while (high < blocks.length && ((blocks[high] as Block).runs[0] as Run).index < end) high++;
  return blocks.slice(low, high);
}

/** The runs of a post that are not its body, those ahead of it first. */
function runsAround({ body, span }: Post, { runs }: Outline): Run[] {
  return [...runs.slice(span.start, body.start), ...runs.slice(body.end, span.end)];
}

export function dateOfPost(post: Post, outline: Outline, language: string | null): string | null {
  // Such an element may have no text until a script fills it.
  const marked = outline
    .between(post.span.start, post.span.end)
    .filter(
      (box) =>
        !post.body.contains(box) &&
        (post.frame.contains(box) || (box.index < post.frame.index && post.span.start < post.frame.start)),
    );
  const isPublished = (box: Box) => /^date(?:Published|Created)$/.test(box.attr('itemprop'));
  const stated = marked.find(isPublished) ?? marked.find((box) => box.tag === 'time' && box.end === box.start);
  const machine = stated && (stated.attr('datetime') || stated.attr('content'));
  const exact = machine && /^\d{4}/.test(machine) && parseDate(machine);
  if (exact) return exact;
  const dates = runsAround(post, outline).flatMap(({ text, box, index }) => {
    if (text.length > 100 || !/\d/.test(text + box.attr('datetime') + (outline.runs[index + 1]?.text ?? ''))) return [];
    const before = outline.runs[index - 1]?.text ?? '';
    const isLabel = before.length < 30 && !/\d/.test(before);
    if (OTHER_DATE.test(`${isLabel ? before : ''} ${text} ${box.names}`)) return [];
    const given = lineage(box, 2, ({ start, end }) => end - start <= 3).flatMap((one) => [
      one.attr('datetime'),
      one.attr('title'),
      unixTimeOf(one),
    ]);
    // The day and the time may be in elements of their own.
    const next = outline.runs[index + 1]?.text ?? '';
    const shown = /^\D{0,4}\d\d?:\d\d/.test(next) ? `${text} ${next}` : text;
    const written = [...given, VAGUE.test(shown) ? '' : shown].filter((one) => /\d/.test(one));
    const iso = written.map((one) => parseDate(one, { language })).find((one) => one && one.length >= 10);
    return iso ? [iso] : [];
  });
  // The day on which a member joined comes without a time.
  return dates.find((iso) => iso.includes('T')) ?? dates[0] ?? null;
}

function unixTimeOf(box: Box): string {
  const seconds = /^(\d{10})(?:\d{3})?$/.exec(box.attr('data-timestamp') || box.attr('data-time'))?.[1];
  return seconds ? new Date(Number(seconds) * 1000).toISOString().replace('.000', '') : '';
}

export function authorOfPost(post: Post, outline: Outline): { name: string; href: string | null } | null {
  const runs = runsAround(post, outline).filter(({ text }) => text.length <= 40 && /\p{L}.|.\p{L}/u.test(text));
  const isNamed = ({ box }: Run, names: RegExp) =>
    lineage(box, 3, ({ start, end }) => end - start <= 2).some((one) => names.test(one.names));
  const isProfile = ({ box }: Run) => PROFILE_URL.test(box.link?.attr('href') ?? '');
  const isLabel = ({ text }: Run) => /^(?:by|von|par|por|profile?|pm|posts|view .*)$|:$|\d:\d\d/i.test(text);
  const candidates = runs.filter((run) => !isLabel(run));
  const run =
    candidates.find((one) => isProfile(one) || isNamed(one, /\b(?:user ?name|nick(?:name)?|author name)\b/)) ??
    candidates.find((one) => isNamed(one, NAMED_AUTHOR) || isNamed(one, /^name$/)) ??
    candidates.find((one) => isBoldBeforeDate(one, outline));
  const name = post.frame.attr('data-author') || run?.text.replace(/^(?:by|von|par|por) /i, '');
  return name
    ? { name: detached(name), href: run && isProfile(run) ? (run.box.link?.attr('href') ?? null) : null }
    : null;
}

/** The number in the id of the post's element, as in `post-123` or `p123`. */
export function idOfPost({ body, frame }: Post): string | null {
  const ids = lineage(body, 12, (box) => frame.contains(box))
    .reverse()
    .flatMap((box) => [box.attr('data-post-id'), box.attr('id')]);
  const id = ids
    .map((one) => /^(?:(?:js-)?(?:p|post|msg|message|comment|elComment|answer)[a-z_-]*)?(\d{2,})$/i.exec(one)?.[1])
    .find(Boolean);
  return id ? detached(id) : null;
}
