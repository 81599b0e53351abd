import { counted, printable } from '@crawlee-poet/core';
import { type JobAddress, readJob } from '@crawlee-poet/job';
import { checkOutput, exportItems, type Format, failureRecords, formatted } from '@crawlee-poet/outputs';
import { say } from '../terminal/messages.ts';
import { print, withoutControlCodes } from '../terminal/stdout.ts';

export interface ExportFlags extends JobAddress {
  output?: string;
  format?: Format;
  failed?: boolean;
  fields?: string;
}

/** Runs `poet export`. */
export async function runExport({ job: name, redis, output, format, failed, fields }: ExportFlags): Promise<void> {
  const job = await readJob({ job: name, redis });
  const source = failed ? failureRecords(job) : () => job.items();
  const names = fields?.match(/[^\s,]+/g);
  let count = 0;
  async function* records() {
    count = 0;
    for await (const record of source()) {
      yield names?.length ? narrowed(record.json, names) : record;
      count++;
    }
  }
  try {
    const { waiting } = await job.progress();
    if (output) {
      checkOutput(output, format);
      // Leaving through exit() takes the unfinished file away.
      for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130));
      await exportItems(job, output, { records, format });
      say(`Wrote ${counted(count, failed ? 'failed request' : 'item')} to ${printable(output)}.`);
    } else {
      // Spelling a character out keeps JSON the same, but changes CSV, so there it is done only for a terminal.
      const isExact = format === 'csv' && !process.stdout.isTTY;
      for await (const text of formatted(records, format ?? 'jsonl')) {
        if (!(await print(isExact ? text : withoutControlCodes(text)))) return;
      }
    }
    if (waiting) say(`The job is not finished: ${counted(waiting, 'request')} waiting.`);
  } finally {
    await job.close();
  }
}

function narrowed(json: string, names: string[]): { json: string } {
  const item: Record<string, unknown> = JSON.parse(json);
  return { json: JSON.stringify(Object.fromEntries(names.map((name) => [name, item[name]]))) };
}
