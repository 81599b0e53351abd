import { join } from 'node:path';
import fc from 'fast-check';
import Database from 'libsql';
import { expect, test } from 'vitest';
import { folder } from '#kit';
import { type Lease, openLocalJob, type QueuedRequest, readLocalJob } from '../index.ts';

const options = { spider: 'Shop', perHost: 3, delayMs: 0, maxRequests: Infinity };

test('a running job can be read, but not opened a second time', async () => {
  const directory = folder();
  const job = await openLocalJob(directory, options);
  await expect(openLocalJob(directory, options)).rejects.toThrow('in use by a running crawl');
  const reader = await readLocalJob(directory);
  expect(await reader.getState('spider')).toBe('Shop');
  await Promise.all([reader.close(), job.close()]);
  await (await openLocalJob(directory, options)).close();
});

test('a newer format, a foreign file and a missing job are refused with the reason', async () => {
  const newer = folder();
  await (await openLocalJob(newer, options)).close();
  new Database(join(newer, 'job.sqlite')).exec('PRAGMA user_version = 99');
  const foreign = folder();
  new Database(join(foreign, 'job.sqlite')).exec('CREATE TABLE mine (a)');
  await expect(openLocalJob(newer, options)).rejects.toThrow('the newer format 99');
  await expect(openLocalJob(foreign, options)).rejects.toThrow('not a crawlee-poet job');
  await expect(openLocalJob(folder({ 'job.sqlite': 'text, not a database' }), options)).rejects.toThrow(
    'Cannot open the job',
  );
  await expect(readLocalJob(folder())).rejects.toThrow('There is no job in');
});

test('whatever is added, released and retried in one commit, every request ends exactly once', async () => {
  const moves = fc.array(
    fc.record({ kind: fc.constantFrom('done', 'retry', 'released'), found: fc.nat(90), priority: fc.nat(2) }),
    { maxLength: 40, size: 'max' },
  );
  await fc.assert(
    fc.asyncProperty(moves, async (planned) => {
      const job = await openLocalJob(folder(), options);
      let made = 0;
      const make = (priority: number): QueuedRequest => ({
        key: `${made++}`,
        host: `h${made % 2}`,
        priority,
        url: '',
        root: '',
        handler: '',
        depth: 0,
      });
      const ended: string[] = [];
      const left = [...planned];
      const commit = (lease: Lease) => {
        const { kind = 'done', found = 0, priority = 0 } = left.pop() ?? {};
        if (kind === 'done') ended.push(lease.request.key);
        const requests = kind === 'done' ? Array.from({ length: found }, () => make(priority)) : [];
        return job.commit(lease, { kind, items: [], requests, delayMs: 0, fault: { cause: '', message: '' } });
      };
      await job.add([make(0), make(0)]);
      while (!(await job.isFinished())) {
        const leases: Lease[] = [];
        for (let lease = await job.take(); lease; lease = await job.take()) leases.push(lease);
        expect(leases.length).toBeGreaterThan(0);
        await Promise.all(leases.map(commit));
      }
      expect([ended.length, new Set(ended).size]).toEqual([made, made]);
      await job.close();
    }),
    { seed: 2, numRuns: 15 },
  );
});
