// Crawls books.toscrape.com, a public site made for practising. It needs a network, so the tests do not run it.
//   npx poet crawl examples/books-to-scrape/spider.ts --max-requests 30
import {
  field,
  handler,
  handleUrls,
  Product,
  ProductNavigation,
  ProductNavigationPage,
  ProductPage,
  Spider,
} from 'crawlee-poet';

@handleUrls('books.toscrape.com')
export class BookPage extends ProductPage {
  @field get name() {
    return this.css('.product_main h1').text();
  }

  @field get price() {
    return this.css('.product_main .price_color');
  }

  @field get sku() {
    return this.css('th:contains("UPC") + td').text();
  }

  @field get availability() {
    return this.css('.product_main .instock').length ? 'InStock' : 'OutOfStock';
  }

  @field get description() {
    return this.css('#product_description + p').text();
  }
}

@handleUrls('books.toscrape.com')
export class BookListPage extends ProductNavigationPage {
  @field get items() {
    return this.css('.product_pod h3 a');
  }

  @field get nextPage() {
    return this.css('.next a');
  }
}

export default class Books extends Spider {
  startUrls = ['https://books.toscrape.com/'];
  settings = { perHost: 4 };

  @handler *parse(navigation: ProductNavigation) {
    yield* this.followAll(navigation.items, 'book');
    if (navigation.nextPage) yield this.follow(navigation.nextPage, 'parse');
  }

  @handler book(item: Product) {
    return item;
  }
}
