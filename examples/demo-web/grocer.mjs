// Corner Crate: a grocer whose prices depend on the visitor's postcode, and who forgets a visitor after a few pages.
// One who has no postcode still gets every page, with list prices, so a careless crawl goes wrong without an error.
import { randomUUID } from 'node:crypto';
import { html, page } from './html.mjs';

const PAGES_PER_VISIT = 4;
/** Cents on top of the list price. */
const SURCHARGES = new Map([
  ['10001', 45],
  ['60601', 10],
  ['94103', 80],
]);

const KINDS = ['Apples', 'Lentils', 'Oats', 'Walnuts'];
export const groceries = KINDS.flatMap((kind) => ['250 g', '500 g', '1 kg'].map((size) => `${kind}, ${size}`)).map(
  (name, index) => ({ name, sku: `CC-${101 + index}`, cents: 120 + index * 35 }),
);

export const priceAt = ({ cents }, postcode) => ((cents + (SURCHARGES.get(postcode) ?? 0)) / 100).toFixed(2);

function shopPage(title, postcode, main) {
  const place = postcode ? html`Delivering to <b class="postcode">${postcode}</b>` : 'List prices';
  return page(title, html`<header>${place} <a href="/delivery">Change</a></header><h1>${title}</h1>${main}`);
}

function goodsPage({ pathname }, postcode) {
  const link = ({ name, sku }) => html`<li><a class="product" href="/food/${sku}">${name}</a></li>`;
  if (pathname === '/') return shopPage('Corner Crate', postcode, html`<ul>${groceries.map(link)}</ul>`);
  const food = groceries.find(({ sku }) => pathname === `/food/${sku}`);
  const details = food && html`<p class="price">$${priceAt(food, postcode)}</p><p class="sku">${food.sku}</p>`;
  return food && shopPage(food.name, postcode, details);
}

function formPage(id, { token }) {
  const form = html`<form method="post" action="/delivery">
  <input type="hidden" name="token" value="${token}">
  <label>Postcode <input name="postcode" placeholder="${[...SURCHARGES.keys()].join(', ')}"></label>
  <button>Show my prices</button>
</form>`;
  const { headers, body } = shopPage('Where do you live?', undefined, form);
  return { headers: { ...headers, 'set-cookie': `visit=${id}; Path=/; HttpOnly` }, body };
}

/** A site with its own memory of visits. */
export function openGrocer() {
  const visits = new Map();

  function showForm(known) {
    const id = visits.has(known) ? known : randomUUID();
    if (!visits.has(id)) visits.set(id, { token: randomUUID(), pagesLeft: PAGES_PER_VISIT });
    return formPage(id, visits.get(id));
  }

  function takeForm(visit, form) {
    if (!visit || form.get('token') !== visit.token) return { status: 403, body: 'This form has expired.' };
    if (!SURCHARGES.has(form.get('postcode'))) return { status: 422, body: 'We do not deliver there.' };
    visit.postcode = form.get('postcode');
    return { status: 303, headers: { location: '/' } };
  }

  return ({ url, method, headers, body }) => {
    const id = /(?:^|; )visit=([\w-]+)/.exec(headers.cookie ?? '')?.[1];
    const visit = visits.get(id);
    if (url.pathname === '/delivery')
      return method === 'POST' ? takeForm(visit, new URLSearchParams(body)) : showForm(id);
    const answer = goodsPage(url, visit?.postcode);
    if (answer && visit && --visit.pagesLeft === 0) visits.delete(id);
    return answer;
  };
}
