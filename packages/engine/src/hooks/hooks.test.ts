import { CloseCrawl, defineConfig, type Hooks, HttpResponse, handler, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, serve } from '#kit';
import { checkHooks } from '../../../../test/kit/hooks-contract.ts';

class Counter extends Spider {
  @handler *parse(response: HttpResponse) {
    const n = Number(response.text);
    yield { n };
    if (n < 5) yield this.follow(`/${n + 1}`, 'parse');
  }
}

async function count(hooks: Hooks[], settings = {}, spider = Counter) {
  const { url } = await serve({ '*': ({ path }) => path.slice(1) });
  return crawled(spider, { urls: [`${url}/1`], settings: defineConfig({ hooks, ...settings }) });
}

test.each([1, 2])('hooks and onFailure handlers with %i workers', (workers) => checkHooks({ workers }));

test("the spider's hooks and the options' add up, keep their `this`, and hear the final counts", async () => {
  class Log {
    heard: unknown[] = [];
    onItem({ n }: Record<string, unknown>) {
      this.heard.push(n);
    }
  }
  const [own, given, counts] = [new Log(), new Log(), [] as number[]];
  class Hooked extends Counter {
    override settings = { hooks: [own] };
  }
  await count([given, { onProgress: ({ done }) => counts.push(done) }], {}, Hooked);
  expect([own.heard, given.heard, counts.at(-1)]).toEqual([[1, 2, 3, 4, 5], [1, 2, 3, 4, 5], 5]);
});

test('a hook that throws or hangs is reported, and loses nothing', async () => {
  const fail = () => Promise.reject(new Error('down'));
  const hang = ({ n }: Record<string, unknown>) => n === 2 && new Promise(() => {});
  const { reason, items, findings, log } = await count([{ onStart: fail, onItem: hang, onEnd: fail }], {
    handlerTimeout: 2,
  });
  expect([reason, items.length, log.length]).toEqual(['finished', 5, 3]);
  expect(findings.map(({ message }) => message)).toEqual([
    'The hook onStart failed once: down',
    'The hook onItem failed once: It was not done after 2 s (the setting "handlerTimeout").',
    'The hook onEnd failed once: down',
  ]);
});

test('a hook ends the crawl with CloseCrawl', async () => {
  const onItem = ({ n }: Record<string, unknown>) => {
    if (n === 2) throw new CloseCrawl('enough');
  };
  const { reason, items, findings } = await count([{ onItem }], { concurrency: 1 });
  expect([reason, items, findings]).toEqual(['enough', [{ n: 1 }, { n: 2 }], []]);
});

test.each([
  [{ onItems() {} }, 'There is no hook "onItems". The closest is "onItem"'],
  [{ onitem() {} }, 'There is no hook "onitem"'],
  [{ onItem: 'log' }, '"onItem" must be a function'],
  [() => {}, 'Expected an object with some of onStart'],
])('a mistake in the hooks is named: %o', async (hooks, message) => {
  await expect(count([hooks as Hooks])).rejects.toThrow(message);
});
