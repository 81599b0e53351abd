// The goods of the demo shops. They are computed, so that tests know what a crawl must find.

const BOOKS = {
  Travel: ['Rivers of the North', 'A Year of Night Trains', 'Salt Roads', 'The Slow Coast', 'Islands in Winter'],
  Cooking: ['Bread & Patience', 'One Pan', 'The Pickle Book', 'Crème Brûlée at Home'],
  Science: ['Small Numbers', 'How Clouds Work', 'The Restless Cell'],
};
const GEAR = {
  Tents: ['Ridge 2 Tent', 'Basecamp Dome', 'Ultralight Tarp', 'Tunnel 4 Tent'],
  Packs: ['Daypack 18', 'Trek 55', 'Summit 35', 'Hip Pouch', 'Dry Bag 20', 'Expedition 80'],
};
const TEAS = { Green: ['Sencha', 'Dragon Well'], Black: ['Assam'] };
const LAMPS = {
  Indoor: ['Brass Desk Lamp', 'Paper Shade', 'Brass Wall Light'],
  Outdoor: ['Brass Lantern', 'Path Light'],
};

const slugOf = (name) => name.normalize('NFD').toLowerCase().replace(/\p{M}/gu, '').replace(/\W+/g, '-');

function goods(categories, prefix, centsOf) {
  const named = Object.entries(categories).flatMap(([category, names]) => names.map((name) => ({ category, name })));
  return named.map(({ category, name }, index) => ({
    category,
    name,
    slug: slugOf(name),
    sku: `${prefix}-${101 + index}`,
    price: String(centsOf(index)).replace(/\d\d$/, '.$&'),
    left: (index * 3 + 1) % 5,
  }));
}

export const books = goods(BOOKS, 'BK', (index) => 1020 + index * 235);
export const gear = goods(GEAR, 'GR', (index) => 24990 + ((index * 7) % 10) * 11150);
export const teas = goods(TEAS, 'TE', (index) => 650 + index * 175);
export const lamps = goods(LAMPS, 'LA', (index) => 3900 + index * 1250);

/** One page of a category, or nothing if there is no such page. */
export function listing(all, category, page, size) {
  const inCategory = all.filter((good) => good.category.toLowerCase() === category);
  const shown = inCategory.slice((page - 1) * size, page * size);
  return shown.length ? { name: shown[0].category, shown, hasNext: page * size < inCategory.length } : undefined;
}

export const categoriesOf = (all) => [...new Set(all.map(({ category }) => category))];
