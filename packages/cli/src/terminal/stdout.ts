import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';

// Pipes and terminals are sockets. fstatSync would tell too, but on a pipe it breaks Node 20's next import of a link.
const isFile = !(process.stdout instanceof Socket);
let isClosed = false;
let hasFailed = false;
const listeners = new Set<() => void>();

process.stdout.on('error', close);
process.stderr.on('error', () => {});

function close(error: NodeJS.ErrnoException): void {
  if (isClosed) return;
  isClosed = true;
  // A reader such as `head` may close the pipe early. That is no fault.
  hasFailed = error.code !== 'EPIPE';
  if (hasFailed) process.stderr.write(`error: Cannot write to standard output: ${error.message}\n`);
  for (const listener of listeners) listener();
}

export function onStdoutClosed(listener: () => void): void {
  listeners.add(listener);
}

export function hasStdoutFailed(): boolean {
  return hasFailed;
}

/** Writes data to standard output, as fast as it is read. Returns false once nobody reads it. */
export async function print(text: string): Promise<boolean> {
  if (isClosed) return false;
  try {
    // Node's stream for a file takes no notice of a write that a full disk cuts short.
    if (isFile) writeFileSync(1, text);
    else if (!process.stdout.write(text)) await once(process.stdout, 'drain');
  } catch (error) {
    close(error as NodeJS.ErrnoException);
  }
  return !isClosed;
}

/** Spells out the characters that a terminal obeys. JSON stays the same JSON. */
export function withoutControlCodes(text: string): string {
  const spelled = (code: string) => `\\u${code.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, spelled);
}

export function printJson(json: string): Promise<boolean> {
  return print(`${withoutControlCodes(json)}\n`);
}

/** Ends the process once both streams are written out, whatever timers or sockets user code left open. */
export async function exit(code: number): Promise<never> {
  const streams = isClosed || !process.stdout.writableLength ? [process.stderr] : [process.stdout, process.stderr];
  await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write('', resolve))));
  process.exit(hasFailed ? 1 : Number(process.exitCode) || code);
}
