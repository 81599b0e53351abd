import { number } from '@crawlee-poet/core';
import type { JobAddress } from '@crawlee-poet/job';
import { type DiffOptions, type Format, openJob } from '@crawlee-poet/outputs';
import type { OutputFlags } from '../flags/output.ts';
import { say, warning } from '../terminal/messages.ts';
import { outputsFrom, reportWritten } from './outputs.ts';

export interface DiffFlags extends JobAddress, OutputFlags, DiffOptions {
  format?: Format;
}

/** Runs `poet diff`. */
export async function runDiff({ job: name, redis, output, ...options }: DiffFlags): Promise<void> {
  const job = await openJob(name, { redis });
  try {
    const { summary, written } = await job.exportDiffEach(await outputsFrom(output, options.format), options);
    if (!reportWritten(written, 'change')) return;
    say(`${(['added', 'changed', 'removed'] as const).map((kind) => `${number(summary[kind])} ${kind}`).join(', ')}.`);
    for (const message of summary.warnings) say(warning(message));
  } finally {
    await job.close();
  }
}
