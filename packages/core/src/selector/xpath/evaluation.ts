import { type AnyNode, Element, Text } from 'domhandler';
import type { Reading } from '../dom/implied.ts';
import { COMMENT, DOCUMENT, IMPLIED, KIND, NEXT, PARENT, START, TEXT, WIDTH } from '../lazy/outline.ts';
import type { NodeIndex } from './node-index.ts';

/**
 * A node is a number, and numbers are in document order. An element, text or comment is its row. An attribute is its
 * element's row plus a fraction. After the last row come the results of `re:match`, each an element and then its text.
 */
export type NodeSet = number[];
export type Value = NodeSet | string | number | boolean;

const ATTRIBUTE_STEP = 2 ** -20;

export const attributeNode = (row: number, place: number): number => row + (place + 1) * ATTRIBUTE_STEP;
export const isAttribute = (node: number): boolean => node % 1 !== 0;

const BUILT_IN_PREFIXES: Record<string, string> = {
  xml: 'http://www.w3.org/XML/1998/namespace',
  re: 'http://exslt.org/regular-expressions',
  set: 'http://exslt.org/sets',
};

/** The prefixes that an XML document declares anywhere. */
const declaredPrefixes = new WeakMap<NodeIndex, Map<string, string>>();

/** One run of a query on one document. */
export class Evaluation {
  readonly rows: Int32Array;
  readonly count: number;
  #kept: Map<object, unknown> | undefined;
  readonly #matches: string[] = [];

  constructor(
    readonly index: NodeIndex,
    readonly isXml: boolean,
    readonly reading: Reading,
    readonly variables: Record<string, unknown>,
    private readonly namespaces: Record<string, string> | undefined,
  ) {
    this.rows = index.rows;
    this.count = index.rows.length / WIDTH;
  }

  /** Works something out once in this run. */
  once<T>(key: object, make: (run: Evaluation) => T): T {
    this.#kept ??= new Map();
    let value = this.#kept.get(key) as T | undefined;
    if (value === undefined) {
      value = make(this);
      this.#kept.set(key, value);
    }
    return value;
  }

  kind(row: number): number {
    return this.rows[row * WIDTH + KIND] as number;
  }

  parent(row: number): number {
    return this.rows[row * WIDTH + PARENT] as number;
  }

  /** The row after all of a row's content. */
  end(row: number): number {
    return this.rows[row * WIDTH + NEXT] as number;
  }

  isImplied(row: number): boolean {
    return this.rows[row * WIDTH + START] === IMPLIED;
  }

  isRow(node: number): boolean {
    return node < this.count && !isAttribute(node);
  }

  isElement(node: number): boolean {
    return this.isRow(node) && this.kind(node) >= 0;
  }

  addMatch(text: string): number {
    return this.count + (this.#matches.push(text) - 1) * 2;
  }

  isMatchElement(node: number): boolean {
    return node >= this.count && (node - this.count) % 2 === 0;
  }

  nameOf(node: number): string {
    if (isAttribute(node)) {
      return Object.keys(this.index.attributes(Math.floor(node)))[(node % 1) / ATTRIBUTE_STEP - 1] as string;
    }
    return this.isElement(node) ? this.index.nameOf(this.kind(node)) : this.isMatchElement(node) ? 'match' : '';
  }

  attribute(node: number, name: string): string | undefined {
    const attributes = this.isElement(node) && this.index.attributes(node);
    return attributes && Object.hasOwn(attributes, name) ? attributes[name] : undefined;
  }

  /** The value of an attribute on a node or on its nearest ancestor that has it. */
  inherited(node: number, name: string): string | undefined {
    for (let row = Math.floor(node); row > 0 && row < this.count; row = this.parent(row)) {
      const value = this.attribute(row, name);
      if (value !== undefined) return value;
    }
    return undefined;
  }

  /** The namespace that a node is in, or ''. HTML has none. */
  namespaceOf(node: number): string {
    const name = this.nameOf(node);
    const colon = name.indexOf(':');
    if (!this.isXml || !name || (colon < 0 && isAttribute(node))) return '';
    if (name.startsWith('xml:')) return BUILT_IN_PREFIXES.xml as string;
    return this.inherited(node, colon < 0 ? 'xmlns' : `xmlns:${name.slice(0, colon)}`) ?? '';
  }

  localNameOf(node: number): string {
    const name = this.nameOf(node);
    return this.isXml ? name.slice(name.indexOf(':') + 1) : name;
  }

  /** The namespace that a prefix in the query stands for. */
  resolve(prefix: string): string {
    const given = [this.namespaces ?? {}, BUILT_IN_PREFIXES].map((all) =>
      Object.hasOwn(all, prefix) ? all[prefix] : undefined,
    );
    const namespace = given[0] ?? (this.isXml ? this.#declared().get(prefix) : undefined) ?? given[1];
    if (namespace === undefined) throw new Error(`the prefix ${prefix} is not declared. Pass it in { namespaces }`);
    return namespace;
  }

  stringOf(node: number): string {
    if (node >= this.count) return this.#matches[(node - this.count) >> 1] as string;
    if (isAttribute(node)) return this.index.attributes(Math.floor(node))[this.nameOf(node)] as string;
    return this.kind(node) === COMMENT ? this.index.data(node) : this.index.text(node);
  }

  /** What a user gets for a node: texts and attributes are strings. */
  resultOf(node: number): AnyNode | string {
    if (this.isRow(node) && this.kind(node) !== TEXT) return this.index.node(node);
    if (!this.isMatchElement(node)) return this.stringOf(node);
    const text = new Text(this.stringOf(node));
    text.parent = new Element('match', {}, [text]);
    return text.parent;
  }

  toText(value: Value): string {
    if (typeof value === 'object') return value.length ? this.stringOf(value[0] as number) : '';
    return typeof value === 'number' ? withoutExponent(value) : String(value);
  }

  toNumber(value: Value): number {
    if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
    const text = this.toText(value);
    return /^[ \t\r\n]*-?(?:\d+(?:\.\d*)?|\.\d+)[ \t\r\n]*$/.test(text) ? Number(text) : Number.NaN;
  }

  /** The first element of the document. */
  get rootElement(): number | undefined {
    for (let row = 1; row < this.count; row++) if (this.kind(row) > DOCUMENT) return row;
    return undefined;
  }

  #declared(): Map<string, string> {
    let prefixes = declaredPrefixes.get(this.index);
    if (prefixes) return prefixes;
    prefixes = new Map();
    for (let row = this.count - 1; row > 0; row--) {
      const attributes = this.kind(row) >= 0 ? this.index.attributes(row) : {};
      for (const name in attributes)
        if (name.startsWith('xmlns:')) prefixes.set(name.slice(6), attributes[name] as string);
    }
    declaredPrefixes.set(this.index, prefixes);
    return prefixes;
  }
}

export function toBoolean(value: Value): boolean {
  return typeof value === 'object' ? value.length > 0 : !!value;
}

export function toNodes(value: Value | undefined): NodeSet {
  if (typeof value !== 'object') throw new Error(`it has a ${typeof value} where nodes are expected`);
  return value;
}

/** Sorts nodes and drops the duplicates. Most steps give them in order already. */
export function inDocumentOrder(nodes: NodeSet): NodeSet {
  let at = 1;
  while (at < nodes.length && (nodes[at - 1] as number) < (nodes[at] as number)) at++;
  if (at >= nodes.length) return nodes;
  const unique: NodeSet = [];
  for (const node of new Float64Array(nodes).sort()) if (node !== unique[unique.length - 1]) unique.push(node);
  return unique;
}

function withoutExponent(value: number): string {
  const [, sign, first, rest = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e(.+)$/.exec(String(value)) ?? [];
  if (!exponent) return String(value);
  const shift = Number(exponent);
  return shift < 0 ? `${sign}0.${'0'.repeat(-shift - 1)}${first}${rest}` : `${sign}${first}${rest.padEnd(shift, '0')}`;
}
