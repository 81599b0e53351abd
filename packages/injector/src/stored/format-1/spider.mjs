// The spider that filled cache/. With SHOP set it answers its own requests, so it needs no server.
import { HttpClient, HttpResponse, provider, RequestUrl, Spider } from 'crawlee-poet';

class Stock {
  constructor(left, countedAt) {
    this.left = left;
    this.countedAt = countedAt;
  }
}

const PAGES = {
  '/': ['text/html', Buffer.from('<a href="/tea?b=1&a=2">Tea</a> <a href="/gone">Gone</a>')],
  '/tea': ['text/html; charset=iso-8859-1', Buffer.from('<h1>Thé vert</h1>', 'latin1')],
  '/price': ['application/json', Buffer.from('{"price":"4.50"}')],
};

async function shop({ url }) {
  if (!process.env.SHOP) throw new Error(`${url} was not in the cache.`);
  const [type, body] = PAGES[new URL(url).pathname] ?? [];
  return new HttpResponse({ url, status: body ? 200 : 404, headers: { 'content-type': type }, body });
}

export default class Cached extends Spider {
  static handlers = { parse: [HttpResponse], tea: [HttpResponse, HttpClient, Stock] };

  startUrls = ['https://shop.example/'];
  settings = { downloadSteps: [shop], cacheErrors: true, headers: { 'accept-language': 'fr' } };
  providers = [provider(Stock, [RequestUrl], () => new Stock(process.env.SHOP ? 7 : 0, new Date(0)))];

  parse(response) {
    return this.followAll(response.css('a'), 'tea');
  }

  async tea(response, http, stock) {
    const { price } = (await http.post(response.urljoin('/price'), { json: { id: 1 } })).json();
    return { name: response.css('h1').text(), price, left: stock.left, year: stock.countedAt.getUTCFullYear() };
  }
}
