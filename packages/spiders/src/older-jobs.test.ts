// A job that the first release began goes on with no item twice, none lost, and no finished request made again.
import { EcommerceSpider, handler, Product, ProductNavigation, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, serve } from '#kit';

/** Makes the requests that the first release made, and stores products with no key of today's. */
class FirstRelease extends Spider {
  override start() {
    return this.startUrls.map((url) =>
      this.follow(url, 'parse', { pageParams: { site: new URL(url).host, reach: 'site', guessLinks: true } }),
    );
  }

  @handler(ProductNavigation)
  parse({ items }: ProductNavigation) {
    const pageParams = (url: string) => ({ site: new URL(url).host });
    return (items ?? []).map(({ url }, index) =>
      this.follow(url, 'product', { priority: 200 - index, pageParams: pageParams(url) }),
    );
  }

  @handler(Product)
  product(product: Product) {
    // Its price could be an option's surcharge.
    product.price = '0.10';
    return product;
  }
}
Object.defineProperty(FirstRelease, 'name', { value: 'EcommerceSpider' });

test('a shop that the first release crawled in part', async () => {
  const tile = (query: string) => `<li><a href="/show?product_id=${query}"><img src="/t.jpg">Mug</a> <b>$5.00</b></li>`;
  const site = await serve({
    '/': `<ul>${['11&cat=1', '12&cat=1', '11&cat=2'].map(tile).join('')}</ul>`,
    '/show': ({ path }) => {
      const id = /id=(\d+)/.exec(path)?.[1];
      return `<h1>Mug</h1><p class="price">$5.00</p><p>SKU: M-1</p><input name="product_id" value="${id}"><button>Add to cart</button>`;
    },
  });
  const urls = [`${site.url}/`];
  const { job } = await crawled(FirstRelease, { urls, settings: { maxRequests: 2, concurrency: 1 } });
  const { items, stats } = await crawled(EcommerceSpider, { urls, job });
  expect(items.map(({ productId, price }) => `${productId} ${price}`)).toEqual(['11 0.10', '12 5.00']);
  expect(stats['items/duplicate']).toBe(1);
  expect(site.paths().filter((path) => path !== '/robots.txt')).toHaveLength(4);
});
