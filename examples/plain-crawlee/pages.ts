import { field, HttpClient, HttpResponse, handleUrls, ProductPage } from 'crawlee-poet';
import { BOOKS, TEA } from '../demo-web/hosts.ts';

@handleUrls(BOOKS)
export class BookPage extends ProductPage {
  // tsx and esbuild record no parameter types, so the constructor's are listed.
  static inject = [HttpResponse, HttpClient];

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

  @field async availability() {
    const stock = await this.http.get(this.urljoin(`/api/stock/${this.css('.sku').text()?.toUpperCase()}`));
    return stock.json<{ left: number }>().left > 0 ? 'InStock' : 'OutOfStock';
  }
}

/** This shop is filled in by a script. In a PlaywrightCrawler an ordinary page object sees the rendered DOM. */
@handleUrls(TEA)
export class TeaPage extends ProductPage {
  @field get name() {
    return this.css('h1').text();
  }

  @field get price() {
    return this.css('.price');
  }
}
