import { z } from 'zod';
import { defineItem } from './item.ts';
import { ordered } from './order.ts';
import { absoluteUrl, between, float, integer, text, url } from './values.ts';

export class AdditionalProperty extends defineItem({
  name: z.string().describe('The name of the property.'),
  value: z.string().describe('Its value, as shown.'),
}) {}

export class AggregateRating extends defineItem({
  bestRating: float('The top of the scale.'),
  ratingValue: ordered(float('The average rating.'), 'at most', 'bestRating'),
  reviewCount: integer('How many reviews it rests on.'),
}) {}

export class Brand extends defineItem({ name: z.string().describe('The name of the brand.') }) {}

export class Breadcrumb extends defineItem({ name: text('The text of the link.'), url: url('Where it leads.') }) {}

export class Gtin extends defineItem({
  type: z.string().describe('gtin8, gtin13, gtin14, upc, isbn10, isbn13, issn or ismn.'),
  value: z.string().describe('The digits.'),
}) {}

export class Image extends defineItem({ url: absoluteUrl.describe('The URL of the image.') }) {}

export class Audio extends defineItem({ url: absoluteUrl.describe('The URL of the recording.') }) {}

export class Video extends defineItem({ url: absoluteUrl.describe('The URL of the video.') }) {}

export class Url extends defineItem({ url: absoluteUrl.describe('The URL.') }) {}

export class Link extends defineItem({ text: text('The text of the link.'), url: url('Where it leads.') }) {}

export class NamedLink extends defineItem({ name: text('What the link is for.'), url: url('Where it leads.') }) {}

export class Address extends defineItem({
  addressRaw: text('The whole address as the page shows it.'),
  streetAddress: text('The street and number.'),
  addressCity: text('The city.'),
  addressLocality: text('The district or neighbourhood.'),
  addressRegion: text('The state, province or county.'),
  addressCountry: text('The country, preferably as its ISO 3166-1 alpha-2 code.'),
  postalCode: text('The postal code.'),
  postalCodeAux: text('The second part of the postal code, where there is one.'),
  latitude: between(-90, 90, 'Degrees north of the equator.'),
  longitude: between(-180, 180, 'Degrees east of Greenwich.'),
}) {}
