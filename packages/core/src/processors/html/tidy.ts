import { BLOCKS, wordSet } from '../elements/nodes.ts';
import { isCaption, withCaptionsInFigures, withMediaAsFigure } from './figures.ts';
import {
  BOUNDARY,
  type CleanElement,
  cleanElement,
  hasTag,
  isBlank,
  isBlock,
  isCleanElement,
  isContent,
  MEDIA,
  type Part,
  trimmed,
} from './parts.ts';

/** An empty cell or term holds a place, so that the others stay in their columns and pairs. */
const MAY_BE_EMPTY = new Set([...MEDIA, ...wordSet('br source dt dd td th')]);
const STRUCTURES = wordSet('ul ol dl table thead tbody tfoot tr');
const STRUCTURE_PARTS = wordSet('li dt dd thead tbody tfoot tr th td');

/** The runs of inline parts between blocks, and those blocks. A run ends where `isEnd` says so of a gap in it. */
function split(parts: readonly Part[], isEnd: (gap: Part[]) => boolean): (Part[] | CleanElement)[] {
  const pieces: (Part[] | CleanElement)[] = [];
  let run: Part[] = [];
  let gap: Part[] = [];
  const closeGap = (isLast: boolean) => {
    const ends = isEnd(gap);
    if (!ends) for (const part of gap) run.push(part);
    gap = [];
    if (!ends && !isLast) return;
    if (run.some(isContent)) pieces.push(run);
    run = [];
  };
  for (const part of parts) {
    if (!isContent(part)) {
      gap.push(part);
      continue;
    }
    closeGap(isBlock(part));
    if (isBlock(part)) pieces.push(part as CleanElement);
    else run.push(part);
  }
  closeGap(true);
  return pieces;
}

function endsParagraph(gap: Part[]): boolean {
  return gap.includes(BOUNDARY) || gap.filter((part) => hasTag(part, 'br')).length > 1;
}

function inParagraphs(parts: readonly Part[]): CleanElement[] {
  return split(parts, endsParagraph).map((piece) => (Array.isArray(piece) ? cleanElement('p', trimmed(piece)) : piece));
}

/** Inside a kept element, the edge of an unwrapped block is a double `<br>`, unless a block is there anyway. */
function withLineBreaks(parts: readonly Part[]): Part[] {
  if (!parts.includes(BOUNDARY)) return [...parts];
  return split(parts, (gap) => gap.includes(BOUNDARY)).flatMap((piece, index, pieces) =>
    Array.isArray(piece) && Array.isArray(pieces[index - 1])
      ? [cleanElement('br'), cleanElement('br'), ...piece]
      : piece,
  );
}

/** A block boundary at the edge of an inline element separates the element from the text beside it. */
function tidyInline(element: CleanElement, children: Part[]): Part[] {
  const edge = (parts: Part[]): Part[] => (parts.includes(BOUNDARY) ? [BOUNDARY] : []);
  const before = edge(children.slice(0, children.findIndex(isContent) + 1));
  const after = edge(children.slice(children.findLastIndex(isContent) + 1));
  return [...before, { ...element, children: withLineBreaks(children), holdsBlocks: children.some(isBlock) }, ...after];
}

function withoutEmptyElements(parts: readonly Part[]): Part[] {
  return parts.flatMap((part): Part[] => {
    if (!isCleanElement(part)) return [part];
    const children = withoutEmptyElements(part.children);
    return MAY_BE_EMPTY.has(part.tag) || children.some(isContent) ? [{ ...part, children }] : children;
  });
}

/** The content of the items, rows and cells among the parts. */
function dissolved(parts: readonly Part[]): Part[] {
  return parts.flatMap((part): Part[] =>
    isCleanElement(part) && STRUCTURE_PARTS.has(part.tag) ? [BOUNDARY, ...dissolved(part.children), BOUNDARY] : [part],
  );
}

/** What stands in an element's place: itself, tidied; or what is left of it. */
function tidyElement(element: CleanElement, inFigure: boolean): Part[] {
  // An embed stays even if it is empty, since its network's script fills it.
  if (element.isEmbed) return [{ ...element, children: trimmed(withoutEmptyElements(element.children)) }];
  const isFigure = inFigure || element.tag === 'figure';
  const children = tidyChildren(element, isFigure);
  if (isFigure || !children.some(isCaption)) return rebuilt(element, children);
  // A list or table around a caption is only there for layout. It is removed, so that the caption ends up next to its
  // image.
  if (STRUCTURES.has(element.tag)) return [BOUNDARY, ...dissolved(children), BOUNDARY];
  if (children.filter(isContent).every(isCaption)) return children;
  return rebuilt(element, withCaptionsInFigures(children));
}

function rebuilt(element: CleanElement, children: Part[]): Part[] {
  const { tag } = element;
  const isBlockTag = BLOCKS.has(tag);
  const isEmpty = !children.some((part) => isContent(part) && !(tag === 'figure' && isCaption(part)));
  if (isEmpty && !MAY_BE_EMPTY.has(tag)) return isBlockTag ? [BOUNDARY] : children;
  if (!isBlockTag) return tidyInline(element, children);
  // A browser would end the paragraph at the first block in it.
  if (tag === 'p' && children.some(isBlock)) return inParagraphs(children);
  const content = withLineBreaks(children);
  return [{ ...element, children: tag === 'pre' ? content : trimmed(content) }];
}

function tidyChildren(parent: CleanElement, inFigure: boolean): Part[] {
  return parent.children.flatMap((part): Part[] => (isCleanElement(part) ? tidyElement(part, inFigure) : [part]));
}

function headingsIn(parent: CleanElement, found: CleanElement[] = []): CleanElement[] {
  for (const part of parent.children) {
    if (!isCleanElement(part) || part.isEmbed) continue;
    if (/^h[1-6]$/.test(part.tag)) found.push(part);
    headingsIn(part, found);
  }
  return found;
}

/** The highest heading becomes `<h2>`, since `<h1>` belongs to the page that shows the article. */
function shiftHeadings(article: CleanElement): void {
  const headings = headingsIn(article);
  const levelOf = (heading: CleanElement) => Number(heading.tag[1]);
  const highest = headings.reduce((level, heading) => Math.min(level, levelOf(heading)), 6);
  for (const heading of headings) {
    if (heading.tag !== 'h6') {
      heading.tag = `h${levelOf(heading) - highest + 2}`;
      continue;
    }
    const content = heading.children.filter((part) => !isBlank(part));
    const isBold = content.length === 1 && hasTag(content[0], 'strong');
    Object.assign(heading, { tag: 'p', children: isBold ? content : [cleanElement('strong', heading.children)] });
  }
}

/** Gives a safe copy its normal form: a flat list of blocks, none of them empty. */
export function tidy(copy: CleanElement): CleanElement {
  const article = cleanElement(
    'article',
    inParagraphs(withCaptionsInFigures(tidyChildren(copy, false))).map(withMediaAsFigure),
  );
  shiftHeadings(article);
  return article;
}
