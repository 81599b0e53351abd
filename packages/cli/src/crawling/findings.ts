import { counted, printable } from '@crawlee-poet/core';
import type { JobAddress } from '@crawlee-poet/job';
import { type Comparison, describeFinding, type Finding, type FindingText, verdict } from '@crawlee-poet/outputs';
import { REDIS_VARIABLE } from '../flags/job.ts';
import { POET, packed, paint, quoted, width } from '../terminal/style.ts';

const SHOWN = 10;

/** What follows the summary: how the crawl compares with its baseline, and then the other findings. */
export function findingLines(comparison: Comparison | undefined, others: Finding[], job: JobAddress): string[] {
  const hasAny = others.length > 0 || (!!comparison && isWorse(comparison));
  return [
    ...(comparison ? ['', ...comparisonLines(comparison)] : []),
    ...(others.length ? ['', paint('red', 'Needs attention'), ...limited(others, 'more finding', messageLines)] : []),
    ...(hasAny ? [`  ${paint('dim', 'See more')} ${printable(reportCommand(job))}`] : []),
  ];
}

function isWorse({ findings, values }: Comparison): boolean {
  return findings.length + values.length > 0;
}

function comparisonLines(comparison: Comparison): string[] {
  const { findings, values, baseline, isPartial } = comparison;
  return [
    `${paint(isWorse(comparison) ? 'red' : 'green', verdict(comparison))} (baseline: ${printable(baseline)})`,
    ...(isPartial ? [paint('dim', '  One of the crawls was cut short, so only clear falls count.')] : []),
    ...limited(findings, 'more page object', (pair) => fallLines(describeFinding(pair))),
    ...limited(values, 'more field', messageLines),
  ];
}

function limited<T>(all: T[], noun: string, linesOf: (one: T) => string[]): string[] {
  const rest = all.length > SHOWN ? [`  and ${counted(all.length - SHOWN, noun)}`] : [];
  return [...all.slice(0, SHOWN).flatMap(linesOf), ...rest];
}

function messageLines({ message, urls = [], samples }: Finding): string[] {
  const urlLine = (url: string) => `      ${paint('dim', printable(url))}`;
  const details = samples?.flatMap(({ url, before, now }) => [
    ...wrapped('    ', `${printable(before)} → ${paint('yellow', printable(now))}`),
    ...(url ? [urlLine(url)] : []),
  ]);
  return [...wrapped('  ', printable(message)), ...(details ?? urls.map(urlLine))];
}

function wrapped(indent: string, text: string): string[] {
  return packed(text.split(' '), ' ', width() - indent.length).map((line) => indent + line);
}

/** The server's URL may hold a password, so it is never shown. */
function reportCommand({ job, redis }: JobAddress): string {
  const server = redis === process.env[REDIS_VARIABLE] ? '' : ' --redis …';
  return `${POET} report --job ${quoted(job)}${redis ? server : ''} -o report.html`;
}

function fallLines({ page, site, notes, falls }: FindingText): string[] {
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
