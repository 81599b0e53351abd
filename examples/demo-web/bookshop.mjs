// Paper Lantern: paths for pages, prices in pounds, and the stock behind an API.
import { books, categoriesOf, listing } from './catalogue.mjs';
import { html, json, page } from './html.mjs';

const PAGE_SIZE = 3;

const frame = (title, main) =>
  page(
    `${title} | Paper Lantern`,
    html`<header><a href="/">Paper Lantern</a> <a href="/cart">Cart</a> <a href="mailto:shop@books.example">Write to us</a></header>
<nav class="categories">${categoriesOf(books).map((name) => html`<a href="/category/${name.toLowerCase()}/1">${name}</a> `)}</nav>
<main>${main}</main>
<footer><a href="/terms">Terms of sale</a></footer>`,
  );

function categoryPage(category, number) {
  const found = listing(books, category, number, PAGE_SIZE);
  if (!found) return undefined;
  const entry = (book) =>
    html`<li><a class="product" href="/book/${book.slug}">${book.name}</a> <span>£${book.price}</span></li>`;
  const next = found.hasNext && html`<a class="next" href="${number + 1}">Next</a>`;
  return frame(found.name, html`<h1>${found.name}</h1><ul>${found.shown.map(entry)}</ul>${next}`);
}

function trail(book) {
  return html`<ol class="breadcrumb"><li><a href="/">Home</a></li><li><a href="/category/${book.category.toLowerCase()}/1">${book.category}</a></li></ol>`;
}

function bookPage(book) {
  return frame(
    book.name,
    html`${trail(book)}
<article class="product">
  <h1>${book.name}</h1>
  <p class="price">£${book.price}</p>
  <p>Item no. <span class="sku">${book.sku.toLowerCase()}</span></p>
  <form method="post" action="/cart"><button>Add to basket</button></form>
  <div class="description"><p>A ${book.category.toLowerCase()} book for long evenings.</p></div>
</article>`,
  );
}

/** The same book after a redesign. `.price` is now the price of delivery, so an old selector gives a wrong value. */
function redesignedBookPage(book) {
  return frame(
    book.name,
    html`${trail(book)}
<section class="pdp">
  <h2 class="pdp-title">${book.name}</h2>
  <p class="delivery">Delivery <span class="price">£3.50</span></p>
  <dl>
    <dt>Price</dt><dd data-testid="book-price">£${book.price}</dd>
    <dt>Item no.</dt><dd>${book.sku.toLowerCase()}</dd>
  </dl>
  <form method="post" action="/cart"><button>Add to basket</button></form>
  <div class="pdp-blurb"><p>A ${book.category.toLowerCase()} book for long evenings.</p></div>
</section>`,
  );
}

export function bookshop({ url }, { redesigned = false } = {}) {
  const [, section, name = '', last] = url.pathname.split('/');
  if (url.pathname === '/') return frame('Books', html`<h1>Books for long evenings</h1>`);
  if (section === 'cart' || section === 'terms') return frame(section, html`<p>This is only a demo.</p>`);
  if (section === 'category') return categoryPage(name, Number(last));
  const book = books.find(({ slug, sku }) => (section === 'book' ? slug === name : sku === last));
  if (book && section === 'book') return redesigned ? redesignedBookPage(book) : bookPage(book);
  return book && section === 'api' && name === 'stock' ? json({ left: book.left }) : undefined;
}
