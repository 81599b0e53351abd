import { AdditionalProperty, AggregateRating, Brand, Breadcrumb, Gtin, Image } from './components.ts';
import { defineItem } from './item.ts';
import { DetailsMetadata, ListMetadata } from './metadata.ts';
import { ProbabilityRequest, Request } from './request.ts';
import { currency, integer, many, one, pageUrl, price, text, texts, url, word } from './values.ts';

const offer = {
  name: text('The name of the product.'),
  price: price('The current price, after any discount.'),
  regularPrice: price('The price before a discount. Only given when it is above the price.'),
  currency,
  currencyRaw: text('The currency as the page shows it.'),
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
  canonicalUrl: url('The URL that the site names as canonical.'),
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

export class ProductNavigationMetadata extends ListMetadata {}

export class ProductNavigation extends defineItem({
  url: pageUrl,
  categoryName: text('The name of the category.'),
  subCategories: many(ProbabilityRequest, 'Links to narrower categories.'),
  items: many(ProbabilityRequest, 'Links to products.'),
  nextPage: one(Request, 'The link to the next page of this listing.'),
  pageNumber: integer('The number of this page, from 1.'),
  metadata: one(ProductNavigationMetadata, 'About the extraction.'),
}) {}
