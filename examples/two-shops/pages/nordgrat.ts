import { field, handleUrls, ProductNavigationPage, ProductPage } from 'crawlee-poet';
import { GEAR } from '../../demo-web/hosts.ts';

@handleUrls(GEAR)
export class GearPage extends ProductPage {
  @field get name() {
    return this.css('#item .title').text();
  }

  @field get price() {
    return this.css('#item .amount');
  }

  @field get sku() {
    return this.css('#item').attr('data-article');
  }

  @field get availability() {
    return this.css('#item .ready').length ? 'InStock' : 'OutOfStock';
  }
}

@handleUrls(GEAR)
export class GearNavigationPage extends ProductNavigationPage {
  @field get subCategories() {
    return this.css('#menu a');
  }

  @field get items() {
    return this.css('.tile a');
  }

  @field get nextPage() {
    return this.css('a[rel=next]');
  }
}
