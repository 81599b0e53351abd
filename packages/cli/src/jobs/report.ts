import { extname } from 'node:path';
import { printable, UsageError } from '@crawlee-poet/core';
import { baselineAt, keptBaseline, readBaseline, readLearned } from '@crawlee-poet/engine';
import { type JobAddress, readJob } from '@crawlee-poet/job';
import { exportText, readReportData, reportPage, verdict } from '@crawlee-poet/outputs';
import { say } from '../terminal/messages.ts';
import { print } from '../terminal/stdout.ts';

export interface ReportFlags extends JobAddress {
  output?: string;
  baseline?: string;
}

/** Runs `poet report`. */
export async function runReport({ job: name, redis, output, baseline }: ReportFlags): Promise<void> {
  checkName(output);
  const job = await readJob({ job: name, redis });
  try {
    const earlier = baseline ? await readBaseline(baselineAt(baseline, redis)) : await keptBaseline(job);
    const data = await readReportData(job, earlier, await readLearned(job));
    const page = reportPage(data);
    if (!output) return void (await print(`${page}\n`));
    await exportText(output, `${page}\n`);
    const { comparison } = data;
    say(
      printable(`Wrote ${output}.${comparison ? ` ${verdict(comparison)} (baseline: ${comparison.baseline}).` : ''}`),
    );
  } finally {
    await job.close();
  }
}

/** The same `-o` names a crawl's items, which a report must not replace. */
function checkName(output: string | undefined): void {
  if (!output && process.stdout.isTTY) throw new UsageError('Name a file for the report, as in -o report.html.');
  if (output && !/^(\.html?)?$/i.test(extname(output))) {
    throw new UsageError(`A report is HTML, and ${output} is not named so. End its name with .html.`);
  }
}
