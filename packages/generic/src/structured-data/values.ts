// Values that schema.org writes the same way for products, jobs and places.
import { collapseSpaces, parsePrice, parseReviewCount, Selector, textToHtml } from '@crawlee-poet/core';
import { decodeHTMLStrict } from 'entities';
import { Entity, type EntityValue } from './entity.ts';
import type { StructuredData } from './structured-data.ts';

export interface Rating {
  ratingValue: number | null;
  bestRating: number | null;
  reviewCount: number | null;
}

export interface Crumb {
  name: string | null;
  url: string | null;
}

export interface Property {
  name: string;
  value: string;
}

/** An absolute http(s) URL, or null: a page's data may as well hold a `javascript:` one. */
export function webUrl(link: string | null | undefined, base: string): string | null {
  const url = link?.trim() ? URL.parse(link, URL.canParse(base) ? base : undefined) : null;
  return url && /^https?:$/.test(url.protocol) ? url.href : null;
}

export function imageUrls(values: readonly EntityValue[], base: string): string[] {
  const links = values.map((one) => (one instanceof Entity ? (one.text('contentUrl', 'url') ?? one.id) : String(one)));
  return [...new Set(links.flatMap((link) => (link?.startsWith('#') ? [] : (webUrl(link, base) ?? []))))];
}

export function numberIn(text: string | null | undefined): number | null {
  const match = text?.match(/-?\d{1,15}(?:[.,]\d+)?/);
  return match ? Number(match[0].replace(',', '.')) : null;
}

/** A positive decimal string. In machine-readable data a lone dot is the decimal mark, whatever follows it. */
export function amountOf(value: unknown): string | null {
  const plain = value instanceof Entity ? value.text('value', 'price') : value;
  if (typeof plain !== 'string' && typeof plain !== 'number') return null;
  const text = String(plain).trim().slice(0, 100);
  const amount = /^\d+(?:\.\d+)?$/.test(text) ? text : parsePrice(text).amount;
  return Number(amount) > 0 && !text.startsWith('-') ? withCents(amount as string) : null;
}

/** Two decimals, or three where the third is meant: longer tails come from floating point. Null beyond any price. */
export function withCents(amount: string): string | null {
  return Number(amount) < 1e13 ? Number(amount).toFixed(/\.\d\d[1-9]0*$/.test(amount) ? 3 : 2) : null;
}

export function ratingOf(rating: EntityValue | null | undefined): Rating | null {
  if (!(rating instanceof Entity)) return null;
  const ratingValue = numberIn(rating.text('ratingValue')) || null;
  const reviewCount = parseReviewCount(
    rating.text('reviewCount', 'ratingCount')?.replace(/\.(?=\d{3})|\.0$/g, '') ?? '',
  );
  // schema.org's default scale is 5.
  const bestRating = numberIn(rating.text('bestRating')) || (ratingValue && ratingValue <= 5 ? 5 : null);
  return ratingValue || reviewCount ? { ratingValue, bestRating, reviewCount } : null;
}

export function propertiesOf(values: readonly EntityValue[]): Property[] {
  return values.flatMap((one) => {
    const [name, value] = one instanceof Entity ? [one.text('name', 'propertyID'), one.texts('value').join(', ')] : [];
    const unit = (one as Entity).text?.('unitText');
    return name && value ? [{ name, value: unit ? `${value} ${unit}` : value }] : [];
  });
}

/** A long text, which sites give as plain lines, as HTML or as escaped HTML. */
export function richText(value: EntityValue | undefined): Selector | null {
  if (typeof value !== 'string' || !value.trim()) return null;
  const text = /&lt;\/?[a-z]/i.test(value) ? decodeHTMLStrict(value) : value;
  return Selector.fromHtml(/<\/[a-z][a-z\d]*>|<(?:br|p|li)\b/i.test(text) ? text : textToHtml(text));
}

export function orNull<T>(list: T[]): T[] | null {
  return list.length ? list : null;
}

/** The first `BreadcrumbList`, if every entry of it has a name. */
export function breadcrumbsIn(data: StructuredData, base: string): Crumb[] | null {
  const entries = data.ofType('BreadcrumbList')[0]?.entities('itemListElement') ?? [];
  const trail = entries
    .toSorted((a, b) => Number(a.text('position')) - Number(b.text('position')))
    .map((entry) => {
      const item = entry.entity('item');
      const link = item ? (item.text('url') ?? item.id) : entry.text('item', 'url');
      return { name: entry.text('name', 'item.name'), url: webUrl(link, base) };
    });
  return trail.every(({ name }) => name) ? orNull(trail) : null;
}

export function identifierOf(entity: Entity | null | undefined): string | null {
  // In a PropertyValue, `name` is who gave the identifier.
  return (entity?.entity('identifier') ? entity.text('identifier.value') : entity?.text('identifier')) ?? null;
}

const ADDRESS_PARTS = ['streetAddress', 'addressLocality', 'addressRegion', 'postalCode', 'addressCountry'];

/** A `PostalAddress`, or an address given as text, on one line. */
export function addressLine(address: EntityValue | undefined): string | null {
  if (!(address instanceof Entity)) return collapseSpaces(String(address ?? '')) || null;
  return [...new Set(ADDRESS_PARTS.flatMap((part) => address.texts(part)))].join(', ') || null;
}
