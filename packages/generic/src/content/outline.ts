import { collapseSpaces, type SelectableResponse } from '@crawlee-poet/core';
import { type AnyNode, Element, isTag, isText, type Text } from 'domhandler';

const set = (words: string): ReadonlySet<string> => new Set(words.split(' '));

/** What is in these is never read as the page's text. */
const UNREAD = set(
  'script style noscript template svg math title iframe object video audio canvas select textarea datalist rt rp',
);
const BLOCKS = set(
  'address article aside blockquote body button caption center dd details dialog div dl dt fieldset figcaption ' +
    'figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre section summary table tbody ' +
    'tfoot thead tr ul',
);
/** Scripts in which one character says about as much as three Latin letters. */
const DENSE_SCRIPT = /[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]/g;

/** An element, with what can be asked of it in constant time. */
export class Box {
  readonly children: Box[] = [];
  readonly tag: string;
  readonly depth: number;
  /** The link that this is, or is inside. */
  readonly link: Box | null;
  /** The index of the last box inside this one. */
  last: number;
  /** The range of the outline's runs that are inside. */
  firstRun = 0;
  endRun = 0;
  #names: string | undefined;

  constructor(
    readonly element: Element,
    readonly parent: Box | null,
    readonly index: number,
  ) {
    this.tag = element.name;
    this.depth = parent ? parent.depth + 1 : 0;
    this.link = this.tag === 'a' && element.attribs.href !== undefined ? this : (parent?.link ?? null);
    this.last = index;
    parent?.children.push(this);
  }

  /** The words of its class, id, role and itemprop, in lower case: `postBody is-wide` gives `post body is wide`. */
  get names(): string {
    if (this.#names !== undefined) return this.#names;
    const { class: classes = '', id = '', role = '', itemprop = '' } = this.element.attribs;
    this.#names = `${classes} ${id} ${role} ${itemprop}`
      .slice(0, 600)
      // Blog engines list a post's tags and categories among its classes, and those say nothing of the layout.
      .replace(/(?<!\S)(?:tag|category|product_cat|product_tag)-\S+/g, '')
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .replace(/[^a-z]+/g, ' ')
      .trim();
    return this.#names;
  }

  attr(name: string): string {
    return this.element.attribs[name] ?? '';
  }

  contains(other: Box): boolean {
    return this.index <= other.index && other.index <= this.last;
  }
}

/** A text node that is not blank. */
export interface Run {
  readonly node: Text;
  readonly box: Box;
  /** Whether a space or a break comes before it. */
  readonly isApart: boolean;
}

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

const outlines = new WeakMap<object, Outline>();

/** A page's elements and paragraphs in document order, read in one pass that leaves its tree as it is. */
export class Outline {
  readonly root: Box = new Box(new Element('root', {}), null, 0);
  readonly boxes: Box[] = [this.root];
  readonly blocks: Block[] = [];
  readonly runs: Run[] = [];
  readonly #holders: Box[] = [this.root];
  #blockStart = 0;
  #text = '';
  #breaks = 0;
  #isApart = false;
  #sizes: Float64Array | undefined;

  static of({ selector }: SelectableResponse): Outline {
    const outline = outlines.get(selector) ?? new Outline(selector.node);
    outlines.set(selector, outline);
    return outline;
  }

  private constructor(document: AnyNode | null) {
    let box = this.root;
    let node: AnyNode | null | undefined = document && 'children' in document ? document.children[0] : null;
    while (node || box.parent) {
      if (!node) {
        this.#leave(box);
        [node, box] = [box.element.next, box.parent as Box];
      } else if (isTag(node)) {
        box = this.#enter(node, box);
        node = UNREAD.has(node.name) ? null : node.children[0];
      } else {
        if (isText(node)) this.#read(node, box);
        node = node.next;
      }
    }
    this.#leave(this.root);
    this.#endBlock();
  }

  /** The start of the text in a box, with its spaces collapsed. */
  textOf(box: Box, most = 300): string {
    let text = '';
    for (let index = box.firstRun; index < box.endRun && text.length <= most + 1; index++) {
      const run = this.runs[index] as Run;
      text += `${run.isApart ? ' ' : ''}${run.node.data.slice(0, most * 10).replace(/\s+/g, ' ')}`;
    }
    return collapseSpaces(text).slice(0, most);
  }

  /** A box and those inside it, up to a number of them. */
  within(box: Box, most = Infinity): Box[] {
    return this.boxes.slice(box.index, Math.min(box.last + 1, box.index + most));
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

  #enter(element: Element, parent: Box): Box {
    const box = new Box(element, parent, this.boxes.length);
    this.boxes.push(box);
    box.firstRun = this.runs.length;
    if (BLOCKS.has(box.tag)) {
      this.#endBlock();
      this.#holders.push(box);
    } else if (box.tag === 'br' && ++this.#breaks > 1) this.#endBlock();
    else if (box.tag === 'br' || box.tag === 'td' || box.tag === 'th') {
      this.#text += ' ';
      this.#isApart = true;
    }
    return box;
  }

  #leave(box: Box): void {
    box.last = this.boxes.length - 1;
    box.endRun = this.runs.length;
    if (!BLOCKS.has(box.tag)) return;
    this.#endBlock();
    this.#holders.pop();
  }

  #read(node: Text, box: Box): void {
    this.#text += node.data;
    const isBlank = !/\S/.test(node.data);
    if (!isBlank) {
      this.#breaks = 0;
      this.runs.push({ node, box, isApart: this.#isApart });
    }
    this.#isApart = isBlank;
  }

  #endBlock(): void {
    const [runs, raw] = [this.runs.slice(this.#blockStart), this.#text];
    [this.#blockStart, this.#text, this.#isApart] = [this.runs.length, '', true];
    const [first, last] = [runs[0], runs.at(-1)];
    if (!first || !last) return;
    let { box } = first;
    // A box that is still open has no end yet, and holds whatever came after its start.
    while (box.parent && (box.index > last.box.index || (box.endRun && box.endRun < this.runs.length)))
      box = box.parent;
    const text = collapseSpaces(raw);
    const linked = runs.reduce((all, run) => (run.box.link ? all + run.node.data : all), '');
    const holder = this.#holders.at(-1) as Box;
    this.blocks.push({ box, holder, runs, text, size: sizeOf(text), linkSize: sizeOf(collapseSpaces(linked)) });
  }
}

export function at(totals: ArrayLike<number>, box: Box): number {
  return totals[box.index] as number;
}

export function add(totals: Float64Array, box: Box, amount: number): void {
  totals[box.index] = at(totals, box) + amount;
}
