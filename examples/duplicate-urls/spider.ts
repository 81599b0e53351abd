// A shop that links each product under several URLs. The crawl finds out for itself which parameters change nothing.
// Start the shop (node examples/demo-web/outlet.mjs), then: poet crawl examples/duplicate-urls/spider.ts -o items.jsonl
import { field, HttpResponse, handler, handleUrls, Product, ProductPage, type Settings, Spider } from 'crawlee-poet';

const OUTLET = process.env.DEMO_OUTLET ?? '127.0.0.1:8808';

@handleUrls(OUTLET)
export class OutletProductPage extends ProductPage {
  @field get name() {
    return this.css('h1').text();
  }

  @field get price() {
    return this.css('.price');
  }

  @field get sku() {
    return this.css('.sku').text();
  }
}

export default class Outlet extends Spider {
  startUrls = [`http://${OUTLET}/`];
  settings: Settings = {
    learnUrlRules: true,
    // Learning has to fetch some products twice, and this keeps the repeats out of the output.
    uniqueItems: [[Product, ['sku']]],
  };

  @handler *parse(response: HttpResponse) {
    yield* this.followAll(response.css('a.product'), 'product');
    yield* this.followAll(response.css('a.listing'), 'parse');
  }

  @handler product(item: Product) {
    return item;
  }
}
