import { once } from 'node:events';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { type ReplOptions, start } from 'node:repl';
import { PassThrough } from 'node:stream';
import { inspect } from 'node:util';
import { BrowserResponse, Extractor, HttpResponse, Selector, type Type, withoutPasswords } from '@crawlee-poet/core';
import { onStdoutClosed, withoutControlCodes } from '../terminal/stdout.ts';
import { failure } from './page-run.ts';

/** Reads and answers until its input ends. Its names are the global ones. */
export async function runRepl(): Promise<void> {
  showBriefly();
  const isClosed = new Promise<void>(onStdoutClosed);
  // A preview would be printed past the writer.
  const options = { useGlobal: true, preview: false, ignoreUndefined: true, writer };
  await Promise.race([isClosed, process.stdin.isTTY ? runInteractive(options) : runPiped(options)]);
}

async function runInteractive(options: ReplOptions): Promise<void> {
  const server = start({ ...options, prompt: 'poet> ', breakEvalOnSigint: true });
  if (process.env.NODE_REPL_HISTORY !== '') server.setupHistory(join(homedir(), '.poet_history'), () => {});
  await once(server, 'exit');
}

/** Node's REPL would start each piped line without waiting for the `await` in the one before. */
async function runPiped(options: ReplOptions): Promise<void> {
  const input = new PassThrough();
  const server = start({ ...options, input, output: process.stdout, prompt: '', terminal: false });
  const exited = once(server, 'exit').then(() => true);
  for await (const line of createInterface({ input: process.stdin })) {
    const answered = new Promise<void>((resolve) => {
      server.displayPrompt = () => resolve();
    });
    input.write(`${line}\n`);
    if (await Promise.race([answered, exited])) return;
  }
}

function writer(value: unknown): string {
  if (value instanceof Error) return failure(value);
  const { isTTY, columns } = process.stdout;
  const show = (colors: boolean) => inspect(value, { colors, depth: 4, breakLength: columns || 80 });
  const plain = show(false);
  const safe = withoutControlCodes(plain);
  // Our colours could not be told from a site's own codes.
  return safe === plain && isTTY && !process.env.NO_COLOR && process.stdout.hasColors() ? show(true) : safe;
}

/** Left to itself, `inspect` shows nothing of a selector, and the bytes of a response. */
function showBriefly(): void {
  const show = <T>(type: Type<T> | { prototype: T }, describe: (value: T) => string) =>
    Object.defineProperty(type.prototype, inspect.custom, {
      value(this: T) {
        return this === type.prototype ? this : describe(this);
      },
    });
  show(Selector, (selector) => `Selector ${inspect(shortened(selector.get()))}`);
  show(HttpResponse, summaryOf);
  show(BrowserResponse, summaryOf);
  show<Extractor>(Extractor, (page) => page.constructor.name);
}

export function summaryOf(response: HttpResponse | BrowserResponse): string {
  return `${response.constructor.name} ${response.status} ${withoutPasswords(response.url)}`;
}

function shortened(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return line.length > 60 ? `${line.slice(0, 59)}…` : line;
}
