import {
  BOUNDARY,
  type CleanElement,
  cleanElement,
  hasTag,
  isBlank,
  isCleanElement,
  isContent,
  MEDIA,
  type Part,
} from './parts.ts';

export function isCaption(part: Part): boolean {
  return hasTag(part, 'figcaption');
}

function onlyChildOf({ children }: CleanElement): Part | undefined {
  const content = children.filter((part) => !isBlank(part));
  return content.length === 1 ? content[0] : undefined;
}

function isMedia(part: Part | undefined): boolean {
  return isCleanElement(part) && (MEDIA.has(part.tag) || (part.tag === 'a' && isMedia(onlyChildOf(part))));
}

function holdsMedia(part: Part): boolean {
  return isCleanElement(part) && (MEDIA.has(part.tag) || part.children.some(holdsMedia));
}

/** A paragraph of just one media element, linked or not, is a figure. */
export function withMediaAsFigure(block: CleanElement): CleanElement {
  return block.tag === 'p' && !block.isEmbed && isMedia(onlyChildOf(block)) ? { ...block, tag: 'figure' } : block;
}

/** The media element that a caption after this part would describe. Undefined for running text. */
function subjectOf(part: Part | undefined): Part[] | null {
  if (!isCleanElement(part) || part.children.some(isCaption)) return null;
  if (part.tag === 'figure') return part.children;
  if (part.tag === 'p') return holdsMedia(part) ? (isMedia(onlyChildOf(part)) ? part.children : [part]) : null;
  return part.isEmbed || holdsMedia(part) || /^(?:table|pre|blockquote|ul|ol|dl|aside)$/.test(part.tag) ? [part] : null;
}

/** Joins each caption that is outside a figure with the element before it, or drops it. */
export function withCaptionsInFigures(parts: readonly Part[]): Part[] {
  const result: Part[] = [];
  /** Where the last content is in the result, if no caption has followed it yet. */
  let last = -1;
  for (const part of parts) {
    if (!isCaption(part)) {
      if (isContent(part)) last = result.length;
      result.push(part);
      continue;
    }
    const subject = subjectOf(result[last]);
    if (subject) result.splice(last, result.length, cleanElement('figure', [...subject, part]));
    else result.push(BOUNDARY);
    last = -1;
  }
  return result;
}
