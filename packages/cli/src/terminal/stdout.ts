import { once } from 'node:events';

let isClosed = false;
const listeners = new Set<() => void>();

// A reader such as `head` may close the pipe early. That is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  isClosed = true;
  if (error.code !== 'EPIPE') {
    process.stderr.write(`Cannot write to standard output: ${error.message}\n`);
    process.exitCode = 1;
  }
  for (const listener of listeners) listener();
});
process.stderr.on('error', () => {});

export function onStdoutClosed(listener: () => void): void {
  listeners.add(listener);
}

/** Writes data to standard output, as fast as it is read. Returns false once nobody reads it. */
export async function print(text: string): Promise<boolean> {
  if (!isClosed && !process.stdout.write(text)) await once(process.stdout, 'drain').catch(() => {});
  return !isClosed;
}

/** Prints JSON. It may hold characters that a terminal obeys; escaped, they are the same JSON. */
export function printJson(json: string): Promise<boolean> {
  const spelled = (code: string) => `\\u${code.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return print(`${json.replace(/[\x7f-\x9f]/g, spelled)}\n`);
}

/** Ends the process once both streams are written out, whatever timers or sockets user code left open. */
export async function exit(code: number): Promise<never> {
  const streams = isClosed ? [process.stderr] : [process.stdout, process.stderr];
  await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write('', resolve))));
  process.exit(Number(process.exitCode) || code);
}
