import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { folder, read } from '#kit';
import { findChromium } from '../packages/download/src/browser/executable.ts';
import { installTools, leftOut, REDIS } from '../scripts/system-tools.ts';

afterEach(() => vi.unstubAllEnvs());

/** Makes these shell scripts the only programs on the PATH. */
function onlyPrograms(scripts: Record<string, string>): string {
  const bin = folder(Object.fromEntries(Object.entries(scripts).map(([name, body]) => [name, `#!/bin/sh\n${body}`])));
  for (const name of Object.keys(scripts)) chmodSync(join(bin, name), 0o755);
  vi.stubEnv('PATH', bin);
  return bin;
}

test('Chromium is the one that is named, else the one on the PATH', async () => {
  const bin = onlyPrograms({ 'google-chrome': '', mine: '' });
  const found = await Promise.all([undefined, 'mine', join(bin, 'mine'), 'other', bin].map(findChromium));
  expect(found).toEqual([join(bin, 'google-chrome'), join(bin, 'mine'), join(bin, 'mine'), undefined, undefined]);
});

test('a missing tool is installed, after an update of the package lists if that is needed', async () => {
  const bin = onlyPrograms({
    chromium: '',
    initdb: '',
    sudo: 'shift; exec "$@"',
    env: 'shift; exec "$@"',
    'apt-get': `echo "$4" >> "$PATH/log"
      if [ "$4" = update ]; then : > "$PATH/lists"; else [ -f "$PATH/lists" ] && /bin/cp "$0" "$PATH/$7"; fi`,
  });
  expect(await installTools()).toEqual([]);
  expect([read(bin, 'log'), await REDIS.find()]).toEqual(['install\nupdate\ninstall\n', join(bin, 'redis-server')]);
});

test('for one that cannot be installed, the tests left out and the way to get it are named', async () => {
  onlyPrograms({ chromium: '', initdb: '' });
  const notice = leftOut(await installTools(), ['a.redis.test.ts', 'b.browser.test.ts', 'c.test.ts']);
  expect(notice).toMatch(/^Redis is missing.*apt-get install redis-server.*\n.*left out:\n {2}a.redis.test.ts\n$/);
});
