// The same values with no rules, page objects or item class: what those are measured against.
import { HttpResponse, handler, Spider } from 'crawlee-poet';

export default class Benchmark extends Spider {
  @handler *parse(response: HttpResponse) {
    yield* this.followAll(response.css('a.listing'), 'parse');
    yield* this.followAll(response.css('a.item'), 'item');
  }

  @handler item(response: HttpResponse) {
    return {
      url: response.url,
      title: response.css('title').text(),
      heading: response.css('h1').text(),
      description: response.css('meta[name="description"]').attr('content'),
      image: response.css('meta[property="og:image"]').attr('content'),
      canonical: response.css('link[rel="canonical"]').attr('href'),
      price: response.css('.price').text(),
      absent: response.css('.recall-notice').text(),
      links: response.css('a::attr(href)').getAll(),
    };
  }
}
