// The variants that a page carries as JSON for its scripts.
import { isTextOrNumber, parseJson, textOf } from '@crawlee-poet/core';
import { lineage } from '../content/box.ts';
import { isRecord, LiteralReader } from '../structured-data/literal.ts';
import { amountOf, orNull, type Property, webUrl } from '../structured-data/values.ts';
import type { Evidence } from './evidence.ts';
import { CLOSE } from './identifiers.ts';
import { chooseCurrency } from './price.ts';
import { COLOR_LABEL, SIZE_LABEL } from './words/labels.ts';

type Json = Record<string, unknown>;

const VARIANTS_ATTRIBUTE = /^data-(?:product[_-])?(?:variations|variants|combinations)(?:-json)?$/;
/** Magento lists each option with the ids of the variants that have it. */
const OPTION_TABLE = /\{"attributes":\{"\d+":\{/;
const MAX_VARIANTS = 300;

export function variantsInData(evidence: Evidence): object[] {
  const inAttribute = recordsInAttribute(evidence);
  const variants = (inAttribute.length ? inAttribute : recordsInScripts(evidence))
    .slice(0, MAX_VARIANTS)
    .map((record) => variantFrom(record, evidence))
    .filter((one) => one.sku || one.price || one.additionalProperties);
  return inShownCurrency(variants, evidence);
}

function recordsInAttribute({ focus, outline }: Evidence): Json[] {
  const boxes = [
    ...(focus.title ? lineage(focus.title, 8) : []),
    ...outline.between(focus.position, focus.position + CLOSE),
  ];
  for (const box of boxes) {
    for (const name in box.element.attribs) {
      const isData = name.length > 12 && VARIANTS_ATTRIBUTE.test(name) && !focus.isElsewhere(box);
      const records = isData ? recordsIn(parsed(box.attr(name))) : [];
      if (records.length) return records;
    }
  }
  return [];
}

function recordsInScripts(evidence: Evidence): Json[] {
  for (const script of evidence.data.dataElements.scripts) {
    const text = textOf(script);
    const table = text.includes('"products":["') && OPTION_TABLE.exec(text);
    // A listing has such a table for each of its tiles.
    if (table && !OPTION_TABLE.test(text.slice(table.index + 1)))
      return recordsInTable(new LiteralReader(text, table.index).read());
    if (text.includes('"public_title"')) return evidence.embedded.variants;
  }
  return [];
}

function recordsInTable(table: unknown): Json[] {
  const { attributes, optionPrices, sku } = Object(table);
  const byId = new Map<string, Json>();
  for (const { label: name, options } of recordsIn(attributes)) {
    for (const { label, products } of recordsIn(options)) {
      for (const id of Array.isArray(products) ? products.slice(0, MAX_VARIANTS) : [])
        byId.set(String(id), { ...byId.get(String(id)), [String(name)]: label });
    }
  }
  return [...byId].map(([id, options]) => {
    const { finalPrice: price, oldPrice: regular_price } = Object(optionPrices?.[id]);
    return { id, options, sku: sku?.[id], price, regular_price };
  });
}

/** A plug-in may convert the price that the page shows and leave the data as it is. Those amounts are then left out. */
function inShownCurrency(variants: Json[], { pricing }: Evidence): object[] {
  const isNear = ({ price }: Json) => Math.abs(Math.log(Number(price) / Number(pricing.price))) < 0.3;
  if (!pricing.price || variants.some(isNear)) return variants;
  return variants.map((one) => ({ ...one, price: null, regularPrice: null, currency: null }));
}

function parsed(json: string): unknown {
  try {
    return parseJson(json);
  } catch {
    return null;
  }
}

function recordsIn(collection: unknown): Json[] {
  return Object.values(Object(collection)).slice(0, MAX_VARIANTS).filter(isRecord);
}

function variantFrom(record: Json, evidence: Evidence): Json {
  const first = (...keys: string[]) => keys.map((key) => record[key]).find((value) => value != null && value !== '');
  const price = amountLike(first('display_price', 'sale_price', 'price'), evidence);
  const regular = amountLike(first('display_regular_price', 'regular_price', 'compare_at_price'), evidence);
  const isInStock = first('is_in_stock', 'in_stock', 'inStock', 'available');
  const image = first('image', 'featured_image');
  const url = webUrl(textIn(isRecord(image) ? (image.url ?? image.src) : image), evidence.response.baseUrl);
  const properties = propertiesIn(first('attributes', 'options'));
  const values = recordsIn(record.option_values).flatMap((one) => textIn(one.presentation ?? one.name) ?? []);
  return {
    name: textIn(first('public_title', 'name', 'title')) ?? (values.join(' / ') || null),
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

function propertiesIn(options: unknown): Property[] {
  return Object.entries(isRecord(options) ? options : {}).flatMap(([key, given]) => {
    const [name, value] = [key.replace(/^attribute_(?:pa_)?/, ''), textIn(given)];
    return name && value ? [{ name, value }] : [];
  });
}

/** Scripts count in units or in cents. The reading that is nearer to the product's own price is the right one. */
function amountLike(value: unknown, { pricing }: Evidence): string | null {
  const amount = amountOf(isRecord(value) ? value.amount : value);
  if (!amount || !Number.isInteger(Number(amount))) return amount;
  if (!Number(pricing.price)) return null;
  return Number(amount) / Number(pricing.price) > 30 ? amountOf(Number(amount) / 100) : amount;
}

function textIn(value: unknown): string | null {
  return isTextOrNumber(value) ? String(value).trim() || null : null;
}
