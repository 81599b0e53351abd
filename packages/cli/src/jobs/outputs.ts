import { counted, number, printable } from '@crawlee-poet/core';
import { type Format, type Output, textOutput, type Written } from '@crawlee-poet/outputs';
import { report } from '../terminal/errors.ts';
import { say } from '../terminal/messages.ts';
import { print, withoutControlCodes } from '../terminal/stdout.ts';

const STDOUT = 'standard output';

/** Ends the writing once nobody reads standard output. */
class ReaderGone extends Error {}

/** The outputs that the flags name, for a command that writes what a job has. */
export function outputsFrom(names: string[] = [''], format: Format = 'jsonl'): Promise<(string | Output)[]> {
  // Spelling a character out keeps JSON the same, but changes CSV, so there it is done only for a terminal.
  const isExact = format === 'csv' && !process.stdout.isTTY;
  const printText = async (text: string) => {
    if (!(await print(isExact ? text : withoutControlCodes(text)))) throw new ReaderGone();
  };
  // Leaving through exit() takes an unfinished file away.
  if (names.some(Boolean))
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130));
  return Promise.all(names.map((name) => name || textOutput(STDOUT, format, printText)));
}

/** Says how each output ended, and throws the last failure. Returns false if the reader of standard output has left. */
export function reportWritten(written: Written[], noun: string): boolean {
  const errors = written.flatMap(({ error }) => (error ? [error] : []));
  const failures = errors.filter((error) => !(Object(error).cause instanceof ReaderGone));
  for (const { output, count, skipped, error } of written) {
    if (error || output.name === STDOUT) continue;
    const earlier = skipped ? `, which had ${number(skipped)} already` : '';
    say(`Wrote ${counted(count, noun)} to ${printable(output.name)}${earlier}.`);
  }
  for (const failure of failures.slice(0, -1)) report(failure);
  if (failures.length) throw failures.at(-1);
  return !errors.length;
}
