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
const JUMP =
  /\/(?:post-\d+|posts\/\d+|latest|unread|lastpost|last)\/?$|[?&;](?:p|pid|goto|view|do)=|\.msg\d+|\/t\/[^/]+\/\d+\/\d+$|[-/]lastpost|-post-?\d+\.html/i;

export function looksLikeThreadUrl(url: URL): boolean {
  const steps = segmentsOf(url);
  if ([...url.searchParams].some(([name, value]) => THREAD_PARAMETER.test(name) && /^\d/.test(value))) return true;
  const at = steps.findIndex((step) => isAll(THREAD_STEP, step));
  if (at >= 0 && (at < steps.length - 1 || !!url.search)) return !/^(?:tagged|ask|page)$/.test(steps[at + 1] ?? '');
  return (
    /(?:^|[/-])(?:thread|topic|t)-?\d{2,}[^/]*$/i.test(url.pathname) || /^\?(?:threads|\/topic)\//.test(url.search)
  );
}

export function looksLikeSectionUrl(url: URL): boolean {
  const isNamed = [...url.searchParams.keys()].some((name) => SECTION_PARAMETER.test(name));
  const isInPath = segmentsOf(url).some((step) => isAll(SECTION_STEP, step) || /^forum-?\d|-f\d+$/.test(step));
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
  return /^\d+/.exec(named ?? '')?.[0] ?? inPath?.slice(1).find(Boolean) ?? null;
}
