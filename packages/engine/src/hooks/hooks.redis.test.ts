import { test } from 'vitest';
import { serveRedis } from '#kit';
import { checkHooks } from '../../../../test/kit/hooks-contract.ts';

test.each([1, 2])('hooks and onFailure handlers on Redis, with %i workers', async (workers) => {
  await checkHooks({ workers, redis: (await serveRedis()).url });
});
