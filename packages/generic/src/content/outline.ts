import { collapseSpaces, type SelectableResponse, textOf } from '@crawlee-poet/core';
import { type AnyNode, type ChildNode, Element, hasChildren, type Text } from 'domhandler';
import { add, at, Box, Run } from './box.ts';
import { memo } from './memo.ts';

/** What is in these is never read as the page's text. */
const UNREAD = new Set(
  'noscript template svg math title iframe object video audio canvas select textarea datalist rt rp'.split(' '),
);
const LISTED_TAGS = [
  'h1',
  'h2',
  'h3',
  'h4',
  'button',
  'input',
  'img',
  'tr',
  'dt',
  'title',
  'select',
  'form',
  'nav',
] as const;
/** Scripts in which one character says about as much as three Latin letters. */
const DENSE_SCRIPT = /[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]/g;
/** Soft hyphens, zero-width spaces, marks of direction, and the glyphs of icon fonts. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ue000-\uf8ff]/g;
const UNTIDY = new RegExp(`[^\\S ]| {2}|${INVISIBLE.source}`);
/** In characters. A longer run tells nothing more. */
const MAX_RUN = 1000;

/** Text that a browser would set as one paragraph. */
export interface Block {
  /** The smallest box that holds all of it. */
  readonly box: Box;
  /** The nearest element around it that is not inline. */
  readonly holder: Box;
  readonly runs: readonly Run[];
  readonly text: string;
  /** Its length, in Latin letters or their like, and how much of that is in links. */
  readonly size: number;
  readonly linkSize: number;
}

export function sizeOf(text: string): number {
  return text.length + 2 * (text.match(DENSE_SCRIPT)?.length ?? 0);
}

const outlineOf = memo<object, Outline>();

/**
 * A page's elements and pieces of text in document order, read in one pass that leaves its tree as it is. All generic
 * pages share it. Paragraphs are put together only when asked for, since a product rarely needs them.
 */
export class Outline {
  readonly boxes: Box[] = [];
  readonly root: Box = new Box(new Element('root', {}), null, this.boxes, 0);
  readonly runs: Run[] = [];
  readonly #byTag = new Map<string, Box[]>(LISTED_TAGS.map((tag) => [tag, []]));
  #blocks: Block[] | undefined;
  #sizes: Float64Array | undefined;

  static of({ selector }: Pick<SelectableResponse, 'selector'>): Outline {
    return outlineOf(selector, () => new Outline(selector.node));
  }

  /** Not core's `walk`: this one needs to know when an element ends, and is the costliest step of a product. */
  private constructor(document: AnyNode | null) {
    let box = this.root;
    let node = document && hasChildren(document) ? (document.children[0] ?? null) : null;
    let followsSpace = false;
    while (node || box.parent) {
      if (!node) {
        box.close(this.runs.length);
        node = box.element.next;
        box = box.parent as Box;
      } else if (node.type === 'tag') {
        box = new Box(node as Element, box, this.boxes, this.runs.length);
        this.#byTag.get(box.tag)?.push(box);
        node = UNREAD.has(box.tag) ? null : (box.element.children[0] ?? null);
      } else if (node.type === 'text') {
        const first = node;
        let { data } = first;
        for (let more = joinedTo(first); more; more = joinedTo(more)) {
          data += more.data;
          node = more;
        }
        const text = tidy(data);
        const { length: index } = this.runs;
        if (text) this.runs.push(new Run(text, data, first, box, index, followsSpace, this.boxes.length - 1));
        followsSpace = !text;
        node = node.next;
      } else node = node.next;
    }
    box.close(this.runs.length);
  }

  tagged(tag: (typeof LISTED_TAGS)[number]): readonly Box[] {
    return this.#byTag.get(tag) as Box[];
  }

  /** The text of the page's `<title>`. */
  get title(): string {
    const [box] = this.tagged('title');
    return box ? textOf(box.element).trim() : '';
  }

  /** A box and those inside it, up to a number of them. */
  within(box: Box, most = Infinity): Box[] {
    return this.boxes.slice(box.index, Math.min(box.last + 1, box.index + most));
  }

  /** The elements that start within a range of runs. */
  between(from: number, to: number): Box[] {
    return this.boxes.slice(this.#firstFrom(from), this.#firstFrom(to + 1));
  }

  /** Those of them that have text, and a class or id that matches. */
  named(pattern: RegExp, from = 0, to = this.runs.length): Box[] {
    return this.between(from, to).filter((box) => box.end > box.start && pattern.test(box.rawNames));
  }

  /** The runs from `before` ahead of a position to `after` past it. */
  around(position: number, before: number, after: number): Run[] {
    return this.runs.slice(Math.max(0, position - before), position + after);
  }

  /** The start of the text in a box, spaced as a browser shows it. */
  textOf({ start, end }: Pick<Box, 'start' | 'end'>, most = 300): string {
    let text = '';
    for (let index = start; index < end && text.length <= most + 1; index++) {
      const run = this.runs[index] as Run;
      text += `${index > start && this.#gapBefore(run) ? ' ' : ''}${run.data.slice(0, most * 10).replace(/\s+/g, ' ')}`;
    }
    return collapseSpaces(text).slice(0, most);
  }

  /** The runs of a box with a space between them, or nothing if it has more than a label, a name or a value would. */
  shortText({ start, end }: Pick<Box, 'start' | 'end'>, maxRuns = 12): string {
    if (end - start > maxRuns) return '';
    let text = this.runs[start < end ? start : -1]?.text ?? '';
    for (let index = start + 1; index < end; index++) text += ` ${this.runs[index]?.text}`;
    return text;
  }

  get blocks(): readonly Block[] {
    if (this.#blocks) return this.#blocks;
    const blocks: Block[] = [];
    let [start, raw] = [0, ''];
    for (const run of this.runs) {
      const gap = run.index ? this.#gapBefore(run) : null;
      if (gap === 'paragraph') {
        blocks.push(blockOf(this.runs.slice(start, run.index), raw));
        [start, raw] = [run.index, ''];
      }
      raw += gap ? ` ${run.data}` : run.data;
    }
    if (raw) blocks.push(blockOf(this.runs.slice(start), raw));
    this.#blocks = blocks;
    return blocks;
  }

  /** For each box by index, how much text it holds. */
  get sizes(): Float64Array {
    this.#sizes ??= this.sum(({ size }) => size);
    return this.#sizes;
  }

  /** For each box by index, the total of a measure over the blocks in it. */
  sum(measure: (block: Block) => number): Float64Array {
    const totals = new Float64Array(this.boxes.length);
    for (const block of this.blocks) add(totals, block.box, measure(block));
    for (const box of this.boxes.toReversed()) if (box.parent) add(totals, box.parent, at(totals, box));
    return totals;
  }

  /** What a browser puts between a run and the one before it, by the elements that end and start there. */
  #gapBefore(run: Run): 'paragraph' | 'space' | null {
    const previous = this.runs[run.index - 1] as Run;
    for (let box: Box | null = previous.box; box && box.end <= run.index; box = box.parent) {
      if (box.holder === box) return 'paragraph';
    }
    let [breaks, hasCell] = [0, false];
    for (let index = previous.lastBox + 1; index <= run.lastBox; index++) {
      const { tag, holder } = this.boxes[index] as Box;
      if (holder.index === index || (tag === 'br' && ++breaks > 1)) return 'paragraph';
      hasCell ||= tag === 'td' || tag === 'th';
    }
    return breaks || hasCell || run.followsSpace ? 'space' : null;
  }

  #firstFrom(position: number): number {
    let [low, high] = [1, this.boxes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.boxes[middle] as Box).start < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** React splits one text with empty comments. Gives the piece that goes on from this one. */
function joinedTo({ next }: ChildNode): Text | null {
  return next?.type === 'comment' && !next.data.trim() && next.next?.type === 'text' ? next.next : null;
}

/** The text nodes that a run is made of. */
export function nodesOf({ node }: Run): Text[] {
  const nodes = [node];
  for (let more = joinedTo(node); more; more = joinedTo(more)) nodes.push(more);
  return nodes;
}

function tidy(data: string): string {
  const trimmed = data.trim();
  const cut = trimmed.length > MAX_RUN ? trimmed.slice(0, MAX_RUN) : trimmed;
  return cut && UNTIDY.test(cut) ? collapseSpaces(cut.replace(INVISIBLE, '')) : cut;
}

function blockOf(runs: readonly Run[], raw: string): Block {
  let { box } = runs[0] as Run;
  while (box.parent && !box.holds((runs.at(-1) as Run).index)) box = box.parent;
  const text = collapseSpaces(raw);
  const linked = runs.reduce((all, run) => (run.box.link ? all + run.data : all), '');
  return { box, holder: box.holder, runs, text, size: sizeOf(text), linkSize: sizeOf(collapseSpaces(linked)) };
}
