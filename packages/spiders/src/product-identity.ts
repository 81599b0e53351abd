// When two pages show one product.
import type { Product } from '@crawlee-poet/core';
import type { ItemSummary } from '@crawlee-poet/engine';
import { withoutOrigin } from '@crawlee-poet/generic';
import { Site } from './site.ts';

/**
 * Sites give wrong canonical URLs and share a SKU among variants and even products, so none of these tells a product
 * by itself. The site's own id does, together with what the page shows. Without one, the description must agree too.
 */
export function identityOf(product: Product, url: string): unknown[] {
  const { name, sku, price, color, size, canonicalUrl, productId, description } = product;
  const shown = [name, sku, price, color, size];
  if (name && productId && !mayBeOfCategory(productId, url)) return [Site.nameOf(url), ...shown, { productId }];
  if (name && sku) return [Site.nameOf(url), ...shown, description];
  return [(name && canonicalUrl) || url, ...shown];
}

/** The identity that the first release gave a product. */
export function firstIdentityOf({ name, sku, price, color, size, canonicalUrl }: Product, url: string): unknown[] {
  return [name && sku ? Site.nameOf(url) : (name && canonicalUrl) || url, name, sku, price, color, size];
}

/** What a product has in common with its item from the first release, whose price or SKU may have been wrong. */
export function olderMarksOf({
  url = '',
  name,
  canonicalUrl,
  productId,
  sku,
  price,
  color,
  size,
}: ItemSummary): (string | undefined)[][] {
  const [site, address] = [Site.nameOf(url), URL.parse(url)];
  const id = productId && !mayBeOfCategory(productId, url) ? productId : undefined;
  const variant = `${color ?? ''}/${size ?? ''}/${id ?? ''}`;
  return [
    ['url', address ? withoutOrigin(address).href : undefined],
    ['canonical', canonicalUrl, name, variant],
    ['id', site, id, name, variant],
    ['sku', site, sku, name, price, variant],
  ];
}

/** In `/12345-kettles/steel-kettle`, the number is the category's, and another path to the product has another. */
function mayBeOfCategory(id: string, url: string): boolean {
  const { pathname = '', search = '' } = URL.parse(url) ?? {};
  const steps = pathname.split('/').filter(Boolean);
  return id.length > 4 && !`${steps.pop()}${search}`.includes(id) && steps.some((step) => step.includes(id));
}
