// The spider that made job.sql. It downloads nothing, so its URLs need no server. `DAY` says what the shop shows.
import { handleUrls, ItemPage, Product, RequestUrl, returns, Spider } from 'crawlee-poet';

const { DAY } = process.env;

class LampPage extends ItemPage {
  static inject = [RequestUrl];
  static fields = ['url', 'name', 'price', 'sku'];

  constructor(address) {
    super();
    this.address = String(address);
    this.id = Number(this.address.split('/').at(-1));
  }
  get url() {
    return this.address;
  }
  get name() {
    return DAY === 'redesign' ? 'Product details' : `Lamp ${this.id}`;
  }
  get price() {
    return ((10 + 7 * this.id) * ({ sale: 0.5, redesign: 100 }[DAY] ?? 1)).toFixed(2);
  }
  get sku() {
    return DAY === 'redesign' ? null : `L-${this.id}`;
  }
}
returns(Product)(LampPage);
handleUrls('shop.example')(LampPage);

export default class Lamps extends Spider {
  static handlers = { parse: [Product] };
  startUrls = [1, 2, 3, 4, 5, 6].map((id) => `https://shop.example/lamp/${id}`);

  parse(product) {
    return product;
  }
}
