import { type ChildProcess, fork } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export type Relay = (line: string, stream: 'stdout' | 'stderr') => void;

/** Node's flags that a worker must not inherit: a debugger's port can be used once, and a worker has its own script. */
const OWN_FLAG = /^(--inspect|--watch|--test$|--input-type|--eval|--print|-e$|-p$)/;
const TAKES_VALUE = /^(--input-type|--eval|--print|-e|-p|--inspect-port|--watch-path)$/;

/** Starts one worker. Its task overrides IPC, so that no argument of the crawl shows in the process list. */
export function forkWorker(relay: Relay = (line, stream) => process[stream].write(`${line}\n`)): ChildProcess {
  const child = fork(fileURLToPath(new URL('./worker.js', import.meta.url)), {
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    execArgv: process.execArgv.filter((flag, at, all) => !OWN_FLAG.test(flag) && !TAKES_VALUE.test(all[at - 1] ?? '')),
  });
  // Output is passed on in whole lines, so that two workers' lines are never mixed.
  for (const stream of ['stdout', 'stderr'] as const) {
    const input = child[stream];
    if (input) createInterface({ input, crlfDelay: Infinity }).on('line', (line) => relay(line, stream));
  }
  return child;
}
