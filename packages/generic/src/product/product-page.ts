import {
  AnyResponse,
  cleanHtml,
  type Dependency,
  detached,
  extractText,
  field,
  genericRegistry,
  Product,
  returns,
  type Selector,
} from '@crawlee-poet/core';
import { PageNotes } from '../content/page-notes.ts';
import { DataPage } from '../structured-data/data-page.ts';
import { StructuredData } from '../structured-data/structured-data.ts';
import { orNull, webUrl } from '../structured-data/values.ts';
import { chooseAvailability } from './availability.ts';
import { findBrand } from './brand.ts';
import { findDescription, findFeatures } from './description.ts';
import { Evidence } from './evidence.ts';
import { chooseGtins, chooseMpn, chooseProductId } from './identifiers.ts';
import { findBreadcrumbs, findProperties, findRating, findTrait } from './minor-fields.ts';
import { findImages } from './pictures.ts';
import { chooseCurrency } from './price.ts';
import { productProbability } from './probability.ts';
import { chooseSku } from './sku.ts';
import { findVariants } from './variants.ts';
import { COLOR_LABEL, SIZE_LABEL, STYLE_LABEL } from './words/labels.ts';

/** Reads the main product of any page: from its structured data, checked against and completed from what it shows. */
@genericRegistry.handleUrls('')
@returns(Product)
export class GenericProductPage extends DataPage<Product> {
  static override inject: readonly Dependency[] = [AnyResponse, StructuredData, PageNotes];

  readonly #evidence = new Evidence(this.response, this.data);
  readonly #notes: PageNotes;
  #description: Selector | null | undefined;

  constructor(response: AnyResponse, data: StructuredData, notes: PageNotes) {
    super(response, data);
    this.#notes = notes;
  }

  @field override get url(): string {
    return this.response.url;
  }

  @field get canonicalUrl(): string | null {
    return webUrl(this.css('link[rel=canonical]').attr('href'), this.baseUrl);
  }

  @field get name(): string | null {
    return own(this.#evidence.name);
  }

  @field get price(): string | null {
    return this.#evidence.pricing.price;
  }

  @field get regularPrice(): string | null {
    return this.#evidence.pricing.regularPrice;
  }

  @field get currency(): string | null {
    return chooseCurrency(this.#evidence);
  }

  @field get currencyRaw(): string | null {
    return own(this.#evidence.pricing.shown?.currency);
  }

  @field get availability(): string | null {
    return chooseAvailability(this.#evidence);
  }

  @field get sku(): string | null {
    return own(chooseSku(this.#evidence));
  }

  @field get mpn(): string | null {
    return own(chooseMpn(this.#evidence));
  }

  @field get productId(): string | null {
    return own(chooseProductId(this.#evidence));
  }

  @field get gtin(): object[] | null {
    return orNull(chooseGtins(this.#evidence).map(({ type, value }) => ({ type, value: own(value) })));
  }

  @field get brand(): object | null {
    const name = own(findBrand(this.#evidence));
    return name ? { name } : null;
  }

  @field get color(): string | null {
    return own(findTrait(this.#evidence, 'color', COLOR_LABEL));
  }

  @field get size(): string | null {
    return own(findTrait(this.#evidence, 'size', SIZE_LABEL));
  }

  @field get style(): string | null {
    return own(findTrait(this.#evidence, 'pattern', STYLE_LABEL));
  }

  @field get mainImage(): object | null {
    return this.images?.[0] ?? null;
  }

  @field get images(): object[] | null {
    return orNull(findImages(this.#evidence).map((url) => ({ url })));
  }

  @field get breadcrumbs(): object[] | null {
    return findBreadcrumbs(this.#evidence);
  }

  @field get description(): string | null {
    return this.#described && extractText(this.#described);
  }

  @field get descriptionHtml(): string | null {
    return this.#described && cleanHtml(this.#described, this.response);
  }

  @field get features(): string[] | null {
    return orNull(findFeatures(this.#evidence));
  }

  @field get additionalProperties(): object[] | null {
    return orNull(findProperties(this.#evidence).map(({ name, value }) => ({ name: own(name), value: own(value) })));
  }

  @field get aggregateRating(): object | null {
    return findRating(this.#evidence);
  }

  @field get variants(): object[] | null {
    return orNull(findVariants(this.#evidence));
  }

  @field get metadata(): object {
    this.#notes.noteMeta(this.data, this.baseUrl);
    return this.metadataWith(productProbability(this.#evidence));
  }

  get #described(): Selector | null {
    if (this.#description === undefined) this.#description = findDescription(this.#evidence);
    return this.#description;
  }
}

/** A copy that does not keep the page alive. */
function own(text: string | null | undefined): string | null {
  return text ? detached(text) : null;
}
