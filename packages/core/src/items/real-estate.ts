import { z } from 'zod';
import { AdditionalProperty, Address, Breadcrumb, Image } from './components.ts';
import { defineItem } from './item.ts';
import { DetailsMetadata } from './metadata.ts';
import {
  currency,
  currencyRaw,
  date,
  integer,
  many,
  one,
  oneWordOf,
  pageUrl,
  price,
  rawDate,
  text,
  url,
  word,
} from './values.ts';

export class RealEstateArea extends defineItem({
  value: z.number().describe('The size of the area.'),
  unitCode: oneWordOf(['SQMT', 'SQFT', 'ACRE']).describe('Square metres, square feet or acres.'),
  areaType: word(['LOT', 'FLOOR'], 'What was measured.'),
  raw: z.string().describe('The area as the page shows it.'),
}) {}

export class RealEstateMetadata extends DetailsMetadata {}

export class RealEstate extends defineItem({
  url: pageUrl,
  realEstateId: text('The identifier that is unique within the site.'),
  name: text('The title of the offer.'),
  description: text('The description, as plain text.'),
  datePublished: date('When the offer was published.'),
  datePublishedRaw: rawDate('datePublished'),
  breadcrumbs: many(Breadcrumb, 'The way from the home page to the offer.'),
  mainImage: one(Image, 'The first image shown.'),
  images: many(Image, 'All images of the property.'),
  address: one(Address, 'Where it is.'),
  area: one(RealEstateArea, 'How large it is.'),
  propertyType: text('The kind of property, such as a flat or a house.'),
  yearBuilt: integer('The year it was built.'),
  numberOfRooms: integer('How many rooms it has, not counting bathrooms.'),
  numberOfBedrooms: integer('How many bedrooms it has.'),
  numberOfBathroomsTotal: integer('How many bathrooms it has in all.'),
  numberOfFullBathrooms: integer('How many of them have a bath or shower.'),
  numberOfPartialBathrooms: integer('How many of them have neither.'),
  tradeType: text('Whether it is for sale or to let.'),
  price: price('The price, or the rent for one period.'),
  rentalPeriod: text('The period that the rent is for.'),
  currency,
  currencyRaw,
  additionalProperties: many(AdditionalProperty, 'Other facts, as names and values.'),
  virtualTourUrl: url('The URL of a virtual tour.'),
  metadata: one(RealEstateMetadata, 'About the extraction.'),
}) {}
