import { AdditionalProperty, AggregateRating, Brand, Breadcrumb, Gtin, Image, Link } from './components.ts';
import { defineItem } from './item.ts';
import { DetailsMetadata, ListMetadata, ProbabilityMetadata } from './metadata.ts';
import { ordered } from './order.ts';
import {
  canonicalUrl,
  currency,
  currencyRaw,
  many,
  one,
  pageNumber,
  pageUrl,
  price,
  text,
  texts,
  url,
  word,
} from './values.ts';

const offer = {
  name: text('The name of the product.'),
  price: price('The current price, after any discount.'),
  regularPrice: ordered(price('The price before a discount.'), 'above', 'price'),
  currency,
  currencyRaw,
  availability: word(['InStock', 'OutOfStock'], 'Whether it can be bought.'),
  sku: text("The seller's stock-keeping unit."),
  mpn: text("The manufacturer's part number."),
  productId: text('The identifier that is unique within the site.'),
  gtin: many(Gtin, 'Standard identifiers: EAN, UPC, ISBN and the like.'),
  color: text('The colour, as shown.'),
  size: text('The size or dimensions, as shown.'),
  style: text('The style or pattern, as shown.'),
  mainImage: one(Image, 'The first image shown.'),
  images: many(Image, 'All images of the product.'),
  additionalProperties: many(AdditionalProperty, 'Specifications, as names and values.'),
  canonicalUrl,
};

export class ProductVariant extends defineItem({ url: url('The URL of the variant.'), ...offer }) {}

export class ProductMetadata extends DetailsMetadata {}

export class Product extends defineItem({
  url: pageUrl,
  ...offer,
  brand: one(Brand, 'The brand.'),
  breadcrumbs: many(Breadcrumb, 'The way from the home page to the product.'),
  description: text('The description, as plain text.'),
  descriptionHtml: text('The description, as normalised HTML.'),
  features: texts('Selling points, as listed.'),
  aggregateRating: one(AggregateRating, "Customers' rating."),
  variants: many(ProductVariant, 'The same product in other colours, sizes and the like.'),
  metadata: one(ProductMetadata, 'About the extraction.'),
}) {}

export class ProductFromList extends defineItem({
  url: url('The URL of the product.'),
  name: offer.name,
  price: offer.price,
  regularPrice: offer.regularPrice,
  currency,
  currencyRaw,
  productId: offer.productId,
  mainImage: offer.mainImage,
  metadata: one(ProbabilityMetadata, 'How likely the entry is a product.'),
}) {}

export class ProductListMetadata extends ListMetadata {}

export class ProductList extends defineItem({
  url: pageUrl,
  canonicalUrl,
  categoryName: text('The name of the category.'),
  breadcrumbs: many(Breadcrumb, 'The way from the home page to the listing.'),
  products: many(ProductFromList, 'The products, in the order shown.'),
  pageNumber,
  paginationNext: one(Link, 'The link to the next page of this listing.'),
  metadata: one(ProductListMetadata, 'About the extraction.'),
}) {}
