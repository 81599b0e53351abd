import { isAll, wholeWords } from '@crawlee-poet/core';
import { segmentsOf, without } from '../content/urls.ts';

const THREAD_STEP = wholeWords(
  'threads? topics? t discussions? questions? comments thema sujet tema viewtopic showthread showtopic read',
);
const THREAD_PARAMETER = /^(?:t|tid|topic|thread|showtopic|(?:topic|thread)_?id)$/i;
const SECTION_STEP = wholeWords(
  'forums? foren foros? boards? message_boards? viewforum forumdisplay talk community c categor(?:y|ies) list',
);
const SECTION_PARAMETER = /^(?:f|fid|forum|board|showforum|(?:forum|board)_?id)$/i;
/** Parameters that hold a session, or only change how a page is shown. */
const INCIDENTAL = /^(?:s|sid|phpsessid|hilit|highlight|sort|order|direction|sk|sd|st)$/i;

/** A member's page: `/members/ann.12/`, `/u/ann`, `profile.php?id=12`. */
export const PROFILE_URL: RegExp =
  /(?:^|[/?&=_-])(?:members?|memberlist|membre\d*|mitglied(?:er)?|users?|u|profile?|showuser|usuarios?|people|author)(?:[/.=;?&_-]|$)/i;

/** One post, or the newest, of a thread whose own pages have it too. */
const JUMP = new RegExp(
  [
    String.raw`/(?:post-\d+|posts/\d+|comment/\d+|latest|unread|lastpost|last)/?$`,
    '[?&;](?:p|pid|goto|view|do|prev_next)=',
    // `/t/flat-bread/31/4` and `/topic/31/flat-bread/4` lead to the fourth post.
    String.raw`/t/[^/]+/\d+/\d+$|/topic/\d+/[^/]+/\d+$`,
    String.raw`\.msg\d+|[-/=]lastpost|-post-?\d+\.html`,
  ].join('|'),
  'i',
);

/** Last steps of the pages that write, mark, print or search. They may carry a thread's id. */
const TOOL_STEP = wholeWords(`post posting reply (?:post|create|new|print|rate|send)_thread mark_read watch search
  printview ucp mcp`);
const TOOL_PARAMETER = /[?&;](?:mark|quote|prefix_id|filter)=|;(?:sort|desc)\b|\/archive\/index\.php/i;

/** Without URL rewriting, some programs put the path in the query: `/index.php?threads/flat-bread.31/`. */
function stepsOf(url: URL): string[] {
  const route = /^\?\/?([a-z]+\/[^&]*)/i.exec(url.search)?.[1];
  return route ? route.split('/').filter(Boolean) : segmentsOf(url);
}

export function isForumTool(url: URL): boolean {
  const steps = stepsOf(url);
  // What follows `/topic/` is a title, which may be any word.
  const isTitle = isAll(THREAD_STEP, steps.at(-2) ?? '') || /^\d+$/.test(steps.at(-2) ?? '');
  return (!isTitle && isAll(TOOL_STEP, steps.at(-1) ?? '')) || TOOL_PARAMETER.test(url.pathname + url.search);
}

export function looksLikeThreadUrl(url: URL): boolean {
  const steps = stepsOf(url);
  if ([...url.searchParams].some(([name, value]) => THREAD_PARAMETER.test(name) && /^\d/.test(value))) return true;
  const at = steps.findIndex((step) => isAll(THREAD_STEP, step));
  if (at >= 0 && (at < steps.length - 1 || !!url.search)) return !/^(?:tagged|ask|page)$/.test(steps[at + 1] ?? '');
  return /(?:^|[/-])(?:thread|topic|t)-?\d{2,}[^/]*$/i.test(url.pathname) || /\/Thread-[^/]+$/.test(url.pathname);
}

export function looksLikeSectionUrl(url: URL): boolean {
  const isNamed = [...url.searchParams.keys()].some((name) => SECTION_PARAMETER.test(name));
  const isInPath = stepsOf(url).some((step) => isAll(SECTION_STEP, step) || /^forum-?\d|^Forum-|-f\d+$/.test(step));
  return (isNamed || isInPath) && !looksLikeThreadUrl(url);
}

/** Whether a URL is anywhere in a forum. `/topics/` and `/c/` alone are not enough, since papers and shops have them. */
export function isInForum(url: URL): boolean {
  return /forum|foro\b|board|communit|discuss|thread|viewtopic|\/(?:talk|questions|r\/\w+)\//i.test(
    url.host + url.pathname,
  );
}

export function jumpsIntoThread(url: URL): boolean {
  return JUMP.test(url.pathname + url.search);
}

export function plainForumUrl(url: URL): URL {
  return without(url, (name) => INCIDENTAL.test(name));
}

export function threadIdIn(url: URL): string | null {
  const named = [...url.searchParams].find(([name]) => THREAD_PARAMETER.test(name))?.[1];
  const path = url.pathname.replace(/\/page[-/]?\d+\/?$/, '');
  const inPath =
    /\/t\/[^/]+\/(\d+)|\/(?:threads?|topics?|discussion|questions)[/-](\d+)(?:[/.-]|$)|(?:\.|-t|\/thread-)(\d+)(?:\/|\.html)?$/.exec(
      path,
    );
  const inQuery = /(?:viewtopic|showthread)\.php\?(?:id=)?(\d+)|\?threads?\/(?:[^/]*\.)?(\d+)/.exec(url.href);
  return /^\d+/.exec(named ?? '')?.[0] ?? (inPath ?? inQuery)?.slice(1).find(Boolean) ?? null;
}
