import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import { printable, takeWarnings } from '@crawlee-poet/core';
import { paint } from './style.ts';

let clearLiveLines = (): void => {};

/** Sets how to take a progress display off the screen before anything else is written. */
export function setLiveLines(clear: () => void): void {
  clearLiveLines = clear;
}

/** Writes a line that is already safe to show to standard error, or to another stream on the same screen. */
export function say(line: string, stream: NodeJS.WriteStream = process.stderr): void {
  clearLiveLines();
  stream.write(`${line}\n`);
}

export function warning(message: string): string {
  return `${paint('yellow', 'warning:')} ${printable(message)}`;
}

/** Our warnings are for the user, so they go without Node's process number and advice on tracing, and each only once. */
export function showWarnings(): void {
  const shown = new Set<string>();
  takeWarnings((message) => {
    if (!shown.has(message)) say(warning(message));
    shown.add(message);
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
