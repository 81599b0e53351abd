import {
  AggregateRating,
  extractRating,
  extractRatingStars,
  parseReviewCount,
  ratingProcessor,
  Selector,
} from 'crawlee-poet/core';
import { describe, expect, test } from 'vitest';

const select = (html: string, query = ':root') => Selector.fromHtml(html).css(query);
const icons = (...classes: string[]) => `<p>${classes.map((name) => `<i class="${name}"></i>`).join('')}</p>`;

test.each([
  ['<b>4.5</b>', 4.5, null],
  ['<b>8,7/10</b>', 8.7, 10],
  ['<b>4,5 von 5 Sternen</b>', 4.5, 5],
  ['<b>Rated 4.5 stars out of 5 by 120 customers</b>', 4.5, 5],
  ['<b>12 reviews, 4 on average</b>', 4, null],
  ['<b>5つ星のうち4.3</b>', 4.3, 5],
  ['<b>5 üzerinden 4,2</b>', 4.2, 5],
  ['<b>٤٫٥ من ٥</b>', 4.5, 5],
  ['<b>92 %</b>', 92, 100],
  ['<b>4.5 (10)</b>', 4.5, null],
  ['<b>4 from 5 reviews</b>', 4, null],
  ['<b>7/5</b>', 7, null],
  ['<b>4<small>.5</small></b>', 4.5, null],
  ['<b><i>4.5</i><i>120</i></b>', 4.5, null],
  ['<b>4.5</b> out of <i>5</i>', 4.5, 5],
  ['<b>4.5</b><i>10</i>', 4.5, 10],
  ['<b>4.5</b><i class="count">10</i>', 4.5, null],
  ['<b>4.5</b> 10 reviews', 4.5, null],
  ['<b content="3.5"></b>', 3.5, null],
  ['<b><meta itemprop="ratingValue" content="6"><meta itemprop="bestRating" content="7"></b>', 6, 7],
])('%s is %s of %s', (html, ratingValue, bestRating) => {
  expect(extractRating(select(html, 'b'))).toEqual({ ratingValue, bestRating });
});

test('no number, no rating', () => {
  for (const selection of [select('<b>New</b>'), select('<b>23 reviews</b>'), select('<b></b>', 'p'), null]) {
    expect(extractRating(selection)).toBeNull();
    expect(extractRatingStars(selection)).toBeNull();
  }
});

test.each([
  ['(7)', 7],
  ['1,234 reviews', 1234],
  ['12\u202f345 avis', 12345],
  ['1,23,456 ratings', 123456],
  ['7.429 Bewertungen', 7429],
  ['1.2K reviews', 1200],
  ['2.5万条评价', 25000],
  ['۱۲ نظر', 12],
  ['4.5/5 (23)', 23],
  ['4 out of 5, based on 31 reviews', 31],
  ['Reviews: 8, rated 4.5', 8],
  ['1.234', null],
  ['4.5', null],
  ['4 stars', null],
  ['4/5', null],
  ['No reviews', null],
  [null, null],
])('the review count of %s is %s', (text, count) => expect(parseReviewCount(text)).toBe(count));

test.each([
  ['<p class="star-rating Three"></p>', 3],
  ['<p class="four-half-stars"></p>', 4.5],
  ['<p class="icon star-3-5 col-2"></p>', 3.5],
  ['<p class="stars45"></p>', 4.5],
  ['<p class="col-start-2 generated-3"></p>', null],
  ['<p class="rating___3AUoO RatingStyle2"></p>', null],
  [`<p>${[...'aaabb'].map((name, index) => `<i data-idx="${index}" class="${name}"></i>`).join('')}</p>`, 3],
  ['<p title="3,5 Sterne"></p>', 3.5],
  ['<p aria-label="Rated 8 out of 10"></p>', 4],
  ['<p aria-label="4.3 out of 5" class="stars-4-5"></p>', 4.3],
  ['<p title="2 stars" class="stars-4"></p>', null],
  ['<p data-rating="2.5"></p>', 2.5],
  ['<p style="--rating: 3.7"></p>', 3.7],
  ['<img src="/v2/stars-3.5.svg?v=7">', 3.5],
  ['<p style="width:100%"><b style="width: 86%"></b></p>', 4.3],
  ['<p style="max-width:80%"></p>', null],
  ['<p>★★★☆☆</p>', 3],
  ['<p>★★★★</p>', 4],
  [icons('a', 'a', 'b', 'b', 'b'), 2],
  [icons('a', 'b', 'a', 'b', 'b'), null],
  [icons('fa-star', 'fa-star', 'fa-star', 'fa-star-half-o', 'fa-star-o'), 3.5],
  [icons('star', 'star', 'star', 'star on', 'star on'), 2],
  [icons('star-1 on', 'star-2 on', 'star-3 on', 'star-4', 'star-5'), 3],
  [icons('star', 'star', 'star'), 3],
  [icons(...Array(5).fill('star')), 5],
  [icons(...Array(5).fill('star-empty')), null],
  [`<div>${icons(...Array(5).fill('star'))}<p class="stars" style="width:0%"></p></div>`, null],
  [`<div class="stars stars-0">${icons(...Array(5).fill('star'))}</div>`, null],
  [`<ul>${'<li>Item</li>'.repeat(5)}</ul>`, null],
])('the stars of %s show %s', (html, stars) => expect(extractRatingStars(select(html))).toBe(stars));

describe('ratingProcessor', () => {
  test.each([
    ['<p>4.5/5 (23 reviews)</p>', { ratingValue: 4.5, bestRating: 5, reviewCount: 23 }],
    ['<p>4</p>', { ratingValue: 4 }],
    ['<p>(4)</p>', { ratingValue: 4 }],
    ['<p>23 reviews</p>', { reviewCount: 23 }],
    ['<p class="star-rating Three"></p>', { ratingValue: 3, bestRating: 5 }],
    ['<p>★★★★☆ (4)</p>', { ratingValue: 4, bestRating: 5, reviewCount: 4 }],
    ['<p>★★★★☆ 37</p>', { ratingValue: 4, bestRating: 5, reviewCount: 37 }],
    ['<p><i class="stars-2"></i> 3 reviews</p>', { ratingValue: 2, bestRating: 5, reviewCount: 3 }],
    ['<p>4.2 <meta itemprop="reviewCount" content="9"></p>', { ratingValue: 4.2, reviewCount: 9 }],
  ])('%s', (html, values) => expect(ratingProcessor(select(html))).toStrictEqual(new AggregateRating(values)));

  test('takes parts, attributes and JSON', () => {
    const page = Selector.fromHtml('<b>4/5</b><i>1,200 votes</i><p class="rating Two"></p>');
    expect(ratingProcessor({ ratingValue: page.css('b'), reviewCount: page.css('i'), bestRating: 10 })).toStrictEqual(
      new AggregateRating({ ratingValue: 4, bestRating: 10, reviewCount: 1200 }),
    );
    expect(ratingProcessor(page.css('p::attr(class)'))).toMatchObject({ ratingValue: 2 });
    expect(ratingProcessor(page.css('p').attr('class'))).toMatchObject({ ratingValue: 2 });
    const json = Selector.fromValue({ rating: { '@type': 'AggregateRating', ratingValue: '4.5', ratingCount: 3 } });
    expect(ratingProcessor(json.jmespath('rating'))).toMatchObject({ ratingValue: 4.5, reviewCount: 3 });
  });

  test('gives null for nothing, and leaves a finished rating untouched', () => {
    const nothing = [select('<p>0.0 (0)</p>'), select('<p>New</p>'), select('', 'p'), { ratingValue: null }, null];
    for (const value of nothing) expect(ratingProcessor(value)).toBeNull();
    const rating = new AggregateRating({ ratingValue: 0 });
    expect(ratingProcessor(rating)).toBe(rating);
  });
});
