import { BusinessPlace, getItem, HttpResponse } from 'crawlee-poet';
import { expect, test } from 'vitest';

const ld = (json: object) => `<script type="application/ld+json">${JSON.stringify(json)}</script>`;
const read = (body: string) => getItem(BusinessPlace, new HttpResponse({ url: 'https://guide.example/crust', body }));
const cafe = { '@type': 'CafeOrCoffeeShop', name: 'Crust' };

test('a place in JSON-LD', async () => {
  const place = await read(
    `<h1>Crust</h1>${ld({ '@type': 'Organization', name: 'Guide', address: 'Elsewhere' })}${ld({
      ...cafe,
      url: 'https://crust.example/',
      telephone: '0113 496 0000',
      priceRange: '££',
      servesCuisine: 'Cakes, Soup',
      image: '/front.jpg',
      address: { streetAddress: '1 Mill Lane', addressLocality: 'Leeds', postalCode: 'LS1' },
      geo: { latitude: '53.8', longitude: -1.55 },
      aggregateRating: { ratingValue: 9, bestRating: 10, ratingCount: 31 },
      starRating: { ratingValue: '3' },
      amenityFeature: [
        { name: 'Wi-Fi', value: true },
        { name: 'Parking', value: 'False' },
      ],
      hasMenu: '/menu',
      acceptsReservations: 'True',
      openingHoursSpecification: [
        { dayOfWeek: ['https://schema.org/Monday'], opens: '08:00:00', closes: '16:00:00' },
        { dayOfWeek: 'Sunday', opens: '00:00', closes: '00:00' },
      ],
    })}`,
  );
  expect(place).toMatchObject({
    name: 'Crust',
    website: 'https://crust.example/',
    telephone: '0113 496 0000',
    priceRange: '££',
    categories: ['Cafe Or Coffee Shop', 'Cakes', 'Soup'],
    images: [{ url: 'https://guide.example/front.jpg' }],
    address: { addressRaw: '1 Mill Lane, Leeds, LS1', addressCity: 'Leeds', latitude: 53.8, longitude: -1.55 },
    aggregateRating: { ratingValue: 9, bestRating: 10, reviewCount: 31 },
    starRating: { ratingValue: 3 },
    amenityFeatures: [
      { name: 'Wi-Fi', value: true },
      { name: 'Parking', value: false },
    ],
    actions: [{ name: 'Menu', url: 'https://guide.example/menu' }],
    reservationAction: null,
    openingHours: [{ dayOfWeek: 'Monday', opens: '08:00', closes: '16:00' }],
    metadata: { probability: 0.95, validationMessages: null },
  });
});

test.each([
  ['Mo,We 09:00-12:00, 14:00-18:00', 'Mon 09:00-12:00, Wed 09:00-12:00, Mon 14:00-18:00, Wed 14:00-18:00'],
  [
    ['Sa-Mo 9am-5:30pm', 'Tu closed', 'Th 10:00-24:00'],
    'Sat 09:00-17:30, Sun 09:00-17:30, Mon 09:00-17:30, Thu 10:00-24:00',
  ],
])('opening hours in short: %s', async (openingHours, expected) => {
  const hours = (await read(ld({ ...cafe, openingHours }))).openingHours ?? [];
  expect(hours.map((one) => `${one.dayOfWeek?.slice(0, 3)} ${one.opens}-${one.closes}`).join(', ')).toBe(expected);
});

test.each([
  ['no data', '<h1>Crust</h1>'],
  ['a directory', ld([cafe, { ...cafe, name: 'Crumb' }])],
  ['a venue', ld({ '@type': 'Event', location: { '@type': 'Place', name: 'Hall', address: 'Leeds' } })],
  ["a shop's product", ld([cafe, { '@type': 'Product', name: 'Bun' }])],
])('%s is no place', async (_, body) => {
  expect((await read(body)).getProbability()).toBeLessThan(0.1);
});
