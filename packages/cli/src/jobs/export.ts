import { counted } from '@crawlee-poet/core';
import { type JobAddress, JobDamagedError } from '@crawlee-poet/job';
import { type Format, openJob } from '@crawlee-poet/outputs';
import type { OutputFlags } from '../flags/output.ts';
import { say, warning } from '../terminal/messages.ts';
import { outputsFrom, reportWritten } from './outputs.ts';

export interface ExportFlags extends JobAddress, OutputFlags {
  format?: Format;
  failed?: boolean;
  fields?: string;
}

/** Runs `poet export`. */
export async function runExport({
  job: name,
  redis,
  output,
  format,
  failed,
  fields,
  columns,
}: ExportFlags): Promise<void> {
  const job = await openJob(name, { redis });
  const options = { format, failed, columns, fields: fields?.match(/[^\s,]+/g) ?? undefined };
  try {
    // The items of a job whose queue is damaged can still be saved.
    const counts = await job
      .progress()
      .catch((error) => (error instanceof JobDamagedError ? error : Promise.reject(error)));
    const written = await job.exportEach(await outputsFrom(output, format), options);
    if (!reportWritten(written, failed ? 'failed request' : 'item')) return;
    if (counts instanceof JobDamagedError)
      say(warning(`The job in ${name} is damaged. All its items could be read, but not whether it was finished.`));
    else if (counts.waiting) say(`The job is not finished: ${counted(counts.waiting, 'request')} waiting.`);
  } finally {
    await job.close();
  }
}
