// Fills a job with waiting requests, 1,000 to a host. No handler needs a response, so nothing is downloaded.
import { handler, RequestUrl, Spider } from 'crawlee-poet';

export default class LongQueue extends Spider {
  start() {
    const listings = Array.from({ length: Number(this.args.waiting) / 1000 }, (_, n) => `https://shop${n}.example/`);
    return this.followAll(listings, 'listing', { priority: 1 });
  }

  @handler listing(_url: RequestUrl) {
    return this.followAll(
      Array.from({ length: 1000 }, (_, n) => `/products/some-product-name-${n}`),
      'item',
    );
  }

  @handler item(url: RequestUrl) {
    return { url };
  }
}
