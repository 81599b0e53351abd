import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import { printable } from '@crawlee-poet/core';
import { paint } from './style.ts';

let clearLiveLines = (): void => {};

/** Sets how to take a progress display off the screen before anything else is written. */
export function setLiveLines(clear: () => void): void {
  clearLiveLines = clear;
}

/** Writes a line that is already safe to show to standard error. */
export function say(line: string): void {
  clearLiveLines();
  process.stderr.write(`${line}\n`);
}

export function warning(message: string): string {
  return `${paint('yellow', 'warning:')} ${printable(message)}`;
}

/** Our warnings are for the user, so they go without Node's process number and advice on tracing. */
export function showWarnings(): void {
  const others = process.listeners('warning');
  process.removeAllListeners('warning').on('warning', (event) => {
    if (event.name === 'PoetWarning') say(warning(event.message));
    else for (const listener of others) listener(event);
  });
}

/** Keeps what user code logs, which is often a site's text, out of the data and free of control codes. */
export function guardConsole({ stdoutHasData }: { stdoutHasData: boolean }): void {
  const guarded = (stream: NodeJS.WriteStream) =>
    new Writable({
      decodeStrings: false,
      write(text: string, _, done) {
        clearLiveLines();
        stream.write(printable(stripVTControlCharacters(text).replaceAll('\r\n', '\n')));
        done();
      },
    });
  Object.assign(
    console,
    new Console(guarded(stdoutHasData ? process.stderr : process.stdout), guarded(process.stderr)),
  );
}
