import { counted, printable } from '@crawlee-poet/core';
import { type JobAddress, JobDamagedError } from '@crawlee-poet/job';
import { type Format, formatted, openJob, ReadableRecords } from '@crawlee-poet/outputs';
import { say, warning } from '../terminal/messages.ts';
import { print, withoutControlCodes } from '../terminal/stdout.ts';

export interface ExportFlags extends JobAddress {
  output?: string;
  format?: Format;
  failed?: boolean;
  fields?: string;
}

/** Runs `poet export`. */
export async function runExport({ job: name, redis, output, format, failed, fields }: ExportFlags): Promise<void> {
  const job = await openJob(name, { redis });
  const options = { format, failed, fields: fields?.match(/[^\s,]+/g) ?? undefined };
  try {
    // The items of a job whose queue is damaged can still be saved.
    const counts = await job
      .progress()
      .catch((error) => (error instanceof JobDamagedError ? error : Promise.reject(error)));
    if (output) {
      // Leaving through exit() takes the unfinished file away.
      for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130));
      const count = await job.export(output, options);
      say(`Wrote ${counted(count, failed ? 'failed request' : 'item')} to ${printable(output)}.`);
    } else {
      // Spelling a character out keeps JSON the same, but changes CSV, so there it is done only for a terminal.
      const isExact = format === 'csv' && !process.stdout.isTTY;
      const readable = new ReadableRecords(job.records(options));
      for await (const text of formatted(readable.records, format ?? 'jsonl')) {
        if (!(await print(isExact ? text : withoutControlCodes(text)))) return;
      }
      if (readable.damage) throw readable.damage;
    }
    if (counts instanceof JobDamagedError)
      say(warning(`The job in ${name} is damaged. All its items could be read, but not whether it was finished.`));
    else if (counts.waiting) say(`The job is not finished: ${counted(counts.waiting, 'request')} waiting.`);
  } finally {
    await job.close();
  }
}
