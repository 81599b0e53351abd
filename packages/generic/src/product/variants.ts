import { currencyCodeOf, isTextOrNumber, parseJson } from '@crawlee-poet/core';
import { lineage } from '../content/box.ts';
import type { Entity } from '../structured-data/entity.ts';
import { isRecord } from '../structured-data/literal.ts';
import { amountOf, imageUrls, orNull, propertiesOf, webUrl } from '../structured-data/values.ts';
import { type Offer, offersOf } from './declared.ts';
import type { Evidence } from './evidence.ts';
import { CLOSE, gtinsOf } from './identifiers.ts';
import { chooseCurrency } from './price.ts';
import { COLOR_LABEL, SIZE_LABEL } from './words/labels.ts';

const VARIANTS_ATTRIBUTE = /^data-(?:product[_-])?(?:variations|variants|combinations)(?:-json)?$/;
const MAX_VARIANTS = 300;

/** The declared variants, else those that the cart form carries for its script. */
export function findVariants(evidence: Evidence): object[] {
  const declared = declaredVariants(evidence);
  return declared.length ? declared : variantsInAttribute(evidence);
}

/** Variants are declared as products of their own, or as one product's offers with a SKU or a name each. */
function declaredVariants({ declared, response }: Evidence): object[] {
  const base = response.baseUrl;
  const pricedOffer = (variant: Entity) => offersOf(variant).find(({ price }) => price);
  if (declared.variants.length) return declared.variants.map((one) => variantOf(one, pricedOffer(one), base));
  const subjectOf = ({ entity }: Offer) => entity.entity('itemOffered') ?? entity;
  const named = declared.offers.filter((offer) => offer.entity.is('Offer') && subjectOf(offer).text('sku', 'name'));
  const distinct = [...new Map(named.map((offer) => [subjectOf(offer).text('sku', 'name'), offer])).values()];
  return distinct.length > 1 ? distinct.map((offer) => variantOf(subjectOf(offer), offer, base)) : [];
}

function variantOf(entity: Entity, offer: Offer | undefined, base: string): object {
  const images = imageUrls(entity.all('image'), base).map((url) => ({ url }));
  return {
    url: webUrl(entity.text('url') ?? offer?.entity.text('url'), base),
    name: entity.text('name'),
    price: offer?.price,
    regularPrice: Number(offer?.regularPrice) > Number(offer?.price) ? offer?.regularPrice : null,
    currency: currencyCodeOf(offer?.currency ?? ''),
    availability: offer?.availability,
    sku: entity.text('sku', 'offers.sku'),
    mpn: entity.text('mpn'),
    productId: entity.text('productID'),
    gtin: orNull(gtinsOf([entity])),
    color: entity.text('color'),
    size: entity.text('size'),
    style: entity.text('pattern'),
    mainImage: images[0],
    images: orNull(images),
    additionalProperties: orNull(propertiesOf(entity.all('additionalProperty'))),
  };
}

function variantsInAttribute(evidence: Evidence): object[] {
  const { focus, outline } = evidence;
  const boxes = [
    ...(focus.title ? lineage(focus.title, 8) : []),
    ...outline.between(focus.position, focus.position + CLOSE),
  ];
  for (const box of boxes) {
    for (const name in box.element.attribs) {
      const records =
        name.length > 12 && VARIANTS_ATTRIBUTE.test(name) && !focus.isElsewhere(box) ? recordsIn(box.attr(name)) : [];
      const variants = records.map((record) => variantFrom(record, evidence)).filter((one) => one.sku || one.price);
      if (variants.length) return inShownCurrency(variants, evidence);
    }
  }
  return [];
}

/** A plug-in may convert the price that the page shows and leave the data as it is. Those amounts are then left out. */
function inShownCurrency(variants: Record<string, unknown>[], { pricing }: Evidence): object[] {
  const isNear = ({ price }: Record<string, unknown>) =>
    Math.abs(Math.log(Number(price) / Number(pricing.price))) < 0.3;
  if (!pricing.price || variants.some(isNear)) return variants;
  return variants.map((one) => ({ ...one, price: null, regularPrice: null, currency: null }));
}

function recordsIn(json: string): Record<string, unknown>[] {
  try {
    return Object.values(parseJson(json) ?? {})
      .slice(0, MAX_VARIANTS)
      .filter(isRecord);
  } catch {
    return [];
  }
}

function variantFrom(record: Record<string, unknown>, evidence: Evidence): Record<string, unknown> {
  const first = (...keys: string[]) => keys.map((key) => record[key]).find((value) => value != null && value !== '');
  const price = amountLike(first('display_price', 'sale_price', 'price'), evidence);
  const regular = amountLike(first('display_regular_price', 'regular_price', 'compare_at_price'), evidence);
  const isInStock = first('is_in_stock', 'in_stock', 'inStock', 'available');
  const image = first('image', 'featured_image');
  const url = webUrl(textIn(isRecord(image) ? (image.url ?? image.src) : image), evidence.response.baseUrl);
  const options = first('attributes', 'options');
  const properties = Object.entries(isRecord(options) ? options : {}).flatMap(([key, given]) => {
    const [name, value] = [key.replace(/^attribute_(?:pa_)?/, ''), textIn(given)];
    return name && value ? [{ name, value }] : [];
  });
  return {
    name: textIn(first('name', 'title')),
    price,
    regularPrice: price && Number(regular) > Number(price) ? regular : null,
    currency: price && chooseCurrency(evidence),
    availability: typeof isInStock === 'boolean' ? (isInStock ? 'InStock' : 'OutOfStock') : null,
    sku: textIn(record.sku),
    productId: textIn(first('variation_id', 'id')),
    color: properties.find(({ name }) => COLOR_LABEL.test(name))?.value,
    size: properties.find(({ name }) => SIZE_LABEL.test(name))?.value,
    mainImage: url && { url },
    additionalProperties: orNull(properties),
  };
}

/** Scripts count in units or in cents. The reading that is nearer to the product's own price is the right one. */
function amountLike(value: unknown, { pricing }: Evidence): string | null {
  const amount = amountOf(value);
  if (!amount || !Number.isInteger(Number(amount))) return amount;
  if (!Number(pricing.price)) return null;
  return Number(amount) / Number(pricing.price) > 30 ? amountOf(Number(amount) / 100) : amount;
}

function textIn(value: unknown): string | null {
  return isTextOrNumber(value) ? String(value).trim() || null : null;
}
