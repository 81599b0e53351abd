// An input of one's own. The page asks for the stock and knows nothing of the API that the provider gets it from.
// Start the demo web (node examples/demo-web/server.mjs), then: poet crawl examples/custom-provider/spider.ts
import {
  field,
  HttpClient,
  HttpResponse,
  handler,
  handleUrls,
  Product,
  ProductPage,
  provider,
  Spider,
} from 'crawlee-poet';
import { BOOKS } from '../demo-web/hosts.ts';

export class Stock {
  constructor(readonly left: number) {}
}

// The provider and the page both ask for the HttpResponse, and it is downloaded once.
const stockFromApi = provider(Stock, [HttpResponse, HttpClient], async (response, http) => {
  const sku = response.css('.sku').text()?.toUpperCase();
  const answer = await http.get(response.urljoin(`/api/stock/${sku}`));
  return new Stock(answer.json<{ left: number }>().left);
});

@handleUrls(BOOKS)
export class BookPage extends ProductPage {
  constructor(
    response: HttpResponse,
    private readonly stock: Stock,
  ) {
    super(response);
  }

  @field get name() {
    return this.css('h1').text();
  }

  @field get availability() {
    return this.stock.left > 0 ? 'InStock' : 'OutOfStock';
  }
}

export default class Cookbooks extends Spider {
  startUrls = [`http://${BOOKS}/category/cooking/1`];
  providers = [stockFromApi];

  @handler *parse(response: HttpResponse) {
    yield* this.followAll(response.css('a.product'), 'book');
    yield* this.followAll(response.css('a.next'), 'parse');
  }

  @handler book(item: Product) {
    return item;
  }
}
