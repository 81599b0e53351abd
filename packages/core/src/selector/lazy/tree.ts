import { type AnyNode, Comment, Document, Element, ProcessingInstruction, Text } from 'domhandler';
import { decodeHTML } from 'entities/decode';
import { readAttribute, readAttributes, readSource } from './attributes.ts';
import { NODE_LIMIT } from './limits.ts';
import {
  COMMENT,
  DIRECTIVE,
  DOCUMENT,
  END,
  IMPLIED,
  KIND,
  LOW,
  MORE_TEXT,
  NEXT,
  type Outline,
  PARENT,
  START,
  TEXT,
  VERBATIM,
  WIDTH,
} from './outline.ts';
import type { Tag } from './tags.ts';

const ASCII = /^[ -~]*$/;
/** Most queries make few nodes, so room for them is made in blocks of this many rows. */
const BLOCK = 128;

/** A document whose domhandler nodes are made from its outline when something first reaches them. */
export class LazyTree {
  /** False once the nodes may have been changed, and so may no longer agree with the outline. */
  isIntact = true;
  readonly #blocks: ((LazyNode | undefined)[] | undefined)[];
  readonly #count: number;
  #attributes: (Record<string, string> | undefined)[] | undefined;
  #made = 0;

  constructor(readonly outline: Outline) {
    this.#count = outline.rows.length / WIDTH;
    this.#blocks = new Array(Math.ceil(this.#count / BLOCK));
  }

  cell(row: number, column: number): number {
    return this.outline.rows[row * WIDTH + column] as number;
  }

  node(row: number): AnyNode {
    const index = (row / BLOCK) | 0;
    this.#blocks[index] ??= new Array(BLOCK);
    const block = this.#blocks[index];
    block[row % BLOCK] ??= this.#make(row);
    return block[row % BLOCK] as unknown as AnyNode;
  }

  /** An element's tag name. */
  name(row: number): string {
    return (this.outline.names.byId[this.cell(row, KIND)] as Tag).name;
  }

  /** The data of a text, a comment or a doctype. */
  data(row: number): string {
    let data = '';
    for (let piece = row, end = this.cell(row, NEXT); piece < end; piece++) data += this.#read(piece);
    return data;
  }

  /** All the text at or below a row. */
  text(row: number): string {
    let text = '';
    for (let piece = row, end = this.cell(row, NEXT); piece < end; piece++) {
      const kind = this.cell(piece, KIND);
      if (kind === TEXT || kind === MORE_TEXT) text += this.#read(piece);
      // V8 keeps each join as an object until the string is read, and a huge page has millions.
      if ((piece & 0xfffff) === 0xfffff) Number(text);
    }
    return text;
  }

  attributes(row: number): Record<string, string> {
    return this.#madeElement(row)?.attribs ?? this.#keptAttributes(row);
  }

  /** One attribute of an element. The others are not decoded. */
  attribute(row: number, name: string): string | null {
    const { bytes, addedAttributes } = this.outline;
    const element = this.#madeElement(row);
    const isAsWritten = !(element && LazyElement.hasAttribs(element)) && !addedAttributes.has(row);
    if (isAsWritten && ASCII.test(name)) return readAttribute(bytes, this.cell(row, START), this.cell(row, END), name);
    const attributes = this.attributes(row);
    return Object.hasOwn(attributes, name) ? (attributes[name] as string) : null;
  }

  readAttributes(row: number): Record<string, string> {
    const { bytes, addedAttributes } = this.outline;
    const attributes = readAttributes(readSource(bytes, this.cell(row, START), this.cell(row, END)));
    for (const [start, end] of addedAttributes.get(row) ?? [])
      readAttributes(readSource(bytes, start, end), attributes);
    return attributes;
  }

  /** Adds the rows of an element's own text nodes, and of those in the implied elements inside it. */
  addTextRows(row: number, found: number[]): void {
    for (let child = row + 1, end = this.cell(row, NEXT); child < end; ) {
      if (this.cell(child, KIND) === TEXT) found.push(child);
      child = this.cell(child, START) === IMPLIED ? child + 1 : this.cell(child, NEXT);
    }
  }

  #madeElement(row: number): LazyElement | undefined {
    return this.#blocks[(row / BLOCK) | 0]?.[row % BLOCK] as LazyElement | undefined;
  }

  /** Attributes are kept for later queries, unless the page is too large for that. */
  #keptAttributes(row: number): Record<string, string> {
    if (this.#count > NODE_LIMIT.most) return this.readAttributes(row);
    this.#attributes ??= new Array(this.#count);
    this.#attributes[row] ??= this.readAttributes(row);
    return this.#attributes[row];
  }

  #read(row: number): string {
    const text = readSource(this.outline.bytes, this.cell(row, START), this.cell(row, END));
    const kind = this.cell(row, KIND);
    const hasEntities = (kind === TEXT || kind === MORE_TEXT) && this.cell(row, LOW) !== VERBATIM;
    return hasEntities && text.includes('&') ? decodeHTML(text) : text;
  }

  #make(row: number): LazyNode {
    NODE_LIMIT.check(++this.#made);
    const kind = this.cell(row, KIND);
    if (kind >= 0) return new LazyElement(this, row, this.name(row));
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

class LazyDocument extends LazyParent {
  #displaced: Map<AnyNode, AnyNode[]> | undefined;

  get displaced(): Map<AnyNode, AnyNode[]> | undefined {
    const { tree } = this;
    if (!tree.outline.displaced.size) return undefined;
    const node = (row: number) => tree.node(row);
    this.#displaced ??= new Map([...tree.outline.displaced].map(([holder, rows]) => [node(holder), rows.map(node)]));
    return this.#displaced;
  }

  get hasImplied(): boolean {
    return this.tree.outline.hasImplied;
  }
}

class LazyElement extends LazyParent {
  #attribs: Record<string, string> | undefined;

  constructor(
    tree: LazyTree,
    row: number,
    public name: string,
  ) {
    super(tree, row, name === 'script' || name === 'style' ? name : 'tag');
  }

  /** Once `attribs` has been handed out, it may have been changed. */
  static hasAttribs(element: LazyElement): boolean {
    return element.#attribs !== undefined;
  }

  get isImplied(): boolean {
    return this.tree.cell(this.row, START) === IMPLIED;
  }

  get attribs(): Record<string, string> {
    this.#attribs ??= this.tree.readAttributes(this.row);
    return this.#attribs;
  }

  set attribs(attribs: Record<string, string>) {
    this.tree.isIntact = false;
    this.#attribs = attribs;
  }
}

class LazyData extends LazyNode {
  #data: string | undefined;

  get data(): string {
    this.#data ??= this.tree.data(this.row);
    return this.#data;
  }

  set data(data: string) {
    this.tree.isIntact = false;
    this.#data = data;
  }
}

class LazyText extends LazyData {}
class LazyComment extends LazyData {}

class LazyDirective extends LazyData {
  get name(): string {
    return '!doctype';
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
