/** The files of a new project, by path. */
export const PAGE_FILE = 'pages/shop.ts';
export const CONFIG_FILE = 'poet.config.ts';
/** The page that becomes the first fixture, and the file that the sample site serves it from. */
export const SAMPLE = { url: 'https://shop.example/lamp', file: 'site/lamp.html' };

const SPIDER = `import { handler, Product, ProductNavigation, Spider } from 'crawlee-poet';

// A spider says where to go. The rules in pages/ choose how each page is read.
export default class Shop extends Spider {
  startUrls = ['https://shop.example/'];

  @handler *parse(navigation: ProductNavigation) {
    yield* this.followAll(navigation.items, 'product');
    if (navigation.nextPage) yield this.follow(navigation.nextPage, 'parse');
  }

  @handler product(item: Product) {
    return item;
  }
}
`;

const PAGES = `import { field, handleUrls, ProductNavigationPage, ProductPage } from 'crawlee-poet';

// A page object reads one kind of page on one site. To add a site, add a file like this one.
@handleUrls('shop.example')
export class ShopProductPage extends ProductPage {
  @field get name() {
    return this.css('h1').text();
  }

  // An element will do: the field's default processor reads "$24.50" as "24.50".
  @field get price() {
    return this.css('.price');
  }

  @field get sku() {
    return this.css('.sku').text();
  }
}

@handleUrls('shop.example')
export class ShopNavigationPage extends ProductNavigationPage {
  @field get items() {
    return this.css('a.product');
  }

  @field get nextPage() {
    return this.css('a.next');
  }
}
`;

const CONFIG = `import { defineConfig } from 'crawlee-poet';
import { sampleSite } from './site/serve';

export default defineConfig({
  discover: ['pages'],
  // Remove this, and the folder site/, once you crawl a real site.
  downloadSteps: [sampleSite],
});
`;

const SERVE = `import { existsSync, readFileSync } from 'node:fs';
import { type DownloadStep, HttpResponse } from 'crawlee-poet';

/** Answers for shop.example from the files beside this one, so that the project runs with no network. */
export const sampleSite: DownloadStep = async (request, context, next) => {
  const { hostname, pathname } = new URL(request.url);
  if (hostname !== 'shop.example') return next(request, context);
  const file = new URL(\`.\${pathname === '/' ? '/index' : pathname}.html\`, import.meta.url);
  const answer = existsSync(file) ? { body: readFileSync(file) } : { status: 404 };
  return new HttpResponse({ url: request.url, headers: { 'content-type': 'text/html' }, ...answer });
};
`;

const TEST = `import { testFixtures } from 'crawlee-poet/testing';

// One Vitest test for each field of each fixture.
testFixtures(new URL('./fixtures', import.meta.url));
`;

const TSCONFIG = `{
  "compilerOptions": {
    "target": "ES2023",
    "module": "Preserve",
    "moduleResolution": "Bundler",
    "types": ["node"],
    "strict": true,
    "experimentalDecorators": true,
    "emitDecoratorMetadata": true,
    "useDefineForClassFields": false,
    "allowImportingTsExtensions": true,
    "skipLibCheck": true,
    "noEmit": true
  },
  "exclude": ["node_modules", "fixtures"]
}
`;

const html = (title: string, ...body: string[]) =>
  ['<!doctype html>', '<meta charset="utf-8">', `<title>${title}</title>`, `<h1>${title}</h1>`, ...body, ''].join('\n');
const link = (kind: string, path: string, text: string) => `<p><a class="${kind}" href="/${path}">${text}</a></p>`;
const product = (name: string, price: string, sku: string) =>
  html(name, `<p class="price">$${price}</p>`, `<p>Item number: <span class="sku">${sku}</span></p>`);

export const FILES: Readonly<Record<string, string>> = {
  'spider.ts': SPIDER,
  [PAGE_FILE]: PAGES,
  [CONFIG_FILE]: CONFIG,
  'fixtures.test.ts': TEST,
  'tsconfig.json': TSCONFIG,
  '.gitignore': 'node_modules/\n.poet/\n',
  'site/serve.ts': SERVE,
  'site/index.html': html(
    'Sample shop',
    link('product', 'lamp', 'Desk lamp'),
    link('product', 'kettle', 'Kettle'),
    link('next', 'page-2', 'Next'),
  ),
  'site/page-2.html': html('Sample shop', link('product', 'stool', 'Oak stool')),
  [SAMPLE.file]: product('Desk lamp', '24.50', 'L-100'),
  'site/kettle.html': product('Kettle', '39.00', 'K-200'),
  'site/stool.html': product('Oak stool', '58.90', 'S-300'),
};
