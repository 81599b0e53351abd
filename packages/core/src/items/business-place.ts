import { z } from 'zod';
import { AdditionalProperty, Address, AggregateRating, Image, NamedLink } from './components.ts';
import { defineItem } from './item.ts';
import { SearchMetadata } from './metadata.ts';
import { flag, float, many, one, text, texts, time, url } from './values.ts';

export class Amenity extends defineItem({
  name: z.string().describe('The name of the amenity.'),
  value: z.boolean().describe('Whether the place has it.'),
}) {}

export class OpeningHoursItem extends defineItem({
  dayOfWeek: text('The English name of the day.'),
  opens: time('The opening time, in ISO 8601.'),
  closes: time('The closing time, in ISO 8601.'),
  rawDayOfWeek: text('The day as the page shows it.'),
  rawOpens: text('The opening time as the page shows it.'),
  rawCloses: text('The closing time as the page shows it.'),
}) {}

export class ParentPlace extends defineItem({
  name: z.string().describe('The name of the place.'),
  placeId: z.string().describe('Its identifier within the site.'),
}) {}

export class StarRating extends defineItem({
  raw: text('The class as the page shows it.'),
  ratingValue: float('The number of stars.'),
}) {}

export class BusinessPlaceMetadata extends SearchMetadata {}

export class BusinessPlace extends defineItem({
  url: url('The URL of the page.'),
  placeId: text('The identifier that is unique within the site.'),
  name: text('The name of the place.'),
  description: text('The description, as plain text.'),
  categories: texts('The kinds of business that it is listed under.'),
  address: one(Address, 'Where it is.'),
  containedInPlace: one(ParentPlace, 'The larger place that it is in, such as a shopping centre.'),
  map: url('The URL of a map that shows it.'),
  timezone: text('The IANA name of its time zone.'),
  telephone: text('The telephone number, as shown.'),
  website: url("The URL of the place's own site."),
  openingHours: many(OpeningHoursItem, 'When it is open.'),
  priceRange: text('How dear it is, as shown.'),
  aggregateRating: one(AggregateRating, "Visitors' rating."),
  starRating: one(StarRating, 'Its official class, as of a hotel.'),
  reviewSites: many(NamedLink, 'Other sites that review it.'),
  actions: many(NamedLink, 'What the page lets a visitor do, such as order or see the menu.'),
  reservationAction: one(NamedLink, 'Where to book.'),
  features: texts('Selling points, as listed.'),
  amenityFeatures: many(Amenity, 'The amenities that it has or lacks.'),
  additionalProperties: many(AdditionalProperty, 'Other facts, as names and values.'),
  images: many(Image, 'All images of the place.'),
  tags: texts('The tags that the site gives it.'),
  isVerified: flag('Whether the owner has confirmed the listing.'),
  metadata: one(BusinessPlaceMetadata, 'About the extraction.'),
}) {}
