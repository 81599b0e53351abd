import { rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  EcommerceSpider,
  field,
  openJob,
  Product,
  ProductNavigation,
  ProductNavigationPage,
  ProductPage,
  RulesRegistry,
} from 'crawlee-poet';
import { expect, test } from 'vitest';
import { type Crawled, crawled, folder, type Json, poet, read, serve } from '#kit';
import { seeded } from './kit/random.ts';

const [PAGES, PER_PAGE] = [4, 6];
const SEEDS = Number(process.env.POET_SEEDS ?? 8);
const IDS = Array.from({ length: PAGES * PER_PAGE }, (_, id) => id);
const pageOf = (id: number) => Math.floor(id / PER_PAGE);
const truthOf = (id: number) => ({ name: `Kettle no. ${id}`, price: `${10 + ((id * 37) % 90)}.50`, sku: `K-${id}` });

/** What a server may give in place of a document. */
const ANSWERS: ((html: string) => { status?: number; body?: string })[] = [
  () => ({ body: '<title>Just a moment...</title><p>Checking your browser</p>' }),
  () => ({ status: 403, body: '<p>Verify you are human</p>' }),
  () => ({ body: '<meta http-equiv="refresh" content="0; url=/list/0"><p>Checking your browser</p>' }),
  () => ({ body: '<title>502 Bad Gateway</title>' }),
  () => ({ status: 202 }),
  (html) => ({ status: 206, body: html.slice(0, 20) }),
  () => ({ status: 304 }),
  () => ({ status: 302, body: 'Moved' }),
  () => ({ body: '' }),
  (html) => ({ body: html.slice(0, html.lastIndexOf('</') + 3) }),
];

/** What a redesign may do to every page. */
const REDESIGNS: [field: 'name' | 'price' | 'sku', (id: number) => string][] = [
  ['name', () => 'Product details'],
  ['name', (id) => truthOf(id + 1).name],
  ['name', () => ''],
  ['price', () => '0.00'],
  ['price', (id) => truthOf(id).price.replace('.', '')],
  ['sku', (id) => `Item number ${truthOf(id).sku}`],
];

const registry = new RulesRegistry();

class KettlePage extends ProductPage {
  @field get name() {
    return this.css('h1').text();
  }
  @field get price() {
    return this.css('.price');
  }
  @field get sku() {
    return this.css('.sku').text();
  }
}

class KettlesPage extends ProductNavigationPage {
  @field get items() {
    return this.css('li a');
  }
  @field get nextPage() {
    return this.css('a[rel=next]');
  }
}
registry.addRule({ include: '', use: KettlePage, toReturn: Product });
registry.addRule({ include: '', use: KettlesPage, toReturn: ProductNavigation });

interface Spoils {
  /** By path: the answer, and for how many attempts it is given. */
  answers: Map<string, [(typeof ANSWERS)[number], attempts: number]>;
  redesign?: (typeof REDESIGNS)[number];
  linkedAway?: number;
  redirectedAway?: number;
  /** The product that is behind a login. */
  gated?: number;
}

/** A shop with a listing and a sitemap, whose `spoils` can be changed between crawls. */
async function openShop() {
  const shop = { spoils: { answers: new Map() } as Spoils };
  const product = (id: number) => {
    const [name, spoil] = shop.spoils.redesign ?? [];
    const shown = { ...truthOf(id), ...(name && { [name]: spoil?.(id) }) };
    return `<html><h1>${shown.name}</h1><p class="price">€${shown.price}</p><p class="sku">${shown.sku}</p><button>Add to cart</button></html>`;
  };
  const other = await serve({ '*': ({ path }) => product(Number(path.split('/')[2])) });
  const idsOn = (page: number) => IDS.filter((id) => pageOf(id) === page);
  const tile = (id: number) =>
    `<li class="product"><a href="${id === shop.spoils.linkedAway ? other.url : ''}/p/${id}">${truthOf(id).name}</a> €${truthOf(id).price}</li>`;
  const footer =
    '<footer><a href="https://social.example/shop">Follow us</a><p><a href="https://pay.example/">Pay 3 × €10</a></p></footer>';
  const documents: Record<string, (number: number) => string> = {
    p: product,
    // As in many shops, the last page links to an empty one.
    list: (page) =>
      `<html><ul>${idsOn(page).map(tile).join('')}</ul>${page < PAGES ? `<a rel="next" href="/list/${page + 1}">Next</a>` : ''}${footer}</html>`,
    map: (page) =>
      `<urlset>${idsOn(page)
        .map((id) => `<url><loc>/p/${id}</loc></url>`)
        .join('')}</urlset>`,
    'sitemap.xml': () =>
      `<sitemapindex>${[0, 1, 2, 3].map((page) => `<sitemap><loc>/map/${page}</loc></sitemap>`).join('')}</sitemapindex>`,
  };
  const site = await serve({
    '*': ({ path }) => {
      if (path === `/p/${shop.spoils.redirectedAway}`) return { status: 302, headers: { location: other.url + path } };
      if (path === `/p/${shop.spoils.gated}`) return { status: 302, headers: { location: '/login' } };
      if (path === '/login') return '<html><h1>Sign in</h1></html>';
      const [, kind = '', number] = path.split('/');
      const html = documents[kind]?.(Number(number)) ?? '';
      const spoilt = shop.spoils.answers.get(path);
      return spoilt && spoilt[1]-- > 0 ? spoilt[0](html) : html;
    },
  });
  return Object.assign(shop, site);
}

function spoilsFor(seed: number): Spoils {
  const random = seeded(seed);
  const pick = <T>(all: T[]) => all[Math.floor(random() * all.length)] as T;
  const maybe = <T>(all: T[]) => (random() < 0.5 ? pick(all) : undefined);
  const paths = [...IDS.map((id) => `/p/${id}`), ...[1, 2, 3].flatMap((page) => [`/list/${page}`, `/map/${page}`])];
  const answers: Spoils['answers'] = new Map();
  for (const path of paths) if (random() < 0.2) answers.set(path, [pick(ANSWERS), pick([1, Infinity])]);
  return { answers, redesign: maybe(REDESIGNS), linkedAway: maybe(IDS), redirectedAway: maybe(IDS) };
}

/** The products that are missing or wrong with no failed request or finding to account for them, and the reverse. */
function unaccounted({ items, failures, findings }: Crawled, spoils: Spoils): string[] {
  const failed = failures.map(({ request }) => new URL(request.url).pathname);
  const offSite = findings.find(({ kind }) => kind === 'off-site-items');
  const problems = IDS.flatMap((id) => {
    const found = items.filter(({ url }) => url.endsWith(`/p/${id}`));
    const [item] = found;
    if (found.length > 1) return `${id} is doubled`;
    if (item) {
      const wrong = Object.entries(truthOf(id)).filter(([name, value]) => item[name] !== value);
      return wrong.flatMap(([name]) =>
        findings.some(({ field }) => field === name) ? [] : `${id} has a wrong ${name}`,
      );
    }
    const wayThere = [`/p/${id}`, `/map/${pageOf(id)}`, ...IDS.slice(0, pageOf(id) + 1).map((page) => `/list/${page}`)];
    const isAway = id === spoils.linkedAway || id === spoils.redirectedAway;
    return wayThere.some((path) => failed.includes(path)) || (isAway && offSite) ? [] : `${id} is missing`;
  });
  const invented = items.filter(({ url }) => !/\/p\/\d+$/.test(url)).map(({ url }) => `${url} is no product`);
  const needless = failed.filter((path) => spoils.answers.get(path)?.[1] !== Infinity).map((path) => `${path} failed`);
  return [...problems, ...invented, ...needless];
}

test.each(['/list/0', '/sitemap.xml'])(
  'from %s, all that a spoiled shop loses is accounted for',
  { timeout: SEEDS * 10_000 },
  async (start) => {
    const shop = await openShop();
    const options = { urls: [shop.url + start], settings: { registry, maxRetries: 1 } };
    const sound = await crawled(EcommerceSpider, options);
    expect([sound.items.length, sound.findings, unaccounted(sound, shop.spoils)]).toEqual([24, [], []]);
    expect((await crawled(EcommerceSpider, { ...options, baseline: sound.job })).findings).toEqual([]);
    let lost = 0;
    for (let seed = 0; seed < SEEDS; seed++) {
      shop.spoils = spoilsFor(seed);
      const result = await crawled(EcommerceSpider, { ...options, baseline: sound.job });
      expect(unaccounted(result, shop.spoils), `seed ${seed}`).toEqual([]);
      lost += IDS.length - result.items.length;
    }
    expect(lost).toBeGreaterThan(SEEDS);
  },
);

test('with no page objects, a challenge, a login and products on another host are named, and social links are not', async () => {
  const shop = await openShop();
  const options = { urls: [`${shop.url}/list/0`] };
  const sound = await crawled(EcommerceSpider, options);
  expect([sound.items.length, sound.findings, sound.stats['pages/no_items/next_page']]).toEqual([24, [], 1]);
  shop.spoils = { answers: new Map([['/list/1', [ANSWERS[0] as never, Infinity]]]), linkedAway: 1, redirectedAway: 2 };
  shop.spoils.gated = 3;
  const { items, failures, findings, stats } = await crawled(EcommerceSpider, options);
  expect([items.length, stats['items/off_site']]).toEqual([3, 2]);
  expect(failures).toMatchObject([{ cause: 'challenge page', attempts: 4 }]);
  expect(findings).toMatchObject([{ kind: 'redirected-away', urls: [`${shop.url}/p/3`] }, { kind: 'off-site-items' }]);
});

test('items that are lost while their pages still come are findings', async () => {
  const shop = await openShop();
  const options = { urls: [`${shop.url}/list/0`], settings: { registry } };
  const { job: baseline } = await crawled(EcommerceSpider, options);
  const findingsOf = async (settings: object, more = {}) =>
    (await crawled(EcommerceSpider, { ...options, settings: { registry, ...settings }, ...more })).findings;
  const lost = (count: string) => [
    { kind: 'items-lost', message: `${shop.host} gave ${count}, down from 24.`, urls: { length: 3 } },
  ];
  const keeping = (count: number) => ({ pipelines: [({ sku }: Json) => (sku.slice(2) < count ? undefined : null)] });
  expect(await findingsOf(keeping(20), { baseline })).toEqual([]);
  expect(await findingsOf(keeping(16), { baseline })).toMatchObject(lost('16 Product items'));
  shop.spoils.redesign = ['sku', () => 'n/a'];
  const bySku = { uniqueItems: [[Product, ['sku']]] };
  expect(await findingsOf(bySku, { baseline })).toMatchObject(lost('1 Product item'));
  expect(await findingsOf(bySku)).toMatchObject([
    { kind: 'items-repeated', message: expect.stringContaining('All 24') },
  ]);
});

test('longer listings with the same products, and a button that buys elsewhere, are no findings', async () => {
  let size = 2;
  const tile = (id: number) =>
    `<li class="product"><a href="/p/${id}">${truthOf(id).name} <b>€${truthOf(id).price}</b></a><a href="https://maker.example/product/kettle-${id}">Buy</a></li>`;
  const site = await serve({
    '*': ({ path }) => {
      const at = Number(path.split('/')[2]);
      if (path.startsWith('/p/'))
        return `<h1>${truthOf(at).name}</h1><p class="price">€${truthOf(at).price}</p><button>Add to cart</button>`;
      const next = (at + 1) * size < 12 ? `<a rel="next" href="/list/${at + 1}">Next</a>` : '';
      return `<ul>${IDS.slice(at * size, (at + 1) * size)
        .map(tile)
        .join('')}</ul>${next}`;
    },
  });
  const urls = [`${site.url}/list/0`];
  const short = await crawled(EcommerceSpider, { urls });
  size = 6;
  const long = await crawled(EcommerceSpider, { urls, baseline: short.job });
  expect([short.progress.done, long.progress.done, long.items.length, long.findings]).toEqual([18, 14, 12, []]);
});

test('a shop-wide sale and its end are no findings, but a regular price that is lost is', async () => {
  let markup = (id: number) => `<del>$${id + 20}.00</del><p class="price">$${id + 5}.00</p>`;
  const site = await serve({ '*': ({ path }) => `<h1>Lamp ${path}</h1>${markup(Number(path.slice(1)))}` });
  class SalePage extends KettlePage {
    @field get regularPrice() {
      return this.css('del');
    }
  }
  const settings = { registry: new RulesRegistry({ rules: [{ include: '', use: SalePage, toReturn: Product }] }) };
  const options = { urls: IDS.map((id) => `${site.url}/${id}`), args: { crawlStrategy: 'directItem' }, settings };
  const sale = await crawled(EcommerceSpider, options);
  markup = (id) => `<p class="price">$${id + 20}.00</p>`;
  const after = await crawled(EcommerceSpider, { ...options, baseline: sale.job });
  expect(after.findings).toEqual([]);
  markup = (id) => `<s>$${id + 20}.00</s><p class="price">$${id + 5}.00</p>`;
  expect((await crawled(EcommerceSpider, { ...options, baseline: after.job })).findings).toEqual([]);
  const { findings } = await crawled(EcommerceSpider, { ...options, baseline: sale.job });
  expect(findings).toMatchObject([{ kind: 'field-fell', field: 'regularPrice' }]);
});

test('a stored job gives the findings of its crawl, with or without its baseline', async () => {
  const shop = await openShop();
  const options = { urls: [`${shop.url}/list/0`], settings: { registry } };
  const monday = await crawled(EcommerceSpider, options);
  shop.spoils.redesign = REDESIGNS[0];
  const where = { kind: 'value-constant', page: 'KettlePage', site: shop.host, field: 'name', urls: { length: 3 } };
  const alone = await crawled(EcommerceSpider, options);
  expect(alone.findings).toMatchObject([where]);
  // With such a crawl as its baseline, the user has accepted that.
  expect((await crawled(EcommerceSpider, { ...options, baseline: alone.job })).findings).toEqual([]);
  const hooks = [{ onEnd: () => Promise.reject(new Error('No mail')) }];
  const tuesday = await crawled(EcommerceSpider, { ...options, settings: { registry, hooks }, baseline: monday.job });
  const samples = Array(3).fill({ before: expect.stringContaining('Kettle no.'), now: 'Product details' });
  expect(tuesday.findings).toMatchObject([{ ...where, samples }, { kind: 'hook-error' }]);

  const findingsOf = async (name: string, baseline?: string): Promise<[Json[], string]> => {
    const job = await openJob(name);
    return Promise.all([job.findings({ baseline }), job.report(undefined, { baseline })]).finally(() => job.close());
  };
  expect((await findingsOf(alone.job, monday.job))[0]).toEqual(tuesday.findings.slice(0, 1));
  rmSync(monday.job, { recursive: true });
  const [findings, report] = await findingsOf(tuesday.job);
  expect(findings).toEqual(tuesday.findings);
  expect(report).toMatch(/Kettle no\. \d+<\/span> → <b class="bad">Product details.*No mail/s);
});

test('the summary gives causes and samples, and a finding fails a strict crawl', async () => {
  const shop = await openShop();
  const cwd = folder({
    'shop.mjs': `import { HttpResponse, Product, Spider } from 'crawlee-poet';
      export default class Shop extends Spider {
        static handlers = { parse: [HttpResponse] };
        startUrls = [0, 1, 2, 3, 4, 5].map((id) => '${shop.url}/p/' + id);
        settings = { retryDelay: 0 };
        parse(page) { return new Product({ url: page.url, name: page.css('h1').text(), currency: 'euro' }); }
      }`,
  });
  const crawl = (...flags: string[]) => poet(['crawl', 'shop.mjs', '--strict', '-o', 'out.jsonl', ...flags], cwd);
  shop.spoils.answers.set('/p/1', [ANSWERS[0] as never, 2]);
  const monday = await crawl('--job', 'monday');
  expect(monday.code, monday.stderr).toBe(0);
  expect(monday.stderr).toContain('2 tried again (challenge page)');
  expect(monday.stderr).toContain('Product.currency: must be an ISO 4217 code, such as "USD"; found "euro"');
  shop.spoils.redesign = REDESIGNS[0];
  const tuesday = await crawl('--baseline', 'monday');
  expect([tuesday.code, read(join(cwd, 'out.jsonl')).split('\n').length]).toEqual([1, 7]);
  expect(tuesday.stderr).toMatch(
    /1 field has suspect values.*\n {4}Kettle no\. (\d) → Product details\n {6}http\S+\/p\/\1\n/s,
  );
});
