import { type AnyNode, Comment, Document, Element, ProcessingInstruction, Text } from 'domhandler';
import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import {
  COMMENT,
  DIRECTIVE,
  DOCUMENT,
  END,
  KIND,
  MORE_TEXT,
  NEXT,
  type Outline,
  PARENT,
  RAW_TEXT,
  START,
  TEXT,
  WIDTH,
} from './outline.ts';
import type { Tag } from './tags.ts';

const ATTRIBUTE =
  /([^\t\n\f\r /][^\t\n\f\r /=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"|'([^']*)'|([^\t\n\f\r ]*)))?/g;

/** A document whose domhandler nodes are made from its outline when something first reaches them. */
export class LazyTree {
  /** False once the nodes may have been changed, and so may no longer agree with the outline. */
  isIntact = true;
  readonly #nodes: (LazyNode | undefined)[];

  constructor(readonly outline: Outline) {
    this.#nodes = new Array(outline.rows.length / WIDTH);
  }

  cell(row: number, column: number): number {
    return this.outline.rows[row * WIDTH + column] as number;
  }

  node(row: number): AnyNode {
    this.#nodes[row] ??= this.#make(row);
    return this.#nodes[row] as unknown as AnyNode;
  }

  read(row: number): string {
    return this.outline.bytes.toString('utf8', this.cell(row, START), this.cell(row, END));
  }

  /** Adds the rows of an element's own text nodes. */
  addTextRows(row: number, found: number[]): void {
    for (let child = row + 1, end = this.cell(row, NEXT); child < end; child = this.cell(child, NEXT)) {
      const kind = this.cell(child, KIND);
      if (kind === TEXT || kind === RAW_TEXT) found.push(child);
    }
  }

  #make(row: number): LazyNode {
    const kind = this.cell(row, KIND);
    if (kind >= 0) return new LazyElement(this, row, (this.outline.names.byId[kind] as Tag).name);
    if (kind === DOCUMENT) return new LazyDocument(this, row, 'root');
    if (kind === COMMENT) return new LazyComment(this, row, 'comment');
    return kind === DIRECTIVE ? new LazyDirective(this, row, 'directive') : new LazyText(this, row, 'text');
  }
}

/** domhandler's members, worked out on first use. They can be set too, so Cheerio and domutils can edit the tree. */
export class LazyNode {
  startIndex = null;
  endIndex = null;
  readonly #tree: LazyTree;
  readonly #row: number;
  #parent: AnyNode | null | undefined;
  #prev: AnyNode | null | undefined;
  #next: AnyNode | null | undefined;

  constructor(
    tree: LazyTree,
    row: number,
    readonly type: string,
  ) {
    this.#tree = tree;
    this.#row = row;
  }

  /** The tree and row of a node, while its outline can be trusted. */
  static placeOf(node: object): [tree: LazyTree, row: number] | undefined {
    return #tree in node && node.#tree.isIntact ? [node.#tree, node.#row] : undefined;
  }

  protected get tree(): LazyTree {
    return this.#tree;
  }

  protected get row(): number {
    return this.#row;
  }

  get parent(): AnyNode | null {
    if (this.#parent === undefined)
      this.#parent = this.#row ? this.#tree.node(this.#tree.cell(this.#row, PARENT)) : null;
    return this.#parent;
  }

  set parent(node: AnyNode | null) {
    this.tree.isIntact = false;
    this.#parent = node;
  }

  get next(): AnyNode | null {
    if (this.#next === undefined) {
      const tree = this.#tree;
      const next = tree.cell(this.#row, NEXT);
      this.#next = next < tree.cell(tree.cell(this.#row, PARENT), NEXT) ? tree.node(next) : null;
    }
    return this.#next;
  }

  set next(node: AnyNode | null) {
    this.tree.isIntact = false;
    this.#next = node;
  }

  get prev(): AnyNode | null {
    if (this.#prev === undefined) this.#prev = this.#findPrev();
    return this.#prev;
  }

  set prev(node: AnyNode | null) {
    this.tree.isIntact = false;
    this.#prev = node;
  }

  #findPrev(): AnyNode | null {
    const tree = this.#tree;
    const parent = tree.cell(this.#row, PARENT);
    let row = this.#row - 1;
    if (row <= parent) return null;
    while (tree.cell(row, PARENT) !== parent) row = tree.cell(row, PARENT);
    while (tree.cell(row, KIND) === MORE_TEXT) row--;
    return tree.node(row);
  }
}

class LazyParent extends LazyNode {
  #children: AnyNode[] | undefined;

  constructor(tree: LazyTree, row: number, type: string) {
    super(tree, row, type);
    // domhandler's `hasChildren` looks for an own property.
    Object.defineProperty(this, 'children', CHILDREN);
  }

  get children(): AnyNode[] {
    if (this.#children) return this.#children;
    const { tree, row } = this;
    this.#children = [];
    for (let child = row + 1, end = tree.cell(row, NEXT); child < end; child = tree.cell(child, NEXT)) {
      this.#children.push(tree.node(child));
    }
    return this.#children;
  }

  set children(nodes: AnyNode[]) {
    this.tree.isIntact = false;
    this.#children = nodes;
  }
}

const CHILDREN = Object.getOwnPropertyDescriptor(LazyParent.prototype, 'children') as PropertyDescriptor;

class LazyDocument extends LazyParent {}

class LazyElement extends LazyParent {
  #attribs: Record<string, string> | undefined;

  constructor(
    tree: LazyTree,
    row: number,
    public name: string,
  ) {
    super(tree, row, name === 'script' || name === 'style' ? name : 'tag');
  }

  get attribs(): Record<string, string> {
    if (this.#attribs) return this.#attribs;
    const attribs: Record<string, string> = {};
    const text = this.tree.read(this.row);
    for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
      const name = (match[1] as string).toLowerCase();
      const value = match[2] ?? match[3] ?? match[4] ?? '';
      if (!Object.hasOwn(attribs, name)) attribs[name] = value.includes('&') ? decodeHTMLAttribute(value) : value;
    }
    this.#attribs = attribs;
    return attribs;
  }

  set attribs(attribs: Record<string, string>) {
    this.tree.isIntact = false;
    this.#attribs = attribs;
  }
}

class LazyData extends LazyNode {
  #data: string | undefined;

  get data(): string {
    if (this.#data !== undefined) return this.#data;
    const { tree, row } = this;
    const hasEntities = tree.cell(row, KIND) === TEXT;
    this.#data = '';
    for (let piece = row; piece < tree.cell(row, NEXT); piece++) {
      const text = tree.read(piece);
      this.#data += hasEntities && text.includes('&') ? decodeHTML(text) : text;
    }
    return this.#data;
  }

  set data(data: string) {
    this.#data = data;
  }
}

class LazyText extends LazyData {}
class LazyComment extends LazyData {}

class LazyDirective extends LazyData {
  get name(): string {
    return (this.data.split(/[\s/]/, 1)[0] as string).toLowerCase();
  }
}

/** To be called before a tree is handed to code that may change it in place. */
export function distrustOutline(node: AnyNode): void {
  const [tree] = LazyNode.placeOf(node) ?? [];
  if (tree) tree.isIntact = false;
}

// The rest of domhandler's members (`tagName`, `firstChild`, `cloneNode`) only read those above, so they are borrowed.
const ORIGINALS = [
  [LazyDocument, Document],
  [LazyElement, Element],
  [LazyText, Text],
  [LazyComment, Comment],
  [LazyDirective, ProcessingInstruction],
] as const;
for (const [{ prototype }, original] of ORIGINALS) {
  for (let from = original.prototype; from !== Object.prototype; from = Object.getPrototypeOf(from)) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(from))) {
      if (!(name in prototype)) Object.defineProperty(prototype, name, member);
    }
  }
}
