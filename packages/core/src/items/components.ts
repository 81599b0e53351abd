import { z } from 'zod';
import { defineItem } from './item.ts';
import { absoluteUrl, float, integer, text, url } from './values.ts';

export class AdditionalProperty extends defineItem({
  name: z.string().describe('The name of the property.'),
  value: z.string().describe('Its value, as shown.'),
}) {}

export class AggregateRating extends defineItem({
  bestRating: float('The top of the scale.'),
  ratingValue: float('The average rating.'),
  reviewCount: integer('How many reviews it rests on.'),
}) {}

export class Brand extends defineItem({ name: z.string().describe('The name of the brand.') }) {}

export class Breadcrumb extends defineItem({ name: text('The text of the link.'), url: url('Where it leads.') }) {}

export class Gtin extends defineItem({
  type: z.string().describe('gtin8, gtin13, gtin14, upc, isbn10, isbn13, issn or ismn.'),
  value: z.string().describe('The digits.'),
}) {}

export class Image extends defineItem({ url: absoluteUrl.describe('The URL of the image.') }) {}
