// One spider for both demo shops. It knows nothing of their markup: the rules choose each shop's page objects.
import { handler, Product, ProductNavigation, Spider } from 'crawlee-poet';
import { BOOKS, GEAR } from '../demo-web/hosts.ts';
import './pages/nordgrat.ts';
import './pages/paper-lantern.ts';

export default class Shops extends Spider {
  startUrls = [`http://${BOOKS}/`, `http://${GEAR}/`];

  @handler *parse(navigation: ProductNavigation) {
    yield* this.followAll(navigation.items, 'product');
    yield* this.followAll(navigation.subCategories, 'parse');
    if (navigation.nextPage) yield this.follow(navigation.nextPage, 'parse');
  }

  @handler product(item: Product) {
    return item;
  }
}
