import { expect } from 'vitest';
import { project, runProgram } from './program.ts';
import { serve } from './server.ts';

const SPIDER = `
  import { HttpResponse, handler, PageParams, RequestFailure, Spider } from 'crawlee-poet';
  export default class Shop extends Spider {
    settings = { retryDelay: 0, maxRetries: 1, uniqueItems: { Object: ['name'] } };
    @handler *parse(response: HttpResponse) {
      yield* this.followAll(response.css('a'), 'product', { onFailure: 'failed', pageParams: { from: 'home' } });
    }
    @handler product(response: HttpResponse) { return { name: response.css('h1').text() }; }
    @handler *failed({ url, status, cause }: RequestFailure, params: PageParams) {
      yield { name: new URL(url).pathname, status, cause, from: params.get('from') };
      if (status === 404) yield this.follow('/spare', 'product');
    }
  }`;

const PROGRAM = `
  import { crawl, openJob } from 'crawlee-poet';
  const options = JSON.parse(process.env.OPTIONS);
  const events = [];
  const hooks = [
    { onItem() { throw new Error('no room'); } },
    {
      onStart: ({ job, spider }) => events.push(['start', job, spider]),
      async onItem({ name }) {
        const job = await openJob('shop', { redis: options.redis });
        let isStored = false;
        for await (const item of job.items()) isStored ||= item.name === name;
        await job.close();
        events.push(['item', name, isStored]);
      },
      onFailure: ({ url, status }) => events.push(['failure', new URL(url).pathname, status]),
      onEnd: ({ reason, progress }) => events.push(['end', reason, progress.items]),
    },
  ];
  const result = await crawl('shop.ts', { ...options, job: 'shop', settings: { hooks }, log() {} });
  const items = [];
  for await (const item of result.items()) items.push(item);
  console.log(JSON.stringify({ events, items, findings: result.findings }));`;

/** Hooks and `onFailure` handlers must do the same wherever the job is and whoever visits its requests. */
export async function checkHooks(options: { workers?: number; redis?: string }): Promise<void> {
  const { url } = await serve({
    '/': ['/tea', '/tea-again', '/gone', '/broken'].map((path) => `<a href="${path}"></a>`).join(''),
    '/tea': '<h1>Tea</h1>',
    '/tea-again': '<h1>Tea</h1>',
    '/spare': '<h1>Spare</h1>',
    '/broken': { status: 500 },
  });
  const OPTIONS = JSON.stringify({ ...options, urls: [url] });
  const { events, items, findings } = await runProgram(project({ 'shop.ts': SPIDER, 'main.mjs': PROGRAM }), {
    OPTIONS,
  });

  expect([events.shift(), events.pop()]).toEqual([
    ['start', 'shop', 'Shop'],
    ['end', 'finished', 4],
  ]);
  expect(events.sort()).toEqual([
    ['failure', '/broken', 500],
    ['failure', '/gone', 404],
    ...['/broken', '/gone', 'Spare', 'Tea'].map((name) => ['item', name, true]),
  ]);
  expect(items).toContainEqual({ name: '/gone', status: 404, cause: 'HTTP 404', from: 'home' });
  expect(findings).toEqual([{ kind: 'hook-error', message: 'The hook onItem failed 4 times, first with: no room' }]);
}
