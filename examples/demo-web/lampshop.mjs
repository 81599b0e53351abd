// Wick & Wire: a wholesaler that shows its lamps only after a login, and its pictures only to its own pages.
// Its stock list is an ASP.NET page, which is turned by postbacks.
import { randomUUID } from 'node:crypto';
import { crc32, deflateSync } from 'node:zlib';
import { lamps } from './catalogue.mjs';
import { html, page } from './html.mjs';

const ACCOUNT = { user: 'demo', password: 'open sesame' };
const PAGE_SIZE = 2;

/** A PNG of one pixel, whose colour comes from `name`. */
export function pictureOf(name) {
  const word = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([word(data.length), body, word(crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.concat([word(1), word(1), Buffer.from([8, 2, 0, 0, 0])])),
    chunk('IDAT', deflateSync(word(crc32(name) & 0xffffff))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

const redirect = (location) => ({ status: 303, headers: { location } });
const pageOf = (all, number) => all.slice((number - 1) * PAGE_SIZE, number * PAGE_SIZE);

function shopPage(title, main) {
  const header = html`<header>
  <a href="/">Wick &amp; Wire</a> <a href="/stock.aspx">Stock</a> <a href="#main">Skip</a>
  <a href="/terms.pdf">Terms</a> <a href="mailto:orders@lamps.example">Write to us</a>
  <form role="search" action="/search">
    <input name="q" aria-label="Search">
    <select name="sort"><option value="sku">By number<option value="name">By name</select>
    <label><input type="checkbox" name="stocked" value="yes"> In stock</label>
    <button>Search</button>
  </form>
</header>`;
  return page(title, html`${header}<main id="main"><h1>${title}</h1>${main}</main>`);
}

function loginPage(id, { token }, error) {
  const form = html`<h1>Trade login</h1>${error && html`<p class="error">${error}</p>`}
<form method="post">
  <input type="hidden" name="csrf" value="${token}">
  <label>User <input name="user" placeholder="${ACCOUNT.user}"></label>
  <label>Password <input type="password" name="password" placeholder="${ACCOUNT.password}"></label>
  <button name="do" value="login">Log in</button> <button name="do" value="remind">I forgot my password</button>
</form>`;
  const { headers, body } = page('Trade login', form);
  return { headers: { ...headers, 'set-cookie': `trade=${id}; Path=/; HttpOnly` }, body };
}

function resultsPage(query) {
  const [words, number] = [(query.get('q') ?? '').toLowerCase(), Number(query.get('page') ?? 1)];
  const found = lamps.filter(({ name, left }) => name.toLowerCase().includes(words) && (left || !query.has('stocked')));
  if (query.get('sort') === 'name') found.sort((a, b) => a.name.localeCompare(b.name));
  const link = ({ name, sku }) => html`<li><a href="/lamps/${sku}">${name}</a></li>`;
  query.set('page', number + 1);
  const next = pageOf(found, number + 1).length > 0 && html`<a rel="next" href="/search?${query}">Next</a>`;
  return shopPage('Results', html`<ul>${pageOf(found, number).map(link)}</ul>${next}`);
}

function lampPage({ name, sku, price }) {
  const details = html`<meta itemprop="name" content="${name}">
  <img itemprop="image" src="/pictures/${sku}" width="300" height="300" alt="${name}">
  <img itemprop="image" src="/pictures/plug" width="300" height="300" alt="The plug">
  <p itemprop="sku">${sku}</p>
  <p itemprop="offers" itemscope itemtype="https://schema.org/Offer">$<span itemprop="price">${price}</span></p>`;
  return shopPage(name, html`<div itemscope itemtype="https://schema.org/Product">${details}</div>`);
}

/** As in ASP.NET, the page's state travels in the form, and a pressed button overrides `__EVENTTARGET`. */
function stockPage(form, { token }) {
  if (form && form.get('__VIEWSTATE') !== btoa(token)) return { status: 500, body: 'The view state is invalid.' };
  const isPaging = form?.get('__EVENTTARGET') === 'ctl00$Stock' && !form.has('ctl00$Reset');
  const number = isPaging ? Number(form.get('__EVENTARGUMENT')?.replace('Page$', '')) : 1;
  const row = ({ sku, left }) => html`<tr><td class="sku">${sku}</td><td class="left">${left}</td></tr>`;
  const next = html`<a class="next" href="javascript:__doPostBack('ctl00$Stock','Page$${number + 1}')">Next</a>`;
  const list = html`<form method="post" action="./stock.aspx" id="aspnetForm">
  <input type="hidden" name="__EVENTTARGET"><input type="hidden" name="__EVENTARGUMENT">
  <input type="hidden" name="__VIEWSTATE" value="${btoa(token)}">
  <input type="submit" name="ctl00$Reset" value="Back to the start">
  <table>${pageOf(lamps, number).map(row)}</table>${pageOf(lamps, number + 1).length > 0 && next}
</form>
<script>
  function __doPostBack(target, argument) {
    aspnetForm.__EVENTTARGET.value = target;
    aspnetForm.__EVENTARGUMENT.value = argument;
    aspnetForm.submit();
  }
</script>`;
  return shopPage('Stock', list);
}

function tradePage({ url, headers }, form, visit) {
  if (url.pathname === '/') return shopPage('Lamps for the trade', html`<a href="/search">All lamps</a>`);
  if (url.pathname === '/search') return resultsPage(url.searchParams);
  if (url.pathname === '/stock.aspx') return stockPage(form, visit);
  const [, folder, name] = url.pathname.split('/');
  if (folder === 'pictures') {
    const isOwnPage = headers.referer?.startsWith(`${url.origin}/lamps/`);
    return isOwnPage ? { headers: { 'content-type': 'image/png' }, body: pictureOf(name) } : { status: 403 };
  }
  const lamp = folder === 'lamps' && lamps.find(({ sku }) => sku === name);
  return lamp ? lampPage(lamp) : undefined;
}

/** A site with its own memory of visits. */
export function openLampshop() {
  const visits = new Map();

  function logIn(id, form) {
    const visit = visits.get(id);
    if (!visit || form.get('csrf') !== visit.token) return { status: 403, body: 'This form has expired.' };
    if (form.get('do') !== 'login') return loginPage(id, visit, 'We have sent you a reminder.');
    visit.isIn = Object.entries(ACCOUNT).every(([name, value]) => form.get(name) === value);
    return visit.isIn ? redirect('/') : loginPage(id, visit, 'The user or the password is wrong.');
  }

  return (request) => {
    const id = /(?:^|; )trade=([\w-]+)/.exec(request.headers.cookie ?? '')?.[1];
    const form = request.method === 'POST' ? new URLSearchParams(request.body) : undefined;
    const { pathname } = request.url;
    if (pathname === '/robots.txt' || pathname === '/favicon.ico') return undefined;
    if (pathname !== '/login')
      return visits.get(id)?.isIn ? tradePage(request, form, visits.get(id)) : redirect('/login');
    if (form) return logIn(id, form);
    const [newId, visit] = [randomUUID(), { token: randomUUID() }];
    visits.set(newId, visit);
    return loginPage(newId, visit);
  };
}
