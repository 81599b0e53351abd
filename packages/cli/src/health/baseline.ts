import { resolve } from 'node:path';
import { messageOf, printable, UsageError } from '@crawlee-poet/core';
import { type JobAddress, type JobReader, JobRefusedError, openJob, readJob } from '@crawlee-poet/job';
import { REDIS_VARIABLE } from '../commands/job-flags.ts';
import { say, warning } from '../terminal/messages.ts';
import { counted, packed, paint, quoted, width } from '../terminal/style.ts';
import { type Comparison, compare } from './compare.ts';
import { type Health, readHealth } from './health.ts';
import { type Told, tell, verdict } from './wording.ts';

/** The state that holds the `Health` of a job's baseline, so that the report needs neither its name nor its folder. */
const KEPT = 'health/1/baseline';
const SHOWN = 10;

/** Opens the earlier job before a crawl. The result compares the finished job with it, and tells whether it is worse. */
export async function openBaseline(address: JobAddress): Promise<(job: JobAddress) => Promise<boolean>> {
  const baseline = await readBaseline(address);
  if (!baseline.rows.length)
    say(warning(`The baseline ${address.job} has no counts of fields: no page object ran in it.`));
  return async (job) => {
    if (isSameJob(job, address)) say(warning('The baseline is this job itself. Give each crawl a job of its own.'));
    const [health, spider] = await reading(job, (reader) =>
      Promise.all([readHealth(reader), reader.getState<string>('spider')]),
    );
    const comparison = compare(baseline, health);
    say(comparisonLines(comparison, job).join('\n'));
    // Opening a shared job to write to it would set its limits, for any worker that starts meanwhile too.
    if (!job.redis) await keep(baseline, job, spider ?? '').catch((error) => say(warning(messageOf(error))));
    return comparison.findings.length > 0;
  };
}

export function readBaseline(address: JobAddress): Promise<Health> {
  return reading(address, (job) => readHealth(job)).catch((cause) => {
    if (!(cause instanceof JobRefusedError)) throw cause;
    throw new UsageError(`--baseline needs the job of an earlier crawl. ${cause.message}`, { cause });
  });
}

/** The baseline that a job was last crawled against. */
export function keptBaseline(job: JobReader): Promise<Health | undefined> {
  return job.getState<Health>(KEPT);
}

async function reading<T>(address: JobAddress, read: (job: JobReader) => Promise<T>): Promise<T> {
  const job = await readJob(address);
  return read(job).finally(() => job.close());
}

async function keep(baseline: Health, address: JobAddress, spider: string): Promise<void> {
  // A baseline's misses are never shown, and their URLs would be most of its size.
  const rows = baseline.rows.map((row) => ({ ...row, fields: row.fields.map((one) => ({ ...one, samples: [] })) }));
  const job = await openJob(address, { spider, perHost: 1, delayMs: 0, maxRequests: Infinity });
  await job.setState(KEPT, { ...baseline, rows }).finally(() => job.close());
}

function isSameJob(one: JobAddress, other: JobAddress): boolean {
  return (one.redis || '') === (other.redis || '') && resolve(one.job) === resolve(other.job);
}

function comparisonLines(comparison: Comparison, job: JobAddress): string[] {
  const { findings, baseline, isPartial } = comparison;
  const headline = `${paint(findings.length ? 'red' : 'green', verdict(comparison))} (baseline: ${printable(baseline)})`;
  const rest = findings.length > SHOWN ? [`  and ${counted(findings.length - SHOWN, 'more page object')}`] : [];
  return [
    '',
    headline,
    ...(isPartial ? [paint('dim', '  One of the crawls was cut short, so only clear falls count.')] : []),
    ...findings.slice(0, SHOWN).map(tell).flatMap(findingLines),
    ...rest,
    ...(findings.length ? [`  ${paint('dim', 'See more')} ${printable(reportCommand(job, baseline))}`] : []),
  ];
}

/** The server's URL may hold a password, so it is never shown. */
function reportCommand({ job, redis }: JobAddress, baseline: string): string {
  const server = redis === process.env[REDIS_VARIABLE] ? '' : ' --redis …';
  return `poet report --job ${quoted(job)}${redis ? `${server} --baseline ${quoted(baseline)}` : ''} -o report.html`;
}

function findingLines({ page, site, notes, falls }: Told): string[] {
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
