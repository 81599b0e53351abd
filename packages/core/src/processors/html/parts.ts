import { BLOCKS, wordSet } from '../elements/nodes.ts';

/** An element of the cleaned copy. Cleaning builds a tree of its own, so the page's is never changed. */
export interface CleanElement {
  tag: string;
  attributes: [name: string, value: string][];
  children: Part[];
  /** It is a social embed or is inside one, and only loses its empty elements. */
  isEmbed?: boolean;
  /** It is an inline element, such as a link, around blocks. */
  holdsBlocks?: boolean;
}

/** Text, an element, or the edge of a block that was unwrapped. */
export type Part = string | CleanElement | typeof BOUNDARY;

export const BOUNDARY: unique symbol = Symbol('boundary');

export const MEDIA: ReadonlySet<string> = wordSet('img video audio iframe embed object');
export const VOID: ReadonlySet<string> = wordSet('br hr img source embed');

export function cleanElement(tag: string, children: Part[] = []): CleanElement {
  return { tag, attributes: [], children };
}

export function isCleanElement(part: Part | undefined): part is CleanElement {
  return typeof part === 'object';
}

export function hasTag(part: Part | undefined, tag: string): boolean {
  return isCleanElement(part) && part.tag === tag;
}

export function isBlock(part: Part | undefined): boolean {
  return isCleanElement(part) && (BLOCKS.has(part.tag) || part.holdsBlocks === true);
}

export function isBlank(part: Part): boolean {
  return typeof part === 'string' && !/\S/.test(part);
}

/** Whether a part shows something, as white space, line breaks and boundaries do not. */
export function isContent(part: Part): boolean {
  return part !== BOUNDARY && !isBlank(part) && !hasTag(part, 'br');
}

/** The parts with no white space at either end. */
export function trimmed(parts: readonly Part[]): Part[] {
  const isKept = (part: Part) => part !== BOUNDARY && !isBlank(part);
  const kept = parts.slice(Math.max(0, parts.findIndex(isKept)), parts.findLastIndex(isKept) + 1);
  if (typeof kept[0] === 'string') kept[0] = kept[0].trimStart();
  const last = kept.at(-1);
  if (typeof last === 'string') kept[kept.length - 1] = last.trimEnd();
  return kept;
}
