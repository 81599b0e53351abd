// What both ways of initialising a session have in common: the page object, the check and the spider.
import {
  type BrowserResponse,
  field,
  getRequestLocation,
  HttpRequest,
  HttpResponse,
  handler,
  handleUrls,
  LocationSessionConfig,
  Product,
  ProductPage,
  type SessionLocation,
  Spider,
} from 'crawlee-poet';
import { GROCER } from '../demo-web/hosts.ts';

@handleUrls(GROCER)
export class GroceryPage extends ProductPage {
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

export class GrocerSessions extends LocationSessionConfig {
  // The shop does not say when it has forgotten a visitor. It only stops showing the postcode.
  override locationCheck(response: HttpResponse | BrowserResponse, _: HttpRequest, { postalCode }: SessionLocation) {
    return response.css('.postcode').text() === postalCode;
  }
}

export class Grocer extends Spider {
  override args = { postcodes: '10001,94103' };

  override *start() {
    for (const postalCode of this.args.postcodes.split(','))
      yield this.follow(`http://${GROCER}/`, 'shelf', { session: { location: { addressCountry: 'US', postalCode } } });
  }

  // Links keep the location of the page that they are on.
  @handler shelf(response: HttpResponse) {
    return this.followAll(response.css('a.product'), 'product');
  }

  @handler product({ sku, name, price }: Product, request: HttpRequest) {
    return { sku, name, price, postcode: getRequestLocation(request)?.postalCode };
  }
}
