import {
  defineItem,
  field,
  handler,
  handleUrls,
  ProductNavigation,
  ProductNavigationPage,
  returns,
  Spider,
  WebPage,
  z,
} from 'crawlee-poet';

const text = z.string().nullable();
export class Row extends defineItem({
  url: text,
  title: text,
  heading: text,
  description: text,
  image: text,
  canonical: text,
  price: text,
  absent: text,
  links: z.array(z.string()).nullable(),
}) {}

@handleUrls('')
@returns(Row)
export class RowPage extends WebPage<Row> {
  @field get url() {
    return this.response.url;
  }
  @field get title() {
    return this.css('title').text();
  }
  @field get heading() {
    return this.css('h1').text();
  }
  @field get description() {
    return this.css('meta[name="description"]').attr('content');
  }
  @field get image() {
    return this.css('meta[property="og:image"]').attr('content');
  }
  @field get canonical() {
    return this.css('link[rel="canonical"]').attr('href');
  }
  @field get price() {
    return this.css('.price').text();
  }
  @field get absent() {
    return this.css('.recall-notice').text();
  }
  @field get links() {
    return this.css('a::attr(href)').getAll();
  }
}

@handleUrls('')
export class ListingPage extends ProductNavigationPage {
  @field get subCategories() {
    return this.css('a.listing');
  }
  @field get items() {
    return this.css('a.item');
  }
}

export default class Benchmark extends Spider {
  @handler *parse(navigation: ProductNavigation) {
    yield* this.followAll(navigation.subCategories, 'parse');
    yield* this.followAll(navigation.items, 'item');
  }

  @handler item(row: Row) {
    return row;
  }
}
