import { entry } from '@crawlee-poet/core';
import type { Cookie } from 'tough-cookie';

/** A login token that is too long for one cookie is split into a few. More names that begin alike are a series. */
const SERIES = 6;
/** With more cookies than this for one URL, a site is piling them up under names that have nothing in common. */
const PILE = 30;
const LOGIN_NAME = /sess|sid\b|auth|token|login|logged|csrf|xsrf/i;

/**
 * Cookies in the order in which they are given up. Chromium goes by priority and age alone, and so loses the login,
 * which is the oldest. Here a series such as `seen_1`, `seen_2`, … goes first, and what looks like a login goes last.
 */
export function evictionOrder(cookies: readonly Cookie[]): Cookie[] {
  const inSeries = new Set(seriesIn(cookies));
  const ranked = cookies.map((cookie) => ({
    cookie,
    ranks: [Number(!inSeries.has(cookie)), priorityOf(cookie), Number(mayBeLogin(cookie))],
  }));
  const compare = (a: number[], b: number[]) => a.map((rank, at) => rank - (b[at] as number)).find(Boolean);
  ranked.sort((a, b) => compare(a.ranks, b.ranks) ?? byAge(a.cookie, b.cookie));
  return ranked.map(({ cookie }) => cookie);
}

/** The cookies that may go before any server has refused them, in order. A few large ones are all needed. */
export function spareCookies(cookies: readonly Cookie[]): Cookie[] {
  return evictionOrder(cookies).slice(0, Math.max(seriesIn(cookies).length, cookies.length - PILE, 0));
}

/** The cookies to give up, in order, once a server has refused them all. A login goes only when nothing else is left. */
export function refusedCookies(cookies: readonly Cookie[]): Cookie[] {
  const inSeries = new Set(seriesIn(cookies));
  const others = cookies.filter((cookie) => inSeries.has(cookie) || !mayBeLogin(cookie));
  return evictionOrder(cookies).filter((cookie) => !others.length || others.includes(cookie));
}

/** Without the newest of each series, which the next page may need. */
function seriesIn(cookies: readonly Cookie[]): Cookie[] {
  const byStem = new Map<string, Cookie[]>();
  for (const cookie of cookies) if (!LOGIN_NAME.test(cookie.key)) entry(byStem, stemOf(cookie), () => []).push(cookie);
  return [...byStem.values()].flatMap((series) => (series.length < SERIES ? [] : series.sort(byAge).slice(0, -1)));
}

/** A name without the part that numbers it: `seen` for `seen_17`, `seen17` and `seen_blue-kettle`. */
function stemOf({ key }: Cookie): string {
  return /^[^a-z\d]*(?:(?:secure|host)-)?[a-z]*/i.exec(key)?.[0] ?? '';
}

function byAge(a: Cookie, b: Cookie): number {
  return Number(a.creation) - Number(b.creation) || a.creationIndex - b.creationIndex;
}

function mayBeLogin({ key, httpOnly }: Cookie): boolean {
  return httpOnly || LOGIN_NAME.test(key);
}

function priorityOf({ extensions }: Cookie): number {
  const has = (level: string) => extensions?.some((text) => text.toLowerCase() === `priority=${level}`);
  return has('high') ? 1 : has('low') ? -1 : 0;
}
