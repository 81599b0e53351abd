import { Command } from 'commander';

/** What `--workers` starts. It gets its task over IPC, so that no argument of the crawl shows in the process list. */
export const workerCommand: Command = new Command('worker').action(async () => {
  if (!process.send) workerCommand.error('error: this is started by poet crawl --workers, and cannot run by itself');
  const { runWorker } = await import('../crawling/worker.ts');
  await runWorker();
});
