import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { BrowserResponse, HttpResponse, handler, Spider } from 'crawlee-poet';
import { expect, onTestFinished, test, vi } from 'vitest';
import { crawled, folder, jsonLines, poet, read, serve } from '#kit';
import { chromiumPath } from '../../../../test/kit/tools.ts';

class Titles extends Spider {
  @handler parse(page: BrowserResponse) {
    return { title: page.css('h1').text() };
  }
}

const SPIDER = `import { BrowserResponse, handler, Spider } from 'crawlee-poet';
export default class Titles extends Spider { @handler parse(page: BrowserResponse) { return { title: page.css('h1').text() }; } }`;

/** A script in Chromium's place, which notes the process id of each start. */
async function noting(before = '') {
  const home = folder({
    chromium: `#!/bin/sh\necho $$ >> "$(dirname "$0")/pids"\n${before}\nexec "${await chromiumPath()}" "$@"`,
  });
  const browserPath = join(home, 'chromium');
  chmodSync(browserPath, 0o755);
  const pids = () => (existsSync(join(home, 'pids')) ? read(home, 'pids').trim().split('\n').map(Number) : []);
  return { browserPath, pids };
}

function isRunning(pid: number): boolean {
  try {
    // An orphan that has ended stays listed until it is collected, which in a container may be never.
    return process.kill(pid, 0) && !(existsSync('/proc') && /\) Z/.test(read(`/proc/${pid}/stat`)));
  } catch {
    return false;
  }
}

test('a crawl that renders nothing starts no browser', async () => {
  const [site, { browserPath, pids }] = [await serve({ '/': 'Plain' }), await noting()];
  class Plain extends Spider {
    @handler parse({ text }: HttpResponse) {
      return { text };
    }
  }
  const { items } = await crawled(Plain, { urls: [site.url], settings: { browserPath } });
  expect([items, pids()]).toEqual([[{ text: 'Plain' }], []]);
});

test('a killed browser is started again, its request is retried, and none outlives the crawl', async () => {
  const { browserPath, pids } = await noting();
  const site = await serve({
    '/': ({ count }) => (count > 1 ? '<h1>Again</h1>' : void process.kill(pids()[0]!, 'SIGKILL')),
  });
  const { items, stats } = await crawled(Titles, { urls: [site.url], settings: { browserPath } });
  expect(items).toEqual([{ title: 'Again' }]);
  expect(stats).toMatchObject({ 'browser/starts': 2, 'retry/count': 1, 'retry/reason_count/browser crash': 1 });
  expect(pids().map(isRunning)).toEqual([false, false]);
});

test.each([
  ['SIGINT', 130],
  ['SIGKILL', null],
] as const)('%s ends poet and its browser', async (signal, code) => {
  const { browserPath, pids } = await noting();
  const site = await serve({ '/': () => void running.child.kill(signal) });
  const running = poet(
    ['crawl', 'spider.ts', '--url', site.url, '-s', `browserPath=${browserPath}`],
    folder({ 'spider.ts': SPIDER }),
  );
  const ended = await running;
  expect([ended.code, ended.stderr.includes('Interrupted')]).toEqual([code, signal === 'SIGINT']);
  await expect.poll(() => pids().map(isRunning), { timeout: 20_000 }).toEqual([false]);
});

test('without a browser the crawl closes, fails nothing, and can be resumed', async () => {
  const site = await serve({ '/': '<h1>At last</h1>' });
  const project = folder({ 'spider.ts': SPIDER });
  const command = ['crawl', 'spider.ts', '--url', site.url, '--job', 'job'];
  const closed = await poet([...command, '-s', 'browserPath=nowhere'], project);
  expect(closed).toMatchObject({ code: 1, stderr: expect.stringContaining('"browserPath" names nowhere') });
  // The job remembers the setting, so the resume has to mend it.
  const resumed = await poet([...command, '-s', `browserPath=${await chromiumPath()}`], project);
  expect(jsonLines(resumed.stdout)).toEqual([{ title: 'At last' }]);
});

test('a browser that does not start is quoted', async () => {
  const { browserPath } = await noting('echo "libnss3.so is missing" >&2; exit 1');
  const { reason, error, progress } = await crawled(Titles, {
    urls: [(await serve({})).url],
    settings: { browserPath },
  });
  expect([reason, progress.failed]).toEqual(['no_browser', 0]);
  expect(String(error)).toMatch(/did not start.\nlibnss3.so is missing$/);
});

test('the features that Playwright disables stay disabled', async () => {
  const { browserPath } = await noting('printf "%s\\n" "$@" > "$0.args"; exit 1');
  await crawled(Titles, { urls: [(await serve({})).url], settings: { browserPath } });
  const lists = [...read(`${browserPath}.args`).matchAll(/^--disable-features=(.*)/gm)].map(([, all]) =>
    all!.split(','),
  );
  expect(lists).toEqual([expect.any(Array), expect.arrayContaining(lists[0]!)]);
});

test('a user who is not root gets the sandbox, or a warning where there is none', async () => {
  const { browserPath, pids } = await noting(
    'case "$*" in *--no-sandbox*) ;; *) echo "No usable sandbox!" >&2; exit 1;; esac',
  );
  vi.spyOn(process as { getuid(): number }, 'getuid').mockReturnValue(1000);
  const warning = vi.spyOn(process, 'emitWarning').mockReturnValue();
  onTestFinished(() => void vi.restoreAllMocks());
  const site = await serve({ '/': '<h1>Open</h1>' });
  const { items } = await crawled(Titles, { urls: [site.url], settings: { browserPath } });
  expect([items, pids().length]).toEqual([[{ title: 'Open' }], 2]);
  expect(warning).toHaveBeenCalledWith(expect.stringContaining('sandbox'), 'PoetWarning');
});
