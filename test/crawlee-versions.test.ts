// The other tests run on the newest Crawlee that is supported. This one runs on the oldest.
import { readdirSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { codeBlocks, folder, read, root, serve, succeed, tarball } from '#kit';
import { readmeItems, readmeSpider } from './kit/readme.ts';

const oldest = /^>=(\S+)/.exec(JSON.parse(read(root, 'package.json')).dependencies['@crawlee/basic'])?.[1];
const newest = realpathSync(join(root, 'node_modules/crawlee'));
const TSC = '--noEmit --strict --skipLibCheck --allowImportingTsExtensions --experimentalDecorators --module nodenext';

/** Uses the project's Crawlee and a second copy of another version, as when npm cannot share one. */
const bothCopies = `import * as own from 'crawlee';
import * as other from '${join(newest, 'index.js')}';
import { callbackFor, defineConfig, forCrawlee, inject, Product } from 'crawlee-poet';

const { startRequests, ...handlers } = await forCrawlee('shop.ts');
${['own', 'other']
  .map(
    (copy) => `{
  const proxy = new ${copy}.ProxyConfiguration({ proxyUrls: [] });
  defineConfig({ proxy, proxyRules: [{ include: '', proxy }], httpClient: new ${copy}.GotScrapingHttpClient() });
  await new ${copy}.CheerioCrawler(handlers).run(startRequests);
  await new ${copy}.HttpCrawler(handlers).run(startRequests);
  await new ${copy}.PlaywrightCrawler(handlers).run(startRequests);
  const router = ${copy}.createCheerioRouter();
  router.addHandler('product', callbackFor(Product));
  router.addDefaultHandler(inject([Product], ({ $, request }, product) => [$('h1'), request.loadedUrl, product.name]));
}`,
  )
  .join('\n')}`;

test(`a project with Crawlee ${oldest} has one copy of it, and both ways work`, { timeout: 480_000 }, async () => {
  const refusing = await serve({ '*': { status: 403 } });
  const cwd = folder({
    'package.json': '{ "private": true, "type": "module" }',
    'shop.ts': await readmeSpider(),
    'main.mjs': codeBlocks('docs/start/from-crawlee.md')['main.mjs']!,
    'both-copies.ts': bothCopies,
  });
  const install = ['install', '--prefer-offline', '--no-audit', '--no-fund', '--ignore-scripts'];
  await succeed('npm', [...install, `crawlee@${oldest}`, await tarball()], cwd);
  const { packages } = JSON.parse(read(cwd, 'package-lock.json'));
  const copies = Object.keys(packages).filter((path) => /@crawlee\/(basic|core)$/.test(path));
  expect(copies.map((path) => packages[path].version)).toEqual([oldest, oldest]);

  await succeed(process.execPath, ['main.mjs'], cwd);
  const theirs = readmeItems(JSON.parse(read(cwd, 'products.json')));

  writeFileSync(
    join(cwd, 'poet.config.ts'),
    `import { ProxyConfiguration } from '${join(newest, 'index.mjs')}';
export default { autoscale: true, proxy: new ProxyConfiguration({ tieredProxyUrls: [['${refusing.url}'], [null]] }) };`,
  );
  await succeed(process.execPath, ['node_modules/.bin/poet', 'crawl', 'shop.ts', '-o', 'dataset:shop'], cwd);
  const dataset = join(cwd, 'storage/datasets/shop');
  expect(readmeItems(readdirSync(dataset).map((name) => JSON.parse(read(dataset, name))))).toEqual(theirs);
  expect(refusing.hits.length).toBeGreaterThan(0);

  const tsc = join(root, 'node_modules/typescript7/bin/tsc');
  await succeed(process.execPath, [tsc, ...TSC.split(' '), 'both-copies.ts'], cwd);
});
