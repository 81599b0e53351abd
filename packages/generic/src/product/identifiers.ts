import { parseGtin } from '@crawlee-poet/core';
import type { Entity } from '../structured-data/entity.ts';
import type { Evidence } from './evidence.ts';
import { Zone } from './focus.ts';
import { labelledAs } from './labelled.ts';
import { lineage } from './layout.ts';
import { GTIN_LABEL, LOOSE_SKU_LABEL, MPN_LABEL, SKU_LABEL } from './words/labels.ts';

const SKU_NAME =
  /(?:^|[\s_-])sku(?:[_-]{0,2}(?:value|number|code|text))?(?:\s|$)|(?:product|item|article)[_-]{0,2}(?:sku|code|number|ref(?:erence)?)(?:\s|$)/i;
const SKU_ATTRIBUTE = /^data-(?:product[_-]?)?(?:sku|article(?:-?(?:number|no))?|item-?number)$|^data-product-?code$/;
const ID_ATTRIBUTE = /^data-(?:(?:product|item)[_-]?id|pid|id-product)$/;
/** The fields in which the cart forms of the common platforms name the product. */
const ID_INPUT = /^(?:product|products?[_-]?id|id_product|add-to-cart|item_?id|pid|goods_id)$/i;
const GTIN_PROPERTIES = ['gtin', 'gtin13', 'gtin12', 'gtin14', 'gtin8', 'isbn', 'ean', 'upc'];
/** In runs from the title. */
const CLOSE = 60;

/** The code that the page shows to its customers, else one that it declares, else its number for the product. */
export function chooseSku(evidence: Evidence): string | null {
  const declared = declaredSku(evidence);
  const labelled = labelledSkus(evidence);
  if (declared && (labelled.some((code) => isSameCode(code, declared)) || isShown(declared, evidence, CLOSE)))
    return declared;
  const shown = labelled[0] ?? namedSku(evidence);
  if (shown) return shown;
  // Where each variant has a SKU of its own, a code that the page shows stands for them all.
  if (declared && isShown(declared, evidence, Number.POSITIVE_INFINITY)) return declared;
  const embedded = evidence.embedded.skus.flatMap((sku) => codeIn(sku) ?? []);
  return (
    embedded.find((code) => isShown(code, evidence, CLOSE)) ??
    declared ??
    attributeNearTitle(evidence, SKU_ATTRIBUTE) ??
    ownCode(evidence.meta('product:retailer_item_id', 'product:sku', 'og:sku', 'sku')) ??
    embedded[0] ??
    ownCode(evidence.declared.text('productID')) ??
    idInUrl(evidence)
  );
}

function declaredSku({ declared }: Evidence): string | null {
  const sku =
    declared.selected?.entity.text('sku') ?? declared.text('sku', 'offers.sku', 'productGroupID', 'hasVariant.sku');
  const bare = sku?.replace(/^[^:]{1,30}: ?(?=\S)|^sku /i, '');
  return bare && bare.length <= 64 && bare !== '0' ? bare : null;
}

function labelledSkus({ labelled }: Evidence): string[] {
  // A marketplace puts its own name in the label: "Acme item number".
  const isSure = (key: string) => SKU_LABEL.test(key) || (!MPN_LABEL.test(key) && isBranded(key));
  const sure = labelled.filter(({ key }) => key.length <= 40 && isSure(key));
  const loose = labelled.filter(({ key, distance }) => distance <= CLOSE && LOOSE_SKU_LABEL.test(key));
  return [...sure, ...loose].flatMap(({ value }) => codeIn(value) ?? []);
}

function isBranded(key: string): boolean {
  const words = key.replace(/[\s.:#]+$/, '').split(' ');
  if (words.length < 3 || /manuf|mfr|vendor|supplier|herstell|fabric|produc[et]nt|производ|original|oem?\b/.test(key))
    return false;
  return SKU_LABEL.test(words.slice(1).join(' ')) || SKU_LABEL.test(words.slice(0, -1).join(' '));
}

function namedSku({ focus, layout }: Evidence): string | null {
  const boxes = focus.nearest(layout.named(SKU_NAME), 4 * CLOSE).filter((box) => !focus.isIn(box, Zone.choice));
  const texts = boxes.slice(0, 10).map((box) => layout.textOf(box, 3).replace(/^\D{0,30}[:#] ?/, ''));
  return texts.map(codeIn).find(Boolean) ?? null;
}

/** The code that a value starts with: it has a digit or is in capitals, and may come in groups such as `175 004 A`. */
function codeIn(value: string): string | null {
  const text = value.slice(0, 80).replace(/^[#№ ]+|[.,;)\]]+$/g, '');
  const code = /^[^\s,;|()]+(?: [A-Z\d][A-Z\d./-]*(?=$| [A-Z\d./-]+(?: |$)))*/.exec(text)?.[0] ?? '';
  const isCode = /\d/.test(code) || (code === text && /^[A-Z_-]{4,}$|^\w+(?:[_-]\w+)+$/.test(code));
  return isCode && code.length >= 2 && code.length <= 40 && !/[{}$€£%<>]|^https?:/.test(code) ? code : null;
}

/** A barcode is the maker's identifier, not the seller's. */
function ownCode(value: string | null): string | null {
  const code = value && codeIn(value.replace(/^sku:/i, ''));
  return code && !(code.length >= 12 && parseGtin(code)) ? code : null;
}

function isSameCode(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

function isShown(code: string, { focus, layout }: Evidence, within: number): boolean {
  const isWhole = (text: string) =>
    text.split(/[\s:#()]+/).includes(code) || text.endsWith(` ${code}`) || text === code;
  const runs = layout.around(focus.position, within, within);
  return code.length > 3 && runs.some(({ text }) => text.length < 120 && text.includes(code) && isWhole(text));
}

/** On what encloses the title, or on a button near it. */
function attributeNearTitle({ focus, layout }: Evidence, name: RegExp): string | null {
  const boxes = [
    ...(focus.title ? lineage(focus.title, 12) : []),
    ...focus.nearest(layout.tagged('button'), 2 * CLOSE),
  ];
  for (const { element } of boxes) {
    for (const key in element.attribs) {
      const code = name.test(key) && codeIn(element.attribs[key] as string);
      if (code) return code;
    }
  }
  return null;
}

/** A long number that stands apart in the last step of the path, or in an id parameter. */
function idInUrl({ response, pricing }: Evidence): string | null {
  const url = pricing.price ? URL.parse(response.url) : null;
  const last = url?.pathname.split('/').findLast(Boolean)?.slice(-200) ?? '';
  const inQuery = [...(url?.searchParams ?? [])].find(
    ([key, value]) => /^sku$/i.test(key) || (ID_INPUT.test(key) && value.length > 4),
  );
  return (
    codeIn(inQuery?.[1] ?? '') ??
    /(?:^|[_.-])[a-z]?(\d{5,})(?:\.\w+)?$/i.exec(last)?.[1] ??
    /^(\d{5,})[_-]/.exec(last)?.[1] ??
    null
  );
}

export function chooseProductId(evidence: Evidence): string | null {
  const { declared, focus, layout } = evidence;
  const inputs = layout.tagged('input').filter(({ element }) => ID_INPUT.test(element.attribs.name ?? ''));
  return (
    declared.text('productID', 'productGroupID', 'inProductGroupWithID') ??
    codeIn(focus.nearest(inputs, 4 * CLOSE)[0]?.element.attribs.value ?? '') ??
    attributeNearTitle(evidence, ID_ATTRIBUTE) ??
    idInUrl(evidence)
  );
}

export function chooseMpn(evidence: Evidence): string | null {
  const declared = evidence.declared.text('mpn', 'offers.mpn') ?? evidence.meta('product:mfr_part_no');
  return declared ?? codeIn(labelledAs(evidence.labelled, MPN_LABEL) ?? '');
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
    ...entities.flatMap((entity) => GTIN_PROPERTIES.flatMap((property) => entity.texts(property))),
    ...texts,
  ];
  const valid = all.flatMap((text) => (text && parseGtin(text)) || []);
  return [...new Map(valid.map((gtin) => [gtin.value, gtin])).values()];
}
