import { Command } from 'commander';
import { withJobFlags } from '../flags/job.ts';
import { outputFile } from '../flags/parsers.ts';
import type { ReportFlags } from '../jobs/report.ts';

export const reportCommand: Command = withJobFlags(
  new Command('report').description('Write one HTML file on how a job went, even while it runs'),
)
  .option('-o, --output <file>', 'an .html file (default: standard output)', outputFile)
  .option('--baseline <job>', 'show the changes against this earlier job (default: the one that the crawl had)')
  .addHelpText('after', '\nExample:\n  poet report --job jobs/tuesday --baseline jobs/monday -o report.html')
  .action(async (flags: ReportFlags) => {
    const { runReport } = await import('../jobs/report.ts');
    await runReport(flags);
  });
