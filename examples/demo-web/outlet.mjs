// Odds & Ends: 1,000 products that the shop links to with tracking parameters of its own invention.
// `ref`, `pos` and `sid` change nothing. `variant` chooses a colour, and `page` a part of a listing.
// Run it by itself to look at it: node examples/demo-web/outlet.mjs
import { html, page } from './html.mjs';
import { serveSite } from './server.mjs';

const PRODUCTS = 1000;
const PER_PAGE = 50;
const THINGS = ['Mug', 'Lamp', 'Basket', 'Towel', 'Stool', 'Vase', 'Tray'];

/** Every tenth product comes in three colours. Without `variant`, its page shows the first. */
const coloursOf = (id) => (id % 10 ? [] : ['white', 'green', 'black']);

function offer(id, colour) {
  const name = `${THINGS[id % THINGS.length]} no. ${id}${colour ? `, ${colour}` : ''}`;
  const price = (5 + (id % 40) + Math.max(0, coloursOf(id).indexOf(colour))).toFixed(2);
  return { name, price, sku: `OE-${id}${colour ? `-${colour}` : ''}` };
}

const ids = Array.from({ length: PRODUCTS }, (_, index) => index + 1);

/** All that a complete crawl finds. */
export const offers = ids.flatMap((id) =>
  coloursOf(id).length ? coloursOf(id).map((colour) => offer(id, colour)) : [offer(id)],
);

/** Each listing has every product, in an order of its own. */
const LISTINGS = { catalogue: ids, newest: ids.toReversed() };

function listing(name, number) {
  const shown = LISTINGS[name].slice((number - 1) * PER_PAGE, number * PER_PAGE);
  const tile = (id, position) => {
    const sid = (id * 7919 + name.length * 104729).toString(36);
    const link = (query, text) => html`<a class="product" href="/product/${id}?${query}&sid=${sid}">${text}</a> `;
    return html`<li>${link(`ref=${name}-photo`, 'Photo')}${link(`ref=${name}&pos=${position}`, offer(id).name)}
      ${coloursOf(id).map((colour) => link(`variant=${colour}&ref=swatch`, colour))}</li>`;
  };
  const next = number * PER_PAGE < PRODUCTS && html`<a class="listing" href="?page=${number + 1}">Next</a>`;
  return page('Odds & Ends', html`<h1>${name}</h1><ul>${shown.map(tile)}</ul>${next}`);
}

function product(id, variant) {
  const { name, price, sku } = offer(id, coloursOf(id).includes(variant) ? variant : coloursOf(id)[0]);
  return page(name, html`<h1>${name}</h1><p class="price">$${price}</p><p class="sku">${sku}</p>`);
}

export function outlet({ url: { pathname, searchParams } }) {
  const [, section, id] = pathname.split('/');
  if (!section) {
    const links = Object.keys(LISTINGS).map((name) => html`<a class="listing" href="/${name}">${name}</a> `);
    return page('Odds & Ends', html`<h1>Odds &amp; Ends</h1>${links}`);
  }
  if (Object.hasOwn(LISTINGS, section)) return listing(section, Number(searchParams.get('page') ?? 1));
  if (section === 'product' && ids[id - 1]) return product(Number(id), searchParams.get('variant'));
}

if (process.argv[1] === import.meta.filename) {
  const { host } = await serveSite(outlet, 8808);
  console.log(`Odds & Ends is at http://${host}/. Ctrl-C stops it.`);
}
