// Logs in through a form, searches, and saves the products with their pictures.
// Start the demo web (node examples/demo-web/server.mjs), then:
//   poet crawl examples/login-and-search/spider.ts -a query=brass --files pictures -o lamps.jsonl
import { CloseCrawl, formRequest, HttpClient, HttpResponse, handler, Product, Spider } from 'crawlee-poet';
import { LAMPS } from '../demo-web/hosts.ts';

const account = { user: 'demo', password: process.env.LAMPS_PASSWORD ?? 'open sesame' };

export default class Lamps extends Spider {
  override startUrls = [`http://${LAMPS}/login`];
  override args = { query: 'brass' };

  // The form's CSRF token and its button are sent too. Unlike a followed request, this one is not stored in the job.
  @handler async parse(login: HttpResponse, http: HttpClient) {
    const home = await http.execute(formRequest(login.css('form'), account));
    const error = home.css('.error').text();
    if (error) throw new CloseCrawl('login_refused', error);
    return this.follow(formRequest(home.css('form[role=search]'), { q: this.args.query }), 'results');
  }

  @handler *results(response: HttpResponse) {
    yield* this.followAll(response.links({ include: '/lamps/', within: 'main' }), 'product');
    yield* this.followAll(response.css('a[rel=next]'), 'results');
  }

  // The shop has no page object, so the generic product page reads it.
  @handler product(product: Product) {
    return product;
  }
}
