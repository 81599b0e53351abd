// An offer may list many amounts as `priceSpecification`. These rules tell which of them anyone pays today for one unit.
import type { Entity } from '../structured-data/entity.ts';

const FORMER_TYPE = /list|strike|regular|msrp|srp/i;
const DAY_MS = 86_400_000;

/** What makes an amount something other than the product's price. */
const CONDITIONS: readonly ((one: Entity) => unknown)[] = [
  // A charge on top of the price.
  (one) =>
    one.is('DeliveryChargeSpecification', 'PaymentChargeSpecification') || one.all('appliesToDeliveryMethod').length,
  (one) => /^(?:shipping|delivery)\b/i.test(one.text('name') ?? ''),
  // One payment of several.
  (one) => /instal|subscription|downpayment|fee/i.test(textOrId(one, 'priceComponentType')),
  (one) =>
    one.all('billingDuration').length ||
    /^(?:MON|ANN|WEE)$/.test(one.text('unitCode', 'referenceQuantity.unitCode') ?? ''),
  // For buyers of many.
  (one) => Number(one.text('eligibleQuantity.minValue', 'eligibleQuantity.value')) > 1,
  (one) => one.all('eligibleTransactionVolume').length,
  // For members or dealers.
  (one) => one.all('validForMemberTier').length || /reseller|member/i.test(textOrId(one, 'eligibleCustomerType')),
  (one) => /invoice|minimumadvertised|member/i.test(textOrId(one, 'priceType')),
];

/** Whether an offer or one of its amounts is for some buyers only, or is no whole price. */
export function isConditional(entity: Entity): boolean {
  return CONDITIONS.some((applies) => applies(entity));
}

/** The specification of today's price, and that of the price before a reduction. */
export function chooseSpecifications(offer: Entity): { current?: Entity; former?: Entity } {
  const plain = offer.entities('priceSpecification').filter((one) => !isConditional(one));
  const valid = plain.filter(isValidNow);
  // Where every date has passed, the page is stale or a saved copy, and its dates tell nothing.
  const candidates = valid.length ? valid : plain;
  const former = candidates.find((one) => FORMER_TYPE.test(textOrId(one, 'priceType')));
  const others = candidates.filter((one) => !FORMER_TYPE.test(textOrId(one, 'priceType')));
  const current =
    others.find((one) => /sale/i.test(textOrId(one, 'priceType'))) ??
    others.find((one) => !isPerMeasure(one)) ??
    others[0];
  // With no reduction in force, the regular price is what one pays. A recommended price never is.
  const isPaid = former && (/regular/i.test(textOrId(former, 'priceType')) || candidates.length < plain.length);
  return { current: current ?? (isPaid ? former : undefined), former };
}

/** A day's margin at each end covers time zones, and a last day that is given without its time. */
function isValidNow(entity: Entity): boolean {
  const [from, through] = ['validFrom', 'validThrough'].map((path) => Date.parse(entity.text(path) ?? ''));
  return !(Number(from) > Date.now() + DAY_MS || Number(through) < Date.now() - DAY_MS);
}

function isPerMeasure(entity: Entity): boolean {
  return !/^(?:C62|H87|EA|)$/.test(entity.text('referenceQuantity.unitCode') ?? '');
}

function textOrId(entity: Entity, path: string): string {
  return entity.text(path) ?? entity.entity(path)?.id ?? '';
}
