// What a crawl learns about a shop from its start page. One page teaches it all, so it does not depend on the order of requests.
import { collapseSpaces, type Product, type ProductNavigation } from '@crawlee-poet/core';
import { type PageNotes, withoutOrigin } from '@crawlee-poet/generic';
import { probabilityOf } from './site.ts';

/** Stored in jobs. */
export interface ShopProfile {
  /** The shapes of the URLs that only products have. */
  productShapes?: string[];
  /** The groups of products on the page that a search starts from. Among the results, they are a side bar. */
  productGroups?: string[];
  /** The home page's meta description and Open Graph image, which a theme repeats where a product has none. */
  description?: string | null;
  image?: string | null;
}

/** The least probability of a link that has a price beside it. */
const PRICED = 0.9;
/** Fewer links may share a shape by chance. A home page with fewer products may itself be about one. */
const LEAST_PRODUCTS = 3;

export function profileOf({ items, subCategories }: ProductNavigation, { description, image }: PageNotes): ShopProfile {
  const priced = (items ?? []).filter((link) => probabilityOf(link) >= PRICED).map(({ url }) => shapeOf(url));
  const ofOthers = new Set(subCategories?.map(({ url }) => shapeOf(url)));
  const isCommon = (shape: string) => priced.filter((one) => one === shape).length >= LEAST_PRODUCTS;
  const productShapes = [...new Set(priced)].filter((shape) => shape && !ofOthers.has(shape) && isCommon(shape));
  const isAboutShop = (items?.length ?? 0) + (subCategories?.length ?? 0) >= LEAST_PRODUCTS && items?.length !== 1;
  return { productShapes, description: isAboutShop ? description : null, image: isAboutShop ? image : null };
}

export function searchProfileOf(notes: PageNotes): ShopProfile {
  return { productGroups: notes.productGroups().map(({ key }) => key) };
}

/** The products that a page shows just as the start page did. */
export function repeatedProducts(profile: ShopProfile | undefined, notes: PageNotes): Set<string> {
  const groups = profile?.productGroups?.length ? notes.productGroups() : [];
  return new Set(groups.flatMap(({ key, urls }) => (profile?.productGroups?.includes(key) ? urls : [])));
}

export function hasProductShape(profile: ShopProfile | undefined, url: string): boolean {
  return !!profile?.productShapes?.length && profile.productShapes.includes(shapeOf(url));
}

/**
 * A URL with its names and numbers taken out: `/ware/steel-kettle-12.html` gives `/ware/*-0.html`. Empty for one like
 * `/steel-kettle`, which any page may have.
 */
function shapeOf(address: string): string {
  const parsed = URL.parse(address);
  if (!parsed) return '';
  const { pathname, searchParams } = withoutOrigin(parsed);
  if (searchParams.size) {
    const pairs = [...searchParams].map(([name, value]) => `${name}=${value.replace(/\d+/g, '0')}`);
    return `${pathname}?${pairs.sort().join('&')}`;
  }
  const steps = pathname.split('/').filter(Boolean);
  const [, name = '', extension = ''] = /^(.*?)(\.\w{2,5})?$/.exec(steps.pop() ?? '') ?? [];
  const last = /^\d+$/.test(name)
    ? '0'
    : `${/^\d+-/.test(name) ? '0-' : ''}*${/-[a-z]?\d{2,}$/.test(name) ? '-0' : ''}`;
  if (!steps.length && last === '*') return '';
  return `/${[...steps.map((step, index) => (index ? '*' : step)), last].join('/')}${extension}`;
}

/** Removes the description and the picture that are the whole shop's. `notes` are those of the product's page. */
export function removeShopDefaults(product: Product, notes: PageNotes, profile: ShopProfile | undefined): void {
  if (!profile) return;
  const { description, image } = profile;
  if (
    description &&
    notes.description === description &&
    collapseSpaces(product.description ?? '') === collapseSpaces(description)
  ) {
    product.description = null;
    product.descriptionHtml = null;
  }
  const isNamedInImage = product.name
    ?.toLowerCase()
    .match(/[a-z]{4,}/g)
    ?.every((word) => image?.toLowerCase().includes(word));
  if (image && notes.image === image && product.mainImage?.url === image && !isNamedInImage) {
    const own = product.images?.filter(({ url }) => url !== image) ?? [];
    // With no other picture, this may be the one product that the home page shows off.
    if (!own.length) return;
    product.images = own;
    product.mainImage = own[0] ?? null;
  }
}
