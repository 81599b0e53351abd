import { type AnyNode, type Element, isComment, isDocument, isTag, isText } from 'domhandler';
import { walk } from './tree.ts';

const [ELEMENT, ATTRIBUTE, TEXT, COMMENT, DOCUMENT] = [1, 2, 3, 8, 9];
const [PRECEDING, FOLLOWING] = [2, 4];
const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

class AttributeList extends Array<ViewNode> {
  item(index: number): ViewNode | null {
    return this[index] ?? null;
  }
}

/** As much of a W3C DOM node as the XPath library reads. */
export class ViewNode {
  nodeValue: string | null = null;
  localName: string | null = null;
  prefix: string | null = null;
  namespaceURI: string | null = null;
  parentNode: ViewNode | null = null;
  ownerElement: ViewNode | null = null;
  firstChild: ViewNode | null = null;
  lastChild: ViewNode | null = null;
  previousSibling: ViewNode | null = null;
  nextSibling: ViewNode | null = null;
  attributes: AttributeList | null = null;
  /** The namespaces declared here and above, by prefix. */
  namespaces: Readonly<Record<string, string>> = {};

  constructor(
    readonly nodeType: number,
    readonly nodeName: string,
    readonly order: number,
    readonly ownerDocument: ViewNode | null,
    readonly source: AnyNode | null,
  ) {}

  compareDocumentPosition(other: ViewNode): number {
    return other.order < this.order ? PRECEDING : FOLLOWING;
  }

  getAttribute(name: string): string | null {
    return this.attributes?.find(({ nodeName }) => nodeName === name)?.nodeValue ?? null;
  }

  getAttributeNS(_namespace: string | null, name: string): string | null {
    return this.getAttribute(name);
  }

  getAttributeNodeNS(_namespace: string, name: string): { value: string; nodeValue: string } | null {
    const value = this.getAttribute(`xml:${name}`);
    return value === null ? null : { value, nodeValue: value };
  }

  append(child: ViewNode): void {
    child.parentNode = this;
    child.previousSibling = this.lastChild;
    if (this.lastChild) this.lastChild.nextSibling = child;
    this.firstChild ??= child;
    this.lastChild = child;
  }
}

/** A W3C view of one document, with the prefixes that it declares anywhere. */
export class DomView {
  readonly prefixes: Record<string, string> = { xml: XML_NAMESPACE };
  readonly #views = new Map<AnyNode, ViewNode>();
  readonly #document: ViewNode;
  #count = 0;

  constructor(
    root: AnyNode,
    readonly isXml: boolean,
  ) {
    this.#document = new ViewNode(DOCUMENT, '#document', this.#count++, null, root);
    this.#document.namespaces = { xml: XML_NAMESPACE };
    walk(root, (node) => this.#add(node));
  }

  of(node: AnyNode): ViewNode {
    return this.#views.get(node) ?? this.#document;
  }

  #add(node: AnyNode): void {
    if (isDocument(node)) return;
    const parent = node.parent ? this.of(node.parent) : this.#document;
    const view = isTag(node) ? this.#element(node, parent) : this.#leaf(node);
    // The text of a CDATA section belongs to the element around it.
    this.#views.set(node, view ?? parent);
    if (view) parent.append(view);
  }

  #leaf(node: AnyNode): ViewNode | null {
    if (!isText(node) && !isComment(node)) return null;
    const [type, name] = isText(node) ? [TEXT, '#text'] : [COMMENT, '#comment'];
    return Object.assign(new ViewNode(type, name, this.#count++, this.#document, node), { nodeValue: node.data });
  }

  #element(element: Element, parent: ViewNode): ViewNode {
    const view = new ViewNode(ELEMENT, element.name, this.#count++, this.#document, element);
    view.attributes = new AttributeList();
    view.namespaces = parent.namespaces;
    for (const [name, value] of Object.entries(element.attribs)) {
      if (this.isXml && /^xmlns(:|$)/.test(name)) {
        view.namespaces = { ...view.namespaces, [name.slice(6)]: value };
        this.prefixes[name.slice(6)] ??= value;
        continue;
      }
      const attribute = new ViewNode(ATTRIBUTE, name, this.#count++, this.#document, null);
      view.attributes.push(Object.assign(attribute, { nodeValue: value, ownerElement: view }));
    }
    for (const named of [view, ...view.attributes]) this.#name(named, view.namespaces);
    return view;
  }

  #name(view: ViewNode, namespaces: Readonly<Record<string, string>>): void {
    const colon = this.isXml ? view.nodeName.indexOf(':') : -1;
    view.localName = view.nodeName.slice(colon + 1);
    view.prefix = colon < 0 ? null : view.nodeName.slice(0, colon);
    if (view.prefix || view.nodeType === ELEMENT) view.namespaceURI = namespaces[view.prefix ?? ''] ?? null;
  }
}

const views = new WeakMap<AnyNode, DomView>();

function rootOf(node: AnyNode): AnyNode {
  let root = node;
  while (root.parent) root = root.parent;
  return root;
}

export function viewAround(node: AnyNode, isXml: boolean): DomView {
  const root = rootOf(node);
  const view = views.get(root) ?? new DomView(root, isXml);
  views.set(root, view);
  return view;
}

/** To be called when a document is about to change. */
export function forgetView(node: AnyNode): void {
  views.delete(rootOf(node));
}
