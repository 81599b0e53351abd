import { parseGtin } from '@crawlee-poet/core';
import type { Entity } from '../structured-data/entity.ts';
import type { Evidence } from './evidence.ts';
import { Zone } from './focus.ts';
import { labelledAs } from './labelled.ts';
import { lineage } from './layout.ts';
import { GTIN_LABEL, LOOSE_SKU_LABEL, MPN_LABEL, SKU_LABEL } from './words/labels.ts';

const SKU_NAME =
  /(?:^|[\s_-])sku(?:[_-]{0,2}(?:value|number|code|text))?(?:\s|$)|(?:product|item|article)[_-]{0,2}(?:sku|code|number|identifier|ref(?:erence)?)(?:\s|$)/i;
const SKU_ATTRIBUTE = /^data-(?:product[_-]?)?(?:sku|article(?:-?(?:number|no))?|item-?number)$|^data-product-?code$/;
const ID_ATTRIBUTE = /^data-(?:(?:product|item)[_-]?id|pid|id-product)$/;
/** The fields in which the cart forms of the common platforms name the product. */
const ID_INPUT = /^(?:product|products?[_-]?id|id_product|add-to-cart|item_?id|pid|goods_id)$/i;
const GTIN_PROPERTIES = ['gtin', 'gtin13', 'gtin12', 'gtin14', 'gtin8', 'isbn', 'ean', 'upc'];
/** In runs from the title. */
const CLOSE = 60;
const FAR = 1200;

/** The code that the page shows to its customers, else one that it declares, else its number for the product. */
export function chooseSku(evidence: Evidence): string | null {
  const declared = declaredSku(evidence);
  if (declared && isShown(declared, evidence, CLOSE)) return declared;
  const labelled = labelledSkus(evidence);
  const close = labelled.find(({ distance }) => distance <= CLOSE)?.code;
  // Further down, labels may be those of a bundle's parts.
  const isConfirmed = declared && labelled.some(({ code }) => isSameCode(code, declared));
  if (isConfirmed || (declared && !close && isShown(declared, evidence, FAR))) return declared;
  const shown = labelled[0]?.code ?? namedSku(evidence);
  if (shown) return shown;
  // Where each variant has a SKU of its own, a code that the page shows stands for them all.
  const embedded = evidence.embedded.skus.flatMap((sku) => codeIn(sku) ?? []);
  const standsForAll = embedded.find((code) => !isBarcode(code) && isShown(code, evidence, CLOSE));
  return standsForAll ?? declared ?? unshownSku(evidence, embedded);
}

/** A barcode is the maker's identifier, so any other of the seller's own comes first. */
function unshownSku(evidence: Evidence, embedded: readonly string[]): string | null {
  const codes = [
    attributeNearTitle(evidence, SKU_ATTRIBUTE),
    evidence.meta('product:retailer_item_id', 'product:sku', 'og:sku', 'sku'),
    ...embedded,
    evidence.declared.text('productID')?.replace(/^sku:/i, ''),
  ].flatMap((text) => codeIn(text ?? '') ?? []);
  const code = codes.find((one) => !isBarcode(one)) ?? numberInUrl(evidence) ?? codes[0];
  return code ? asShown(code, evidence) : null;
}

/** A number that the page prints in groups, as `104.220.37`. */
function asShown(code: string, { focus, layout }: Evidence): string {
  if (!/^\d{6,}$/.test(code)) return code;
  const isGrouped = (text: string) =>
    text.length > code.length && text.length < 2 * code.length && text.replace(/(?<=\d)[ ./-](?=\d)/g, '') === code;
  return layout.around(focus.position, FAR, FAR).find(({ text }) => isGrouped(text))?.text ?? code;
}

function declaredSku({ declared }: Evidence): string | null {
  const sku =
    declared.selected?.entity.text('sku') ?? declared.text('sku', 'offers.sku', 'productGroupID', 'hasVariant.sku');
  const bare = sku?.replace(/^[^:]{1,30}: ?(?=\S)|^sku /i, '');
  return bare && bare.length <= 64 && bare !== '0' ? bare : null;
}

function labelledSkus({ labelled }: Evidence): { code: string; distance: number }[] {
  // A marketplace puts its own name in the label: "Acme item number".
  const isSure = (key: string) => SKU_LABEL.test(key) || (!MPN_LABEL.test(key) && isBranded(key));
  const sure = labelled.filter(({ key }) => key.length <= 40 && isSure(key));
  const loose = labelled.filter(({ key, distance }) => distance <= CLOSE && LOOSE_SKU_LABEL.test(key));
  return [...sure, ...loose].flatMap(({ value, distance }) => {
    const code = codeIn(value);
    return code ? { code, distance } : [];
  });
}

function isBranded(key: string): boolean {
  const words = key.replace(/[\s.:#]+$/, '').split(' ');
  if (words.length < 3 || /manuf|mfr|vendor|supplier|herstell|fabric|produc[et]nt|производ|original|oem?\b/.test(key))
    return false;
  return SKU_LABEL.test(words.slice(1).join(' ')) || SKU_LABEL.test(words.slice(0, -1).join(' '));
}

function namedSku({ focus, layout }: Evidence): string | null {
  const boxes = focus.named(SKU_NAME, 4 * CLOSE).filter((box) => !focus.isIn(box, Zone.choice));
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

function isBarcode(code: string): boolean {
  return /^\d{12,14}$/.test(code) && !!parseGtin(code);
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

/** The site's number for the product, if the URL has it: as a page's form or state gives it, or by its look. */
function numberInUrl(evidence: Evidence): string | null {
  if (!evidence.pricing.price) return null;
  const parts = evidence.response.url.split(/[^a-z\d]+/i);
  const known = [chooseProductId(evidence), evidence.embedded.id];
  return known.find((id) => id && id.length > 4 && parts.includes(id)) ?? shownInUrl(evidence) ?? idInUrl(evidence);
}

/** Whatever its label, a long number that is both by the title and in the URL identifies the page's item. */
function shownInUrl({ labelled, response }: Evidence): string | null {
  const numbers: string[] = response.url.match(/\d{5,}/g) ?? [];
  return labelled.find(({ value, distance }) => distance <= CLOSE && numbers.includes(value))?.value ?? null;
}

/** A step of the path that is a code, or a long number at either end of one. */
const ID_IN_PATH = /^((?=.*\d)[A-Z\d]{6,20})(?:\.\w+)?$|(?:^|[_.,-])[a-zA-Z]?(\d{5,})(?:\.\w+)?$|^(\d{5,})[_-]/;

function idInUrl({ response, pricing }: Evidence): string | null {
  const url = pricing.price ? URL.parse(response.url) : null;
  const isId = ([key, value]: [string, string]) => /^sku$/i.test(key) || (ID_INPUT.test(key) && value.length > 4);
  const steps = url?.pathname.split('/').filter((step) => step && step.length < 300) ?? [];
  const inPath = steps.slice(-2).flatMap((step) => ID_IN_PATH.exec(step)?.slice(1).find(Boolean) ?? []);
  return codeIn([...(url?.searchParams ?? [])].find(isId)?.[1] ?? '') ?? inPath.at(-1) ?? null;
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
  const declared =
    evidence.declared.common('mpn') ?? evidence.declared.common('offers.mpn') ?? evidence.meta('product:mfr_part_no');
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
    ...entities.flatMap((entity) => GTIN_PROPERTIES.flatMap((property) => entity.text(property) ?? [])),
    ...texts,
  ];
  const valid = all.flatMap((text) => (text && parseGtin(text)) || []);
  return [...new Map(valid.map((gtin) => [gtin.value, gtin])).values()];
}
