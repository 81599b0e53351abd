import { type ChildProcess, fork } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { say } from '../terminal/messages.ts';
import type { CrawlCommand } from './saved-command.ts';
import type { UnhandledErrors } from './unhandled-errors.ts';

/** The first message to a worker process. */
export interface Assignment {
  command: CrawlCommand;
  parent: number;
  stdoutHasData: boolean;
}

/** What a worker process has the parent say, so that it is counted and not repeated. */
export interface Remark {
  poetWarning?: string;
  poetRejection?: string;
}

/** Starts one process of `--workers`. All that it prints goes through this one, which owns the terminal. */
export function startWorker(command: CrawlCommand, stdoutHasData: boolean, strays: UnhandledErrors): ChildProcess {
  const child = fork(fileURLToPath(new URL('./poet.js', import.meta.url)), ['worker'], {
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    // A debugger's port can be had only once.
    execArgv: process.execArgv.filter((flag) => !flag.startsWith('--inspect')),
  });
  const assignment: Assignment = { command, parent: process.pid, stdoutHasData };
  if (child.connected) child.send(assignment, () => {});
  relay(child.stderr, process.stderr);
  relay(child.stdout, stdoutHasData ? process.stderr : process.stdout);
  return child.on('message', (remark: Remark | null) => {
    if (remark?.poetWarning) process.emitWarning(remark.poetWarning, 'PoetWarning');
    if (remark?.poetRejection) strays.noteRejection(remark.poetRejection);
  });
}

/** By whole lines, so that those of two workers are never mixed. */
function relay(input: Readable | null, output: NodeJS.WriteStream): void {
  if (input) createInterface({ input, crlfDelay: Infinity }).on('line', (line) => say(line, output));
}
