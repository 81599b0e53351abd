import {
  counted,
  defaultRegistry,
  duration,
  genericRegistry,
  isAutoField,
  number,
  printable,
  type Type,
} from '@crawlee-poet/core';
import type { CrawlResult } from '@crawlee-poet/engine';
import { INCIDENTS, type JobReader } from '@crawlee-poet/job';
import { commonestRetryCause, expectedValues, sessionEvents, size } from '@crawlee-poet/outputs';
import { fileFigures } from './files.ts';
import { whatIsLeft } from './request-limit.ts';
import { packed, paint, width } from './style.ts';

const SHOWN = 5;
const INDENT = 11;

export interface SummaryDetails {
  /** Failed requests by cause. */
  causes: ReadonlyMap<string, number>;
  /** Promises of user code that were rejected with nothing awaiting them. */
  rejections: number;
  /** Lines of the URL list that were left out. */
  badLines?: number;
  /** The commands that go on with this job: as it ran, without its request limit, and with its failed requests. */
  resume: string;
  goOn: string;
  retry: string;
}

type Counts = [name: string, count: number][];

export async function countCauses(job: JobReader): Promise<Map<string, number>> {
  const causes = new Map<string, number>();
  for await (const { cause } of job.failures()) causes.set(cause, (causes.get(cause) ?? 0) + 1);
  return causes;
}

/** The lines that end a crawl. */
export function summary(result: CrawlResult, details: SummaryDetails): string {
  const { job, reason, progress } = result;
  const isOver = reason === 'finished' || reason === 'max_requests';
  const toCopy: [string, string | false][] = [
    ['Job', job],
    ['Retry', isOver && progress.failed > 0 && details.retry],
    ['Resume', !isOver && details.resume],
    ['Go on', reason === 'max_requests' && goOnAdvice(details)],
  ];
  return [
    `${headline(reason, progress.done > 0)} ${reason === 'finished' ? 'in' : 'after'} ${duration(performance.now())}`,
    ...figures(result, details).flatMap(([label, parts]) => (parts.length ? row(label, wrapped(parts)) : [])),
    ...toCopy.flatMap(([label, text]) => (text ? unbroken(label, printable(text)) : [])),
  ].join('\n');
}

/** If the limit came from the spider or its configuration, leaving the flag out does not lift it. */
function goOnAdvice({ goOn, resume }: SummaryDetails): string {
  return goOn === resume ? `${goOn} --max-requests <more>` : goOn;
}

function figures({ progress, reason, stats, outputs }: CrawlResult, details: SummaryDetails): [string, string[]][] {
  const stat = (key: string) => Number(stats[key] ?? 0);
  const under = (prefix: string, label = ''): Counts =>
    Object.keys(stats).flatMap(
      (key): Counts => (key.startsWith(prefix) ? [[label + key.slice(prefix.length), stat(key)]] : []),
    );
  const some = (count: number, words: string) => (count ? [`${number(count)} ${words}`] : []);
  const few = (count: number | undefined, noun: string, rest = '') => (count ? [counted(count, noun) + rest] : []);
  const types = under('items/stored/');
  const [hits, misses] = [stat('poet/cache/hit'), stat('poet/cache/miss')];
  return [
    [
      'Items',
      [
        `${number(progress.items)}${outputs ? ` in ${outputs.join(' and ')}` : ''}`,
        ...(types.length > 1 ? tally(types) : []),
      ],
    ],
    [
      'Requests',
      [
        `${number(progress.done)} done`,
        ...some(progress.failed, 'failed'),
        ...some(progress.waiting, 'waiting'),
        ...some(stat('retry/count'), `tried again${commonestRetryCause(stats)}`),
        ...few(stat('requests/duplicate'), 'repeat', ' left out'),
      ],
    ],
    ['Files', fileFigures(stats)],
    ['Limit', reason === 'max_requests' ? whatIsLeft(progress) : []],
    ['Failed', tally([...details.causes])],
    [
      'Skipped',
      [
        ...few(details.badLines, 'bad line', ' of the URL list'),
        ...tally([...under('requests/skipped/'), ...under('links/skipped/', 'link: ')]),
      ],
    ],
    [
      'No items',
      [...few(stat('pages/no_items/next_page'), 'next page'), ...tally(under('pages/no_items/handler/', 'page for '))],
    ],
    ['Dropped', tally([...under('items/dropped/'), ['duplicate', stat('items/duplicate')]])],
    [
      'Invalid',
      [...few(stat('items/invalid'), 'item', ' kept despite a broken convention'), ...tally(under('items/invalid/'))],
    ],
    ...expectedValues(stats).map((words): [string, string[]] => ['', [words]]),
    ['Fallback', tally(under('poet/fallback/'))],
    // A rule that does not match fails nothing, so this is where that shows.
    ['Generic', genericFigures((page) => stat(`poet/injector/${page.name}`))],
    [
      'Browser',
      [
        ...few(stat('browser/still_loading'), 'page', ' read while still loading (see "settleTimeout")'),
        ...few(stat('browser/still_growing'), 'page', ' still growing at the last scroll'),
        ...few(stat('render/pages'), 'page', ' rendered by render=auto'),
        ...few(stat(INCIDENTS.shellNotRendered), 'empty shell', ' not rendered'),
        ...few(stat(INCIDENTS.shellWithRenderOff), 'page', ' gave nothing and may need scripts: try -s render=auto'),
      ],
    ],
    ['Sessions', sessionFigures(sessionEvents(stats))],
    ['Errors', few(details.rejections, 'unhandled rejection')],
    [
      'Cache',
      hits + misses
        ? [
            counted(hits, 'hit'),
            `${number(misses)} ${misses === 1 ? 'miss' : 'misses'}`,
            ...some(
              stat('poet/cache/revalidated'),
              `of them not modified (${size(stat('poet/cache/bytes_saved'))} saved)`,
            ),
            ...some(stat('poet/cache/refetched'), 'fetched again for other cookies'),
          ]
        : [],
    ],
  ];
}

/** An `Auto…Page`, such as one that was learned, builds the generic page too. That must not read as a rule that missed. */
function genericFigures(timesBuilt: (page: Type) => number): string[] {
  const isAuto = (page: Type) => isAutoField(page, 'metadata') || isAutoField(page, 'url');
  const counts = [...genericRegistry].map(({ use, toReturn }): Counts[number] => {
    const own = [...defaultRegistry].filter(
      (rule) => rule.toReturn === toReturn && timesBuilt(rule.use) && isAuto(rule.use),
    );
    const pages = [...new Set(own.map((rule) => rule.use))];
    const isBehind = pages.length > 0 && pages.reduce((sum, page) => sum + timesBuilt(page), 0) >= timesBuilt(use);
    const owner = pages.length === 1 ? `${pages[0]?.name} leaves` : 'your page objects leave';
    return [isBehind ? `${use.name} (only for the fields that ${owner} to it)` : use.name, timesBuilt(use)];
  });
  return tally(counts);
}

function sessionFigures(events: ReadonlyMap<string, number>): string[] {
  const sum = (pattern: RegExp) =>
    [...events].reduce((all, [name, count]) => all + (pattern.test(name) ? count : 0), 0);
  const counts = {
    started: sum(/^init\/check-passed/),
    'failed to start': sum(/^init\/(?!check-passed)/),
    'failed a check': sum(/^use\/check-(failed|error)/),
    expired: sum(/^use\/expired/),
  };
  return Object.entries(counts).flatMap(([words, count]) => (count ? [`${number(count)} ${words}`] : []));
}

function headline(reason: string, anySucceeded: boolean): string {
  if (reason === 'finished')
    return anySucceeded ? paint('green', 'Finished') : paint('red', 'Finished, but no request succeeded,');
  if (reason === 'max_requests') return paint('yellow', 'Reached the request limit');
  if (reason === 'interrupted') return paint('yellow', 'Interrupted');
  return paint('red', reason === 'error' ? 'Closed by an error' : `Closed (${printable(reason)})`);
}

/** `3 × HTTP 404`, `1 × ECONNRESET`: the commonest first. */
function tally(counts: Counts): string[] {
  const sorted = counts.filter(([, count]) => count).sort((a, b) => b[1] - a[1]);
  const rest = sorted.length > SHOWN ? [`and ${counted(sorted.length - SHOWN, 'more kind')}`] : [];
  return [...sorted.slice(0, SHOWN).map(([name, count]) => `${number(count)} × ${name}`), ...rest];
}

/** A list with commas. It breaks between its parts, and between words only in a part that is too long for a line. */
function wrapped(parts: string[]): string[] {
  const columns = width() - INDENT;
  const listed = parts.map((part, at) => printable(part).replace(/[\n\t]/g, ' ') + (at < parts.length - 1 ? ',' : ''));
  return packed(
    listed.flatMap((part) => packed(part.split(' '), ' ', columns)),
    ' ',
    columns,
  );
}

function row(label: string, lines: string[]): string[] {
  return lines.map((line, at) => `  ${paint('dim', (at ? '' : label).padEnd(INDENT - 2))}${line}`);
}

/** A path or a command has to stay one line to be copied. If it does not fit beside its label, it goes below. */
function unbroken(label: string, text: string): string[] {
  return text.length <= width() - INDENT ? row(label, [text]) : [`  ${paint('dim', label)}`, `    ${text}`];
}
