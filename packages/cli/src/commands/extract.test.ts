import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folder, jsonLines, poet, serve } from '#kit';

const product = (name: string, head = '<meta charset="utf-8">') => `<!doctype html>${head}
<script type="application/ld+json">
{"@type":"Product","name":"${name}","offers":{"price":"24.50","priceCurrency":"EUR"}}
</script><h1>${name}</h1><p class="price">24,50 EUR</p>`;

const pageFile = (host: string, body: string) => `
import { field, handleUrls, HttpClient, HttpResponse, ProductPage, Retry, UseFallback } from 'crawlee-poet';
@handleUrls('${host}')
export class ShopPage extends ProductPage {
  constructor(response: HttpResponse, readonly http: HttpClient) { super(response); }
  ${body}
}`;
const STOCK = `@field async sku() { return (await this.http.get(this.urljoin('/stock'))).text; }`;

test('a URL gives its product with no other file, and its text is no command to the terminal', async () => {
  const site = await serve({ '/p': product('Lamp \u009b2J \u202eX') });
  const { code, stdout, stderr } = await poet(['extract', `${site.url}/p`, '--item', 'Product'], folder());
  expect([code, stderr]).toEqual([0, 'Product from GenericProductPage\n']);
  expect(JSON.parse(stdout)).toMatchObject({ url: `${site.url}/p`, price: '24.50', currency: 'EUR' });
  expect(stdout).not.toMatch(/[\u009b\u202e]/);
});

test('Retry downloads again, and UseFallback leads to the next page', async () => {
  const site = await serve({ '/p': ({ count }) => (count < 3 ? 'captcha' : product('Lamp')) });
  const body = `validateInput() { throw this.html === 'captcha' ? new Retry('captcha') : new UseFallback('old look'); }`;
  const project = folder({ 'pages/shop.ts': pageFile(site.host, body) });
  const args = ['extract', `${site.url}/p`, '--pages', 'pages', '-s', 'retryDelay=0', '--fields', 'name'];
  const { stdout, stderr } = await poet(args, project);
  expect(stdout).toBe('{"name":"Lamp"}\n');
  expect(stderr).toContain('Fell back from ShopPage (old look)\nProduct from GenericProductPage');
  expect(site.paths()).toEqual(['/p', '/p', '/p']);
});

test('retries end at the limit, and a bug in a field is shown at once', async () => {
  const site = await serve({ '/busy': 'captcha', '/bug': 'fine' });
  const body = `validateInput() { if (this.html === 'captcha') throw new Retry('captcha'); }
    @field get name() { return (null as any).text; }`;
  const project = folder({
    'shop.ts': pageFile(site.host, body),
    'poet.config.ts': 'export default { retryDelay: 0 }',
  });
  const extract = (path: string) =>
    poet(['extract', site.url + path, '--pages', 'shop.ts', '-s', 'maxRetries=1'], project);
  const [busy, bug] = await Promise.all([extract('/busy'), extract('/bug')]);
  expect(busy).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('asks for a retry: captcha') });
  expect(bug).toMatchObject({ code: 1, stderr: expect.stringMatching(/ShopPage\.name: TypeError.*\n.*shop\.ts:7/) });
  expect(site.paths().sort()).toEqual(['/bug', '/busy', '/busy']);
});

test('an error that nothing awaits is reported as text', async () => {
  const body = `@field name() { Promise.reject(new Error(this.html)); return new Promise(() => {}); }`;
  const project = folder({ 'shop.ts': pageFile('', body), 'saved.html': 'Lamp \u001b[2J' });
  const ended = await poet(['extract', 'saved.html', '--pages', 'shop.ts'], project);
  expect(ended).toMatchObject({ code: 1, stderr: expect.stringContaining('error: Lamp \\u001b[2J') });
});

test('a saved file makes extra requests only at an address that the user gave', async () => {
  const site = await serve({ '/stock': 'S-1' });
  const project = folder({
    'shop.ts': pageFile(site.host, STOCK),
    'saved.html': product('Lamp', `<link rel="canonical" href="${site.url}/own">`),
  });
  const args = ['extract', 'saved.html', '--pages', 'shop.ts'];
  const [bare, placed] = await Promise.all([poet(args, project), poet([...args, '--url', `${site.url}/p`], project)]);
  expect(bare).toMatchObject({ code: 2, stderr: expect.stringMatching(/its address as .*\/own\n.*only when --url/) });
  expect(JSON.parse(placed.stdout)).toMatchObject({ url: `${site.url}/p`, sku: 'S-1' });
  expect(site.paths()).toEqual(['/stock']);
});

test("--pages may name a spider, whose providers serve the user's own item", async () => {
  const project = folder({
    'saved.html': '<h1>Dune</h1>',
    'books.ts': `
      import { defineItem, field, handleUrls, ItemPage, PageParams, provider, returns, Spider, z } from 'crawlee-poet';
      class Shelf { row = 7; }
      class Book extends defineItem({ place: z.string() }) {}
      @handleUrls('') @returns(Book)
      class BookPage extends ItemPage<Book> {
        constructor(readonly shelf: Shelf, readonly params: PageParams) { super(); }
        @field get place() { return this.params.get('room') + String(this.shelf.row); }
      }
      export default class Books extends Spider { providers = [provider(Shelf, [], () => new Shelf())]; }`,
  });
  const extract = (item: string) =>
    poet(['extract', 'saved.html', '--pages', '.', '--param', 'room=A', '--item', item], project);
  const [right, mistyped] = await Promise.all([extract('Book'), extract('Bok')]);
  expect(right).toEqual({ code: 0, stdout: '{"place":"A7"}\n', stderr: 'Book from BookPage\n' });
  expect(mistyped).toMatchObject({ code: 2, stderr: expect.stringContaining('Did you mean "Book"?') });
});

test('--watch follows edits through a syntax error and a missing import, on one download', async () => {
  const site = await serve({ '/p': product('Lamp'), '/stock': 'S-1' });
  const named = (value: string) => pageFile(site.host, `${STOCK} @field get name() { return ${value}; }`);
  const project = folder({ 'pages/shop.ts': named("'first'") });
  const running = poet(['extract', `${site.url}/p`, '--pages', 'pages', '--watch'], project);
  let said = '';
  running.child.stderr?.on('data', (text) => {
    said += text;
  });
  const ended = (runs: number) =>
    vi.waitFor(() => expect(said.match(/Watching/g)).toHaveLength(runs), { timeout: 40_000 });
  const edits = [
    ['pages/shop.ts', named('(')],
    ['pages/shop.ts', `import { word } from '../word.ts';${named('word')}`],
    ['word.ts', "export const word = 'second';"],
    ['word.ts', "export const word = 'third';"],
  ] as const;
  for (const [index, [file, text]] of edits.entries()) {
    await ended(index + 1);
    writeFileSync(join(project, file), text);
  }
  await ended(edits.length + 1);
  running.child.kill('SIGINT');
  const { code, stdout, stderr } = await running;
  expect(jsonLines(stdout).map(({ name, sku }) => `${name} ${sku}`)).toEqual(['first S-1', 'second S-1', 'third S-1']);
  expect(stderr).toMatch(/Syntax error[\s\S]*Changed: name\n/);
  expect([code, site.paths()]).toEqual([130, ['/p', '/stock']]);
}, 120_000);
