import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { PoolWorker } from '@crawlee-poet/engine';
import { loadConfig } from '@crawlee-poet/loader';
import { loadSpider } from '../project/spider.ts';
import { describe } from '../terminal/errors.ts';
import { guardConsole, showWarnings } from '../terminal/messages.ts';
import { keepHeapSmall } from './heap.ts';
import type { Assignment, Remark } from './worker-processes.ts';

/** A thread of its own, since a worker that is stuck in a loop does not notice that its parent is gone. */
const WATCHDOG = `
  const { workerData: parent } = process.getBuiltinModule('node:worker_threads');
  setInterval(() => process.ppid !== parent && setTimeout(() => process.kill(process.pid, 'SIGKILL'), 500), 500);
`;

/** Runs one process of `--workers`. */
export async function runWorker(): Promise<void> {
  // Its requests are another worker's by then, or wait for a resume.
  process.on('disconnect', () => process.exit(1));
  if (!process.connected) process.exit(1);
  const [{ command, parent, stdoutHasData }] = (await once(process, 'message')) as [Assignment];
  new Worker(WATCHDOG, { eval: true, execArgv: [], workerData: parent }).unref();

  keepHeapSmall();
  const worker = new PoolWorker();
  const remark = (message: Remark) => process.send?.(message, () => {});
  guardConsole({ stdoutHasData });
  showWarnings((poetWarning) => remark({ poetWarning }));
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => worker.stop({ reason: 'interrupted' }));
  process.on('uncaughtException', (error) => worker.fail(error));
  process.on('unhandledRejection', (error) => worker.isStopping || remark({ poetRejection: describe(error) }));
  await worker.run(async () => [await loadSpider(command.spider), { ...command, config: await loadConfig() }]);
}
