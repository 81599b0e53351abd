import { readLearned, readLocalJob } from '@crawlee-poet/job';
import { HttpResponse, handler, Spider } from 'crawlee-poet';
import { expect, test } from 'vitest';
import { crawled, serve } from '#kit';

class Shop extends Spider {
  @handler(HttpResponse) parse(response: HttpResponse) {
    return { name: response.text };
  }
}

test('the learned rules are those that still hold', async () => {
  // The parameter matters for the last of the books only, after a rule has been made for them.
  const { url, host } = await serve({
    '*': ({ path }) => (path === '/book/5?ref=c' ? 'another' : path.split(/[/?]/, 3).join(' no ')),
  });
  const urls = ['tea', 'book'].flatMap((kind) =>
    [1, 2, 3, 4, 5].flatMap((id) => ['a', 'b', 'c'].map((ref) => `${url}/${kind}/${id}?ref=${ref}`)),
  );
  const settings = { learnUrlRules: true, learningEvidence: 3, learningSample: 1, concurrency: 1 };
  const { job: name, log } = await crawled(Shop, { urls, settings });
  expect(log.join()).toContain(`No longer ignoring the parameter "ref" in ${host}/book/*`);
  const job = await readLocalJob(name);
  expect(await readLearned(job).finally(() => job.close())).toEqual([[`${host}/tea/*`, ['ref']]]);
});
