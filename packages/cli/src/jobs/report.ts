import { printable, UsageError } from '@crawlee-poet/core';
import type { JobAddress } from '@crawlee-poet/job';
import { checkReportName, openJob, verdict } from '@crawlee-poet/outputs';
import { say, warning } from '../terminal/messages.ts';
import { print } from '../terminal/stdout.ts';

export interface ReportFlags extends JobAddress {
  output?: string;
  baseline?: string;
}

/** Runs `poet report`. */
export async function runReport({ job: name, redis, output, baseline }: ReportFlags): Promise<void> {
  if (!output && process.stdout.isTTY) throw new UsageError('Name a file for the report, as in -o report.html.');
  checkReportName(output);
  const job = await openJob(name, { redis });
  try {
    const { html, comparison, others } = await job.reportWithComparison(output, { baseline });
    if (!output) return void (await print(html));
    for (const { message } of others) say(warning(message));
    say(
      printable(`Wrote ${output}.${comparison ? ` ${verdict(comparison)} (baseline: ${comparison.baseline}).` : ''}`),
    );
  } finally {
    await job.close();
  }
}
