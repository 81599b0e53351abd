import { Product, ProductNavigation } from '../items/product.ts';
import { requestListProcessor, requestProcessor } from '../processors/links.ts';
import { priceProcessor } from '../processors/price.ts';
import { autoPageFor, basePageFor, type StandardSpec, webPageFor } from './standard.ts';

const product: StandardSpec<Product> = {
  item: Product,
  processors: { price: [priceProcessor], regularPrice: [priceProcessor] },
};

export class BaseProductPage<T extends Product = Product> extends basePageFor(product)<T> {}
export class ProductPage<T extends Product = Product> extends webPageFor(product)<T> {}
export class AutoProductPage<T extends Product = Product> extends autoPageFor(product)<T> {}

const navigation: StandardSpec<ProductNavigation> = {
  item: ProductNavigation,
  processors: { items: [requestListProcessor], subCategories: [requestListProcessor], nextPage: [requestProcessor] },
};

export class BaseProductNavigationPage<T extends ProductNavigation = ProductNavigation> extends basePageFor(
  navigation,
)<T> {}
export class ProductNavigationPage<T extends ProductNavigation = ProductNavigation> extends webPageFor(navigation)<T> {}
export class AutoProductNavigationPage<T extends ProductNavigation = ProductNavigation> extends autoPageFor(
  navigation,
)<T> {}
