import { number, warn } from '@crawlee-poet/core';
import { JobDamagedError } from '@crawlee-poet/job';
import { FileOutput } from '../files/file.ts';
import type { Output } from '../output.ts';
import { type ChosenColumn, ColumnPicker, withColumns } from './columns.ts';
import { Feed } from './feed.ts';
import type { Records } from './records.ts';

/** How the writing of one output ended. */
export interface Written {
  output: Output;
  /** How many records it was given, and how many it had from an earlier run. */
  count: number;
  skipped: number;
  error?: unknown;
}

/** Gives an output the rest of its records, and closes it. Of a damaged job it writes what can be read. */
export async function finish(feed: Feed, partial: boolean): Promise<Written> {
  const { output } = feed;
  const failure = await feed
    .drain()
    .then(() => feed.close({ partial }))
    .then(
      () => undefined,
      (cause: unknown) => feed.explain(cause),
    );
  const { count, cursor, damage } = feed;
  if (failure || !damage) return { output, count, skipped: cursor - count, error: failure };
  const kept = output instanceof FileOutput && output.earlier ? ` The earlier file is kept as ${output.earlier}.` : '';
  const message = `${damage.message} Wrote the ${number(count)} that could be read to ${output.name}.${kept}`;
  return { output, count, skipped: 0, error: new JobDamagedError(message) };
}

/** Writes all the records to each output. One that fails does not keep the others from being written. */
export async function exportRecords(
  records: Records,
  outputs: readonly Output[],
  columns?: ChosenColumn[],
): Promise<Written[]> {
  const picker = columns && new ColumnPicker(columns);
  const written: Written[] = [];
  for (const output of outputs)
    written.push(await finish(new Feed(output, picker ? withColumns(records, picker) : records), false));
  warnOfEmptyColumns(picker, written);
  return written;
}

export function warnOfEmptyColumns(picker: ColumnPicker | undefined, written: Written[]): void {
  if (!written.some(({ count, skipped, error }) => count && !skipped && !error)) return;
  for (const { path } of picker?.unfilled ?? [])
    warn(`No row has a value for the column "${path}". Check its spelling.`);
}
