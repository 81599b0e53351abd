import type { SelectableResponse } from '@crawlee-poet/core';
import type { AnyNode } from 'domhandler';
import type { StructuredData } from '../structured-data/structured-data.ts';
import { findBuyButtons, findStockRemark } from './availability.ts';
import { type Availability, DeclaredProduct } from './declared.ts';
import { EmbeddedProduct } from './embedded.ts';
import { Focus } from './focus.ts';
import { findLabelled, type Labelled } from './labelled.ts';
import { Layout } from './layout.ts';
import { choosePrice, type Pricing } from './price.ts';
import { type ShownPrice, shownPrices } from './shown-price.ts';
import { documentTitle, findTitle, likeness } from './title.ts';

/** All that a page says about its product, declared or shown. Each part is worked out on first use. */
export class Evidence {
  readonly #known = new Map<string, unknown>();

  constructor(
    readonly response: SelectableResponse,
    readonly data: StructuredData,
  ) {}

  get layout(): Layout {
    return this.#once('layout', () => new Layout(this.response.selector.node as AnyNode));
  }

  get declared(): DeclaredProduct {
    return this.#once('declared', () => {
      const headings = this.layout.tagged('h1').slice(0, 3);
      const titles = [...this.titles, ...headings.map((box) => this.layout.textOf(box))];
      return new DeclaredProduct(this.data, this.response.url, titles);
    });
  }

  /** What the page's metadata calls it. */
  get titles(): string[] {
    return this.#once('titles', () => [this.data.meta['og:title'] ?? '', documentTitle(this.layout)].filter(Boolean));
  }

  get focus(): Focus {
    return this.#once('focus', () => {
      const declared = this.declared.text('name');
      const title = findTitle(this.layout, declared ? [declared, ...this.titles] : this.titles);
      return new Focus(this.layout, title, this.response.url);
    });
  }

  /** The declared name, unless the page's heading is that name without the shop's additions. */
  get name(): string | null {
    return this.#once('name', () => {
      const { title } = this.focus;
      const [declared, shown] = [this.declared.text('name'), title && this.layout.textOf(title)];
      if (!declared) return shown || (this.titles[0]?.split(' | ', 1)[0] ?? null);
      const isPadded = !!shown && declared.startsWith(`${shown} | `);
      const isUnrelated =
        !!shown && title?.element.name === 'h1' && likeness(declared, `${shown} ${this.titles}`) === 0;
      return isPadded || isUnrelated ? shown : declared;
    });
  }

  get embedded(): EmbeddedProduct {
    return this.#once('embedded', () => new EmbeddedProduct(this.data, this.name));
  }

  get prices(): ShownPrice[] {
    return this.#once('prices', () => shownPrices(this.focus));
  }

  get pricing(): Pricing {
    return this.#once('pricing', () => choosePrice(this));
  }

  get labelled(): Labelled[] {
    return this.#once('labelled', () => findLabelled(this.focus));
  }

  get buyButtons(): { enabled: number; disabled: number } {
    return this.#once('buyButtons', () => findBuyButtons(this.focus));
  }

  get stockRemark(): Availability | null {
    return this.#once('stockRemark', () => findStockRemark(this.focus));
  }

  /** The first of these `<meta>` tags that the page has. */
  meta(...names: string[]): string | null {
    return names.map((name) => this.data.meta[name]).find(Boolean) ?? null;
  }

  #once<T>(key: string, make: () => T): T {
    if (!this.#known.has(key)) this.#known.set(key, make());
    return this.#known.get(key) as T;
  }
}
