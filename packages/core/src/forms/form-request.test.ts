import { AnyResponse, BrowserResponse, formRequest, HttpRequest, HttpResponse, Selector } from 'crawlee-poet/core';
import { expect, test } from 'vitest';

const url = 'https://shop.test/a/page';
const formOf = (controls: string, attributes = 'method=post') =>
  new HttpResponse({ url, body: `<form action=send ${attributes}>${controls}</form>` }).css('form');
const bodyOf = (...args: Parameters<typeof formRequest>) => String(formRequest(...args).body);

test('a value replaces its field, null leaves it out, and one for no field comes last', () => {
  const form = formOf('<input name=a value=1><input name=b value=2><input name=c value=3><input name=d disabled>');
  expect(bodyOf(form, { extra: [1, 2], a: 0, b: null, c: undefined, d: 'on' })).toBe('a=0&c=3&d=on&extra=1&extra=2');
  expect(bodyOf(form, new URLSearchParams('c=x&c=y'))).toBe('a=1&b=2&c=x&c=y');
  expect(bodyOf(form)).toBe('a=1&b=2&c=3');
});

test('a button is chosen by its name, label, value, selector or selection, or by a value', () => {
  const form = formOf('<button name=save>Keep</button><button name=do value=drop class=red> Throw  away </button>');
  for (const submitter of ['do', 'Throw away', 'drop', '.red', form.css('.red')])
    expect(bodyOf(form, {}, { submitter })).toBe('do=drop');
  expect([bodyOf(form), bodyOf(form, { do: 'drop' }), bodyOf(form, {}, { submitter: null })]).toEqual([
    'save=',
    'do=drop',
    '',
  ]);
  expect(() => formRequest(form, {}, { submitter: 'Send it!' })).toThrow(
    'no submit button "Send it!". It has "save", "do"',
  );
});

test('equal multipart forms are equal requests, and a server can read them', async () => {
  const form = formOf('<input name=title><input type=file name=scan>', 'method=post enctype=multipart/form-data');
  const send = (title: string) => formRequest(form, { title, scan: { filename: 'a.txt', body: 'text' } });
  expect(send('one').body).toEqual(send('one').body);
  // A value that holds the boundary of another request is still one value.
  const title = String(send('one').body);
  const { body, headers } = send(title);
  const sent = await new Response(String(body), { headers: [...headers] }).formData();
  expect([[...sent.keys()], sent.get('title'), await (sent.get('scan') as File).text()]).toEqual([
    ['title', 'scan'],
    title,
    'text',
  ]);
});

test('a form knows its page through any kind of response, and through a nested selection', () => {
  const html = '<meta charset=windows-1251><base href=/b/><div><form action=find><input name=q value=я></form></div>';
  const rendered = new BrowserResponse({ url, html });
  for (const page of [rendered, new AnyResponse(rendered)])
    expect(formRequest(page.css('div').xpath('./form')).url).toBe('https://shop.test/b/find?q=%FF');
  expect(formRequest(Selector.fromHtml('<form action=find><input name=q></form>').css('form')).url).toBe('find?q=');
});

test.each([
  [() => formRequest('form' as never), 'takes a selected form'],
  [() => formRequest(formOf('').css('.none')), 'the selector matched nothing'],
  [() => formRequest(formOf('<input>').css('input')), 'takes a <form>, but the selector gave <input>'],
  [() => formRequest(formOf(''), 'a=1' as never), 'must be an object of names and values'],
  [() => formRequest(formOf(''), { a: {} as never }), 'The form field "a" takes text, or a file'],
  [() => formRequest(formOf(''), { a: formOf('') as never }), 'The form field "a" takes text'],
  [() => formRequest(formOf(''), { a: { filename: '', body: '', contentType: 'a\r\nb: c' } }), 'The form field "a"'],
  [() => formRequest(formOf(''), {}, { submiter: 'a' } as never), '"submitter"'],
  [() => formRequest(formOf('', 'method=dialog')), 'a browser sends nothing'],
  [() => formRequest(formOf('<button formaction="javascript:send()">')), 'is no web address'],
  [() => formRequest(formOf('<input type=radio name=r value=a><input type=radio name=r>'), { r: true }), '"a", "on"'],
])('a mistake is named: %#', (mistake, message) => {
  expect(mistake).toThrow(message);
});

test('the option "form" is a URL-encoded body, or with GET a query', () => {
  const form = { q: 'é &', tag: ['a', 'b'], page: 2, none: null };
  const post = new HttpRequest({ url, form });
  expect([post.method, post.headers.get('content-type'), String(post.body)]).toEqual([
    'POST',
    'application/x-www-form-urlencoded',
    'q=%C3%A9+%26&tag=a&tag=b&page=2',
  ]);
  expect(new HttpRequest({ url: `${url}?a=1#b`, method: 'GET', form: { q: 1 } }).url).toBe(`${url}?a=1&q=1#b`);
  expect(() => new HttpRequest({ url, form, json: {} })).toThrow('only one of "form", "json" and "body"');
});
