// What a crawl with `workers` starts as each worker process.
import './index.ts';
import { runWorker } from '@crawlee-poet/engine';

await runWorker();
