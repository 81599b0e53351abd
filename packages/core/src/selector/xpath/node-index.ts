import { type AnyNode, type Element, isCDATA, isComment, isDocument, isTag, isText, type Text } from 'domhandler';
import { displacedIn } from '../dom/displaced.ts';
import { isImplied } from '../dom/implied.ts';
import { rootOf, walk } from '../dom/tree.ts';
import {
  COMMENT,
  DOCUMENT,
  HIGH,
  IMPLIED,
  KIND,
  LOW,
  MORE_TEXT,
  NEXT,
  PARENT,
  START,
  TEXT,
  WIDTH,
} from '../lazy/outline.ts';
import { LazyNode, type LazyTree } from '../lazy/tree.ts';

/** A document as rows in document order, in the outline's format. XPath works on these, and makes no nodes. */
export interface NodeIndex {
  readonly rows: Int32Array;
  readonly displaced: ReadonlyMap<number, readonly number[]>;
  /** The kind of the elements with a name, if there can be any. */
  kindOf(name: string): number | undefined;
  nameOf(kind: number): string;
  node(row: number): AnyNode;
  /** The text of a text node or a comment. */
  data(row: number): string;
  /** All the text below an element. */
  text(row: number): string;
  attributes(row: number): Record<string, string>;
}

class OutlineIndex implements NodeIndex {
  readonly rows: Int32Array;

  readonly displaced: NodeIndex['displaced'];

  constructor(private readonly tree: LazyTree) {
    this.displaced = tree.outline.displaced;
    this.rows = tree.outline.rows;
  }

  kindOf(name: string): number | undefined {
    return this.tree.outline.names.byName.get(name)?.id;
  }

  nameOf(kind: number): string {
    return this.tree.outline.names.byId[kind]?.name as string;
  }

  node(row: number): AnyNode {
    return this.tree.node(row);
  }

  data(row: number): string {
    return this.tree.data(row);
  }

  text(row: number): string {
    return this.tree.text(row);
  }

  attributes(row: number): Record<string, string> {
    return this.tree.attributes(row);
  }
}

/** For trees with no outline: XML, what parse5 read, and what was edited. */
class TreeIndex implements NodeIndex {
  readonly rows: Int32Array;
  readonly displaced = new Map<number, number[]>();
  readonly rowOf = new Map<AnyNode, number>();
  readonly #nodes: AnyNode[];
  readonly #names: string[] = [];
  readonly #kinds = new Map<string, number>();

  constructor(root: AnyNode, isXml: boolean) {
    // Row 0 is the document, even above an element that is in none.
    const nodes = [root];
    walk(root, (node) => {
      if (isTag(node) || isText(node) || isComment(node)) nodes.push(node);
    });
    const rows = new Int32Array(nodes.length * WIDTH).fill(-1);
    [this.#nodes, this.rows] = [nodes, rows];
    for (const [row, node] of nodes.entries()) {
      const holder = node.parent && isCDATA(node.parent) ? node.parent.parent : node.parent;
      rows[row * WIDTH + KIND] = row ? this.#kindOf(node, isXml) : DOCUMENT;
      rows[row * WIDTH + START] = row && isImplied(node) ? IMPLIED : 0;
      rows[row * WIDTH + PARENT] = (holder && this.rowOf.get(holder)) ?? 0;
      if (isTag(node) || isComment(node) || isDocument(node)) this.rowOf.set(node, row);
    }
    for (const [holder, elements] of displacedIn(root) ?? []) {
      this.displaced.set(
        this.rowOf.get(holder) ?? -1,
        elements.flatMap((element) => this.rowOf.get(element) ?? []),
      );
    }
    for (let row = nodes.length - 1; row >= 0; row--) {
      const at = row * WIDTH;
      const next = Math.max(rows[at + NEXT] as number, row + 1);
      const holder = (rows[at + KIND] === MORE_TEXT ? row - 1 : (rows[at + PARENT] as number)) * WIDTH;
      rows[at + NEXT] = next;
      rows[holder + NEXT] = Math.max(rows[holder + NEXT] as number, next);
    }
  }

  kindOf(name: string): number | undefined {
    return this.#kinds.get(name);
  }

  nameOf(kind: number): string {
    return this.#names[kind] as string;
  }

  node(row: number): AnyNode {
    return this.#nodes[row] as AnyNode;
  }

  data(row: number): string {
    return this.rows[row * WIDTH + KIND] === COMMENT ? (this.#nodes[row] as Text).data : this.text(row);
  }

  text(row: number): string {
    let text = '';
    for (let piece = row, end = this.rows[row * WIDTH + NEXT] as number; piece < end; piece++) {
      const node = this.#nodes[piece] as AnyNode;
      if (isText(node)) text += node.data;
    }
    return text;
  }

  attributes(row: number): Record<string, string> {
    return (this.#nodes[row] as Element).attribs;
  }

  #kindOf(node: AnyNode, isXml: boolean): number {
    if (!isTag(node)) return isComment(node) ? COMMENT : continuesText(node) ? MORE_TEXT : TEXT;
    const name = isXml ? node.name : node.name.toLowerCase();
    if (!this.#kinds.has(name)) this.#kinds.set(name, this.#names.push(name) - 1);
    return this.#kinds.get(name) as number;
  }
}

/** A CDATA section and the text around it are one text node. */
function continuesText(text: AnyNode): boolean {
  const isInSection = !!text.parent && isCDATA(text.parent);
  const before = isInSection ? text.parent?.prev : text.prev;
  return !!before && (isCDATA(before) ? before.children.length > 0 : isInSection && isText(before));
}

const indexes = new WeakMap<AnyNode, TreeIndex>();

/** The index of the document that a node is in, and the node's row. */
export function indexAround(node: AnyNode, isXml: boolean): [index: NodeIndex, row: number] {
  const place = LazyNode.placeOf(node);
  if (place) return [new OutlineIndex(place[0]), place[1]];
  const root = rootOf(node);
  const index = indexes.get(root) ?? new TreeIndex(root, isXml);
  indexes.set(root, index);
  return [index, index.rowOf.get(node) ?? 0];
}

/** To be called when a document is about to change. */
export function forgetIndex(node: AnyNode): void {
  indexes.delete(rootOf(node));
}

/** False only if the element has no attribute whose name has these bits. A `TreeIndex` has all bits set. */
export function mayHaveAttribute({ rows }: NodeIndex, row: number, low: number, high: number): boolean {
  return ((rows[row * WIDTH + LOW] as number) & low) === low && ((rows[row * WIDTH + HIGH] as number) & high) === high;
}
