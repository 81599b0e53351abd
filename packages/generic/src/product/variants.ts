import { collapseSpaces, currencyCodeOf, detached, textOf } from '@crawlee-poet/core';
import { isTag } from 'domhandler';
import { type Box, lineage } from '../content/box.ts';
import type { Outline } from '../content/outline.ts';
import type { Entity } from '../structured-data/entity.ts';
import { imageUrls, orNull, propertiesOf, webUrl } from '../structured-data/values.ts';
import { type Offer, offersOf } from './declared.ts';
import type { Evidence } from './evidence.ts';
import { CLOSE, gtinsOf } from './identifiers.ts';
import { variantsInData } from './variant-records.ts';

/** A field of the cart form whose value is a variant's id. A list of sizes is not one: it may combine with others. */
const VARIANT_FIELD = /^(?:id|(?:variant|child)(?:[_-]?id)?)$/i;

/** The declared variants, else those that the page carries for its scripts, else those that its cart form lists. */
export function findVariants(evidence: Evidence): object[] {
  const declared = declaredVariants(evidence);
  const known = declared.length ? declared : variantsInData(evidence);
  return known.length ? known : listedVariants(evidence);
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

function listedVariants({ focus, outline }: Evidence): object[] {
  const isField = (box: Box) => VARIANT_FIELD.test(box.attr('name'));
  const [list] = focus.nearest(outline.tagged('select').filter(isField), CLOSE);
  const variants = (list?.element.children.filter(isTag) ?? []).flatMap((option) => {
    const { value = '', 'data-sku': sku } = option.attribs;
    const name = collapseSpaces(textOf(option));
    return /^[1-9]\d*$/.test(value) && name ? [{ name: detached(name), productId: detached(value), sku }] : [];
  });
  return variants.length > 1
    ? variants
    : radioVariants(focus.nearest(outline.tagged('input').filter(isField), CLOSE), outline);
}

function radioVariants(inputs: readonly Box[], outline: Outline): object[] {
  const variants = inputs.flatMap((input) => {
    if (input.attr('type') !== 'radio' || !/^[1-9]\d*$/.test(input.attr('value'))) return [];
    const isLabel = (box: Box) => box.tag === 'label' && (box.contains(input) || box.attr('for') === input.attr('id'));
    const label = outline.between(input.start, input.start).find((box) => box.index > input.index && isLabel(box));
    const shown = lineage(input, 3).find(isLabel) ?? label;
    const name = shown && outline.runs[shown.start < shown.end ? shown.start : -1]?.text;
    return name ? [{ name: detached(name), productId: detached(input.attr('value')) }] : [];
  });
  return variants.length > 1 ? variants : [];
}
