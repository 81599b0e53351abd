// Bright Spark: every address gets the same empty page, which a script fills in from an API.
// Its 30 lamps are listed four ways: /lamps has pages, /new a "Load more" button, /stock a box that loads more as it
// is scrolled, and /index a list that keeps only the rows in view. A lamp's energy label is in a shadow root.
import { html, json, page } from './html.mjs';

const KINDS = ['Desk lamp', 'Floor lamp', 'Wall light', 'Pendant', 'Lantern'];
const FINISHES = ['brass', 'oak', 'slate', 'linen', 'copper', 'chalk'];

export const lamps = FINISHES.flatMap((finish) => KINDS.map((kind) => `${kind}, ${finish}`)).map((name, index) => ({
  id: index + 1,
  name,
  price: (24.5 + 3 * index).toFixed(2),
  watts: 4 + (index % 7),
}));

/** Runs in the browser. */
async function app() {
  const root = document.querySelector('#root');
  const get = async (path) => (await fetch(`/api/${path}`)).json();
  const tile = ({ id, name, price }) =>
    `<li class="lamp" style="height: 50px"><a href="/product/${id}">${name}</a> <span class="price">$${price}</span></li>`;
  let shown = 0;
  const addTen = async () => {
    const some = await get(`lamps?from=${shown}`);
    shown += some.length;
    root.querySelector('ul').insertAdjacentHTML('beforeend', some.map(tile).join(''));
  };
  const views = {
    async lamps() {
      const number = Number(new URLSearchParams(location.search).get('page') ?? 1);
      const next = number < 3 ? `<a rel="next" href="/lamps?page=${number + 1}">Next</a>` : '';
      root.innerHTML = `<h1>All lamps</h1><ul></ul>${next}`;
      shown = 10 * (number - 1);
      await addTen();
    },
    async new() {
      root.innerHTML = '<h1>New in</h1><ul></ul><button class="more">Load more</button>';
      const button = root.querySelector('button');
      button.onclick = () => addTen().then(() => shown === 30 && button.remove());
      await addTen();
    },
    async stock() {
      root.innerHTML = '<h1>In stock</h1><ul style="height: 300px; overflow: auto"></ul>';
      const box = root.querySelector('ul');
      box.onscroll = () => box.scrollTop + box.clientHeight >= box.scrollHeight && addTen();
      await addTen();
    },
    async index() {
      const all = (await Promise.all([0, 10, 20].map((from) => get(`lamps?from=${from}`)))).flat();
      root.innerHTML = '<h1>Index</h1><div style="height: 300px; overflow: auto"><ul></ul></div>';
      const [box, list] = [root.querySelector('div'), root.querySelector('ul')];
      box.onscroll = () => {
        const first = Math.floor(box.scrollTop / 50);
        list.style = `box-sizing: border-box; margin: 0; height: 1500px; padding-top: ${first * 50}px`;
        list.innerHTML = all
          .slice(first, first + 7)
          .map(tile)
          .join('');
      };
      box.onscroll();
    },
    async product(id) {
      const { name, price, watts } = await get(`lamps/${id}`);
      document.title = name;
      root.innerHTML = `<h1>${name}</h1><p class="price">$${price}</p><button>Add to cart</button><energy-label></energy-label>`;
      root.querySelector('energy-label').attachShadow({ mode: 'open' }).innerHTML = `<b class="watts">${watts} W</b>`;
    },
  };
  const [, view, id] = location.pathname.split('/');
  await (views[view] ?? views.lamps)(id);
}

export function lightshop({ url: { pathname, searchParams } }) {
  if (pathname === '/robots.txt') return undefined;
  if (pathname === '/app.js')
    return { headers: { 'content-type': 'text/javascript', 'cache-control': 'max-age=3600' }, body: `(${app})()` };
  const from = Number(searchParams.get('from'));
  if (pathname === '/api/lamps') return json(lamps.slice(from, from + 10));
  if (pathname.startsWith('/api/lamps/')) return json(lamps[Number(pathname.split('/')[3]) - 1]);
  const menu = html`<nav><a href="/">Bright Spark</a></nav>`;
  return page('Bright Spark', html`${menu}<div id="root"></div><script src="/app.js"></script>`);
}
