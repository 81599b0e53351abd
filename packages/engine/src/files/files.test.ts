import { hash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { type CrawlOptions, HttpResponse, handler, Product, Spider } from 'crawlee-poet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { crawled, folder, type Json, jsonLines, poet, read, serve } from '#kit';
import { pictureOf } from '../../../../examples/demo-web/lampshop.mjs';

const picture = (name: string) => ({ headers: { 'content-type': 'image/png' }, body: pictureOf(name) });
const savedAs = (body: string | Buffer, extension: string) => {
  const sha256 = hash('sha256', body);
  return { path: `${sha256}.${extension}`, sha256 };
};
const saved = (name: string) => savedAs(pictureOf(name), 'png');

/** Crawls one page that gives this item, with a folder for files. */
async function crawlItem(url: string, item: object, settings: CrawlOptions['settings'] = {}) {
  class One extends Spider {
    @handler parse(_: HttpResponse) {
      return item;
    }
  }
  const files = join(folder(), 'new', 'files');
  const result = await crawled(One, { urls: [url], settings: { files, ...settings } });
  return { ...result, item: result.items[0] as Json, files, names: readdirSync(files).sort() };
}

test('the pictures of a standard item and its parts are fetched once, with the cookies and URL of the page', async () => {
  const site = await serve({
    '/p': { headers: { 'set-cookie': 'visit=1' }, body: '<h1>Lamp</h1>' },
    '/moved': { status: 302, headers: { location: '/b' } },
    '*': ({ path }) => picture(path),
  });
  const [a, moved] = [{ url: `${site.url}/a` }, { url: `${site.url}/moved` }];
  const product = new Product({
    url: site.url,
    mainImage: a,
    images: [a, moved],
    variants: [{ mainImage: { url: `${a.url}#zoom` } }],
  });
  const { item, files, names, findings, stats } = await crawlItem(`${site.url}/p`, product);

  expect(item).toMatchObject({
    mainImage: { ...a, ...saved('/a') },
    images: [saved('/a'), { ...moved, ...saved('/b') }],
    variants: [{ mainImage: saved('/a') }],
  });
  expect([names, findings, stats['files/saved']]).toEqual([[saved('/a').path, saved('/b').path].sort(), [], 2]);
  expect(readFileSync(join(files, item.mainImage.path))).toEqual(pictureOf('/a'));
  expect(
    site.hits
      .slice(1)
      .map(({ path, headers }) => [path, headers.referer, headers.cookie])
      .sort(),
  ).toEqual(['/a', '/b', '/moved'].map((path) => [path, `${site.url}/p`, 'visit=1']));
  expect(Product.fromJSON(item).toJSON()).toEqual(item);
});

test('named fields may be nested, lists, relative or data URLs, and other fields are left alone', async () => {
  const site = await serve({ '/shop/p': '<p>', '/shop/manual': { body: '%PDF-1' }, '*': ({ path }) => picture(path) });
  const data = { manual: 'manual', parts: [{ scans: ['/a', null, ''] }], note: 'data:text/plain,hi', home: '/home' };
  const { item } = await crawlItem(`${site.url}/shop/p`, data, { fileFields: ['manual', 'parts.scans', 'note'] });
  expect(item).toEqual({
    manual: { url: 'manual', ...savedAs('%PDF-1', 'pdf') },
    parts: [{ scans: [{ url: '/a', ...saved('/a') }, null, ''] }],
    note: { url: data.note, ...savedAs('hi', 'txt') },
    home: '/home',
  });
});

test('a name is a hash and a known extension, whatever the URL and the server say', async () => {
  const typed = (type: string, more = {}) => ({ headers: { 'content-type': type, ...more }, body: type });
  const answers = {
    '/..%2F..%2Fout.php': [typed('application/x-httpd-php'), 'bin'],
    [`/${'x'.repeat(400)}.CSV`]: [typed('text/plain'), 'csv'],
    '/get': [
      typed('application/octet-stream', { 'content-disposition': 'attachment; filename="../../a.xlsx"' }),
      'xlsx',
    ],
    '/CON.exe': [typed('image/webp; q=1'), 'webp'],
    '/wrong.jpg': [{ headers: { 'content-type': 'text/html' }, body: pictureOf('') }, 'png'],
  } as const;
  const site = await serve({
    '/': '<p>',
    ...Object.fromEntries(Object.entries(answers).map(([path, [one]]) => [path, one])),
  });
  const { names, files } = await crawlItem(site.url, { all: Object.keys(answers) }, { fileFields: ['all'] });
  expect(names).toEqual(
    Object.values(answers)
      .map(([{ body }, extension]) => savedAs(body, extension).path)
      .sort(),
  );
  expect(readdirSync(join(files, '..'))).toEqual(['files']);
});

test('a file that fails is noted in its item and in the findings, and leaves nothing on disk', async () => {
  const site = await serve({
    '/': '<p>',
    '/robots.txt': 'User-agent: *\nDisallow: /private',
    '/down': { status: 500 },
    '/login': '<!doctype html><form></form>',
    '/empty': { headers: { 'content-type': 'image/png' } },
    '/part': { status: 206, headers: { 'content-range': 'bytes 0-0/9' }, body: 'x' },
    '/announced': { headers: { 'content-length': '5000' }, body: 'x'.repeat(5000) },
    '/endless': (_, response) => void response.write('x'.repeat(5000)),
    '/packed': { headers: { 'content-encoding': 'gzip' }, body: gzipSync('x'.repeat(5000)) },
    '/cut': (_, response) =>
      void response.writeHead(200, { 'content-length': 900 }).write('x', () => response.destroy()),
    '/flaky': ({ count }) => (count === 1 ? { status: 502 } : picture('flaky')),
  });
  const local = pathToFileURL(join(folder({ 'own.txt': 'own' }), 'own.txt')).href;
  const errors = {
    '/gone': 'HTTP 404',
    '/down': 'HTTP 500',
    '/private': 'robots.txt',
    '/login': 'a page, not a file',
    '/empty': 'empty body',
    '/part': 'HTTP 206',
    '/announced': 'over maxFileSize',
    '/endless': 'over maxFileSize',
    '/packed': 'over maxFileSize',
    '/cut': 'connection closed',
    'http://[bad': 'malformed URL',
    [local]: 'not an HTTP URL',
  };
  const images = [...Object.keys(errors), '/flaky'].map((url) => ({ url }));
  const { item, names, findings, failures } = await crawlItem(
    site.url,
    { images, mainImage: { url: '/gone', path: 'of an earlier crawl' } },
    { maxFileSize: 1000, maxRetries: 1 },
  );

  expect(item.images).toEqual([
    ...Object.entries(errors).map(([url, error]) => ({ url, error })),
    { url: '/flaky', ...saved('flaky') },
  ]);
  expect(item.mainImage).toEqual({ url: '/gone', error: 'HTTP 404' });
  expect([names, failures]).toEqual([[saved('flaky').path], []]);
  expect(findings).toContainEqual({
    kind: 'file-failed',
    message: expect.stringContaining('could not be saved for 1 item (HTTP 404)'),
    urls: [`${site.url}/gone`],
  });
  expect(['/', '/gone', '/down'].map((path) => site.paths().filter((one) => one === path).length)).toEqual([1, 1, 2]);
});

test('a file is written as it arrives, and may be larger than a page', async () => {
  const [files, half] = [folder(), 'x'.repeat(50_000)];
  const onDisk = () => readdirSync(join(files, '.partial')).map((name) => read(files, '.partial', name));
  const site = await serve({
    '/': '<p>',
    '/big': async (_, response) => {
      response.write(half);
      await vi.waitFor(() => expect(onDisk()).toEqual([half]), { timeout: 30_000 });
      return void response.end(half);
    },
  });
  class Big extends Spider {
    @handler parse(_: HttpResponse) {
      return { mainImage: { url: '/big' } };
    }
  }
  const { items } = await crawled(Big, { urls: [site.url], settings: { files, maxBodySize: 1000 } });
  expect(items).toMatchObject([{ mainImage: savedAs(half + half, 'bin') }]);
});

test('settings that lead to no file say so', async () => {
  const warning = vi.spyOn(process, 'emitWarning').mockReturnValue();
  onTestFinished(() => warning.mockRestore());
  const { url } = await serve({ '/': '<p>' });
  await crawlItem(url, { manual: '/a' });
  await crawlItem(url, { manual: '/a' }, { fileFields: ['manul'] });
  expect(warning.mock.calls.map(([message]) => message)).toEqual([
    expect.stringContaining('Name the fields that hold URLs in the setting "fileFields"'),
    expect.stringContaining('No item has a URL in the field "manul"'),
  ]);
  const files = join(folder({ taken: '' }), 'taken');
  await expect(crawlItem(url, { a: 1 }, { files })).rejects.toThrow(`Cannot keep files in ${files}`);
});

test('a resume with another folder says that the earlier files are not in it', async () => {
  const warning = vi.spyOn(process, 'emitWarning').mockReturnValue();
  onTestFinished(() => warning.mockRestore());
  const { url } = await serve({ '/': '<p>', '/a': picture('a') });
  class One extends Spider {
    @handler parse(_: HttpResponse) {
      return { mainImage: { url: '/a' } };
    }
  }
  const [job, first, second] = [join(folder(), 'job'), folder(), folder()];
  for (const files of [first, second]) await crawled(One, { urls: [url], job, settings: { files } });
  expect(warning.mock.calls).toEqual([[expect.stringContaining(`${second} lacks 1 file of this job`), 'PoetWarning']]);
});

const SHOP = `
  import { HttpResponse, handler, Spider } from 'crawlee-poet';
  export default class Shop extends Spider {
    @handler *parse(response: HttpResponse) {
      yield { url: response.url, images: response.css('img').map((one) => ({ url: one.attr('src') })) };
      yield* this.followAll(response.links(), 'parse');
    }
  }`;

test.each(['SIGKILL', 'SIGINT'] as const)(
  '%s during a download leaves no half file, and a resume completes the item',
  async (signal) => {
    const site = await serve({
      '/': '<img src=/logo><img src=/deleted><a href=/p></a>',
      '/p': '<img src=/logo><img src=/deleted><img src=/slow>',
      '/slow': ({ count }, response) => (count === 1 ? void response.write('half') : picture('/slow')),
      '*': ({ path }) => picture(path),
    });
    const cwd = folder({ 'shop.ts': SHOP });
    const [files, partial] = [join(cwd, 'files'), join(cwd, 'files/.partial')];
    const running = poet(['crawl', 'shop.ts', '--url', site.url, '--job', 'job', '--files', 'files'], cwd);
    const isHalfway = () => existsSync(partial) && readdirSync(partial).some((name) => read(partial, name) === 'half');
    await vi.waitFor(() => expect(isHalfway()).toBe(true), { timeout: 50_000 });
    running.child.kill(signal);
    await running;
    const whole = (...names: string[]) => names.map((name) => saved(name).path).sort();
    expect(
      readdirSync(files)
        .filter((name) => name !== '.partial')
        .sort(),
    ).toEqual(whole('/logo', '/deleted'));

    rmSync(join(files, saved('/deleted').path));
    const { code, stderr } = await poet(['crawl', 'shop.ts', '--job', 'job', '-o', 'out.jsonl'], cwd);
    expect(code, stderr).toBe(0);
    expect(jsonLines(read(cwd, 'out.jsonl')).map(({ images }) => images)).toMatchObject([
      ['/logo', '/deleted'].map(saved),
      ['/logo', '/deleted', '/slow'].map(saved),
    ]);
    expect(readdirSync(files).sort()).toEqual(whole('/logo', '/deleted', '/slow'));
    expect(site.paths().filter((path) => path === '/logo')).toHaveLength(1);
  },
);

test('workers fetch a file that many pages share once, and the summary counts the files', async () => {
  const pages = Array.from({ length: 12 }, (_, number) => `<a href=/p?n=${number}></a>`).join('');
  const site = await serve({ '/': pages, '/p': '<img src=/logo>', '/logo': picture('') });
  const command = ['crawl', 'shop.ts', '--url', site.url, '--workers', '2', '--files', 'files'];
  const { stdout, stderr } = await poet(command, folder({ 'shop.ts': SHOP }));
  expect(jsonLines(stdout).flatMap(({ images = [] }) => images)).toEqual(
    Array(12).fill({ url: '/logo', ...saved('') }),
  );
  expect(site.paths().filter((path) => path === '/logo')).toHaveLength(1);
  expect(stderr).toMatch(/Files +1 file saved \(\d+ bytes\)/);
});
