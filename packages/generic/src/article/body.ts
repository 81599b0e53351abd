import { at, type Box } from '../content/box.ts';
import { type Block, Outline } from '../content/outline.ts';
import {
  endsLikeSentence,
  isAppeal,
  isDiscussion,
  isHeading,
  isLabel,
  isPointer,
  looksLikeClutter,
} from './clutter.ts';
import { Containers, proseOf } from './container.ts';

/** The part of a page that is an article's text. */
export interface Body {
  /** The smallest box around all of it. */
  readonly container: Box;
  readonly blocks: readonly Block[];
  /** The indexes of its first and last box. */
  readonly start: number;
  readonly end: number;
  /** 1 for each box in the container that is no part of the text. */
  readonly dropped: Uint8Array;
}

export function findBody(outline: Outline, headline: Box | null): Body | null {
  const containers = new Containers(outline, headline);
  const sections = containers.find();
  const [first, last] = [sections[0], sections.at(-1)];
  if (!first || !last) return null;
  let container = first;
  while (container.parent && !container.contains(last)) container = container.parent;

  const dropped = dropClutter(outline, container, sections, containers.prose);
  const isKept = (block: Block) =>
    block.box.index >= first.index &&
    block.box.index <= last.last &&
    !at(dropped, block.box) &&
    !headline?.contains(block.box) &&
    !isPointer(block) &&
    !isLabel(block);
  const blocks = trimmed(withoutLinks(outline.blocks.filter(isKept)), headline);
  return blocks.length ? { container, blocks, start: first.index, end: last.last, dropped } : null;
}

function dropClutter(outline: Outline, container: Box, sections: Box[], prose: Float64Array): Uint8Array {
  const { sizes } = outline;
  const linked = outline.sum(({ linkSize }) => linkSize);
  const linkedTitles = outline.sum((block) => Number(isHeading(block) && isLink(block)));
  const total = sections.reduce((sum, box) => sum + at(prose, box), 0);
  const isSection = new Set(sections);

  const isTeaser = (box: Box) =>
    /^(?:div|section|article)$/.test(box.tag) &&
    at(prose, box) < 300 * Math.max(1, at(linkedTitles, box)) &&
    (at(linked, box) > at(sizes, box) * 0.6 || (at(linkedTitles, box) > 0 && at(prose, box) < total * 0.2));
  // An embedded post is quoted text, though its markup speaks of social networks.
  const quoted = outline.sum((block) => (isQuoted(block) ? block.size : 0));
  const isQuote = (box: Box) => box.tag !== 'aside' && at(quoted, box) > at(sizes, box) * 0.8;
  const isClutter = (box: Box) => (looksLikeClutter(box) || isTeaser(box)) && !isQuote(box);

  // The sections of a text may all have one misleading class, such as `is-published`.
  const inside = outline.within(container).slice(1);
  const byNames = new Map<string, number>();
  for (const box of inside) byNames.set(box.names, (byNames.get(box.names) ?? 0) + at(prose, box));
  const isMostOfText = (box: Box) =>
    at(prose, box) >= total / 2 ||
    (!!box.names && (byNames.get(box.names) ?? 0) > total * 0.8 && !isTeaser(box) && !isDiscussion(box));

  const dropped = new Uint8Array(outline.boxes.length);
  for (const box of inside) {
    const isOwn = !isSection.has(box) && isClutter(box) && !isMostOfText(box);
    dropped[box.index] = Number(isOwn || at(dropped, box.parent as Box));
  }
  return dropped;
}

function isQuoted({ holder }: Block): boolean {
  return holder.tag === 'blockquote' || holder.parent?.tag === 'blockquote';
}

function isLink({ size, linkSize }: Block): boolean {
  return linkSize > size * 0.8;
}

/** A paragraph that is all link leads elsewhere, unless it spells out its address or is part of a quotation. */
function withoutLinks(blocks: Block[]): Block[] {
  return blocks.filter((block) => !isLink(block) || isQuoted(block) || /^(?:https?:\/\/|www\.)\S+$/.test(block.text));
}

/** Without what stands above the headline, headings whose content is gone, and appeals at either end. */
function trimmed(blocks: Block[], headline: Box | null): Block[] {
  const start = blocks.findIndex((block) => !isAppeal(block) && !isAbove(block, headline));
  const end = blocks.findLastIndex((block) => !isAppeal(block) && !isHeading(block) && !isLeadIn(block));
  return start < 0 || end < start ? blocks : blocks.slice(start, end + 1);
}

function isAbove(block: Block, headline: Box | null): boolean {
  return !!headline && block.box.index < headline.index && !(proseOf(block) && endsLikeSentence(block));
}

function isLeadIn({ text, size }: Block): boolean {
  return size < 80 && /[:：]$/.test(text);
}
