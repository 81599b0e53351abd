import { join } from 'node:path';
import { folder } from '#kit';
import { jobContract } from '../../../test/kit/job-contract.ts';

jobContract(async () => ({ job: join(folder(), 'job') }));
