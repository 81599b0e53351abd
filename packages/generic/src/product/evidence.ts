import { unescape as decodePercents } from 'node:querystring';
import type { SelectableResponse } from '@crawlee-poet/core';
import { Outline } from '../content/outline.ts';
import type { StructuredData } from '../structured-data/structured-data.ts';
import { type BuyButton, findBuyButtons } from './buy-buttons.ts';
import { DeclaredProduct } from './declared.ts';
import { EmbeddedProduct } from './embedded.ts';
import { Focus } from './focus.ts';
import { findLabelled, type Labelled } from './labelled.ts';
import { choosePrice, type Pricing } from './price.ts';
import { type ShownPrice, shownPrices } from './shown-price.ts';
import { findStockRemark, type StockRemark } from './stock-remarks.ts';
import { findTitle, likeness, nameIn } from './title.ts';

/** All that a page says about its product, declared or shown. Each part is worked out on first use. */
export class Evidence {
  readonly #known = new Map<string, unknown>();

  constructor(
    readonly response: SelectableResponse,
    readonly data: StructuredData,
  ) {}

  get outline(): Outline {
    return Outline.of(this.response);
  }

  get declared(): DeclaredProduct {
    return this.#once('declared', () => {
      const headings = this.outline.tagged('h1').slice(0, 3);
      const titles = [...this.titles, ...headings.map((box) => this.outline.shortText(box))];
      return new DeclaredProduct(this.data, this.response.url, titles);
    });
  }

  /** What the page's metadata calls it. */
  get titles(): string[] {
    return this.#once('titles', () => [this.data.meta['og:title'] ?? '', this.outline.title].filter(Boolean));
  }

  get focus(): Focus {
    return this.#once('focus', () => {
      const declared = this.declared.text('name');
      const title = findTitle(this.outline, [declared ?? '', ...this.titles, slugOf(this.response.url)]);
      return new Focus(this.outline, title, this.response.url);
    });
  }

  /** The declared name, unless the page's heading is that name without the shop's additions. */
  get name(): string | null {
    return this.#once('name', () => {
      const { title } = this.focus;
      const [declared, shown] = [this.declared.text('name'), title && nameIn(title, this.outline, this.titles)];
      if (!declared || !title || !shown) return declared ?? (shown || this.titles[0]?.split(' | ', 1)[0] || null);
      const added = declared.toLowerCase().startsWith(shown.toLowerCase()) ? declared.slice(shown.length) : '';
      const isPadded = /^ \| |^ - .{30}/.test(added) || declared === this.outline.shortText(title);
      const isUnrelated = title.tag === 'h1' && likeness(declared, `${shown} ${this.titles}`) === 0;
      return isPadded || isUnrelated ? shown : declared;
    });
  }

  get embedded(): EmbeddedProduct {
    return this.#once('embedded', () => new EmbeddedProduct(this.data, this.name));
  }

  get prices(): ShownPrice[] {
    return this.#once('prices', () => shownPrices(this.focus, this.#allButtons));
  }

  get pricing(): Pricing {
    return this.#once('pricing', () => choosePrice(this));
  }

  get labelled(): Labelled[] {
    return this.#once('labelled', () => findLabelled(this.focus));
  }

  /** The buy buttons that come before the tiles of other products, since those may have buttons too. */
  get buyButtons(): BuyButton[] {
    return this.#once('buyButtons', () => {
      const tile = this.prices.find(({ isInTile, run }) => isInTile && run.index >= this.focus.position);
      const isOwnPriceLater = !!tile && (this.pricing.shown?.run.index ?? 0) >= tile.run.index;
      return this.#allButtons.filter(({ position }) => !tile || isOwnPriceLater || position <= tile.run.index);
    });
  }

  get stockRemark(): StockRemark | null {
    return this.#once('stockRemark', () => findStockRemark(this.focus, this.pricing.shown?.run.index));
  }

  /** The first of these `<meta>` tags that the page has. */
  meta(...names: string[]): string | null {
    return names.map((name) => this.data.meta[name]).find(Boolean) ?? null;
  }

  /** A microdata property that the page gives once, for when broken nesting has left it outside any product. */
  strayProperty(name: string): string | null {
    const all = this.declared.others
      ? []
      : this.data.dataElements.microdata.filter(({ attribs }) => attribs.itemprop === name);
    return all.length === 1 ? (all[0]?.attribs.content ?? all[0]?.attribs.href ?? null) : null;
  }

  get #allButtons(): BuyButton[] {
    return this.#once('allButtons', () => findBuyButtons(this.focus));
  }

  #once<T>(key: string, make: () => T): T {
    if (!this.#known.has(key)) this.#known.set(key, make());
    return this.#known.get(key) as T;
  }
}

function slugOf(url: string): string {
  const steps = URL.parse(url)?.pathname.split('/') ?? [];
  // A path segment that is only a number is not a name.
  return decodePercents(steps.findLast((step) => /\D/.test(step)) ?? '');
}
