import { BusinessPlace, extractText, field, genericRegistry, returns } from '@crawlee-poet/core';
import { DataPage } from '../structured-data/data-page.ts';
import { Entity } from '../structured-data/entity.ts';
import { type Subject, subjectAmong } from '../structured-data/subject.ts';
import {
  addressLine,
  identifierOf,
  imageUrls,
  numberIn,
  orNull,
  propertiesOf,
  ratingOf,
  richText,
  webUrl,
} from '../structured-data/values.ts';
import { openingHoursOf } from './opening-hours.ts';

/** `LocalBusiness` has well over a hundred subtypes. The others are known by their address. */
const BUSINESS_TYPE = /(?:Business|Store|Shop|Restaurant|Establishment|Hotel|Attraction)$/i;
const NEVER_A_PLACE =
  /^(?:Person|Organization|Corporation|NewsMediaOrganization|OnlineStore|OnlineBusiness|ContactPoint|PostalAddress|JobPosting|Product|Offer|WebSite|WebPage|\w*Event)$/i;
/** Where a place is only mentioned, as an event's venue or an offer's seller is. */
const MENTIONS = [
  'location',
  'jobLocation',
  'seller',
  'hiringOrganization',
  'containedInPlace',
  'department',
  'areaServed',
];
const OTHER_SUBJECTS = ['Product', 'JobPosting', 'NewsArticle', 'BlogPosting'];

/** Reads a schema.org `LocalBusiness` or `Place`. A page without one gives an item with a probability of 0. */
@genericRegistry.handleUrls('')
@returns(BusinessPlace)
export class GenericBusinessPlacePage extends DataPage<BusinessPlace> {
  #found: [Subject | null] | undefined;

  @field override get url(): string {
    return this.response.url;
  }

  @field get placeId(): string | null {
    return identifierOf(this.#place) ?? this.#text('branchCode');
  }

  @field get name(): string | null {
    return this.#text('name', 'legalName');
  }

  @field get description(): string | null {
    const text = richText(this.#place?.all('description')[0]);
    return text && extractText(text);
  }

  @field get categories(): string[] | null {
    const kinds = this.#place?.types.filter((type) => !/^(?:LocalBusiness|Place|Organization)$/.test(type)) ?? [];
    return orNull([...kinds.map((type) => type.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')), ...this.#list('servesCuisine')]);
  }

  @field get address(): object | null {
    return this.#place && addressOf(this.#place);
  }

  @field get containedInPlace(): object | null {
    const parent = this.#place?.entity('containedInPlace');
    const [name, placeId] = [parent?.text('name'), identifierOf(parent) ?? parent?.id];
    return name && placeId ? { name, placeId } : null;
  }

  @field get map(): string | null {
    return this.#link('hasMap.url', 'hasMap', 'map');
  }

  @field get telephone(): string | null {
    return this.#text('telephone', 'contactPoint.telephone', 'address.telephone')?.replace(/^tel:/, '') ?? null;
  }

  @field get website(): string | null {
    return this.#link('url');
  }

  @field get openingHours(): object[] | null {
    return this.#place && orNull(openingHoursOf(this.#place));
  }

  @field get priceRange(): string | null {
    return this.#text('priceRange');
  }

  @field get aggregateRating(): object | null {
    return ratingOf(this.#place?.entity('aggregateRating'));
  }

  @field get starRating(): object | null {
    const raw = this.#text('starRating.ratingValue', 'starRating');
    return raw ? { raw, ratingValue: numberIn(raw) } : null;
  }

  @field get actions(): object[] | null {
    const declared = (this.#place?.entities('potentialAction') ?? []).map((action) => ({
      name: action.text('name') ?? action.types[0]?.replace(/Action$/, ''),
      url: webUrl(action.text('target.urlTemplate', 'target', 'url'), this.baseUrl),
    }));
    const menu = { name: 'Menu', url: this.#link('hasMenu.url', 'hasMenu', 'menu') };
    return orNull([...declared, menu].filter(({ url }) => url));
  }

  @field get reservationAction(): object | null {
    const action = this.#place?.entities('potentialAction').find((one) => one.is('ReserveAction'));
    const url =
      webUrl(action?.text('target.urlTemplate', 'target', 'url'), this.baseUrl) ?? this.#link('acceptsReservations');
    return url ? { name: action?.text('name') ?? 'Reserve', url } : null;
  }

  @field get amenityFeatures(): object[] | null {
    const amenities = (this.#place?.all('amenityFeature') ?? []).map((one) =>
      one instanceof Entity
        ? { name: one.text('name'), value: !/(?:^|\/)(?:false|no|0)$/i.test(one.text('value') ?? '') }
        : { name: String(one).trim(), value: true },
    );
    return orNull(amenities.filter(({ name }) => name));
  }

  @field get additionalProperties(): object[] | null {
    return orNull(propertiesOf(this.#place?.all('additionalProperty') ?? []));
  }

  @field get images(): object[] | null {
    const values = ['image', 'photo'].flatMap((property) => this.#place?.all(property) ?? []);
    return orNull(imageUrls(values, this.baseUrl).map((url) => ({ url })));
  }

  @field get tags(): string[] | null {
    return orNull(this.#list('keywords'));
  }

  @field get metadata(): object {
    if (!this.name) return this.metadataWith(0);
    if (this.#subject?.isOwn) return this.metadataWith(0.95);
    // Sites repeat their own business on every page, and directories list many.
    const isAside = this.#subject?.hasRivals || this.data.ofType(...OTHER_SUBJECTS).length > 0;
    return this.metadataWith(isAside ? 0.05 : 0.6);
  }

  get #subject(): Subject | null {
    if (!this.#found) {
      const { entities } = this.data;
      const mentioned = new Set(entities.flatMap((entity) => MENTIONS.flatMap((path) => entity.entities(path))));
      this.#found = [
        subjectAmong(
          entities.filter((entity) => isPlace(entity) && !mentioned.has(entity)),
          this.response,
        ),
      ];
    }
    return this.#found[0];
  }

  get #place(): Entity | null {
    return this.#subject?.entity ?? null;
  }

  #text(...paths: string[]): string | null {
    return this.#place?.text(...paths) ?? null;
  }

  #list(path: string): string[] {
    return (this.#place?.texts(path) ?? []).flatMap((text) => text.split(/ ?, ?/)).filter(Boolean);
  }

  /** These properties may also hold a word, such as "True", which is no relative link. */
  #link(...paths: string[]): string | null {
    const text = this.#text(...paths);
    return text && /^(?:https?:|\/)/.test(text) ? webUrl(text, this.baseUrl) : null;
  }
}

function isPlace(entity: Entity): boolean {
  const kinds = entity.types.filter((type) => !NEVER_A_PLACE.test(type));
  return (
    kinds.some((type) => BUSINESS_TYPE.test(type)) ||
    (kinds.length > 0 && ['address', 'geo'].some((path) => entity.all(path).length))
  );
}

function addressOf(place: Entity): object | null {
  const address = place.entity('address') ?? place;
  const degrees = (name: string, limit: number) => {
    const value = numberIn(place.text(`geo.${name}`, name));
    return value !== null && Math.abs(value) <= limit ? value : null;
  };
  const parts = {
    addressRaw: addressLine(place.all('address')[0] ?? place),
    streetAddress: address.text('streetAddress'),
    // schema.org's "locality" is the city.
    addressCity: address.text('addressLocality'),
    addressRegion: address.text('addressRegion'),
    addressCountry: address.text('addressCountry'),
    postalCode: address.text('postalCode'),
    latitude: degrees('latitude', 90),
    longitude: degrees('longitude', 180),
  };
  return Object.values(parts).some((part) => part !== null) ? parts : null;
}
