import { inspect } from 'node:util';
import { UsageError } from 'crawlee-poet/core';
import { expect, test } from 'vitest';
import { freePort, serve, serveRedis } from '#kit';
import { drain, OPTIONS, request } from '../../../../test/kit/job-contract.ts';
import { openJobToCrawl } from '../index.ts';

/** What a worker is told while it does one request. */
async function logOf(redis: string): Promise<string[]> {
  const log: string[] = [];
  const job = await openJobToCrawl({ redis, job: 'shop' }, { ...OPTIONS, log: (line) => log.push(line) });
  await job.add([request('1')]);
  expect([await drain(job).finally(() => job.close()), job.name]).toEqual([['1'], 'shop']);
  return log;
}

test('a wrong URL or login is refused with its cause and without the password', async () => {
  const { port } = await serveRedis({ requirepass: 'secret/right' });
  const [redis, site] = [`127.0.0.1:${port}`, await serve({})];
  const wrong = {
    [`redis://:secret@${redis}`]: `Cannot use Redis at redis://${redis}: the user name or password is wrong.`,
    [`redis://nobody:secret@${redis}`]: 'the user name or password is wrong',
    [`redis://${redis}`]: 'it needs a password',
    [`redis://:secret%2Fright@${redis}/99`]: 'no database of that number',
    [`redis://:secret@127.0.0.1:${await freePort()}`]: 'nothing listens',
    [`redis://:secret@${site.host}`]: 'is not Redis',
    [`rediss://:secret@${site.host}`]: 'redis:// or rediss://',
    [`redis://:secret/right@${redis}`]: 'must look like',
    [`redis://:secret%@${redis}`]: 'must look like',
    [`redis://${redis}?password=secret`]: 'must look like',
    [`http://:secret@${redis}`]: 'must look like',
    [`secret@${redis}`]: 'must look like',
  };
  for (const [url, message] of Object.entries(wrong)) {
    const error = await logOf(url).catch((error) => error);
    expect([url, error.message, error]).toEqual([url, expect.stringContaining(message), expect.any(UsageError)]);
    expect(inspect(error, { depth: 9 })).not.toContain('secret');
  }
  expect(await logOf(`redis://:secret%2Fright@${redis}/3`)).toEqual([]);
});

test('an eviction policy that could lose data is reported, and so is one that cannot be read', async () => {
  const redis = await serveRedis({ 'maxmemory-policy': 'volatile-lru' });
  expect(await logOf(redis.url)).toEqual([expect.stringMatching(/eviction policy volatile-lru.*noeviction/)]);
  await redis.call('ACL', 'SETUSER', 'crawler', 'on', '>word', '~poet:*', '+@all', '-@dangerous');
  expect(await logOf(`redis://crawler:word@127.0.0.1:${redis.port}/1`)).toEqual([
    expect.stringContaining('does not tell its eviction policy'),
  ]);
});
