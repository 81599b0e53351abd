import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { crawl, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { jsonLines, poet, project, read, runProgram, serve } from '#kit';

const FILES = {
  'pages.mjs': `
    import { handleUrls, ProductPage } from 'crawlee-poet';
    export class TeaPage extends ProductPage {
      static fields = ['name', 'price'];
      get name() { return 'Own ' + this.css('h1').text(); }
      get price() { return this.css('.price'); }
    }
    handleUrls('')(TeaPage);`,
  'spiders.mjs': `
    import { Product, Spider } from 'crawlee-poet';
    export class Teas extends Spider {
      static handlers = { parse: [Product] };
      parse({ name }) { return { name, tag: this.args.tag }; }
    }
    export default class Other extends Spider {}`,
};

/** A program that has imported the files above, and prints what its body returns or the message that it throws. */
const program = (body: string, files = {}) =>
  project({
    ...FILES,
    ...files,
    'main.mjs': `
      import { crawl, openJob } from 'crawlee-poet';
      import './pages.mjs';
      import { Teas } from './spiders.mjs';
      const log = () => {};
      const all = async (values) => { const list = []; for await (const one of values) list.push(one); return list; };
      console.log(JSON.stringify(await (async () => { ${body} })().catch((error) => error.message)));`,
  });

test('a program crawls with two workers against a baseline, hears its hooks, and writes the report', async () => {
  let isRedesigned = false;
  const { url } = await serve({
    '/redesign': () => {
      isRedesigned = true;
      return '';
    },
    '*': ({ path }) => `<h1>${path}</h1><p class="${isRedesigned ? 'cost' : 'price'}">$3</p>`,
  });
  const cwd = program(
    `const urls = [1, 2, 3, 4].map((n) => '${url}/' + n);
    const monday = await crawl('teas.ts', { urls, job: 'monday' });
    await fetch('${url}/redesign');
    const names = [];
    const hooks = [{ onItem: ({ name }) => names.push(name) }];
    const { findings } = await crawl('teas.ts', { urls, job: 'tuesday', workers: 2, baseline: monday.job, settings: { hooks } });
    const job = await openJob('tuesday');
    await job.report('report.html');
    await job.close();
    return { before: monday.findings, findings, names: names.sort() };`,
    {
      'teas.ts': `
        import { handler, Product, Spider } from 'crawlee-poet';
        export default class Teas extends Spider { @handler parse(item: Product) { return item; } }`,
    },
  );
  const { before, findings, names } = await runProgram(cwd);
  expect([before, names]).toEqual([[], ['Own /1', 'Own /2', 'Own /3', 'Own /4']]);
  expect(findings).toContainEqual({
    kind: 'field-fell',
    message: `TeaPage.price on ${new URL(url).host} fell from 100% to 0%: 4 empty of 4 pages.`,
    page: 'TeaPage',
    site: new URL(url).host,
    field: 'price',
    urls: expect.arrayContaining([expect.stringContaining(url)]),
  });
  expect(read(cwd, 'report.html')).toContain('Needs attention');
});

test("workers and poet retry find a class's file, and have the program's pages, arguments and config", async () => {
  const site = await serve({
    '/1': '<h1>One</h1>',
    '/2': ({ count }) => (count > 1 ? '<h1>Two</h1>' : { status: 404 }),
  });
  const cwd = program(
    `const options = { urls: ['${site.url}/1', '${site.url}/2'], args: { tag: 'new' }, config: 'own.mjs', log };
    return all((await crawl(Teas, { ...options, job: 'job', workers: 2 })).items());`,
    { 'own.mjs': "export default { userAgent: 'own' };", 'poet.config.mjs': "export default { userAgent: 'other' };" },
  );
  const [one, two] = ['One', 'Two'].map((name) => ({ name: `Own ${name}`, tag: 'new' }));
  expect(await runProgram(cwd)).toEqual([one]);
  const { code, stdout, stderr } = await poet(['retry', '--job', 'job'], cwd);
  expect([code, jsonLines(stdout)], stderr).toEqual([0, [one, two]]);
  expect(site.hits.map(({ headers }) => headers['user-agent'])).toEqual(['own', 'own', 'own']);
});

test('poet.config.ts is read only when asked for, and a built-in spider is known by its name', async () => {
  const site = await serve({ '*': '<h1>One</h1>' });
  const cwd = program(
    `for (const config of [undefined, true]) await crawl('article', { urls: ['${site.url}/'], config, log });
    return {};`,
    { 'poet.config.mjs': "export default { userAgent: 'configured' };" },
  );
  await runProgram(cwd);
  const agents = new Set(site.hits.map(({ headers }) => headers['user-agent']));
  expect([...agents]).toEqual([expect.stringMatching(/^crawlee-poet/), 'configured']);
});

test.each([
  ['crawl(Teas, { ...options, settings: { pipelines: [() => {}] } })', 'cannot be given the setting "pipelines"'],
  ['crawl(class Here extends Teas {}, options)', 'Here has none of its own'],
])('what workers cannot have is refused before a job is made: %s', async (call, message) => {
  const cwd = program(`const options = { urls: ['http://127.0.0.1/'], job: 'job', workers: 2 }; return ${call};`);
  expect(await runProgram(cwd)).toContain(message);
  expect(existsSync(join(cwd, 'job'))).toBe(false);
});

test('a spider file that starts a crawl as it loads starts none in the workers', async () => {
  const cwd = project({
    'main.mjs': "import './app.mjs';",
    'app.mjs': `
      import { crawl, RequestUrl, Spider } from 'crawlee-poet';
      export class App extends Spider { static handlers = { parse: [RequestUrl] }; parse() {} }
      const { error } = await crawl(App, { urls: ['http://127.0.0.1/'], workers: 2 });
      console.log(JSON.stringify(error.message));`,
  });
  expect(await runProgram(cwd)).toContain('app.mjs calls crawl() as it loads');
});

test('poet retry refuses a job whose program had a pipeline, since its items would differ', async () => {
  const { url } = await serve({});
  const cwd = program(
    `await crawl(Teas, { urls: ['${url}/'], job: 'job', log, settings: { pipelines: [() => {}] } }); return {};`,
  );
  await runProgram(cwd);
  expect(await poet(['retry', '--job', 'job'], cwd)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('gave it the setting "pipelines", which a job cannot store'),
  });
});

test.each([
  [{ workers: 0 }, '"workers" must be a whole number from 1 to 256'],
  [{ config: {} }, '"config" must be the path of a file'],
  [{ config: 'missing.ts' }, 'Cannot find the configuration file missing.ts'],
  [{ retryFailed: true }, '"retryFailed" needs the option "job"'],
  [{ baseline: 'no/such/job' }, 'needs the job of an earlier crawl'],
])('a bad option is named: %o', async (options, message) => {
  await expect(crawl(Spider, options as never)).rejects.toThrow(message);
});
