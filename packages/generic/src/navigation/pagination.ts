import { isAll } from '@crawlee-poet/core';
import { type Box } from '../content/box.ts';
import { hasRelation, type Links, type PageLink } from '../content/links.ts';
import { isSameSite, listingKey, pageKey, pageNumberIn, plainView } from '../content/urls.ts';
import { LOAD_MORE, NEXT, PAGE, PREVIOUS } from '../content/vocabulary.ts';

export interface Paging {
  readonly next: { url: URL; text: string | null } | null;
  readonly number: number | null;
}

const NUMBER = /^(?:\p{L}+ )?(\d{1,4})$/u;
/** A double arrow leads to the last page where there is a single one too. */
const ARROWS = [/^[›>→❯▶►⟩〉]$/, /^(?:»|>>)$/];

export function findPaging(links: Links): Paging {
  const here = links.resolve(links.url.href) ?? links.url;
  const [own, listing] = [pageKey(here), listingKey(here)];
  const isOther = (url: URL) => isSameSite(url, here) && pageKey(url) !== own;
  const others = links.all.filter(({ url, box }) => isOther(url) && !isDisabled(box));
  const isSibling = ({ url, text }: { url: URL; text?: string }) =>
    (listingKey(url) === listing && pageKey(plainView(url)) !== pageKey(plainView(here))) ||
    (follows(url, here) && !isNumberedName(text ?? ''));
  const pagerLinks = others.filter((link) => link.region === 'pager' || isSibling(link));
  const shown = markedNumber(links) ?? pageNumberIn(here) ?? unlinkedNumber(pagerLinks);
  const isAhead = (link: { url: URL; box: Box }) => !leadsBack(link, here);
  const [candidates, inPager] = [others.filter(isAhead), pagerLinks.filter(isAhead)];
  const declared = links.related('next').filter((link) => isOther(link.url) && isAhead(link));

  /** The ways to tell the next page, the surest first. */
  const ways: (() => { url: URL; text?: string } | undefined)[] = [
    () => inPager.find(({ box }) => hasRelation(box, 'next')),
    () => declared.find(isSibling),
    () => inPager.find((link) => says(NEXT, link)),
    () =>
      inPager.find(({ text, url }) => numberOf(text) === (shown ?? 1) + 1 || (numberOf(text) && follows(url, here))),
    () => inPager.find(({ box }) => isNamedNext(box)),
    ...ARROWS.map((arrow) => () => inPager.find(({ text }) => arrow.test(text))),
    () => inPager.find((link) => says(LOAD_MORE, link)),
    () => loadMoreButton(links, isSibling),
    // Cursors and page names of a site's own show only by the link's label.
    () => candidates.find((link) => hasRelation(link.box, 'next') || (says(NEXT, link) && !isInSlider(link.box))),
    () => declared[0],
    () => candidates.find((link) => link.url.pathname === here.pathname && link.url.search && says(LOAD_MORE, link)),
    () => candidates.find((link) => countsOn(link, (shown ?? 1) + 1, links)),
  ];
  const next = ways.reduce<ReturnType<(typeof ways)[number]>>((found, way) => found ?? way(), undefined);
  const isFirst = next && !links.all.some((link) => hasRelation(link.box, 'prev') || says(PREVIOUS, link));
  const counted = next && follows(next.url, here) ? lastNumberIn(here) : null;
  return {
    next: next ? { url: next.url, text: next.text || null } : null,
    number: (shown ?? counted ?? (isFirst && !/offset|start|cursor|after/i.test(here.search) ? 1 : null)) || null,
  };
}

/** On a last page, "next" may wrap round to the first, and in right-to-left text the arrows point the other way. */
function leadsBack({ url, box }: { url: URL; box: Box }, here: URL): boolean {
  if (
    ['prev', 'previous', 'start', 'first'].some((relation) => hasRelation(box, relation)) &&
    !hasRelation(box, 'next')
  )
    return true;
  const [own, other] = [pageNumberIn(here), pageNumberIn(url)];
  if (own === null || own < 2 || listingKey(url) !== listingKey(here)) return false;
  // Some archives count down, so only the first page is surely behind.
  return other === null ? !/offset|start|cursor|after/i.test(url.search) : other <= 1;
}

/** Whether a link leads to the next or previous page of a listing. */
export function isPageTurn(link: PageLink): boolean {
  return link.region === 'pager' || /^[\d\P{L}]{1,3}$/u.test(link.text) || says(NEXT, link) || says(PREVIOUS, link);
}

function says(words: RegExp, { text, box }: PageLink): boolean {
  return [text, box.attr('aria-label'), box.attr('title')].some((label) => label && isAll(words, label));
}

function numberOf(text: string): number | null {
  const digits = NUMBER.exec(text)?.[1];
  return digits ? Number(digits) : null;
}

/** "Pixel 2" and "Season 2" name a thing, where "Page 2" and "Next 20" turn a page. */
function isNumberedName(text: string): boolean {
  const word = /^(\p{L}+) \d+$/u.exec(text)?.[1];
  return !!word && ![PAGE, NEXT, LOAD_MORE].some((words) => isAll(words, word));
}

/**
 * A listing's later pages may have another path than its first, and its pager no name. The link then has its number in
 * its address too, and follows this page's number, which is no link. In the pager of a listed thread, all are links.
 */
function countsOn({ text, url, box }: PageLink, number: number, { outline }: Links): boolean {
  if (text !== String(number) || pageNumberIn(url) !== number) return false;
  const before = outline.around(box.start, 2, 0).findLast((run) => /[\p{L}\d]/u.test(run.text));
  const row = box.parent?.tag === 'li' ? box.parent.parent : box.parent;
  return before?.text === String(number - 1) && !before.box.link && !!row?.holds(before.index);
}

function lastNumberIn(url: URL): number | null {
  const digits = /\/(\d{1,3})\/?$/.exec(url.pathname)?.[1];
  return digits ? Number(digits) : null;
}

/** `/shoes/3` follows `/shoes/2`, and `/shoes/2` follows `/shoes`. */
function follows(url: URL, here: URL): boolean {
  const stem = ({ pathname, search }: URL) => pathname.replace(/\/(?:\d{1,3}\/?)?$/, '') + search;
  return lastNumberIn(url) === (lastNumberIn(here) ?? 1) + 1 && stem(url) === stem(here);
}

/** The number that the pager marks as this page's. */
function markedNumber(links: Links): number | null {
  for (const box of links.outline.boxes) {
    if (links.regionOf(box) !== 'pager') continue;
    const isMarked = box.attr('aria-current') === 'page' || /\b(?:current|active|selected)\b/.test(box.names);
    const number = isMarked && /^\D*(\d{1,4})\D*$/.exec(links.outline.textOf(box, 60))?.[1];
    if (number) return Number(number);
  }
  return null;
}

/** Where nothing marks this page, it is the number between two links that has none itself. */
function unlinkedNumber(inPager: readonly PageLink[]): number | null {
  const linked = new Set(inPager.flatMap(({ text }) => numberOf(text) ?? []));
  const beforeGap = [...linked].find((number) => !linked.has(number + 1) && linked.has(number + 2));
  return beforeGap === undefined ? null : beforeGap + 1;
}

function isDisabled(box: Box): boolean {
  return box.attr('aria-disabled') === 'true' || /\bdisabled\b/.test(`${box.names} ${box.parent?.names}`);
}

function isNamedNext(box: Box): boolean {
  const names = [box, box.children[0], box.parent?.children.length === 1 ? box.parent : null].map((one) => one?.names);
  return /\b(?:next|(?:chevron|angle|arrow) right)\b/.test(names.join(' '));
}

function isInSlider(box: Box): boolean {
  return /\b(?:carousel|slider|slick|swiper|gallery)\b/.test(`${box.names} ${box.parent?.names}`);
}

/** Endless listings keep the next page's address in an attribute of a button. */
function loadMoreButton(links: Links, isSibling: (link: { url: URL }) => boolean): { url: URL } | undefined {
  for (const box of links.outline.boxes) {
    const href = box.attr('data-next-url') || box.attr('data-url') || box.attr('data-href');
    const url = links.resolve(href);
    if (!url || !isSibling({ url })) continue;
    if (box.attr('data-next-url') || isAll(LOAD_MORE, links.outline.textOf(box, 80))) return { url };
  }
  return undefined;
}
