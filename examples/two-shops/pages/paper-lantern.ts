import { field, HttpClient, HttpResponse, handleUrls, ProductNavigationPage, ProductPage } from 'crawlee-poet';
import { BOOKS } from '../../demo-web/hosts.ts';

@handleUrls(BOOKS)
export class BookPage extends ProductPage {
  constructor(
    response: HttpResponse,
    private readonly http: HttpClient,
  ) {
    super(response);
  }

  @field get name() {
    return this.css('h1').text();
  }

  @field get price() {
    return this.css('.price');
  }

  @field({ out: [(sku: string | null) => sku?.toUpperCase()] }) get sku() {
    return this.css('.sku::text').get();
  }

  @field async availability() {
    const stock = await this.http.get(this.urljoin(`/api/stock/${this.sku}`));
    return stock.json<{ left: number }>().left > 0 ? 'InStock' : 'OutOfStock';
  }
}

@handleUrls(BOOKS)
export class BookNavigationPage extends ProductNavigationPage {
  @field get subCategories() {
    return this.css('.categories a');
  }

  @field get items() {
    return this.css('a.product');
  }

  @field get nextPage() {
    return this.css('a.next');
  }
}
