import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crawl, HttpResponse, handler, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { folder, type Json, serve, serveRedis, toArray } from '#kit';

test('two crawls of one shared job fetch a file once', async () => {
  const [{ url: redis }, files] = [await serveRedis(), folder()];
  const site = await serve({ '/logo': { headers: { 'content-type': 'image/gif' }, body: 'GIF89a' }, '*': '<p>' });
  class Pages extends Spider {
    @handler parse({ url }: HttpResponse) {
      return { url, mainImage: { url: '/logo' } };
    }
  }
  const urls = Array.from({ length: 8 }, (_, number) => `${site.url}/${number}`);
  const run = () => crawl(Pages, { redis, job: 'pages', urls, settings: { files, concurrency: 2 }, log() {} });
  const [result] = await Promise.all([run(), run()]);
  const items = await toArray(result.items<Json>());
  expect(items.map(({ mainImage }) => readFileSync(join(files, mainImage.path), 'utf8'))).toEqual(
    Array(8).fill('GIF89a'),
  );
  expect(site.paths().filter((path) => path === '/logo')).toHaveLength(1);
});
