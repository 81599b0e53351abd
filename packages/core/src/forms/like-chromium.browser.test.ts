// Differential tests: Chromium submits a form, and formRequest() must build the request that the server then got.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { type FormValues, formRequest, HttpResponse } from 'crawlee-poet/core';
import fc from 'fast-check';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { chromiumPath } from '../../../../test/kit/tools.ts';

interface Sent {
  method?: string;
  url?: string;
  type?: string | null;
  origin?: string | null;
  /** Its bytes, as Latin-1. */
  body: string;
}

const PATH = '/shop/page?old=1';
let [browser, page, origin] = [] as unknown as [Browser, Page, string];
let served = { headers: {}, body: Buffer.alloc(0) };
let onSent = (_sent: Sent): void => {};
let isLoading = false;

// A form gets a 204, so that the browser stays on its page.
const server = createServer(async (request, response) => {
  const { method, url, headers } = request;
  if (url === '/favicon.ico' || headers['sec-fetch-dest'] !== 'document') return void response.writeHead(404).end();
  if (isLoading)
    return void response.writeHead(200, { ...served.headers, 'cache-control': 'no-store' }).end(served.body);
  const body = (await buffer(request)).toString('latin1');
  response.writeHead(204).end();
  onSent({ method, url, type: headers['content-type'] ?? null, origin: headers.origin ?? null, body });
});

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  browser = await chromium.launch({ executablePath: await chromiumPath(), args: ['--no-proxy-server'] });
  page = await browser.newPage({ locale: 'en-US' });
});
afterAll(async () => {
  await browser.close();
  server.close().closeAllConnections();
});

function withoutBoundary(sent: Sent): Sent {
  const boundary = sent.type?.split('boundary=')[1];
  if (!boundary) return sent;
  return { ...sent, type: sent.type?.replace(boundary, 'B'), body: sent.body.replaceAll(boundary, 'B') };
}

interface Case {
  charset?: string;
  values?: FormValues;
  /** Does in the browser what `values` say. */
  fill?(page: Page): Promise<unknown>;
}

/** The form is `#f`. Its submitter is `#go`, else its first button. A page in another charset is given as its bytes. */
async function expectAlike(html: string, { charset = 'utf-8', values, fill }: Case = {}): Promise<void> {
  const body = Buffer.from(`<!doctype html>${html}`, charset === 'utf-8' ? 'utf8' : 'latin1');
  served = { headers: { 'content-type': `text/html; charset=${charset}` }, body };
  isLoading = true;
  await page.goto(origin + PATH);
  isLoading = false;
  await fill?.(page);
  const sent = new Promise<Sent>((resolve) => {
    onSent = resolve;
  });
  await page.evaluate(`{
    const form = document.getElementById('f');
    const first = [...document.querySelectorAll('button, input')].find(
      (one) => one.form === form && ['submit', 'image'].includes(one.type));
    form.noValidate = true;
    HTMLFormElement.prototype.requestSubmit.call(form, document.getElementById('go') ?? first);
  }`);

  const response = new HttpResponse({ url: origin + PATH, ...served });
  const submitter = response.css('#go').length ? '#go' : undefined;
  const request = formRequest(response.css('#f'), values, { submitter });
  const { pathname, href } = new URL(request.url);
  const ours = {
    method: request.method,
    url: href.slice(href.indexOf(pathname, origin.length)).replace(/#.*/, ''),
    type: request.headers.get('content-type'),
    origin: request.headers.get('origin'),
    body: request.body.toString('latin1'),
  };
  expect(withoutBoundary(ours), html).toEqual(withoutBoundary(await sent));
}

const form = (controls: string, attributes = '') => `<form id=f action=send ${attributes}>${controls}</form>`;
const inputs = (type: string, values: string[], attributes = '') =>
  values.map((value) => `<input type=${type} name=${type} value="${value}" ${attributes}>`).join('');
const WAYS = ['', 'method=POST', 'method=post enctype=multipart/form-data', 'method=post enctype=text/plain'];

const FORMS: Record<string, string> = {
  'text and hidden fields': form(
    `<input name=a value="x y&amp;z=+%~*'"><input name=a><input value=nameless><input name="" value=1>
    <input type=HIDDEN name=h value=" a&#10;b "><input type=unknown name=u value="a&#10;b"><input name=r readonly value=1>
    <input type=hidden name=_charset_><input name=_charset_ value=mine><input type=password name=p value=" p ">
    <textarea name=t>\n\none\r\ntwo &lt;b> <i></textarea><output name=o>1</output><object name=ob></object>
    <input name=hid hidden value=1><input name=action value=1><input name=isindex value=1>`,
  ),
  'boxes and radio buttons': form(
    `<input type=checkbox name=c checked><input type=checkbox name=c value=2><input type=checkbox name=c value="" checked=false>
    <input type=radio name=r value=1 checked><input type=radio name=r value=2 checked><input type=radio name=r value=3>
    <input type=radio name=R checked><input type=radio name=s value=1 checked><input type=radio name=s checked disabled>`,
  ),
  selects: form(
    `<select name=a><option> one\n two&nbsp;<option>b</select><select name=empty></select>
    <select name=b><option disabled>1<optgroup disabled><option>2</optgroup><option value="">3</select>
    <select name=c><option selected>1<option selected label=L>2</select><select name=d size=3><option>1</select>
    <select name=e multiple><option selected>1<option>2<option selected disabled>3<optgroup><option selected>4</select>
    <select name=f><option selected disabled>Choose<option>1</select><select name=g multiple><option>1</select>
    <select name=h size=1><option hidden>1<option>2</select><select name=i size=0><option>1</select>`,
  ),
  'disabled controls': form(
    `<input name=a disabled><select name=s disabled><option>1</select><textarea name=t disabled></textarea>
    <fieldset disabled name=set><legend><input name=inLegend></legend><legend><input name=second></legend><input name=b>
    <fieldset><legend><input name=inner></legend></fieldset></fieldset><div disabled><input name=c></div>`,
  ),
  'controls that are not shown': form(
    `<template><input name=a></template><noscript><input name=b></noscript><datalist><input name=c></datalist>
    <!-- <input name=d> --><svg><input name=e /><foreignObject><input name=g></foreignObject></svg><dialog><input name=h></dialog>`,
  ),
  'the form attribute': `<input name=before form=f>${form('<input name=a><input name=b form=other><input name=c form=none><input name=d form="">')}
    <form id=other><input name=e form=f><input name=g></form><input name=loose><button form=f name=b value=outside></button>`,
  'a form in a table':
    '<table><form id=f action=send><tr><td><input name=a></td></tr><input type=hidden name=h></form></table><input name=z>',
  'a control that is moved in front of a table': '<table><form id=f action=send><input name=a></form></table>',
  'a form that its parent closes':
    '<div><form id=f action=send><input name=a></div><input name=b><button name=c></button></form><input name=z>',
  'a form in a form': form('<input name=a><form action=inner><input name=b></form><input name=c>'),
  'the first button': form(
    '<button type=button name=a></button><input type=reset name=b><input type=submit name=c><input name=q><button name=d>',
  ),
  'a button with its own request': form(
    '<input name=q value=é><button name=a></button><button id=go name=b value=2 formaction="/else?x=1" formmethod=post formenctype=multipart/form-data>',
  ),
  'a button that makes a GET': form('<input name=q><button id=go formmethod=get formaction="">', 'method=post'),
  'an image button': form('<input name=q><input type=image name=map value=v>'),
  'a nameless image button': form('<input type=image><input name=q>'),
  'no action': '<base href=/other/><form id=f method=post><input name=q></form>',
  'a base': `<base href=/other/>${form('<input name=q>')}`,
  'an action with a query': '<form id=f action=" ../find?gone=1#top "><input name=q value=1></form>',
  'an action with a query, posted': '<form id=f method=post action="?kept=é"><input name=q value=1></form>',
  'no fields': form(''),
  'an unknown method and type': form('<input name=q>', 'method=put enctype=application/json'),
  'typed inputs': form(
    inputs('number', ['1.50', '1,5', ' 1', '1e3', '+1', '.5', '5.']) +
      inputs('email', [' a@b.example ']) +
      inputs('email', ['a@b.example , c@d.example'], 'multiple') +
      inputs('url', [' http://a.example ']) +
      inputs('color', ['', '#AABBCC', '#abc']) +
      inputs('date', ['2024-02-29', '2023-02-29', '1.2.2024']) +
      inputs('month', ['2024-12', '2024-13']) +
      inputs('week', ['2020-W53', '2021-W53']) +
      inputs('time', ['09:30', '9:30', '09:30:00']) +
      inputs('datetime-local', ['2024-01-02 10:00:00', '2024-01-02T10:00:10.500', '2024-01-02T00:00', '2024-01-02']) +
      inputs('range', ['', '7.4', '200']) +
      inputs('range', ['', '0.34', '-1'], 'min=0.1 max=1 step=0.2'),
  ),
  'the direction of text': form(
    '<input name=a dirname=a.dir><p dir=rtl><textarea name=b dirname=b.dir></textarea></p><input name=c dir=auto value=שלום dirname=c.dir>',
  ),
};

test.each(Object.entries(FORMS))('%s', (_, html) => expectAlike(html));

test.each(WAYS)('text is encoded alike in <form %s>', async (way) => {
  const odd = `<input type=hidden name='a"b&#10;c' value="1&#13;2&#10;3"><input type=hidden name=_charset_><input type=file name=none>`;
  const text = '<input name="pr&#233;nom" value="&#233;&#8364;&#26085;&#1103;&#128512;\\~">';
  for (const charset of ['utf-8', 'iso-8859-1', 'shift_jis', 'windows-1251'])
    await expectAlike(form(odd + text, way), { charset });
  await expectAlike(form(text, `${way} accept-charset="unknown gbk"`));
  await expectAlike(form(text, `${way} accept-charset=utf-16`), { charset: 'iso-8859-1' });
});

test.each(WAYS)('values are sent as if they were typed into <form %s>', async (way) => {
  const controls = `<input name=q value=old><textarea name=note></textarea><input type=file name=upload>
    <input type=hidden name=gift value=0><input type=checkbox name=gift value=1><input type=checkbox name=news checked>
    <input type=radio name=size value=s checked><input type=radio name=size value=l id=large>
    <select name=land><option value=de>Germany<option value=fr>France</select>
    <select name=tags multiple><option>a<option selected>b<option>c</select><button name=do value=save></button>`;
  const upload = { filename: 'ré"sumé.txt', body: Buffer.from([0, 10, 255]), contentType: 'text/plain' };
  await expectAlike(form(controls, way), {
    values: { tags: ['a', 'c'], q: 'a&b é', note: 'x\ny', upload, gift: true, news: false, size: 'l', land: 'France' },
    async fill(page) {
      await page.evaluate(`{
        const { q, note, gift, news, land, tags } = document.getElementById('f');
        Object.assign(q, { value: 'a&b é' });
        Object.assign(note, { value: 'x\\ny' });
        for (const box of [gift[1], news, large]) box.click();
        land.selectedIndex = 1;
        for (const option of tags.options) option.selected = !option.selected;
      }`);
      await page.setInputFiles('[type=file]', { name: upload.filename, mimeType: 'text/plain', buffer: upload.body });
    },
  });
});

test('generated forms are sent alike', async () => {
  const name = fc.constantFrom('name=a', 'name=b', 'name="é c"', '');
  const flags = fc
    .subarray(['checked', 'disabled', 'form=f', 'multiple', 'value="1 &amp; 2"'])
    .map((all) => all.join(' '));
  const tag = fc.constantFrom(
    ...['text', 'hidden', 'checkbox', 'radio', 'file', 'reset'].map((type) => `<input type=${type} @>`),
    ...[
      '<textarea @>t</textarea>',
      '<select @><option>1<option selected>2</select>',
      '<button type=button @></button>',
    ],
  );
  const control = fc.tuple(tag, name, flags).map(([tag, ...attributes]) => tag.replace('@', attributes.join(' ')));
  const around = fc.constantFrom(
    ...['<div>', '</div>', '<table>', '<tr><td>', '</table>', '<fieldset disabled>', '</fieldset>', '<legend>'],
    ...['</legend>', '<p>', '</form>', '<form>'],
  );
  const pages = fc.tuple(
    fc.constantFrom('', '<div>', '<table>', '<table><tr><td>'),
    fc.constantFrom(...WAYS),
    fc.array(fc.oneof(control, control, around), { minLength: 10, maxLength: 25 }),
  );
  for (const [before, way, parts] of fc.sample(pages, { seed: 18, numRuns: 20 }))
    await expectAlike(before + form(parts.join(''), way));
});
