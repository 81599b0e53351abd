import { createRequire } from 'node:module';
import {
  type AnyNode,
  type ChildNode,
  Comment,
  Document,
  Element,
  type ParentNode,
  ProcessingInstruction,
  Text,
} from 'domhandler';
import type { DefaultTreeAdapterTypes as Parsed, Token } from 'parse5';
import { isImplied, parentPast } from './dom/implied.ts';
import { lowerAscii } from './lazy/attributes.ts';
import { type DepthLimit, NODE_LIMIT, PARSE5_LIMIT } from './lazy/limits.ts';

type Library = typeof import('parse5');
let library: Library | undefined;

function parse5(): Library {
  library ??= createRequire(import.meta.url)('parse5') as Library;
  return library;
}

const MAY_BE_IMPLIED = new Set(['html', 'head', 'body', 'table', 'tbody', 'tr', 'colgroup']);

/** The slow way to the tree that the scanner makes, for the pages that it cannot read. */
export function parseWithParse5(html: string, limit: DepthLimit, impliesTable: boolean): Document {
  PARSE5_LIMIT.check(html.length);
  const reader = new Reader(limit);
  const text = html.replace(/^\uFEFF/, '');
  const document = new Document([]);
  reader.copy(reader.parse(impliesTable ? `<table>${text}` : text, impliesTable), document);
  return Object.assign(document, { hasImplied: reader.hasImplied, displaced: reader.displaced() });
}

class Reader {
  hasImplied = false;
  readonly #implied = new Set<Parsed.Element>();
  /** Every element in the order in which it was made, and its copy. */
  readonly #elements = new Map<Parsed.Element, Element | undefined>();
  readonly #displaced: [holder: Parsed.Element, from: number, to: number][] = [];
  #made = 0;

  constructor(private readonly limit: DepthLimit) {}

  parse(html: string, impliesTable: boolean, context?: Parsed.Element): Parsed.ParentNode {
    const { Parser, defaultTreeAdapter } = parse5();
    const { limit } = this;
    const implied = this.#implied;
    let written: Token.Attribute[] | undefined;
    let skipsTag = impliesTable;
    let depth = 0;
    const [elements, displaced] = [this.#elements, this.#displaced];
    /** A head or a form that the source has not ended, and the number of elements at the time that the parser did. */
    let head: { element: Parsed.Element; from?: number } | undefined;
    let form: typeof head;
    const end = (holder: typeof head): undefined => {
      if (holder?.from) displaced.push([holder.element, holder.from, elements.size]);
    };
    const treeAdapter: typeof defaultTreeAdapter = {
      ...defaultTreeAdapter,
      createElement: (name, namespace, attributes) => {
        this.#count();
        const element = defaultTreeAdapter.createElement(name, namespace, attributes);
        if (attributes !== written && MAY_BE_IMPLIED.has(name)) implied.add(element);
        elements.set(element, undefined);
        if (name === 'head' && attributes === written) head = { element };
        if (name === 'body' && head) head.from = elements.size;
        return element;
      },
      createCommentNode: (data) => {
        this.#count();
        return defaultTreeAdapter.createCommentNode(data);
      },
      adoptAttributes(element, attributes) {
        implied.delete(element);
        defaultTreeAdapter.adoptAttributes(element, attributes);
      },
      onItemPush: (element) => limit.check(implied.has(element) ? depth : ++depth),
      onItemPop: (element) => void (implied.has(element) || depth--),
    };
    class BoundedParser extends Parser<Parsed.DefaultTreeAdapterMap> {
      override onStartTag(token: Token.TagToken): void {
        written = skipsTag ? undefined : token.attrs;
        skipsTag = false;
        limit.charge(depth);
        if (token.tagName === 'body') head = end(head);
        const before = this.formElement;
        super.onStartTag(token);
        const element = this.formElement;
        if (element && element !== before && element !== this.openElements.current)
          form = { element, from: elements.size };
      }

      override onEndTag(token: Token.TagToken): void {
        limit.charge(depth);
        if (token.tagName === 'head') head = end(head);
        super.onEndTag(token);
        if (!this.formElement) form = end(form);
      }
    }
    if (!context) return BoundedParser.parse<Parsed.DefaultTreeAdapterMap>(html, { treeAdapter });
    const parser = BoundedParser.getFragmentParser(context, { treeAdapter, scriptingEnabled: false });
    parser.tokenizer.write(html, true);
    return parser.getFragment();
  }

  /** Copies parse5's nodes into domhandler's, without recursion. */
  copy(from: Parsed.ParentNode, to: ParentNode, isInFallback = false): void {
    const pending: [Parsed.ParentNode, ParentNode][] = [[from, to]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [source, parent] = next;
      for (const child of ('content' in source ? source.content : source).childNodes) {
        const node = this.#convert(child);
        append(parent, node);
        if (!('childNodes' in child)) continue;
        const fallback = isInFallback ? undefined : fallbackMarkupOf(child);
        if (fallback === undefined) pending.push([child, node as Element]);
        else {
          const context = parse5().defaultTreeAdapter.createElement('div', child.namespaceURI, []);
          this.copy(this.parse(fallback, false, context), node as Element, true);
        }
      }
    }
  }

  displaced(): Map<Element, Element[]> | undefined {
    if (!this.#displaced.length) return undefined;
    const copies = [...this.#elements.values()];
    const outermost = (written: Set<AnyNode | null | undefined>) =>
      ([...written] as Element[]).filter(
        (one) =>
          one && !isImplied(one) && !written.has(parentPast(one, (node) => isImplied(node) && written.has(node))),
      );
    return new Map(
      this.#displaced.map(([holder, from, to]) => [
        this.#elements.get(holder) as Element,
        outermost(new Set(copies.slice(from, to))),
      ]),
    );
  }

  /** A node is counted with the text that may follow it. */
  #count(): void {
    this.#made += 2;
    NODE_LIMIT.check(this.#made);
  }

  #convert(node: Parsed.ChildNode): ChildNode {
    if ('value' in node) return new Text(node.value);
    if ('data' in node) return new Comment(node.data);
    if ('publicId' in node) return new ProcessingInstruction('!doctype', doctypeOf(node));
    const attribs: Record<string, string> = {};
    for (const { prefix, name, value } of node.attrs) attribs[lowerAscii(prefix ? `${prefix}:${name}` : name)] = value;
    const element = new Element(lowerAscii(node.tagName), attribs);
    this.#elements.set(node, element);
    if (!this.#implied.has(node)) return element;
    this.hasImplied = true;
    return Object.assign(element, { isImplied: true });
  }
}

/** A browser keeps the content of these elements as text. Here it is markup, since it holds real pictures and links. */
function fallbackMarkupOf({ tagName, namespaceURI, childNodes: [text] }: Parsed.Element): string | undefined {
  const isFallback = (tagName === 'noscript' || tagName === 'noframes') && namespaceURI === parse5().html.NS.HTML;
  return isFallback && text && 'value' in text ? text.value : undefined;
}

function doctypeOf({ name, publicId, systemId }: Parsed.DocumentType): string {
  const identifiers = [publicId, systemId].filter(Boolean).map((identifier) => ` "${identifier}"`);
  return `!DOCTYPE ${name}${publicId ? ' PUBLIC' : systemId ? ' SYSTEM' : ''}${identifiers.join('')}`;
}

function append(parent: ParentNode, node: ChildNode): void {
  node.parent = parent;
  node.prev = parent.children.at(-1) ?? null;
  if (node.prev) node.prev.next = node;
  parent.children.push(node);
}
