import { parseGtin } from '@crawlee-poet/core';
import { PRICE_LABEL } from '../content/price-words.ts';
import type { Evidence } from './evidence.ts';
import { Zone } from './focus.ts';
import {
  attributeNearTitle,
  CLOSE,
  chooseProductId,
  codeIn,
  fieldNearTitle,
  idInUrl,
  modelCode,
} from './identifiers.ts';
import type { Labelled } from './labelled.ts';
import { CODE_WORD, LOOSE_SKU_LABEL, MPN_LABEL, OTHER_CODE_WORD, SKU_IN_TEXT, SKU_LABEL } from './words/labels.ts';
import { STOCK_LABEL } from './words/stock.ts';

const SKU_NAME =
  /(?:^|[\s_-])(?:sku|arti[ck]ul|art-?n[or]|ordernumber)(?:[_-]{0,2}(?:value|number|code|text))?(?:\s|$)|(?:prod(?:uct)?|item|article|goods)[_-]{0,2}(?:sku|code|number|no|article|identifier|ref(?:erence)?)(?:\s|$)/i;
const SKU_ATTRIBUTE = /^data-(?:product[_-]?)?(?:sku|article(?:-?(?:number|no))?|item-?number)$|^data-product-?code$/;
const BARE_CODE = /^(?:#(?=\S+$)|item |style:? )([A-Z]{0,4}\d{4,}[A-Z\d-]*)(?: |$)/i;
/** A word and a percentage, as in `WINTER20`. */
const COUPON = /^[A-Z]{4,}\d\d?\b/;
const SKU_INPUT = /^(?:(?:product|item)_?)?sku$|^(?:item_number|product_?code|sAdd)$/i;
/** The distance from the title, in text nodes. */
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
  const isOfVariant = new Set(evidence.declared.offers.map(({ entity }) => entity.text('sku'))).size > 1;
  const common = standsForAll ?? (isOfVariant ? numberShownInUrl(evidence) : null);
  return common ?? declared ?? hintedSku(evidence) ?? unshownSku(evidence, embedded) ?? lastResort(evidence);
}

/** A code that the page shows with no label that is known to mean a SKU. */
function hintedSku(evidence: Evidence): string | null {
  const isHinted = ({ key, distance, isRow }: Labelled) =>
    (isRow && LOOSE_SKU_LABEL.test(key)) ||
    (distance <= CLOSE && key.split(' ').length <= 3 && CODE_WORD.test(key) && !OTHER_CODE_WORD.test(key));
  return (
    firstCode(evidence.labelled.filter(isHinted)) ??
    skuInText(evidence) ??
    shownId(evidence) ??
    numberShownInUrl(evidence)
  );
}

function firstCode(facts: readonly Labelled[]): string | null {
  const codes = facts.flatMap(({ value }) => codeIn(value) ?? []);
  return codes.find((code) => code.length > 2 && /\d/.test(code) && !isBarcode(code) && !COUPON.test(code)) ?? null;
}

function skuInText({ focus, outline }: Evidence): string | null {
  for (const { text, box, index } of outline.around(focus.position, 3, 2 * CLOSE)) {
    const code = /\d\d/.test(text) && (SKU_IN_TEXT.exec(text) ?? BARE_CODE.exec(text))?.[1];
    // The last step of the breadcrumbs is the product too.
    if (code && code.length > 3 && (index < focus.position || !focus.isElsewhere(box))) return codeIn(code);
  }
  return null;
}

/** The site's own number for the product is its SKU if customers get to see it, in whatever language. */
function shownId(evidence: Evidence): string | null {
  const ids = [chooseProductId(evidence), evidence.embedded.id];
  return ids.find((id) => id && codeIn(id) === id && isShown(id, evidence, CLOSE)) ?? null;
}

/** A long number that stands alone by the title, perhaps in groups, and that the URL's path has too. */
function numberShownInUrl({ focus, outline, response }: Evidence): string | null {
  const numbers = URL.parse(response.url)?.pathname.match(/\d{6,}/g) ?? [];
  const isInUrl = (digits: string) => digits.length >= 6 && numbers.some((number) => number.endsWith(digits));
  const runs = numbers.length ? outline.around(focus.position, 10, CLOSE) : [];
  return runs.find(({ text }) => /^\d[\d./-]{5,20}$/.test(text) && isInUrl(text.replace(/\D/g, '')))?.text ?? null;
}

/** OpenCart, Zen Cart and dealers in parts sell under a model number. Analytics have one if it is no mere count. */
function lastResort(evidence: Evidence): string | null {
  const { embedded, pricing, stockRemark } = evidence;
  if (!pricing.price && !stockRemark) return null;
  const tracked = /^(?=.*[A-Z])(?=.*\d)[A-Z\d./_-]{4,20}$/.exec(embedded.id ?? '')?.[0];
  return modelCode(evidence) ?? codeInTitle(evidence) ?? ownBarcode(evidence) ?? tracked ?? numberUnderTitle(evidence);
}

/** Set off in brackets at the end of the heading. */
function codeInTitle({ focus: { title }, outline }: Evidence): string | null {
  const last = title && title.end - title.start > 1 ? outline.runs[title.end - 1] : undefined;
  return codeIn(/^\[(\S+)\]$/.exec(last?.text ?? '')?.[1] ?? '');
}

/** What a page calls a UPC is the shop's own code if it has letters, which no barcode does. */
function ownBarcode({ labelled }: Evidence): string | null {
  return firstCode(labelled.filter(({ key, value }) => /^upc:?$/.test(key) && /^(?=.*[a-z]{2})\S+$/i.test(value)));
}

/** On a page with a buy button, a long number with a short label right by the title is a code in any language. */
function numberUnderTitle({ labelled, buyButtons }: Evidence): string | null {
  const isCode = ({ key, value, distance }: Labelled) =>
    distance <= 10 && key.endsWith(':') && key.split(' ').length <= 2 && /^\d{5,11}$/.test(value);
  const isOther = ({ key }: Labelled) =>
    [OTHER_CODE_WORD, MPN_LABEL, PRICE_LABEL, STOCK_LABEL].some((one) => one.test(key));
  return buyButtons.length ? firstCode(labelled.filter((fact) => isCode(fact) && !isOther(fact))) : null;
}

/** A barcode is the maker's identifier, so any other of the seller's own comes first. */
function unshownSku(evidence: Evidence, embedded: readonly string[]): string | null {
  const codes = [
    attributeNearTitle(evidence, SKU_ATTRIBUTE),
    evidence.strayProperty('sku'),
    fieldNearTitle(evidence, SKU_INPUT),
    evidence.meta('product:retailer_item_id', 'product:sku', 'og:sku', 'sku'),
    ...embedded,
    evidence.declared.text('productID')?.replace(/^sku:/i, ''),
  ].flatMap((text) => codeIn(text ?? '') ?? []);
  const code = codes.find((one) => !isBarcode(one)) ?? numberInUrl(evidence) ?? codes[0];
  return code ? asShown(code, evidence) : null;
}

/** A number that the page prints in groups, as `104.220.37`. */
function asShown(code: string, { focus, outline }: Evidence): string {
  if (!/^\d{6,}$/.test(code)) return code;
  const isGrouped = (text: string) =>
    text.length > code.length && text.length < 2 * code.length && text.replace(/(?<=\d)[ ./-](?=\d)/g, '') === code;
  return outline.around(focus.position, FAR, FAR).find(({ text }) => isGrouped(text))?.text ?? code;
}

function declaredSku({ declared }: Evidence): string | null {
  // A page opens on the first variant that can be bought.
  const onSale = declared.offers.find(({ availability }) => availability === 'InStock');
  const own = declared.text('sku') ?? (declared.variants.length ? null : onSale?.entity.text('sku'));
  const sku =
    declared.selected?.entity.text('sku') ?? own ?? declared.text('offers.sku', 'productGroupID', 'hasVariant.sku');
  const bare = sku?.replace(/^[^:]{1,30}: ?(?=\S)|^sku /i, '');
  return bare && bare.length <= 64 && bare !== '0' ? bare : null;
}

function labelledSkus({ labelled }: Evidence): { code: string; distance: number }[] {
  // A marketplace puts its own name in the label: "Acme item number".
  const isSure = (key: string) => SKU_LABEL.test(key) || (!MPN_LABEL.test(key) && isBranded(key));
  const sure = labelled.filter(({ key }) => key.length <= 40 && isSure(key));
  const loose = labelled.filter(
    ({ key, value, distance }) => distance <= CLOSE && LOOSE_SKU_LABEL.test(key) && !COUPON.test(value),
  );
  return [...sure, ...loose].flatMap(({ key, value, distance }) => {
    const code =
      codeIn(value) ??
      (key.startsWith('sku') ? wordCodeIn(value) : null) ??
      (distance <= CLOSE && SKU_LABEL.test(key) ? phraseCodeIn(value) : null);
    return code ? { code, distance } : [];
  });
}

/** Only a label that says "SKU" makes a code of a word in lower case. */
function wordCodeIn(value: string): string | null {
  return /^[a-z]{5,30}$/.test(value) && !/^(?:undefined|unknown|unavailable|select)$/.test(value) ? value : null;
}

/** A shop may give its products codes such as `Milk pan 14`. */
function phraseCodeIn(value: string): string | null {
  return /^(?:[a-z]{2,12} ){1,2}[a-z]?\d{1,6}[a-z]?$/i.test(value) ? value : null;
}

function isBranded(key: string): boolean {
  const words = key.replace(/[\s.:#]+$/, '').split(' ');
  if (words.length < 3 || /manuf|mfr|vendor|supplier|herstell|fabric|produc[et]nt|производ|original|oem?\b/.test(key))
    return false;
  return SKU_LABEL.test(words.slice(1).join(' ')) || SKU_LABEL.test(words.slice(0, -1).join(' '));
}

function namedSku({ focus, outline }: Evidence): string | null {
  const boxes = focus.named(SKU_NAME, 4 * CLOSE).filter((box) => !focus.isIn(box, Zone.choice));
  const texts = boxes.slice(0, 10).map((box) => outline.shortText(box, 3).replace(/^\D{0,30}[:#] ?|^sku /i, ''));
  return texts.map(codeIn).find(Boolean) ?? null;
}

function isBarcode(code: string): boolean {
  return /^\d{12,14}$/.test(code) && !!parseGtin(code);
}

function isSameCode(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

function isShown(code: string, { focus, outline }: Evidence, within: number): boolean {
  const isWhole = (text: string) =>
    text.split(/[\s:#()]+/).includes(code) || text.endsWith(` ${code}`) || text === code;
  const runs = outline.around(focus.position, within, within);
  return code.length > 3 && runs.some(({ text }) => text.length < 120 && text.includes(code) && isWhole(text));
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
