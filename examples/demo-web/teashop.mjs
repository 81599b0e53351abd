// Kettle & Leaf: one empty page that a script fills in from an API. The fragment is the address: /#/tea/sencha.
import { teas } from './catalogue.mjs';
import { html, json, page } from './html.mjs';

/** Runs in the browser. */
function app() {
  const main = document.querySelector('main');
  const get = async (path) => (await fetch(`/api/${path}`)).json();
  const make = (tag, className, textContent, more) =>
    Object.assign(document.createElement(tag), { className, textContent, ...more });

  async function showTea(slug) {
    const { name, price, sku } = await get(`teas/${slug}`);
    const onclick = async () => main.append(make('p', 'brewing', (await get(`teas/${slug}/brewing`)).advice));
    const parts = [make('h1', '', name), make('p', 'price', `$${price}`), make('p', 'sku', sku)];
    main.replaceChildren(...parts, make('button', 'more', 'How to brew it', { onclick }));
  }

  async function showList() {
    const link = ({ name, slug }) => make('a', 'product', name, { href: `#/tea/${slug}`, style: 'display: block' });
    main.replaceChildren(make('h1', '', 'Loose teas'), ...(await get('teas')).map(link));
  }

  const show = () => (location.hash.startsWith('#/tea/') ? showTea(location.hash.slice(6)) : showList());
  addEventListener('hashchange', show);
  addEventListener('load', show);
}

export function teashop({ url }) {
  if (url.pathname === '/') return page('Kettle & Leaf', html`<main>Loading…</main><script src="/app.js"></script>`);
  if (url.pathname === '/app.js') return { headers: { 'content-type': 'text/javascript' }, body: `(${app})()` };
  if (url.pathname === '/api/teas') return json(teas.map(({ name, slug }) => ({ name, slug })));
  const [, slug, brewing] = /^\/api\/teas\/([^/]+)(\/brewing)?$/.exec(url.pathname) ?? [];
  const tea = teas.find((one) => one.slug === slug);
  return tea && json(brewing ? { advice: `Steep for ${tea.left + 1} minutes.` } : tea);
}
