// Nordgrat: queries for pages, prices as Germans write them, and the stock on the page.
import { categoriesOf, gear, listing } from './catalogue.mjs';
import { html, page } from './html.mjs';

const PAGE_SIZE = 4;

const euros = (price) => `${price.replace('.', ',').replace(/\B(?=\d{3},)/, '.')} €`;

const frame = (title, content) =>
  page(
    `Nordgrat: ${title}`,
    html`<div id="top"><a href="/">Nordgrat</a> <a href="/account/login">Sign in</a></div>
<div id="menu">${categoriesOf(gear).map((name) => html`<a href="/list?c=${name.toLowerCase()}">${name}</a> `)}</div>
<div id="content">${content}</div>`,
  );

function listPage(category, number) {
  const found = listing(gear, category, number, PAGE_SIZE);
  if (!found) return undefined;
  const tile = (good) =>
    html`<div class="tile"><a href="item?id=${good.sku}"><b>${good.name}</b></a><i>${euros(good.price)}</i></div>`;
  const next = found.hasNext && html`<a rel="next" href="?c=${category}&amp;page=${number + 1}">›</a>`;
  return frame(found.name, html`<h2>${found.name}</h2>${found.shown.map(tile)}<div class="pager">${next}</div>`);
}

function itemPage(good) {
  return frame(
    good.name,
    html`<div id="item" data-article="${good.sku}">
  <h2 class="title">${good.name}</h2>
  <table>
    <tr><th>Price</th><td class="amount">${euros(good.price)}</td></tr>
    <tr><th>Stock</th><td class="${good.left ? 'ready' : 'gone'}">${good.left ? 'In stock' : 'Sold out'}</td></tr>
  </table>
  ${good.left > 0 && html`<button>Add to cart</button>`}
</div>`,
  );
}

export function gearshop({ url }) {
  const query = url.searchParams;
  if (url.pathname === '/') return frame('Outdoor gear', html`<h2>Gear for the mountains</h2>`);
  if (url.pathname === '/account/login') return frame('Sign in', html`<p>This is only a demo.</p>`);
  if (url.pathname === '/list') return listPage(query.get('c'), Number(query.get('page') ?? 1));
  const good = url.pathname === '/item' && gear.find(({ sku }) => sku === query.get('id'));
  return good ? itemPage(good) : undefined;
}
