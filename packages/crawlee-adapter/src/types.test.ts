import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, root, run } from '#kit';

const crawlers = { Cheerio: '$', Http: 'body', Playwright: 'page' };

const checks = Object.entries(crawlers).map(([kind, member]) => {
  const handler = (annotation = '') => `inject([Product, rendered({})], (context${annotation}, product, response) => {
    expectTypeOf(context.${member}).toEqualTypeOf<crawlee.${kind}CrawlingContext['${member}']>();
    expectTypeOf(product).toEqualTypeOf<Product>();
    expectTypeOf(response).toEqualTypeOf<BrowserResponse>();
    expectTypeOf(context.request.userData).not.toBeNever();
    // @ts-expect-error
    context.request.missing;
  })`;
  // HttpCrawler takes its context's type from its handler, so there the handler must say it.
  const direct = handler(kind === 'Http' ? ': crawlee.HttpCrawlingContext' : '');
  const short = ['callbackFor(Product)', 'inject([Product], (context, item) => context.pushData(item.toJSON()))'];
  return [
    ...[direct, ...short].map((one) => `new crawlee.${kind}Crawler({ requestHandler: ${one} });`),
    ...[handler(), ...short].flatMap((one) => [
      `crawlee.create${kind}Router().addHandler('label', ${one});`,
      `crawlee.create${kind}Router().addDefaultHandler(${one});`,
    ]),
  ];
});

test('under tsc the context keeps its type in every crawler and router', { timeout: 240_000 }, async () => {
  const compilerOptions = {
    module: 'preserve',
    moduleResolution: 'bundler',
    lib: ['ES2023', 'DOM'],
    typeRoots: ['node_modules/@types'],
  };
  const project = folder({
    'tsconfig.json': JSON.stringify({
      extends: join(root, 'tsconfig.base.json'),
      compilerOptions: { ...compilerOptions, paths: { 'crawlee-poet': [`${root}/dist/index.d.ts`] } },
    }),
    'main.ts': `import * as crawlee from 'crawlee';
import { type BrowserResponse, callbackFor, inject, Product, rendered } from 'crawlee-poet';
import { expectTypeOf } from 'vitest';
${checks.flat().join('\n')}`,
  });
  symlinkSync(join(root, 'node_modules'), join(project, 'node_modules'));
  const ended = await run(process.execPath, [join(root, 'node_modules/typescript/bin/tsc')], project);
  expect(ended).toMatchObject({ code: 0, stdout: '' });
});
