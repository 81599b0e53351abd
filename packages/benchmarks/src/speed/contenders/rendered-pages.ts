import { BrowserResponse, HttpResponse, handler, Spider } from 'crawlee-poet';

export default class RenderedPages extends Spider {
  @handler parse(index: HttpResponse) {
    return this.followAll(index.css('a'), 'item');
  }

  @handler item(page: BrowserResponse) {
    return { url: page.url, name: page.css('h1').text(), price: page.css('.price').text() };
  }
}
