import { counted, printable } from '@crawlee-poet/core';
import { isSameJob, KEPT, readBaseline, reading, withoutSamples } from '@crawlee-poet/engine';
import { type Job, type JobAddress, readHealth } from '@crawlee-poet/job';
import { type Comparison, compare, describeFinding, type FindingText, verdict } from '@crawlee-poet/outputs';
import { REDIS_VARIABLE } from '../flags/job.ts';
import { say, warning } from '../terminal/messages.ts';
import { packed, paint, quoted, width } from '../terminal/style.ts';

const SHOWN = 10;

/** An earlier job, read before a crawl so that a wrong name is found before any download. */
export interface Baseline {
  /** Stores its counts in the crawl's job, for the report. */
  keepIn(job: Job): Promise<void>;
  /** Prints how a job compares with it, and tells whether that is worse. */
  compareWith(job: JobAddress): Promise<boolean>;
}

export async function openBaseline(address: JobAddress): Promise<Baseline> {
  const baseline = await readBaseline(address);
  if (!baseline.rows.length)
    say(warning(`The baseline ${address.job} has no counts of fields: no page object ran in it.`));
  return {
    keepIn: (job) => job.setState(KEPT, withoutSamples(baseline)),
    async compareWith(job) {
      if (isSameJob(job, address)) say(warning('The baseline is this job itself. Give each crawl a job of its own.'));
      const comparison = compare(baseline, await reading(job, (reader) => readHealth(reader)));
      say(comparisonLines(comparison, job).join('\n'));
      return comparison.findings.length > 0;
    },
  };
}

function comparisonLines(comparison: Comparison, job: JobAddress): string[] {
  const { findings, baseline, isPartial } = comparison;
  const headline = `${paint(findings.length ? 'red' : 'green', verdict(comparison))} (baseline: ${printable(baseline)})`;
  const rest = findings.length > SHOWN ? [`  and ${counted(findings.length - SHOWN, 'more page object')}`] : [];
  return [
    '',
    headline,
    ...(isPartial ? [paint('dim', '  One of the crawls was cut short, so only clear falls count.')] : []),
    ...findings.slice(0, SHOWN).map(describeFinding).flatMap(findingLines),
    ...rest,
    ...(findings.length ? [`  ${paint('dim', 'See more')} ${printable(reportCommand(job))}`] : []),
  ];
}

/** The server's URL may hold a password, so it is never shown. */
function reportCommand({ job, redis }: JobAddress): string {
  const server = redis === process.env[REDIS_VARIABLE] ? '' : ' --redis …';
  return `poet report --job ${quoted(job)}${redis ? server : ''} -o report.html`;
}

function findingLines({ page, site, notes, falls }: FindingText): string[] {
  const wrapped = (indent: string, text: string) =>
    packed(text.split(' '), ' ', width() - indent.length).map((line) => indent + line);
  return [
    ...wrapped(
      '  ',
      `${paint('bold', printable(page))} on ${printable(site + (notes.length ? `: ${notes.join('; ')}` : ''))}`,
    ),
    ...falls.flatMap(({ names, before, now, why, samples }) => {
      const facts = [before && `${before} → ${now}`, why].filter(Boolean).join(', ');
      return [
        ...wrapped('    ', `${paint('yellow', printable(names.join(', ')))}: ${facts}`),
        ...samples.map((url) => `      ${paint('dim', printable(url))}`),
      ];
    }),
  ];
}
