import { HttpResponse, priceProcessor, Selector } from 'crawlee-poet/core';
import { describe, expect, test } from 'vitest';

const responseOf = (body: string, type = 'text/html') =>
  new HttpResponse({ url: 'https://shop.example/', body, headers: { 'content-type': type } });
const textsOf = (html: string, query: string) => {
  const page = Selector.fromHtml(html);
  return (/^[/(]/.test(query) ? page.xpath(query) : page.css(query)).map((one) => one.text());
};

const TABLE = '<table id=t><caption>c</caption><tr><td>a<tr><td>b</table>';
const EARLY_BODY = '<html><head><img><title>t</title></head><body><p>a';
const FORM_IN_TABLE = '<table><form id=f><tr><td>a</td></tr></form><tr><td>b</table>';
const NESTED = '<table id=t><tr><td><table><tr><td>in</table></table>';

// The scanner leaves a page with `</>` to parse5.
describe.each([
  ['scanned', ''],
  ['read by parse5', '</>'],
])('a page that is %s', (_, ending) => {
  test.each([
    ['<li><a>One<li><a>Two', 'li', ['One', 'Two']],
    ['<h1>Mug</h2><p>rest', 'h1', ['Mug']],
    ['<div><table><tr><td>a</div><td>b</table></div>', 'div td', ['a', 'b']],
    ['<html><body><p>a<html><body class=x><p>b', '/html/body[@class="x"]/p', ['a', 'b']],
    ['<b>1<p>2</b>3', 'b', ['1', '2']],
    ['<div><table>x<tr><td>a</table>', 'div::text', ['x']],
    ['<head><noscript><img alt=a></noscript><title>t</title></head>', 'head > noscript:has(img) + title', ['t']],
    ['<template><p>a</p></template>', 'template p', ['a']],
    ['<!-- rows --><tr><td>a<td>b</tr>', 'tr > td', ['a', 'b']],
    ['<td>a</td>', '/td', ['a']],
    [EARLY_BODY, 'body > title', ['t']],
    [EARLY_BODY, 'head > title', ['t']],
    [EARLY_BODY, '/html/head/title', ['t']],
    [EARLY_BODY, 'head p', []],
    [FORM_IN_TABLE, '#f td', ['a']],
    [FORM_IN_TABLE, 'table > form > tr', ['a']],
    [FORM_IN_TABLE, '//form//td', ['a']],
    [FORM_IN_TABLE, 'table > tbody > tr', ['a', 'b']],
  ])('%s with %s', (html, query, texts) => expect(textsOf(html + ending, query)).toEqual(texts));

  test.each([
    ['#t > tbody > tr > td', ['a', 'b']],
    ['#t > tr', ['a', 'b']],
    ['#t > tr:nth-child(2)', ['a']],
    ['#t > tbody > tr:nth-child(2)', ['b']],
    ['html > body:nth-child(2) > table > tbody:nth-child(2) > tr:last-child', ['b']],
    ['caption + tr', ['a']],
    ['caption + tbody', ['ab']],
    ['#t > *', ['c', 'a', 'b']],
    ['#t > * > tr', ['a', 'b']],
    ['#t > tr, tbody > tr', ['a', 'b']],
    ['table:has(> tr)', ['cab']],
    ['table:has(> tbody)', ['cab']],
    ['table:not(:has(tbody)) > tr', ['a', 'b']],
    [':root > caption', ['c']],
    ['*', ['cab', 'c', 'a', 'a', 'b', 'b']],
    ['/table/tr[2]', ['b']],
    ['/html/body/table/tbody/tr[2]', ['b']],
    ['/html/body/table/tr[2]', ['b']],
    ['/*/*[2]', ['a']],
    ['//table/*/tr', ['a', 'b']],
    ['//tr/../caption', ['c']],
    ['//tr/parent::tbody', ['ab']],
    ['//caption/following-sibling::tr[1]', ['a']],
    ['//tr[2]/preceding-sibling::*', ['c', 'a']],
    ['//table[not(tbody)]/tr', ['a', 'b']],
    ['//table/tr | //tbody/tr', ['a', 'b']],
    ['(count(//*))', ['6']],
  ])('%s matches whether or not it names implied elements', (query, texts) => {
    expect(textsOf(TABLE + ending, query)).toEqual(texts);
  });

  test('one query may name an implied element in one place and leave it out in another', () => {
    expect(textsOf(NESTED + ending, '#t > tbody > tr > td > table > tr')).toEqual(['in']);
    expect(textsOf(NESTED + ending, '/table/tr/td/table/tbody/tr')).toEqual(['in']);
  });

  test('a query from a form finds what was written inside it, unless that was dropped', () => {
    const page = Selector.fromHtml(FORM_IN_TABLE + ending);
    const cells = () => [page.css('form').css('td::text').getAll(), page.css('form').xpath('.//td/text()').getAll()];
    expect(cells()).toEqual([['a'], ['a']]);
    page.css('tr')[0]!.drop();
    expect(cells()).toEqual([[], []]);
  });

  test('HTML is written without the implied elements', () => {
    const page = Selector.fromHtml(`<table><td>a</table>${ending}`);
    expect(page.get()).toBe('<table><td>a</td></table>');
    expect(page.css('tbody').get()).toBe('<tbody><td>a</td></tbody>');
    expect(page.css('tbody').css('> tr > td').text()).toBe('a');
  });

  test('Cheerio follows the same rule', () => {
    const response = responseOf(TABLE + ending);
    const { $ } = response;
    const queries = [
      '#t > tr',
      '#t > tbody > tr',
      '#t > tr:nth-child(2)',
      '#t > tr:eq(1)',
      'body > table > tr',
      '#t > * > tr',
    ];
    expect(queries.map((query) => $(query).text())).toEqual(['ab', 'ab', 'a', 'b', 'ab', 'ab']);
    expect([$('#t').children().length, $('#t').children('tbody').length, $('tr').parent().attr('id')]).toEqual([
      3,
      1,
      't',
    ]);
    expect($('td').parents().length).toBe(3);
    expect($.html()).toBe('<table id="t"><caption>c</caption><tr><td>a</td></tr><tr><td>b</td></tr></table>');
    expect($('#t').html()).not.toContain('tbody');
    expect(response.xpath('//td')).toHaveLength(2);
    $('tr').first().remove();
    expect(response.xpath('//tbody/tr').map((row) => row.text())).toEqual(['b']);
  });
});

test('an unclosed tag in a cell does not take in the next cell', () => {
  expect(priceProcessor(Selector.fromHtml('<table><tr><td class=price><b>$12<td>30</table>').css('.price'))).toBe(
    '12.00',
  );
});

test('in XHTML a script may close itself', () => {
  expect(responseOf('<html><script src="a"/><p>b</p></html>', 'application/xhtml+xml').css('p').text()).toBe('b');
});

test.each([
  [':link', ['a']],
  ['p:lang(de)', ['b']],
  ['p:lang(en, "fr")', ['c']],
  [':enabled', ['d', 'g']],
  [':disabled', ['e', 'f', 'h']],
])('%s matches as in a browser', (query, ids) => {
  const html = `<html lang=en-GB><link href=/ id=x><a href=/ id=a></a><a id=y></a><div lang=de-AT><p id=b></div><p id=c>
    <input id=d><input id=e disabled><fieldset id=f disabled><legend><input id=g></legend><input id=h></fieldset>`;
  expect(Selector.fromHtml(html).css(`${query}::attr(id)`).getAll()).toEqual(ids);
});
