// What a page's structured data says of its main product.

import { type Entity, type EntityValue, shortName } from '../structured-data/entity.ts';
import type { StructuredData } from '../structured-data/structured-data.ts';
import { amountOf } from '../structured-data/values.ts';
import { chooseSpecifications, isConditional } from './price-specifications.ts';
import { likeness } from './title.ts';
import { IN_STOCK, SOLD_OUT } from './words/stock.ts';

export type Availability = 'InStock' | 'OutOfStock';

export interface Offer {
  price: string | null;
  regularPrice: string | null;
  currency: string | null;
  availability: Availability | null;
  /** The offer itself, and the product or variant that it is for. */
  entity: Entity;
  product: Entity;
}

const PRODUCT_TYPES = [
  'Product',
  'ProductGroup',
  'ProductModel',
  'IndividualProduct',
  'SomeProducts',
  'Vehicle',
  'Car',
];
/** These are products only where they are on offer. */
const SELLABLE_TYPES = ['Book', 'VideoGame', 'SoftwareApplication', 'MusicAlbum', 'Movie', 'Course', 'Drug'];
const POINTERS_TO_OTHERS = [
  'isRelatedTo',
  'isSimilarTo',
  'isAccessoryOrSparePartFor',
  'itemListElement',
  'itemListElement.item',
];
/** What a template leaves where it has no value. */
const PLACEHOLDER = /^(?:null|undefined|none|n\/a|-|\$[a-z{]\S*|\{\{.*)$/i;
const MAX_ENTITIES = 300;

/** The main product may be described several times: in two syntaxes, by a reviews widget, or once per variant. */
export class DeclaredProduct {
  /** The descriptions of the main product, the best first. */
  readonly entities: Entity[];
  readonly variants: Entity[];
  /** The offer that the URL selects comes first. */
  readonly offers: Offer[];
  readonly selected: Offer | null;
  /** How many other products the page declares. */
  readonly others: number;

  /** `titles` are what the page's heading and metadata call it. */
  constructor(data: StructuredData, url: string, titles: readonly string[]) {
    const sellable = data.ofType(...SELLABLE_TYPES).filter((entity) => entity.entity('offers'));
    const all = [...new Set([...data.ofType(...PRODUCT_TYPES), ...sellable])].slice(0, MAX_ENTITIES);
    const nested = new Set(all.flatMap((entity) => entity.entities('hasVariant')));
    const outer = all.filter((entity) => !nested.has(entity));
    this.entities = describingMain(outer, data, url, titles);
    this.others = outer.length - this.entities.length;
    const listed = firstOf(this.entities, (entity) => entity.entities('hasVariant'));
    const repeated = this.entities.filter(({ syntax }) => syntax === this.entities[0]?.syntax);
    const differ =
      new Set(repeated.map((one) => one.text('sku', 'gtin', 'gtin13', 'gtin14', 'offers.url')).filter(Boolean)).size >
      1;
    this.variants = listed.length || !differ ? listed : repeated;
    const owned = firstOf(new Set([...this.entities, ...listed]), offersOf);
    const offers = owned.length || this.others ? owned : looseOffers(data);
    this.selected = selectedBy(url, offers);
    this.offers = this.selected ? [this.selected, ...offers.filter((offer) => offer !== this.selected)] : offers;
  }

  /** The first text that any description has at any of these paths. */
  text(...paths: string[]): string | null {
    for (const entity of this.selected ? [this.selected.product, ...this.entities] : this.entities) {
      const text = entity.text(...paths);
      if (text && !PLACEHOLDER.test(text)) return text;
    }
    return null;
  }

  /** As `text`, unless the variants differ in it and none is selected. */
  common(path: string): string | null {
    const differ = !this.selected && new Set(this.variants.map((one) => one.text(path))).size > 1;
    return differ ? null : this.text(path);
  }

  /** The values of the first description that has any. */
  all(path: string): readonly EntityValue[] {
    return this.entities.find((entity) => entity.all(path).length)?.all(path) ?? [];
  }
}

/** As `flatMap`, but it stops at a limit: through references, a small block can describe very many combinations. */
function firstOf<T, U>(owners: Iterable<T>, membersOf: (owner: T) => readonly U[]): U[] {
  const members: U[] = [];
  for (const owner of owners) {
    if (members.push(...membersOf(owner).slice(0, MAX_ENTITIES - members.length)) === MAX_ENTITIES) break;
  }
  return members;
}

function describingMain(all: Entity[], data: StructuredData, url: string, titles: readonly string[]): Entity[] {
  const holders = [...all, ...data.ofType('ItemList', 'OfferCatalog').slice(0, MAX_ENTITIES)];
  const pointedTo = new Set(holders.flatMap((one) => POINTERS_TO_OTHERS.flatMap((path) => one.entities(path))));
  const scored = all.map((entity) => {
    const name = entity.text('name') ?? '';
    const alike = Math.max(0, ...titles.map((title) => likeness(name, title)));
    const link = entity.text('url', 'offers.url');
    const place = link ? (samePath(link, url) ? 1 : -1) : 0;
    const score = 4 * alike + place + Number(!!entity.entity('offers')) - (pointedTo.has(entity) ? 3.5 : 0);
    return { entity, name, alike, place, score };
  });
  const [best] = scored.sort((a, b) => b.score - a.score);
  if (!best) return [];
  const names = new Set(scored.map(({ name }) => name).filter(Boolean)).size;
  const areMany = names > 2 || (names > 1 && best.alike < 0.3);
  // On a listing, or where only the related products are marked up, none of them is the page's own.
  const isForeign = best.place < 1 && (pointedTo.has(best.entity) || (best.alike < 0.6 && (areMany || best.place < 0)));
  if (isForeign && (all.length > 1 || best.alike < 0.3)) return [];
  const isSame = (one: (typeof scored)[number]) =>
    !pointedTo.has(one.entity) &&
    (one.name === best.name
      ? one.place >= Math.min(best.place, 0)
      : !areMany && one.place >= 0 && (!one.name || one.alike >= 0.7));
  return scored.filter((one) => one === best || isSame(one)).map(({ entity }) => entity);
}

function samePath(link: string, url: string): boolean {
  const [theirs, ours] = [URL.parse(link, URL.canParse(url) ? url : undefined), URL.parse(url)];
  // Shops serve one product under several categories and languages, so only the last step is compared.
  const last = (one: URL | null) => one?.pathname.split('/').findLast(Boolean)?.toLowerCase();
  return last(theirs) === last(ours);
}

export function offersOf(product: Entity): Offer[] {
  const offers = firstOf(['offers', 'offerDetails'], (path) => product.entities(path));
  const flat = firstOf(offers, (offer) => [offer, ...offer.entities('offers').slice(0, MAX_ENTITIES)]);
  // Many sites put the price straight on the product.
  if (product.text('price', 'availability')) flat.push(product);
  const open = flat.filter((offer) => !isConditional(offer));
  return (open.length ? open : flat).map((entity) => readOffer(entity, product));
}

/** Broken nesting often leaves the only offer outside its product. */
function looseOffers(data: StructuredData): Offer[] {
  const offers = data.ofType('Offer', 'AggregateOffer');
  return offers.length === 1 ? offers.map((entity) => readOffer(entity, entity)) : [];
}

function readOffer(entity: Entity, product: Entity): Offer {
  const { current, former } = chooseSpecifications(entity);
  const currency =
    entity.text('priceCurrency') ??
    current?.text('priceCurrency') ??
    entity.text('priceSpecification.priceCurrency', 'currency');
  const amountAt = (holder: Entity | undefined, path: string) => amountOf(ungrouped(holder?.all(path)[0], currency));
  return {
    price: amountAt(entity, 'price') ?? amountAt(entity, 'lowPrice') ?? amountAt(current, 'price'),
    regularPrice: amountAt(former, 'price'),
    currency,
    availability: availabilityOf(entity.text('availability') ?? entity.entity('availability')?.id),
    entity,
    product,
  };
}

/** Nothing costs 24.99 in a currency whose prices run to thousands, so its `24.990` has a dot between those. */
function ungrouped(value: EntityValue | undefined, currency: string | null): EntityValue | undefined {
  const isGrouped = typeof value === 'string' && /^\d{1,3}\.\d{3}$/.test(value);
  return isGrouped && /^(?:CLP|COP|IDR|KRW|PYG|VND)$/i.test(currency ?? '') ? value.replace('.', '') : value;
}

/** The one offer whose SKU or own query parameter, such as Shopify's `variant`, is in the page's query. */
function selectedBy(url: string, offers: readonly Offer[]): Offer | null {
  const values = new Set([...(URL.parse(url)?.searchParams.values() ?? [])].filter((value) => value.length > 3));
  if (!values.size || offers.length < 2) return null;
  const matching = offers.filter(({ entity, product }) => {
    const query = URL.parse(entity.text('url') ?? product.text('url') ?? '', url)?.searchParams;
    const own = entity.text('url') || product.text('url') ? [...(query?.values() ?? [])] : [];
    return [...own, entity.text('sku') ?? product.text('sku') ?? ''].some((value) => values.has(value));
  });
  return matching.length === 1 ? (matching[0] as Offer) : null;
}

/** What can be ordered counts as in stock, even if it ships later. */
export function availabilityOf(value: string | null | undefined): Availability | null {
  const text = value?.slice(0, 200).toLowerCase() ?? '';
  const word = shortName(text).replace(/[^a-z]/g, '');
  if (/^(?:outofstock|soldout|discontinued|oos|false|reserved)$/.test(word) || SOLD_OUT.test(text)) return 'OutOfStock';
  const canBeOrdered =
    /^(?:instock|instoreonly|limitedavailability|onlineonly|preorder|presale|backorder|madetoorder|true)$/;
  return canBeOrdered.test(word) || IN_STOCK.test(text) ? 'InStock' : null;
}
