// Harbour Market: a stall for each recipe in the docs. It has an API with a cursor, a sale that visitors can start,
// a page that is down for a while, and a part that refuses a crawler which does not say who runs it.
import { html, json, page } from './html.mjs';

export const goods = ['Rope', 'Lantern', 'Net', 'Buoy', 'Oar', 'Compass', 'Anchor'].map((name, index) => ({
  id: index + 1,
  name,
  price: 12 + 4 * index,
}));
const PER_ANSWER = 3;
/** A request's first attempt and its three retries. */
const FAILURES = 4;

function apiAnswer(after) {
  const from = Number(atob(after ?? ''));
  const next = from + PER_ANSWER < goods.length ? btoa(from + PER_ANSWER) : null;
  return json({ products: goods.slice(from, from + PER_ANSWER), next });
}

function listing(stall) {
  const link = ({ id, name }) => html`<li><a class="product" href="/${stall}/${id}">${name}</a></li>`;
  return page('Harbour Market', html`<h1>Harbour Market</h1><ul>${goods.map(link)}</ul>`);
}

function productPage({ name, price }, sentTag) {
  const { headers, body } = page(name, html`<h1>${name}</h1><p class="price">£${price.toFixed(2)}</p>`);
  const etag = `"${price}"`;
  return sentTag === etag ? { status: 304, headers: { etag } } : { headers: { ...headers, etag }, body };
}

/** A site with its own state. */
export function openMarket() {
  let [isSale, brokenVisits] = [false, 0];
  return ({ url, headers }) => {
    const [, stall, id] = url.pathname.split('/');
    if (stall === '') return { status: 302, headers: { location: '/shop/' } };
    if (stall === 'api') return apiAnswer(url.searchParams.get('after'));
    if (stall === 'sale') {
      isSale = !isSale;
      return { body: isSale ? 'The sale has begun.\n' : 'The sale is over.\n' };
    }
    if (!['shop', 'warehouse', 'trade'].includes(stall)) return undefined;
    if (stall === 'trade' && !headers['user-agent']?.includes('@'))
      return { status: 403, body: 'Crawlers are welcome if their User-Agent has an email address.' };
    if (!id) return listing(stall);
    if (stall === 'warehouse' && id === '3' && brokenVisits++ % (FAILURES + 1) < FAILURES) return { status: 500 };
    const good = goods[Number(id) - 1];
    const isReduced = isSale && stall === 'shop' && good?.id <= 2;
    return good && productPage({ ...good, price: good.price * (isReduced ? 0.75 : 1) }, headers['if-none-match']);
  };
}
