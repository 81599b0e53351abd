// One crawl of a shop that needs a browser and a page that does not. The spider does not know which is which.
// Start the demo web (node examples/demo-web/server.mjs), then: poet crawl examples/rendered-page/spider.ts
import { BrowserResponse, field, handler, handleUrls, Product, ProductPage, rendered, Spider } from 'crawlee-poet';
import { BOOKS, TEA } from '../demo-web/hosts.ts';
import '../two-shops/pages/paper-lantern.ts';

@handleUrls(TEA)
export class TeaPage extends ProductPage {
  static inject = [rendered({ actions: [{ click: '.more' }, { waitFor: '.brewing' }], block: ['image', 'font'] })];

  @field get name() {
    return this.css('h1').text();
  }

  @field get price() {
    return this.css('.price');
  }

  @field get sku() {
    return this.css('.sku').text();
  }

  @field get description() {
    return this.css('.brewing').text();
  }
}

export default class TeaAndABook extends Spider {
  *start() {
    yield this.follow(`http://${TEA}/`, 'teas');
    yield this.follow(`http://${BOOKS}/book/salt-roads`, 'product');
  }

  @handler teas(response: BrowserResponse) {
    return this.followAll(response.css('a.product'), 'product');
  }

  @handler product(item: Product) {
    return item;
  }
}
