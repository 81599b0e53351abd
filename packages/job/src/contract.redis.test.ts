import { serveRedis } from '#kit';
import { jobContract } from '../../../test/kit/job-contract.ts';

jobContract(async () => ({ redis: (await serveRedis()).url, job: 'shop' }));
