import {
  Article,
  ArticleNavigation,
  getItem,
  HttpResponse,
  ProductList,
  ProductNavigation,
  SearchRequestTemplate,
} from 'crawlee-poet/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

async function expectSoundItems(body: string): Promise<void> {
  const response = new HttpResponse({ url: 'https://site.example/a?page=2', body });
  for (const type of [Article, ArticleNavigation, ProductNavigation, ProductList, SearchRequestTemplate]) {
    const item = await getItem<{ metadata: { validationMessages: unknown } | null }>(type, response);
    expect(item.metadata?.validationMessages).toBeNull();
  }
}

test('any jumble of markup gives sound items', async () => {
  const part = fc.constantFrom(
    ...'<div> </div> <p> <h1> </h1> <br> <form> <td> <li> <article> <nav> </a> <rss> <item> <link> $5 Next 2 <select>'.split(
      ' ',
    ),
    'A sentence that is long enough to be taken for prose. ',
    '<a href="/p/%">',
    '<a href="http://[">',
    '<a rel="next" href="?page=0">',
    '<img src="data:,">',
    '<base href="//">',
    '<input name="q">',
    '<time class="date" datetime="0">',
    '<b class="price current pagination breadcrumbs author">',
    '<script type="application/ld+json">{"@type": ["Article", "Product", "BreadcrumbList", "ItemList", "SearchAction"], "author": [null, {}], "image": 1, "url": "/p/1", "offers": {"price": "x"}, "itemListElement": [{"item": {}}], "target": {}}</script>',
  );
  const markup = fc.array(part, { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));
  await fc.assert(fc.asyncProperty(markup, expectSoundItems), { seed: 8, numRuns: 150 });
});

test('markup may nest as deep as the parser allows', async () => {
  await expectSoundItems(
    `${'<div>'.repeat(9_900)}<p>A sentence that is long enough to be taken for prose.</p><a href="/p/1">$5</a>`,
  );
});
