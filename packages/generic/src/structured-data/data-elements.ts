import type { SelectableResponse } from '@crawlee-poet/core';
import type { Element } from 'domhandler';
import { STATE_ATTRIBUTES } from './state.ts';

/** The elements that may hold data, in document order. Queries find them without reading every other element. */
export class DataElements {
  readonly #found = new Map<string, Element[]>();

  constructor(private readonly response: SelectableResponse) {}

  get jsonLd(): Element[] {
    return this.#select('script').filter(isJsonLd);
  }

  get scripts(): Element[] {
    return this.#select('script').filter((script) => !isJsonLd(script));
  }

  get meta(): Element[] {
    return this.#select('meta');
  }

  get microdata(): Element[] {
    return this.#select('[itemscope], [itemtype], [itemprop]');
  }

  get rdfa(): Element[] {
    return this.#select('[typeof]').length ? this.#select('[typeof], [property], [rel*=":"]') : [];
  }

  get stateHolders(): Element[] {
    return this.#select(STATE_ATTRIBUTES.map((name) => `[${name}]`).join(', '));
  }

  #select(query: string): Element[] {
    const found = this.#found.get(query) ?? this.response.css(query).map(({ node }) => node as Element);
    this.#found.set(query, found);
    return found;
  }
}

function isJsonLd({ attribs }: Element): boolean {
  return /ld\+json/i.test(attribs.type ?? '');
}
