// The main product as it appears in a framework's state or an analytics data layer.
import { ExactInteger, textOf } from '@crawlee-poet/core';
import { isRecord } from '../structured-data/literal.ts';
import { eventsInScript, stateInAttributes, stateInScript } from '../structured-data/state.ts';
import type { StructuredData } from '../structured-data/structured-data.ts';
import { amountOf, withCents } from '../structured-data/values.ts';
import { type Availability, availabilityOf } from './declared.ts';
import { likeness } from './title.ts';

type Json = Record<string, unknown>;

const NAME_KEYS = [
  'name',
  'title',
  'productName',
  'product_name',
  'item_name',
  'displayName',
  'productTitle',
  'Name',
  'ProductName',
  'content_name',
];
const PRICE_KEYS = [
  /^(?:sale|final|current|special|selling|offer)_?price$/i,
  /^price_amount$/,
  /^(?:product_?)?(?:unit_?)?price$/i,
];
/** Where a price is an object, as in Salesforce's `price.sales.value`. */
const INNER_PRICE_KEY = /^(?:sales?|current|final|gross|value|amount|centAmount)$/i;
const SKU_KEY =
  /^(?:(?:product|item)_?)?sku(?:_?(?:code|id))?$|reference$|^(?:article|item|product|style|part)_?(?:number|no|code)$/i;
const STOCK_KEY = /^(?:(?:is_?)?(?:available|in_?stock|salable)|availableForSale|availability|stock_?status)$/i;
const SOLD_OUT_KEY = /^(?:is_?)?(?:sold_?out|out_?of_?stock)$/i;
const MAX_VALUES = 200_000;
const MAX_RECORDS = 8;

export class EmbeddedProduct {
  /** The objects that carry the product's name, outer ones first. */
  readonly #records: Json[] = [];
  /** The first list of variants that are named after the product. */
  readonly #siblings: unknown[] = [];

  constructor({ dataElements }: StructuredData, name: string | null) {
    if (!name) return;
    // Parsing all scripts would cost more than the page itself, so only those that mention the product are read.
    const word = name.match(/[A-Za-z\d]{3,}/g)?.sort((a, b) => b.length - a.length)[0];
    const mention = new RegExp(word ?? 'price', 'i');
    const scripts = dataElements.scripts.filter((script) => mention.test(textOf(script)));
    const state = [...dataElements.stateHolders.flatMap(stateInAttributes), ...scripts.flatMap(stateInScript)];
    const found = recordsNamed(name, [...state, ...scripts.flatMap(eventsInScript)]);
    this.#records = found.records;
    this.#siblings = found.variants;
  }

  get price(): string | null {
    for (const key of PRICE_KEYS) {
      for (const record of this.#records) {
        const value = valuesAt(record, key)[0];
        // Shopify's product JSON counts in cents.
        const price =
          ('handle' in record || 'public_title' in record) && Number.isInteger(value)
            ? inCents(value)
            : priceIn(value, 2);
        if (price) return price;
      }
    }
    return amountOf(this.#records.find((record) => 'content_name' in record)?.value);
  }

  get currency(): string | null {
    const holders = this.#records.flatMap((record) => [record, record.price].filter(isRecord));
    return textsAt(holders, /^(?:price_?)?currency(?:_?code)?$/i)[0] ?? null;
  }

  get skus(): string[] {
    const variants = this.#records.flatMap(({ variants }) => (Array.isArray(variants) ? variants.slice(0, 1) : []));
    const parts = this.#records.flatMap((record) => valuesAt(record, /^(?:details?|attributes|info)$/));
    return textsAt([...this.#records, ...parts, ...variants].filter(isRecord), SKU_KEY);
  }

  get brand(): string | null {
    return (
      textsAt(this.#records, /^(?:(?:item|product)_?)?(?:brand(?:_?name)?|vendor)$/i).find((one) => /\D/.test(one)) ??
      null
    );
  }

  /** None for a product of one kind only, which Shopify gives a single variant. */
  get variants(): Json[] {
    const listed = this.#records.map(({ variants }) => variants).find(Array.isArray);
    const all = (listed ?? this.#siblings).filter(isRecord);
    return all.length > 1 ? all : [];
  }

  get id(): string | null {
    return textsAt(this.#records, /^(?:(?:product|item)_?)?id$|^content_ids$/i)[0] ?? null;
  }

  get availability(): Availability | null {
    if (this.#records[0] && valuesAt(this.#records[0], SOLD_OUT_KEY)[0] === true) return 'OutOfStock';
    const values = this.#records.flatMap((record) => valuesAt(record, STOCK_KEY));
    return (
      values.map((value) => (typeof value === 'object' ? null : availabilityOf(String(value)))).find(Boolean) ?? null
    );
  }
}

/** Breadth first, with a limit, since state may share one object among very many paths. */
function recordsNamed(name: string, roots: readonly unknown[]): { records: Json[]; variants: unknown[] } {
  const [queue, found] = [[...roots], [] as Json[]];
  let variants: unknown[] | undefined;
  const isName = (own: unknown) =>
    typeof own === 'string' && Math.abs(own.length - name.length) <= name.length / 2 && likeness(own, name) >= 0.85;
  // Shopify's analytics name each variant after its product.
  const isVariant = (value: Json) =>
    'public_title' in value && typeof value.name === 'string' && value.name.startsWith(`${name} - `);
  for (let index = 0; index < queue.length && found.length < MAX_RECORDS; index++) {
    const value = queue[index] as Json;
    if (NAME_KEYS.some((key) => isName(only(value[key]))) || isVariant(value)) found.push(value);
    if (Array.isArray(value) && isRecord(value[0]) && isVariant(value[0])) variants ??= value;
    if (queue.length > MAX_VALUES) continue;
    for (const inner of Object.values(value)) if (typeof inner === 'object' && inner) queue.push(inner);
  }
  return { records: found, variants: variants ?? [] };
}

function valuesAt(record: Json, key: RegExp): unknown[] {
  return Object.keys(record).flatMap((own) => (key.test(own) && record[own] != null ? [only(record[own])] : []));
}

/** Tealium's data layer wraps every value in a list. */
function only(value: unknown): unknown {
  return Array.isArray(value) && value.length === 1 ? value[0] : value;
}

function textsAt(records: readonly Json[], key: RegExp): string[] {
  const values = records.flatMap((record) => valuesAt(record, key));
  return values.flatMap((value) =>
    typeof value === 'string' || typeof value === 'number' || value instanceof ExactInteger
      ? String(value).trim() || []
      : [],
  );
}

function priceIn(value: unknown, depth: number): string | null {
  if (!isRecord(value)) return amountOf(value);
  if (value.centAmount) return inCents(value.centAmount);
  return depth
    ? (valuesAt(value, INNER_PRICE_KEY)
        .map((inner) => priceIn(inner, depth - 1))
        .find(Boolean) ?? null)
    : null;
}

function inCents(value: unknown): string | null {
  const cents = amountOf(value);
  return cents && withCents(String(Number(cents) / 100));
}
