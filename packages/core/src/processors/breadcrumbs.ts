import { type AnyNode, isTag, type ParentNode } from 'domhandler';
import { Breadcrumb } from '../items/components.ts';
import { attributeOf, collapseSpaces, detached } from '../selector/dom/tree.ts';
import { type Selector, selectionOf } from '../selector/selector.ts';
import { absolute, type BaseUrlOptions, isScriptUrl, type LinkBase } from './elements/links.ts';
import {
  firstAttribute,
  firstOf,
  labelOf,
  plainTextOf,
  type Selection,
  selectorsIn,
  tagOf,
  UNSEEN,
  wordSet,
} from './elements/nodes.ts';

const MAX_DEPTH = 10;

const SEPARATOR_SIGNS = [
  '<>‹›«»≺≻≪≫⋘⋙〈〉《》＜＞ᐊᐅᐸᐳ\\u276c-\\u2771\\u27e8-\\u27eb\\u2329\\u232a', // chevrons
  '\\u2190-\\u21ff\\u2794-\\u27bf\\u27f0-\\u27ff\\u2b00-\\u2b0d\\u2b60-\\u2bc8', // arrows
  '⊲⊳\\u25b6-\\u25bb\\u25c0-\\u25c5', // triangles
  '/\\\\⁄∕／|¦‖∣｜│┃❘❙❚', // slashes and bars
  '.,+:·•–—\\-',
  '\\ue000-\\uf8ff', // the glyphs of icon fonts
];
const SEPARATOR = new RegExp(`^[${SEPARATOR_SIGNS.join('')}]+$`);

/** Icon fonts that draw a word, such as `chevron_right`, as a picture. */
const WORD_ICON = /(?:^|\s)material-(?:icons|symbols)/;
const EMPHASIS = wordSet('b i em strong mark sup sub');

/** Scripts with no spaces between words put none around their wide separator either. */
function wordsOf(text: string): string[] {
  return text.replaceAll('＞', ' ＞ ').split(' ').filter(Boolean);
}

interface Entry {
  name: string | null;
  url: string | null;
  /** Whether microdata or RDFa calls it a breadcrumb. */
  isMarked: boolean;
  /** The separator between this entry and the next. */
  separator: string | null;
}

/** Where in the container a node is. */
interface Place {
  depth: number;
  inList: boolean;
  isMarked: boolean;
}

function hasCrumbType(node: AnyNode): boolean {
  return /ListItem|data-vocabulary\.org\/Breadcrumb/i.test(firstAttribute(node, 'itemtype', 'typeof'));
}

/** A list inside the trail's own list, or one classed as a menu, offers other pages than those on the way here. */
function isMenu(list: AnyNode, { inList }: Place): boolean {
  return inList || /(?:^|[\s_-])(?:drop-?down|actions)/i.test(attributeOf(list, 'class') ?? '');
}

function targetOf(node: AnyNode, page: LinkBase | undefined): string | null {
  const urls = ['href', 'data-url'].map((name) => attributeOf(node, name)?.trim());
  const url = urls.find((one) => one && !one.startsWith('#') && !isScriptUrl(one));
  return url ? absolute(url, page) : null;
}

/** Adds an entry, taking the separators off the edges of its text. Text that is only a separator adds none. */
function add(entries: Entry[], text: string, url: string | null, isMarked: boolean): void {
  const words = wordsOf(text);
  const start = words.findIndex((word) => !SEPARATOR.test(word));
  const end = words.findLastIndex((word) => !SEPARATOR.test(word)) + 1;
  const previous = entries.at(-1);
  if (previous && start !== 0) previous.separator ??= words[0] ?? null;
  const name = start < 0 ? null : words.slice(start, end).join(' ');
  if (name || url) entries.push({ name, url, isMarked, separator: (name && words[end]) || null });
}

/** An icon, or the heading that tells screen readers what the trail is. */
function isDecoration(node: AnyNode): boolean {
  const names = attributeOf(node, 'class') ?? '';
  return (
    (WORD_ICON.test(names) && tagOf(node) !== 'a') ||
    (/^h\d$/.test(tagOf(node)) && /sr-only|visually-?hidden/.test(names))
  );
}

/** Whether a list item is one phrase with some words emphasised: `Nike <b>Air</b> Max`. */
function isPhrase(node: ParentNode): boolean {
  const [first] = node.children;
  if (tagOf(node) !== 'li' || first?.type !== 'text' || !/[\p{L}\d] $/u.test(first.data)) return false;
  return node.children.every((child) => !isTag(child) || (EMPHASIS.has(child.name) && !child.children.some(isTag)));
}

function collect(node: AnyNode, place: Place, entries: Entry[], page: LinkBase | undefined): void {
  const tag = tagOf(node);
  if (!('children' in node) || tag === 'button' || tag === 'svg' || UNSEEN.has(tag)) return;
  if (place.depth > 0 && isDecoration(node)) return;
  const isMarked = place.isMarked || hasCrumbType(node);
  if (tag === 'a' || !node.children.some(isTag) || isPhrase(node)) {
    const name =
      labelOf(node) || firstAttribute(node, 'title') || (tag === 'a' ? firstAttribute(node, 'aria-label') : '');
    add(entries, name, targetOf(node, page), isMarked);
    return;
  }
  const isList = tag === 'ul' || tag === 'ol';
  if (place.depth > MAX_DEPTH || (isList && place.depth > 0 && isMenu(node, place))) return;
  const inner = { depth: place.depth + 1, inList: place.inList || isList, isMarked };
  // Text before the first element is a lead-in, such as "You are here".
  let followsElement = false;
  for (const child of node.children) {
    if (child.type !== 'text') collect(child, inner, entries, page);
    else if (followsElement) add(entries, collapseSpaces(child.data), null, place.isMarked);
    followsElement ||= child.type !== 'text';
  }
}

function splitAtSeparators(text: string): Entry[] {
  const names: string[][] = [[]];
  for (const word of wordsOf(text)) {
    if (SEPARATOR.test(word)) names.push([]);
    else names.at(-1)?.push(word);
  }
  return names
    .filter((words) => words.length)
    .map((words) => ({ name: words.join(' '), url: null, isMarked: false, separator: null }));
}

/** Sites often leave the markup off the home page and the current page, so one neighbour stays at each end. */
function markedEntries(entries: Entry[]): Entry[] {
  const before = entries.findIndex((entry) => entry.isMarked) - 1;
  const after = entries.findLastIndex((entry) => entry.isMarked) + 1;
  return entries.filter((entry, index) => entry.isMarked || index === before || index === after);
}

/** Keeps the entries next to the commonest separator. The others are unrelated content in the same container. */
function separatedEntries(entries: Entry[]): Entry[] {
  const counts = new Map<string, number>();
  for (const { separator } of entries) if (separator) counts.set(separator, (counts.get(separator) ?? 0) + 1);
  if (!counts.size) return entries;
  const [main] = [...counts].reduce((best, next) => (next[1] > best[1] ? next : best));
  return entries.filter((entry, index) => entry.separator === main || entries[index - 1]?.separator === main);
}

/** A "back" link stands at one end and leads where another entry does. */
function withoutBackLink(entries: Entry[]): Entry[] {
  const recurs = (entry: Entry | undefined, others: Entry[]) =>
    entry?.url && others.some(({ url }) => url === entry.url);
  if (recurs(entries[0], entries.slice(1))) return entries.slice(1);
  return recurs(entries.at(-1), entries.slice(1, -1)) ? entries.slice(0, -1) : entries;
}

/** As "You are here:" or "Where am I?". */
function isLeadIn(entry: Entry | undefined): boolean {
  return !!entry && !entry.url && !entry.isMarked && /[:：?]$/.test(entry.name ?? '');
}

function trailIn(entries: Entry[]): Entry[] {
  const [first] = entries;
  if (entries.length === 1 && first?.name && !first.url) return splitAtSeparators(first.name);
  const trail = entries.some((entry) => entry.isMarked) ? markedEntries(entries) : separatedEntries(entries);
  return withoutBackLink(isLeadIn(trail[0]) ? trail.slice(1) : trail);
}

function breadcrumbsOf(selection: Selection, page: LinkBase | undefined): Breadcrumb[] | null {
  const selectors = selectorsIn(selection, 'extractBreadcrumbs');
  const selector = firstOf(selectors);
  if (!selector) return null;
  const entries: Entry[] = [];
  const text = plainTextOf(selector);
  if (text !== null) add(entries, collapseSpaces(text), null, false);
  else {
    // Links and list items are the entries themselves, where anything else is their container.
    const isEntry = ({ node }: Selector) => !!node && /^(?:a|li)$/.test(tagOf(node));
    for (const { node } of selectors.every(isEntry) ? selectors : [selector])
      collect(node as AnyNode, { depth: 0, inList: false, isMarked: false }, entries, page);
  }
  const trail = trailIn(entries).map(({ name, url }) => new Breadcrumb({ name: name && detached(name), url }));
  return trail.length ? trail : null;
}

/**
 * The entries of the breadcrumb trail that an element holds, in document order.
 *
 * @example extractBreadcrumbs(response.css('nav.trail'), { baseUrl: response.baseUrl });
 */
export function extractBreadcrumbs(selection: Selection, options: BaseUrlOptions = {}): Breadcrumb[] | null {
  return breadcrumbsOf(selection, options);
}

/**
 * A selected container becomes a list of `Breadcrumb`s.
 *
 * @example
 * \@field({ out: [breadcrumbsProcessor] }) get trail() { return this.css('nav.trail'); }
 */
export function breadcrumbsProcessor(value: unknown, page?: LinkBase): unknown {
  const selection = selectionOf(value);
  return selection ? breadcrumbsOf(selection, page) : value;
}
