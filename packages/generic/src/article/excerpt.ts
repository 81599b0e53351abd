import { Selector } from '@crawlee-poet/core';
import { type ChildNode, type Element, isTag, isText } from 'domhandler';
import { at, type Box } from '../content/box.ts';
import { nodesOf, Outline } from '../content/outline.ts';
import { copy } from '../content/passage.ts';
import type { Body } from './body.ts';

const MEDIA = new Set(['img', 'picture', 'video', 'audio', 'iframe']);
/** These are not in the outline beyond their own tag, and are copied with their `<source>`s. */
const PLAYERS = new Set(['video', 'audio']);

/** A copy of the body alone, as a tree of its own. With `captions`, its figures keep theirs. */
export function excerptOf(outline: Outline, body: Body, captions: boolean): Selector {
  const texts = new Set(body.blocks.flatMap(({ runs }) => runs.flatMap(nodesOf)));
  const boxes = outline.within(body.container);
  const isKept = new Uint8Array(outline.boxes.length);
  for (const block of body.blocks) for (const { box } of block.runs) isKept[box.index] = 1;
  for (const box of boxes) {
    const isInBody = box.index >= body.start && box.index <= body.end;
    if (isInBody && MEDIA.has(box.tag) && !at(body.dropped, box) && !isTiny(box)) isKept[box.index] = 1;
    if (!captions || !isInBody || box.tag !== 'figcaption' || at(body.dropped, box.parent as Box)) continue;
    for (const run of outline.runs.slice(box.start, Math.min(box.end, box.start + 20))) {
      for (const node of nodesOf(run)) texts.add(node);
      isKept[run.box.index] = 1;
    }
  }
  for (const box of boxes.toReversed()) if (box.parent && at(isKept, box)) isKept[box.parent.index] = 1;

  const kept = new Set(boxes.filter((box) => at(isKept, box)).map(({ element }) => element));
  const isWanted = (node: ChildNode) =>
    isText(node) ? texts.has(node) || !node.data.trim() : isTag(node) && (kept.has(node) || isStructural(node));
  return Selector.fromNode(copy(body.container.element, isWanted));
}

/** Elements that matter though they are empty. */
function isStructural({ name }: Element): boolean {
  return name === 'br' || name === 'td' || name === 'th' || name === 'source';
}

/** Counters and icons. */
function isTiny(box: Box): boolean {
  return !PLAYERS.has(box.tag) && [box.attr('width'), box.attr('height')].some((size) => /^[12]?\d(?:px)?$/.test(size));
}
