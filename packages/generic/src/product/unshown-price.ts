// The last places to look for a price: those that are neither text nor structured data.
import { parsePrice, textOf } from '@crawlee-poet/core';
import { type Element, isTag } from 'domhandler';
import { amountOf } from '../structured-data/values.ts';
import type { Evidence } from './evidence.ts';

/** The distance from the title, in text nodes. */
const REACH = 60;
/** A surcharge, such as "Large (+$2.00)", does not match. */
const PRICED_OPTION = /(?:^|[-–—:] )([$£€] ?\d[\d.,]*|\d[\d.,]* ?€)(?: [A-Z]{3})?$/;

export function unshownPrice(evidence: Evidence): string | null {
  return inTwitterCard(evidence) ?? inOptions(evidence) ?? inAttributes(evidence);
}

function inTwitterCard(evidence: Evidence): string | null {
  const slot = [1, 2].find((one) => /^price$/i.test(evidence.meta(`twitter:label${one}`) ?? ''));
  return slot ? amountOf(evidence.meta(`twitter:data${slot}`)) : null;
}

/** The chosen variant of a list such as "Large - $15.00". */
function inOptions({ focus, outline }: Evidence): string | null {
  for (const { element } of focus.nearest(outline.tagged('select'), REACH)) {
    if (/price|sort|filter|amount/i.test(element.attribs.name ?? '')) continue;
    const options = element.children.filter(isTag).filter(priceOf);
    const chosen = options.find(({ attribs }) => 'selected' in attribs) ?? options[0];
    if (chosen) return amountOf(parsePrice(priceOf(chosen) as string).amount);
  }
  return null;
}

function priceOf(option: Element): string | undefined {
  return PRICED_OPTION.exec(textOf(option).trim().slice(-80))?.[1];
}

/** An empty price element that a script is to fill, or the field of a payment form. Whole numbers may count cents. */
function inAttributes({ focus, outline }: Evidence): string | null {
  for (const box of focus.title ? focus.nearest(outline.between(focus.position, focus.position + REACH), REACH) : []) {
    const { attribs } = box.element;
    const isField = attribs.type === 'hidden' && /^(?:amount|(?:product_?)?price)$/i.test(attribs.name ?? '');
    const own = /price/i.test(box.rawNames) ? (attribs['data-price-amount'] ?? attribs['data-price']) : undefined;
    const value = isField ? attribs.value : own;
    if (value && /^\d+[.,]\d\d?$/.test(value) && amountOf(value)) return amountOf(value);
  }
  return null;
}
