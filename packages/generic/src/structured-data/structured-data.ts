import {
  AnyResponse,
  type Dependency,
  detached,
  injectable,
  type SelectableResponse,
  textOf,
} from '@crawlee-poet/core';
import type { AnyNode } from 'domhandler';
import { AttributeReader, MICRODATA, RDFA, type Syntax } from './attributes.ts';
import { DataElements } from './data-elements.ts';
import type { Entity } from './entity.ts';
import { jsonLdEntities, parseJsonLd } from './json-ld.ts';
import { mergeState, stateInAttributes, stateInScript } from './state.ts';

const OPEN_GRAPH = /^(?:og|article|product|book|profile|music|video|place|business):/;

/**
 * The machine-readable data in a page. Each syntax is read on first use, and no script is ever run.
 *
 * @example data.ofType('Product')[0]?.text('offers.price') ?? data.openGraph['product:price:amount']
 */
@injectable
export class StructuredData {
  static inject: readonly Dependency[] = [AnyResponse];

  readonly #response: SelectableResponse;
  readonly #known = new Map<string, unknown>();

  constructor(response: SelectableResponse) {
    this.#response = response;
  }

  /** The entities of any of these types, nested ones too: from JSON-LD, then microdata, then RDFa. */
  ofType(...types: string[]): Entity[] {
    return this.entities.filter((entity) => entity.is(...types));
  }

  /** Every entity of every syntax. */
  get entities(): readonly Entity[] {
    return this.#once('entities', () => [...this.jsonLd, ...this.microdata, ...this.rdfa]);
  }

  /** Every JSON-LD entity, outer ones first, with `@id` references resolved. Broken blocks are read as far as they go. */
  get jsonLd(): readonly Entity[] {
    return this.#once('jsonLd', () =>
      jsonLdEntities(this.dataElements.jsonLd.flatMap((one) => parseJsonLd(textOf(one)))),
    );
  }

  get microdata(): readonly Entity[] {
    return this.#inAttributes(MICRODATA);
  }

  get rdfa(): readonly Entity[] {
    return this.#inAttributes(RDFA);
  }

  /** The first content of each `<meta>`, by its `property`, `name` or `http-equiv` in lower case. */
  get meta(): Readonly<Record<string, string>> {
    return this.#once('meta', () => {
      const meta: Record<string, string> = Object.create(null);
      for (const [name, content] of this.#metaPairs) meta[name] ??= content;
      return meta;
    });
  }

  /** The Open Graph part of `meta`, under whole names: `og:title`, `product:price:amount`. */
  get openGraph(): Readonly<Record<string, string>> {
    return this.#once('openGraph', () =>
      Object.fromEntries(Object.entries(this.meta).filter(([name]) => OPEN_GRAPH.test(name))),
    );
  }

  /** Every content of a `<meta>` that may repeat, such as `og:image`. */
  metaAll(name: string): string[] {
    return this.#metaPairs.filter(([own]) => own === name.toLowerCase()).map(([, content]) => content);
  }

  /** The JSON that frameworks embed, by its script's id or its variable's name: `__NEXT_DATA__`, `dataLayer`. */
  get state(): Readonly<Record<string, unknown>> {
    const { scripts, stateHolders } = this.dataElements;
    return this.#once('state', () =>
      mergeState([...scripts.flatMap(stateInScript), ...stateHolders.flatMap(stateInAttributes)]),
    );
  }

  /** @internal */
  get dataElements(): DataElements {
    return this.#once('carriers', () => new DataElements(this.#response));
  }

  get #root(): AnyNode {
    return this.#response.selector.node as AnyNode;
  }

  get #metaPairs(): [name: string, content: string][] {
    return this.#once('metaPairs', () =>
      this.dataElements.meta.flatMap(({ attribs }) => {
        const content = (attribs.content ?? attribs.value)?.trim();
        const names = content ? new Set([attribs.property, attribs.name, attribs['http-equiv']]) : [];
        return [...names].flatMap((name) => (name ? [[name.trim().toLowerCase(), detached(content as string)]] : []));
      }),
    ) as [string, string][];
  }

  #inAttributes(syntax: Syntax): Entity[] {
    return this.#once(syntax.name, () =>
      new AttributeReader(syntax, (link) => this.#response.urljoin(link)).read(
        this.dataElements[syntax.name],
        this.#root,
      ),
    );
  }

  #once<T>(key: string, make: () => T): T {
    if (!this.#known.has(key)) this.#known.set(key, make());
    return this.#known.get(key) as T;
  }
}
