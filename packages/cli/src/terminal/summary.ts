import { printable } from '@crawlee-poet/core';
import type { CrawlResult } from '@crawlee-poet/crawlee-adapter';
import type { JobReader } from '@crawlee-poet/job';
import { counted, duration, number, paint, quoted } from './style.ts';

const SHOWN = 5;

export interface SummaryDetails {
  elapsedMs: number;
  output: string | undefined;
  /** Failed requests by cause. */
  causes: ReadonlyMap<string, number>;
  /** The command that goes on with this job. */
  resume: string;
}

export async function countCauses(job: JobReader): Promise<Map<string, number>> {
  const causes = new Map<string, number>();
  for await (const { cause } of job.failures()) causes.set(cause, (causes.get(cause) ?? 0) + 1);
  return causes;
}

/** The lines that end a crawl. */
export function summary({ job, reason, progress, stats }: CrawlResult, details: SummaryDetails): string {
  const under = (prefix: string): [string, number][] =>
    Object.entries(stats).flatMap(([key, value]) =>
      key.startsWith(prefix) ? [[key.slice(prefix.length), Number(value)]] : [],
    );
  const some = (count: unknown, words: string) => (count ? [`${number(Number(count))} ${words}`] : []);
  const types = under('items/stored/');
  const rows: [string, string][] = [
    [
      'Items',
      `${number(progress.items)}${types.length > 1 ? ` (${tally(types)})` : ''}${details.output ? ` in ${details.output}` : ''}`,
    ],
    [
      'Requests',
      [
        `${number(progress.done)} done`,
        ...some(progress.failed, 'failed'),
        ...some(progress.waiting, 'waiting'),
        ...some(stats['retry/count'], 'tried again'),
        ...some(stats['requests/duplicate'], 'repeated links left out'),
      ].join(', '),
    ],
    ['Failed', tally([...details.causes])],
    [
      'Skipped',
      tally([
        ...under('requests/skipped/'),
        ...under('links/skipped/').map(([why, count]): [string, number] => [`link: ${why}`, count]),
      ]),
    ],
    ['Dropped', tally([...under('items/dropped/'), ['duplicate', Number(stats['items/duplicate'] ?? 0)]])],
    [
      'Invalid',
      stats['items/invalid']
        ? `${counted(Number(stats['items/invalid']), 'item')} broke a convention and ${stats['items/invalid'] === 1 ? 'was' : 'were'} kept: ${tally(under('items/invalid/'))}`
        : '',
    ],
    ['Job', job],
    ['Resume', reason === 'finished' || reason === 'max_requests' ? '' : details.resume],
    ['Go on', reason === 'max_requests' ? `raise --max-requests, and pass --job ${quoted(job)}` : ''],
  ];
  const lines = rows
    .filter(([, text]) => text)
    .map(([label, text]) => `  ${paint('dim', label.padEnd(9))}${label === 'Requests' ? text : printable(text)}`);
  return [
    `${headline(reason, progress.done > 0)} ${reason === 'finished' ? 'in' : 'after'} ${duration(details.elapsedMs)}`,
    ...lines,
  ].join('\n');
}

function headline(reason: string, anySucceeded: boolean): string {
  if (reason === 'finished')
    return anySucceeded ? paint('green', 'Finished') : paint('red', 'Finished, but no request succeeded,');
  if (reason === 'max_requests') return paint('yellow', 'Reached the request limit');
  if (reason === 'interrupted') return paint('yellow', 'Interrupted');
  return paint('red', reason === 'error' ? 'Closed by an error' : `Closed (${printable(reason)})`);
}

/** `3 × HTTP 404, 1 × ECONNRESET`, the commonest first. */
function tally(counts: [string, number][]): string {
  const sorted = counts.filter(([, count]) => count).sort((a, b) => b[1] - a[1]);
  const rest = sorted.length > SHOWN ? [`and ${sorted.length - SHOWN} more kinds`] : [];
  return [...sorted.slice(0, SHOWN).map(([name, count]) => `${number(count)} × ${name}`), ...rest].join(', ');
}
