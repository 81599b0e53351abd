import { counted, printable } from '@crawlee-poet/core';
import type { JobAddress } from '@crawlee-poet/job';
import { type Comparison, describeFinding, type FindingText, verdict } from '@crawlee-poet/outputs';
import { REDIS_VARIABLE } from '../flags/job.ts';
import { packed, paint, quoted, width } from '../terminal/style.ts';

const SHOWN = 10;

/** How a crawl compares with its baseline, for the terminal. */
export function comparisonLines(comparison: Comparison, job: JobAddress): string[] {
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
