import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { deleteJob, HttpResponse, handler, openJob, Spider } from 'crawlee-poet';
import { expect, onTestFinished, test } from 'vitest';
import { crawled, folder, jsonLines, read, serve, toArray } from '#kit';

class Teas extends Spider {
  @handler parse(response: HttpResponse) {
    return { name: response.text, price: '3.00' };
  }
}

async function crawledTeas() {
  const { url } = await serve({ '/1': 'Green' });
  return { url, ...(await crawled(Teas, { urls: [`${url}/1`, `${url}/2`] })) };
}

test("a job gives its items, failures, counts and files, as its crawl's result does", async () => {
  const { url, job: name, stats, progress } = await crawledTeas();
  const [job, out] = [await openJob(name), folder()];
  onTestFinished(() => job.close());
  expect(await toArray(job.items())).toEqual([{ name: 'Green', price: '3.00' }]);
  expect(await toArray(job.failed())).toEqual([
    {
      url: `${url}/2`,
      status: 404,
      cause: 'HTTP 404',
      message: `HTTP 404 for GET ${url}/2`,
      method: 'GET',
      handler: 'parse',
      attempts: 1,
    },
  ]);
  expect([await job.stats(), await job.progress()]).toEqual([stats, progress]);
  expect(await job.status()).toEqual({ job: name, spider: 'Teas', state: 'finished', progress, workers: [] });

  expect(await job.export(join(out, 'names.csv'), { fields: ['name'] })).toBe(1);
  expect(read(out, 'names.csv')).toBe('name\nGreen\n');
  await job.export(join(out, 'failed.txt'), { failed: true, format: 'jsonl' });
  expect(jsonLines(read(out, 'failed.txt'))).toMatchObject([{ cause: 'HTTP 404' }]);
  expect(await job.report(join(out, 'report.html'))).toBe(read(out, 'report.html'));
  expect(await job.report()).toContain('1 request failed');

  await expect(job.export(join(out, 'x'), { format: 'xml' as never })).rejects.toThrow('There is no format "xml"');
  await expect(job.export(join(out, 'x.csv'), { field: [] } as never)).rejects.toThrow('"fields"');
  await expect(job.report(join(out, 'names.csv'))).rejects.toThrow('A report is HTML');
});

test('a deleted job is gone', async () => {
  const { job } = await crawledTeas();
  await deleteJob(job);
  expect(existsSync(job)).toBe(false);
  await expect(openJob(job)).rejects.toThrow('There is no job in');
});
