import { folder, type Json } from './poet.ts';
import type { Hit } from './server.ts';

/**
 * A project whose `site.ts` follows every link and gives each page's path, and whose requests say which process sent
 * them. A page's `<b>` makes the handler misbehave in the way that it names.
 */
export function workerProject(): string {
  return folder({
    'site.ts': `
      import { appendFileSync } from 'node:fs';
      import { CloseCrawl, HttpResponse, handler, Spider } from 'crawlee-poet';
      process.emitWarning('Mind the gap.', 'PoetWarning');
      const tricks = {
        die: () => process.kill(process.pid, 'SIGKILL'),
        spin() { appendFileSync('spinning', ''); for (;;); },
        close() { throw new CloseCrawl('sold_out', 'All is sold.'); },
        throw: () => new Promise(() => setTimeout(() => { throw new TypeError('from a timer'); })),
        reject() { void Promise.reject(new Error('unawaited')); },
        log: () => console.log('said by the spider'),
      };
      export default class Site extends Spider {
        settings = { headers: { 'x-pid': String(process.pid) }, retryDelay: 0 };
        pipelines = [{ process() {}, tearDown: () => appendFileSync('torn-down', process.pid + '\\n') }];
        @handler async *parse(response: HttpResponse) {
          await tricks[response.css('b').text()]?.();
          yield { path: new URL(response.url).pathname };
          yield* this.followAll(response.css('a'), 'parse');
        }
      }`,
  });
}

export const pidOf = ({ headers }: Hit): number => Number(headers['x-pid']);

export const pidsOf = (hits: readonly Hit[]): number[] => [...new Set(hits.map(pidOf))];

export const pagePaths = (count: number): string[] => Array.from({ length: count }, (_, at) => `/${at}`);

export const pathsIn = (items: readonly Json[]): string[] => items.map(({ path }) => path).sort();

/** Holds callers until it is opened. */
export function gate(): { passed: Promise<void>; open(): void } {
  let open = () => {};
  const passed = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { passed, open };
}
