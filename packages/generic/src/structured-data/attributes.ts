// Microdata and RDFa: entities written in the attributes of elements.
import { detached, walk } from '@crawlee-poet/core';
import { type AnyNode, type Element, isTag, isText } from 'domhandler';
import { Entity, MAX_DEPTH } from './entity.ts';

export interface Syntax {
  name: 'microdata' | 'rdfa';
  opensScope(attribs: Element['attribs']): boolean;
  type: string;
  property: string;
  id(attribs: Element['attribs']): string | undefined;
}

export const MICRODATA: Syntax = {
  name: 'microdata',
  // Either attribute alone is a common mistake.
  opensScope: (attribs) => attribs.itemscope !== undefined || (!!attribs.itemtype && !attribs.content && !attribs.href),
  type: 'itemtype',
  property: 'itemprop',
  id: (attribs) => attribs.itemid,
};

export const RDFA: Syntax = {
  name: 'rdfa',
  opensScope: (attribs) => attribs.typeof !== undefined,
  type: 'typeof',
  property: 'property',
  id: (attribs) => attribs.resource ?? attribs.about,
};

const URL_ATTRIBUTE = new Map([
  ...['a', 'area', 'link'].map((tag) => [tag, 'href'] as const),
  ...['img', 'audio', 'video', 'source', 'embed', 'iframe', 'track'].map((tag) => [tag, 'src'] as const),
  ['object', 'data'],
]);
const BREAKS_LINE = /^(?:p|div|br|li|tr|td|th|dt|dd|h[1-6]|section)$/;
/** Each `itemref` rereads a part of the page, so their number has a limit. */
const MAX_REFERENCES = 64;
const MAX_NAMES = 16;
/** Properties whose value may be a plain name as well as an entity. */
const NAMED_THING = /(?:brand|manufacturer|author|creator|publisher|seller|hiringOrganization|category)(?:\s|$)/i;

/** Where an element stands: in which entity, and inside how many properties of any entity. */
interface Place {
  scope: Entity | null;
  depth: number;
}

export class AttributeReader {
  readonly #entities = new Map<Element, Entity>();
  readonly #holdsEntity = new Set<Entity>();
  readonly #places = new Map<AnyNode, Place>();

  constructor(
    private readonly syntax: Syntax,
    private readonly urljoin: (link: string) => string,
  ) {}

  /** `marked` holds the elements that have this syntax's attributes, in document order. */
  read(marked: readonly Element[], root: AnyNode): Entity[] {
    for (const element of marked) this.#visit(element);
    const entities = [...this.#entities.values()];
    if (this.syntax === MICRODATA) this.#followItemrefs(entities, root);
    for (const [element, entity] of this.#entities) this.#nameByText(element, entity);
    return entities;
  }

  /** `<span itemprop="brand" itemscope>Acme</span>` has no properties, so its text is its name. */
  #nameByText(element: Element, entity: Entity): void {
    if (!entity.isEmpty || !NAMED_THING.test(element.attribs[this.syntax.property] ?? '')) return;
    // Text below another entity would be read again for each level.
    if (this.#holdsEntity.has(entity)) return;
    entity.add('name', () => element.attribs.content?.trim() || shownText(element));
  }

  #visit(element: Element): void {
    const { scope, depth } = this.#placeOf(element.parent);
    const { attribs } = element;
    let own: Entity | undefined;
    if (this.syntax.opensScope(attribs)) {
      const id = this.syntax.id(attribs);
      own = new Entity(this.syntax.name, id ? detached(id) : null, element);
      own.addTypes(tokens(attribs[this.syntax.type]));
      this.#entities.set(element, own);
      if (scope) this.#holdsEntity.add(scope);
    }
    const isProperty = !!scope && depth < MAX_DEPTH && this.#assign(element, scope);
    this.#places.set(element, { scope: own ?? scope, depth: depth + Number(isProperty) });
  }

  #assign(element: Element, scope: Entity): boolean {
    const names = tokens(element.attribs[this.syntax.property] ?? this.#relation(element));
    for (const name of names) scope.add(name, this.#entities.get(element) ?? (() => this.#value(element, name)));
    return names.length > 0;
  }

  /** RDFa names a nested entity by a `rel`, on the element itself or on a wrapper. */
  #relation({ attribs, parent }: Element): string | undefined {
    if (this.syntax !== RDFA) return undefined;
    return attribs.rel ?? (parent && isTag(parent) ? parent.attribs.rel : undefined);
  }

  /** Remembers the answer for each ancestor passed, so that no path is climbed twice. */
  #placeOf(start: AnyNode | null): Place {
    const passed: AnyNode[] = [];
    let node = start;
    for (; node && !this.#places.has(node); node = node.parent) passed.push(node);
    const place = (node && this.#places.get(node)) ?? { scope: null, depth: 0 };
    for (const one of passed) this.#places.set(one, place);
    return place;
  }

  #value(element: Element, property: string): string {
    const { attribs, name } = element;
    if (attribs.content?.trim()) return attribs.content;
    const link = attribs.resource ?? attribs[URL_ATTRIBUTE.get(name) ?? 'href'];
    // By the standard a link's value is its URL, but whoever marks one as a name means its text.
    const meansText = name === 'a' && /(?:name|brand|author|manufacturer|title|category|sku)$/i.test(property);
    if (link && !meansText) return this.urljoin(link);
    return attribs.datetime ?? attribs.value ?? shownText(element);
  }

  #followItemrefs(entities: readonly Entity[], root: AnyNode): void {
    const references = entities
      .flatMap((entity) => tokens(entity.node?.attribs.itemref).map((id) => ({ entity, id })))
      .slice(0, MAX_REFERENCES);
    if (!references.length) return;
    const byId = new Map<string | undefined, Element>();
    walk(root, (node) => {
      if (isTag(node) && !byId.has(node.attribs.id)) byId.set(node.attribs.id, node);
    });
    for (const { entity, id } of references) {
      const target = byId.get(id);
      if (target) walk(target, (node) => isTag(node) && this.#adopt(node, entity));
    }
  }

  /** Says whether to look inside the element. */
  #adopt(element: Element, entity: Entity): boolean {
    if (element === entity.node) return false;
    return !this.#assign(element, entity) && !this.#entities.has(element);
  }
}

function tokens(list: string | undefined): string[] {
  return list?.trim() ? list.trim().split(/\s+/, MAX_NAMES) : [];
}

function shownText(element: Element): string {
  let text = '';
  walk(element, (node) => {
    if (isText(node)) text += node.data;
    else if (isTag(node) && BREAKS_LINE.test(node.name)) text += '\n';
    return !isTag(node) || (node.name !== 'script' && node.name !== 'style');
  });
  return text.trim();
}
