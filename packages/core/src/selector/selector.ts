import { type AnyNode, isDocument, isTag } from 'domhandler';
import { removeElement } from 'domutils';
import { UsageError } from '../errors.ts';
import { ExactInteger } from '../text/exact-integer.ts';
import { parseJson, stringifyJson } from '../text/json.ts';
import { matchesIn } from '../text/regex.ts';
import { selectCss } from './css.ts';
import { collapseSpaces, detached, oneAttributeOf, textOf } from './dom/tree.ts';
import { selectJmespath } from './jmespath.ts';
import { LazyNode } from './lazy/tree.ts';
import { outerHtml } from './outer-html.ts';
import { parseMarkup, textIn } from './parse.ts';
import { type Source, type SourcePage, withSource } from './source.ts';
import { forgetIndex } from './xpath/node-index.ts';
import { selectXPath, type XPathOptions } from './xpath/select.ts';

export type { XPathOptions };

/**
 * One thing that a query found: an element, a piece of text, an attribute's value or a JSON value.
 *
 * @example Selector.fromHtml('<a href="/next">More</a>').css('a').attr('href'); // '/next'
 */
export class Selector {
  #node: AnyNode | null;
  /** A whole document's text. It is parsed when first queried, as markup or as JSON, whichever the query needs. */
  readonly #source: Source | undefined;
  readonly #value: unknown;
  /** @internal */
  readonly isXml: boolean;
  #json: unknown;
  /** Whether the value is a text that was decoded by itself, and so keeps no page in memory. */
  #isDetached = false;

  private constructor(node: AnyNode | null, value: unknown, isXml: boolean, source?: Source) {
    if (isXml === undefined) throw new UsageError('Make a Selector with Selector.fromHtml(html) or fromXml(xml).');
    this.#node = node;
    this.#value = value;
    this.isXml = isXml;
    this.#source = source;
  }

  static fromHtml(html: string): Selector {
    return new Selector(null, undefined, false, { markup: String(html) });
  }

  /** Names keep their case, and `<link>` and the like may have content. */
  static fromXml(xml: string): Selector {
    return new Selector(null, undefined, true, { markup: String(xml) });
  }

  /** A parsed JSON value, for `jmespath()`. */
  static fromValue(value: unknown): Selector {
    return new Selector(null, value, false);
  }

  /** @internal */
  static fromUnparsed(source: Source, isXml: boolean): Selector {
    return new Selector(null, undefined, isXml, source);
  }

  /** @internal */
  static fromNode(node: AnyNode, isXml = false): Selector {
    return new Selector(node, undefined, isXml);
  }

  /** Tells a whole document which response it came in. @internal */
  belongTo(page: SourcePage): void {
    if (this.#source) this.#source.page ??= page;
  }

  /** The element or document, as a domhandler node; null for text and other values. */
  get node(): AnyNode | null {
    if (!this.#node && this.#source) this.#node = this.#parse(this.#source);
    return this.#node;
  }

  /** What `get()` gives, except that JSON values and XPath numbers and booleans keep their type. */
  get value(): unknown {
    return this.#value === undefined ? this.get() : this.#value;
  }

  /** Searches this element and all inside it. `::text` and `::attr(name)` select text and attribute values. */
  css(query: string): SelectorList {
    const root = this.#markup();
    return this.#wrap(selectCss(root, query, this.isXml), !!LazyNode.placeOf(root));
  }

  /** XPath 1.0. `//` starts at the document, `.//` here. */
  xpath(query: string, options: XPathOptions = {}): SelectorList {
    return this.#wrap(selectXPath(this.#markup(), query, this.isXml, options));
  }

  /** Queries JSON: the document, an element's text, or a value found earlier. Text that is no JSON gives nothing. */
  jmespath(query: string): SelectorList {
    this.#json ??= this.#readJson();
    return listOf(selectJmespath(this.#json, query).map(Selector.fromValue));
  }

  /** An element's outer HTML; text and attribute values as they are. */
  get(): string {
    if (this.#isDetached) return this.#value as string;
    const [node, value] = [this.#value === undefined ? this.node : null, this.#value];
    if (node) return detached(outerHtml(node, this.isXml));
    if (typeof value === 'boolean') return value ? '1' : '0';
    return typeof value === 'object' && !(value instanceof ExactInteger)
      ? stringifyJson(value)
      : detached(String(value));
  }

  getAll(): string[] {
    return [this.get()];
  }

  /** All the text inside, trimmed, with runs of white space collapsed. */
  text(): string {
    const { node } = this;
    return detached(collapseSpaces(node ? textOf(node) : this.get()));
  }

  attr(name: string): string | null {
    const value = oneAttributeOf(this.node, this.isXml ? name : name.toLowerCase());
    return value && detached(value);
  }

  get attributes(): Record<string, string> {
    const { node } = this;
    const entries = node && isTag(node) ? Object.entries(node.attribs) : [];
    return Object.fromEntries(entries.map(([name, value]) => [name, detached(value)]));
  }

  /** Every match in `get()`: the group named `extract` if there is one, else all groups, else whole matches. */
  re(regex: RegExp | string): string[] {
    const text = this.get();
    // An element's HTML spells a no-break space as an entity, which only a pattern that names it would expect.
    const isPlain = this.#value !== undefined || String(regex).includes('nbsp');
    return matchesIn(isPlain ? text : text.replaceAll('&nbsp;', '\u00a0'), regex).map(detached);
  }

  reFirst(regex: RegExp | string): string | null;
  reFirst<T>(regex: RegExp | string, fallback: T): string | T;
  reFirst(regex: RegExp | string, fallback: unknown = null): unknown {
    return this.re(regex)[0] ?? fallback;
  }

  /** Takes this element out of its document, for every later query. */
  drop(): void {
    const { node } = this;
    if (!node || isDocument(node))
      throw new UsageError('Only an element can be dropped, not text or a whole document.');
    forgetIndex(node);
    removeElement(node);
  }

  toString(): string {
    return this.get();
  }

  toJSON(): unknown {
    return this.value;
  }

  /** Text is searched as markup, so that HTML kept in an attribute or a JSON string can be queried in turn. */
  #markup(): AnyNode {
    return this.node ?? this.#parse({ markup: this.get() });
  }

  #parse(source: Source): AnyNode {
    return withSource(parseMarkup(source.markup, this.isXml, source.maxDepth), source);
  }

  #readJson(): unknown {
    const text = this.#source ? textIn(this.#source.markup) : this.#node ? textOf(this.#node) : this.#value;
    try {
      return typeof text === 'string' ? parseJson(text) : text;
    } catch {
      return null;
    }
  }

  #wrap(found: readonly (AnyNode | string | number | boolean)[], areDetached = false): SelectorList {
    const { isXml } = this;
    return listOf(
      found.map((one) => {
        if (typeof one === 'object') return new Selector(one, undefined, isXml);
        const selector = new Selector(null, one, isXml);
        selector.#isDetached = areDetached;
        return selector;
      }),
    );
  }
}

/**
 * What a query found, in document order. Queries run on every member; `get`, `text` and `attr` read the first.
 *
 * @example response.css('li').map((row) => row.css('b').text());
 */
export class SelectorList extends Array<Selector> {
  /** `map` and the like give plain arrays, since their members need not be selectors. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  css(query: string): SelectorList {
    return listOf(this.flatMap((one) => one.css(query)));
  }

  xpath(query: string, options?: XPathOptions): SelectorList {
    return listOf(this.flatMap((one) => one.xpath(query, options)));
  }

  jmespath(query: string): SelectorList {
    return listOf(this.flatMap((one) => one.jmespath(query)));
  }

  get(): string | null;
  get<T>(fallback: T): string | T;
  get(fallback: unknown = null): unknown {
    return this[0]?.get() ?? fallback;
  }

  getAll(): string[] {
    return this.map((one) => one.get());
  }

  /** All the text inside the first match, trimmed, with runs of white space collapsed. */
  text(): string | null {
    return this[0]?.text() ?? null;
  }

  attr(name: string): string | null {
    return this[0]?.attr(name) ?? null;
  }

  get attributes(): Record<string, string> {
    return this[0]?.attributes ?? {};
  }

  re(regex: RegExp | string): string[] {
    return this.flatMap((one) => one.re(regex));
  }

  reFirst(regex: RegExp | string): string | null;
  reFirst<T>(regex: RegExp | string, fallback: T): string | T;
  reFirst(regex: RegExp | string, fallback: unknown = null): unknown {
    return this.re(regex)[0] ?? fallback;
  }

  drop(): void {
    for (const one of this) one.drop();
  }

  override filter(keep: (selector: Selector, index: number, all: Selector[]) => unknown): SelectorList {
    return listOf(super.filter(keep));
  }

  override slice(start?: number, end?: number): SelectorList {
    return listOf(super.slice(start, end));
  }
}

/** Turns a fresh array into a list in place, since V8 builds and fills a subclass of Array slowly. */
function listOf(selectors: Selector[]): SelectorList {
  return Object.setPrototypeOf(selectors, SelectorList.prototype);
}

/** The selectors that a value stands for, or null if it is not a selection. */
export function selectionOf(value: unknown): readonly Selector[] | null {
  if (value instanceof SelectorList) return value;
  if (value instanceof Selector) return [value];
  return Array.isArray(value) && value.length && value.every((one) => one instanceof Selector) ? value : null;
}
