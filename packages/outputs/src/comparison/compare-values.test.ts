import { expect, test } from 'vitest';
import type { Json } from '#kit';
import { seeded } from '../../../../test/kit/random.ts';
import { compareValues } from './compare-values.ts';
import { type Profile, Sampler } from './profile.ts';

type Random = () => number;
const WORDS = 'steel oak red small travel lamp kettle desk mug chair wool light deep round classic'.split(' ');
const pick = <T>(random: Random, all: T[]) => all[Math.floor(random() * all.length)] as T;
const words = (random: Random, count: number) => Array.from({ length: count }, () => pick(random, WORDS)).join(' ');
const scaled = (price: string, factor: number) => (Number(price) * factor).toFixed(2);

function product(random: Random, id: number): Json {
  return {
    url: `https://shop.example/p/${id}`,
    name: words(random, 2 + random() * 4),
    sku: `A-${id}`,
    price: (3 * 100 ** random()).toFixed(2),
    currency: 'EUR',
    availability: random() < 0.8 ? 'InStock' : 'OutOfStock',
    brand: { name: pick(random, WORDS.slice(0, 4)) },
    description: words(random, 3 * 30 ** random()),
    images: Array.from({ length: 1 + random() * 6 }, (_, at) => ({ url: `https://cdn.example/${id}-${at}.jpg?v=1` })),
    aggregateRating: { reviewCount: Math.floor(random() * 50) },
    onSale: random() < 0.3,
    scrapedAt: `2026-01-05T10:00:${10 + Math.floor(random() * 50)}Z`,
  };
}

function shop(random: Random, size: number): Json[] {
  return Array.from({ length: size }, (_, id) => product(random, id));
}

/** A fifth of the prices are new, some stock, names and reviews change, and products come and go. */
function ordinaryDay(random: Random, items: Json[]): Json[] {
  return items.map((item, at) => {
    if (random() < 0.05) return product(random, items.length + at);
    const next: Json = {
      ...item,
      scrapedAt: '2026-01-06T10:00:00Z',
      images: item.images.map(({ url }: Json) => ({ url: `${url}2` })),
    };
    if (random() < 0.2) next.price = scaled(item.price, 0.5 + random());
    if (random() < 0.15) next.availability = random() < 0.8 ? 'InStock' : 'OutOfStock';
    if (random() < 0.03) Object.assign(next, { name: words(random, 3), description: words(random, 20) });
    next.aggregateRating = { reviewCount: item.aggregateRating.reviewCount + Math.floor(random() * 3) };
    return next;
  });
}

function onSale(random: Random, items: Json[]): Json[] {
  const [factor, isMarked] = [0.3 + random() * 0.6, random() < 0.5];
  return items.map((item) => ({
    ...item,
    price: scaled(item.price, factor),
    onSale: true,
    ...(isMarked && {
      regularPrice: item.price,
      name: `SALE: ${item.name}`,
      description: `Now 30% off! ${item.description}`,
    }),
  }));
}

/** Each product gets one of several discounts, or none, and a price that ends in .99. */
function tieredSale(random: Random, items: Json[]): Json[] {
  const priceOf = ({ price }: Json) => (Math.ceil(price * pick(random, [1, 0.9, 0.7, 0.5, 0.3])) - 0.01).toFixed(2);
  return items.map((item) => ({ ...item, price: priceOf(item) }));
}

/** A front page's stories, which are all new each day. */
function news(random: Random, size: number, day: number): Json[] {
  return Array.from({ length: size }, (_, id) => ({
    url: `https://news.example/${day}/${id}`,
    headline: random() < 0.03 ? String(2000 + id) : words(random, 3 + random() * 8),
    articleBody: words(random, 10 * 20 ** random()),
    datePublished: `2026-01-0${day - +(random() < 0.2)}`,
    authors: [{ name: random() < 0.4 ? 'Staff' : words(random, 2) }],
    section: pick(random, WORDS.slice(0, 3)),
  }));
}

function profileOf(items: Json[]): Profile {
  const sampler = new Sampler();
  for (const item of items) sampler.add('Product', JSON.stringify(item));
  return { groups: sampler.groups, fields: '' };
}

function findingsOf(before: Json[], now: Json[], isRepeat = true, countedTypes = new Set(['Product'])) {
  return compareValues(profileOf(before), profileOf(now), { isRepeat, rows: [], countedTypes, shortPages: [] });
}

/** docs/performance.md gives the figure for `POET_DAYS=500`. */
const DAYS = Number(process.env.POET_DAYS ?? 15);

test('ordinary days, sales and their ends, and crawls that were cut short raise no alarm', {
  timeout: DAYS * 6000,
}, () => {
  const alarms: string[] = [];
  for (let seed = 0; seed < DAYS; seed++) {
    const random = seeded(seed);
    const monday = shop(random, pick(random, [6, 12, 24, 60, 300]));
    const tuesday = ordinaryDay(random, monday);
    const sale = onSale(random, tuesday);
    const tiered = tieredSale(random, tuesday);
    const oneBrand = tuesday.filter(({ brand }) => brand.name === 'oak');
    const days = {
      ordinary: [monday, tuesday],
      sale: [monday, sale],
      'end of a sale': [sale, monday],
      cut: [monday, oneBrand],
      'tiered sale': [monday, tiered],
      'one sale after another': [tiered, tieredSale(random, tuesday)],
      'new collection': [monday, monday.map((_, at) => product(random, 1000 + at))],
      news: [news(random, monday.length, 5), news(random, monday.length, 6)],
    };
    for (const [day, [before = [], now = []]] of Object.entries(days))
      alarms.push(...findingsOf(before, now, day !== 'cut').map(({ message }) => `${day} ${seed}: ${message}`));
  }
  if (process.env.POET_DAYS) console.log(`${alarms.length} alarms in ${8 * DAYS} comparisons`, alarms);
  expect(alarms.length).toBeLessThanOrEqual(DAYS / 100);
});

test.each<[string, string, string, (item: Json, at: number, all: Json[]) => unknown]>([
  ['a heading of the layout', 'name', 'value-constant', () => 'Product details'],
  ['that on half of the pages', 'name', 'value-constant', ({ name }, at) => (at % 2 ? name : 'Product details')],
  ['the empty basket', 'price', 'value-constant', () => '0.00'],
  ['a hidden label', 'availability', 'value-constant', () => 'OutOfStock'],
  ['the logo', 'images', 'value-constant', () => [{ url: 'https://cdn.example/logo.png' }]],
  ['the shop as the brand', 'brand', 'value-constant', () => ({ name: 'The Shop' })],
  ['cents', 'price', 'price-factor', ({ price }) => scaled(price, 100)],
  ['a monthly rate', 'price', 'price-factor', ({ price }) => scaled(price, 1 / 12)],
  ['a label in the price', 'price', 'value-shape', ({ price }) => `from ${price}`],
  ['markup', 'description', 'value-shape', ({ description }) => `<p>${description}</p>`],
  ['the whole page', 'name', 'value-length', ({ name }) => `${name} ${'Home Basket Help '.repeat(20)}`],
  ['the next product’s', 'name', 'value-changed', (_, at, all) => all.at(at - 1)?.name],
  ['the next product’s', 'description', 'value-changed', (_, at, all) => all.at(at - 1)?.description],
  ['the next product’s', 'price', 'value-changed', (_, at, all) => all.at(at - 1)?.price],
  ['a label in the SKU', 'sku', 'value-changed', ({ sku }) => `SKU: ${sku}`],
  ['another currency', 'currency', 'value-changed', () => 'USD'],
])('%s as %s is a finding: %s', (_, field, kind, spoil) => {
  const random = seeded(1);
  const monday = shop(random, 40);
  const tuesday = ordinaryDay(random, monday).map((item, at, all) => ({ ...item, [field]: spoil(item, at, all) }));
  const findings = findingsOf(monday, tuesday);
  expect(findings).toMatchObject([{ kind, field, site: 'shop.example', urls: { length: 3 } }]);
  for (const { before, now } of findings[0]?.samples ?? []) expect(now).not.toBe(before);
});

test('samples are the old and the new value of one page', () => {
  const monday = shop(seeded(2), 20);
  const [finding] = findingsOf(
    monday,
    monday.map((item) => ({ ...item, price: scaled(item.price, 10) })),
  );
  expect(finding?.message).toBe('Product.price on shop.example is 10 times what it was in 20 of 20 items compared.');
  const { url, price } = monday.find((item) => item.url === finding?.urls?.[0]) as Json;
  expect(finding?.samples?.[0]).toEqual({ url, before: price, now: scaled(price, 10) });
});

test('items that no page object made are compared too, even with no URL', () => {
  const monday = shop(seeded(3), 40).map(({ name, price, sku }) => ({ name, price, sku }));
  const kindsOf = (now: Json[]) => findingsOf(monday, now, true, new Set()).map(({ kind, field }) => [kind, field]);
  expect(kindsOf(monday.slice(0, 10))).toEqual([['items-lost', undefined]]);
  expect(kindsOf(monday.map(({ price }) => ({ name: 'Details', price: scaled(price, 100) })))).toEqual([
    ['field-fell', 'sku'],
    ['value-constant', 'name'],
    ['price-factor', 'price'],
  ]);
});

test('a sample does not grow with the items, does not depend on their order, and holds no secret', () => {
  const items = Array.from({ length: 20_000 }, (_, id) => ({
    url: `https://s${id % 50}.example/${id}`,
    token: `t${id}`,
  }));
  const { groups } = profileOf(items);
  expect(groups.map(({ pages }) => pages.length)).toEqual(Array(50).fill(128));
  expect(profileOf(items.toReversed()).groups.toReversed()).toEqual(groups);
  expect(groups[0]?.pages[0]?.items[0]?.token?.[3]).toBe('***');
});
