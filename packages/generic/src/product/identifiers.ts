// A product's identifiers other than its SKU, and how a code is told from other text.

import { parseGtin } from '@crawlee-poet/core';
import { type Box, lineage } from '../content/box.ts';
import type { Entity } from '../structured-data/entity.ts';
import type { Evidence } from './evidence.ts';
import { type Labelled, labelledAs } from './labelled.ts';
import { GTIN_LABEL, MODEL_LABEL, MPN_LABEL } from './words/labels.ts';

const ID_ATTRIBUTE = /^data-(?:(?:product|item)[_-]?id|pid|id-product)$/;
/** The fields in which the cart forms of the common platforms name the product. */
const ID_INPUT = /^(?:product|products?[_-]?id|id_product|add-to-cart|item_?id|pid|goods_id)$/i;
const ID_PARAMETER =
  /^(?:id_product|pid|product|(?:products?|prod|prd|item|goods|article|i)[_-]?(?:id|no|code|number))$/i;
const GTIN_PROPERTIES = ['gtin', 'gtin13', 'gtin12', 'gtin14', 'gtin8', 'isbn', 'ean', 'upc'];
/** The distance from the title, in text nodes. */
export const CLOSE = 60;

/** The code that a value starts with: it has a digit or is in capitals, and may come in groups such as `175 004 A`. */
export function codeIn(value: string): string | null {
  const text = value.slice(0, 80).replace(/^[#№ ([]+|[.,;)\]]+$/g, '');
  const code = /^[^\s,;|()]+(?: [A-Z\d][A-Z\d./-]*(?=$| [A-Z\d./-]+(?: |$)))*/.exec(text)?.[0] ?? '';
  const isCode = /\d/.test(code) || (code === text && /^[A-Z_-]{4,}$|^\w+(?:[_-]\w+)+$/.test(code));
  return isCode && code.length >= 2 && code.length <= 40 && !/[{}$€£%<>]|^https?:|^\d+[.,]\d\d [A-Z]{3}$/.test(code)
    ? code
    : null;
}

/** On what encloses the title, or on a button or form near it. */
export function attributeNearTitle({ focus, outline }: Evidence, name: RegExp): string | null {
  const boxes = [
    ...(focus.title ? lineage(focus.title, 12) : []),
    ...focus.nearest([...outline.tagged('button'), ...outline.tagged('form')], 2 * CLOSE),
  ];
  for (const { element } of boxes) {
    for (const key in element.attribs) {
      const code = name.test(key) && codeIn(element.attribs[key] as string);
      if (code) return code;
    }
  }
  return null;
}

/** The value of a form's field near the title. */
export function fieldNearTitle({ focus, outline }: Evidence, name: RegExp): string | null {
  const isField = (box: Box) => focus.distance(box.start) <= 4 * CLOSE && name.test(box.element.attribs.name ?? '');
  const inputs = outline.tagged('input').filter(isField);
  return codeIn(focus.nearest(inputs, 4 * CLOSE)[0]?.element.attribs.value ?? '');
}

/** A step of the path that is a code, or a long number at either end of one. */
const ID_IN_PATH = /^((?=.*\d)[A-Z\d]{6,20})(?:\.\w+)?$|(?:^|[_.,-])[a-zA-Z]?(\d{5,})(?:\.\w+)?$|^(\d{5,})[_-]/;

export function idInUrl({ response, pricing }: Evidence): string | null {
  const url = pricing.price ? URL.parse(response.url) : null;
  const isId = ([key, value]: [string, string]) => /^sku$/i.test(key) || (ID_PARAMETER.test(key) && value.length > 4);
  const steps = url?.pathname.split('/').filter((step) => step && step.length < 300) ?? [];
  const inPath = steps.slice(-2).flatMap((step) => ID_IN_PATH.exec(step)?.slice(1).find(Boolean) ?? []);
  const plainId = [url?.searchParams.get('id') ?? '', ...steps].find((one) => /^\d{7,}$/.test(one));
  return codeIn([...(url?.searchParams ?? [])].find(isId)?.[1] ?? '') ?? inPath.at(-1) ?? plainId ?? null;
}

export function chooseProductId(evidence: Evidence): string | null {
  return (
    evidence.declared.text('productID', 'productGroupID', 'inProductGroupWithID') ??
    fieldNearTitle(evidence, ID_INPUT) ??
    attributeNearTitle(evidence, ID_ATTRIBUTE) ??
    idInUrl(evidence)
  );
}

export function chooseMpn(evidence: Evidence): string | null {
  const declared =
    evidence.declared.common('mpn') ?? evidence.declared.common('offers.mpn') ?? evidence.meta('product:mfr_part_no');
  const model = () =>
    [evidence.declared.common('model'), modelCode(evidence)].find((one) => one && codeIn(one) === one);
  return declared ?? codeIn(labelledAs(evidence.labelled, MPN_LABEL) ?? '') ?? model() ?? null;
}

/** What follows "Model:" close to the title, if that is one word and neither a year nor a barcode. */
export function modelCode({ labelled }: Evidence): string | null {
  const isModel = ({ key, value, distance, isRow }: Labelled) =>
    distance <= CLOSE &&
    MODEL_LABEL.test(key) &&
    (/^[^\s{}<>]{3,40}$/.test(value) || codeIn(value) === value) &&
    !/^(?:(?:19|20)\d\d|\d{12,14}|n\/a|none)$/i.test(value) &&
    // In a table of specifications, a plain word is the name of a model, and no code.
    (!isRow || !!codeIn(value));
  return labelled.find(isModel)?.value ?? null;
}

type Gtin = NonNullable<ReturnType<typeof parseGtin>>;

export function chooseGtins(evidence: Evidence): Gtin[] {
  const { selected, entities, variants, offers } = evidence.declared;
  const own = selected ? [selected.entity, selected.product] : entities.filter((one) => !variants.includes(one));
  const shown = evidence.labelled.filter(({ key }) => GTIN_LABEL.test(key)).map(({ value }) => value);
  const inMeta = ['product:ean', 'product:upc', 'product:isbn', 'product:gtin', 'book:isbn'].map(
    (name) => evidence.meta(name) ?? '',
  );
  return gtinsOf(offers.length === 1 ? [...own, ...offers.map(({ entity }) => entity)] : own, [...inMeta, ...shown]);
}

/** The valid codes of some entities and among some texts, each once. */
export function gtinsOf(entities: readonly Entity[], texts: readonly string[] = []): Gtin[] {
  const all = [
    ...entities.flatMap((entity) => GTIN_PROPERTIES.flatMap((property) => entity.text(property) ?? [])),
    ...texts,
  ];
  const valid = all.flatMap((text) => (text && parseGtin(text)) || []);
  return [...new Map(valid.map((gtin) => [gtin.value, gtin])).values()];
}
