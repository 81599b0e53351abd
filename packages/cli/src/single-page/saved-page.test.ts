import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folder } from '#kit';
import { sourceOf } from './source.ts';

async function opened(content: string | Buffer, flags = {}) {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  const { url, saved } = await sourceOf(join(folder({ 'page.html': content }), 'page.html'), flags);
  return { url, title: saved?.response.css('h1').text(), said: write.mock.calls.join('') };
}

const page = (charset: string) => `<meta charset="${charset}"><h1>Café</h1>`;

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${page('windows-1252')}`)],
  ['UTF-8 under a stale declaration', Buffer.from(page('windows-1252'))],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${page('utf-8')}`, 'utf16le')],
  ['UTF-16 with none', Buffer.from(page('utf-8'), 'utf16le')],
  ['big-endian UTF-16 with none', Buffer.from(page('utf-8'), 'utf16le').swap16()],
  ['a declared code page', Buffer.from(page('iso-8859-2'), 'latin1')],
])('a file in %s is read', async (_, bytes) => {
  expect(await opened(bytes)).toMatchObject({ title: 'Café', said: '' });
});

test('a code page that is guessed is named, and can be given', async () => {
  const bytes = Buffer.from(page('utf-8'), 'latin1');
  expect(await opened(bytes, { encoding: 'windows-1251' })).toMatchObject({ title: 'Cafй', said: '' });
  expect(await opened(bytes)).toMatchObject({ title: 'Café', said: expect.stringContaining('as windows-1252') });
});

test.each([
  ['<!-- saved from url=(0022)https://shop.test/saved --><base href="https://shop.test/">', 'https://shop.test/saved'],
  ['<link rel="Canonical" href=" https://shop.test/own ">', 'https://shop.test/own'],
  ['<link rel="canonical" href="/p"><meta property="og:url" content="https://shop.test/og">', 'https://shop.test/og'],
  ['<link rel="canonical" href="javascript:1">', expect.stringMatching(/^file:.*page\.html$/)],
])('the address of %s', async (html, url) => {
  expect((await opened(html)).url).toEqual(url);
});

test.each([
  [' \n', 'is empty'],
  ['%PDF-1.7', 'is a PDF'],
  ['From: <Saved by Blink>\r\nContent-Type: multipart/related;', 'is an MHTML archive'],
  [gzipSync(page('utf-8')), 'is compressed'],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]), 'is not text'],
])('what is no page is refused by name (%#)', async (content, message) => {
  await expect(opened(content)).rejects.toMatchObject({
    name: 'UsageError',
    message: expect.stringContaining(message),
  });
});

test('a mistyped file gets its near match', async () => {
  const project = folder({ 'lamp.html': 'Lamp' });
  await expect(sourceOf(join(project, 'lamp.htm'), {})).rejects.toThrow(`"${join(project, 'lamp.html')}"?`);
});
