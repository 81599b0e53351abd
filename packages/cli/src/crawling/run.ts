import { stripVTControlCharacters } from 'node:util';
import { printable } from '@crawlee-poet/core';
import {
  type CrawlCommand,
  type CrawlOptions,
  type CrawlResult,
  type Finding,
  forkWorker,
  keepHeapSmall,
  runCrawl,
  type SavedCommand,
  type Terminal,
} from '@crawlee-poet/engine';
import { type Assessment, ColumnPicker, parseColumns, withoutOutputPassword } from '@crawlee-poet/outputs';
import { REDIS_VARIABLE } from '../flags/job.ts';
import type { RunFlags } from '../flags/run.ts';
import { repairCommands } from '../learning/advice.ts';
import { report } from '../terminal/errors.ts';
import { say } from '../terminal/messages.ts';
import { hasStdoutFailed } from '../terminal/stdout.ts';
import { POET, paint, quoted } from '../terminal/style.ts';
import { summary } from '../terminal/summary.ts';
import { flagsToRepeat } from './carry-over.ts';
import { findingLines } from './findings.ts';
import { Interruption } from './interruption.ts';
import { UnhandledErrors } from './unhandled-errors.ts';
import { Watcher } from './watcher.ts';

export interface Run
  extends Pick<RunFlags, 'job' | 'redis' | 'workers' | 'output' | 'columns' | 'strict' | 'baseline'> {
  command: CrawlCommand;
  /** What the job remembered, if it is resumed. */
  earlier?: SavedCommand;
  retryFailed?: boolean;
  /** Which of the file's spiders to run. Default: its default export. */
  className?: string;
  /** Lines of `--urls-file` that were left out. */
  badLines?: number;
}

/** Runs a crawl in the terminal, and returns its exit code. */
export async function runInTerminal(run: Run): Promise<number> {
  const { command, output = [''], redis, workers, baseline } = run;
  const printsItems = !!output && output.includes('');
  const columns = parseColumns(run.columns);
  let assessment: Assessment | undefined;
  const watcher = new Watcher({
    printsItems,
    picker: columns && new ColumnPicker(columns),
    isShared: !!redis,
    isJoining: !!run.earlier?.isRunning,
  });
  const interruption = new Interruption(say);
  const unhandled = new UnhandledErrors(interruption, say);
  let jobName: string | undefined;
  let isIdle = false;
  process.once('beforeExit', () => {
    isIdle = true;
  });
  const sayHowToResume = () =>
    jobName && say(`What was done is kept. Resume with: ${printable(commandsFor(jobName, run).resume)}`);
  const onEarlyExit = (code: number) => {
    if (!interruption.isForced) reportCutShort(code, isIdle);
    sayHowToResume();
  };
  process.on('exit', onEarlyExit);
  const { urls, args, settings, config = true } = command;
  const options: CrawlOptions = {
    urls,
    args,
    settings,
    config,
    job: run.job,
    redis,
    workers,
    baseline,
    retryFailed: run.retryFailed,
    outputs: (output || []).filter(Boolean),
    columns: run.columns,
    signal: interruption.signal,
    log: (message) => say(printable(message)),
  };
  const terminal: Terminal = {
    className: run.className,
    imports: command.imports,
    watch(job, settings) {
      interruption.listen();
      keepHeapSmall();
      jobName = job.name;
      return watcher.start(job, settings);
    },
    startWorker: () =>
      forkWorker((line, stream) =>
        say(printable(stripVTControlCharacters(line)), output && !printsItems ? process[stream] : process.stderr),
      ),
    onRejection: (description) => unhandled.noteRejection(description),
    onAssessment: (made) => {
      assessment = made;
    },
  };
  const ended = await runCrawl(command.spider, options, terminal)
    .catch((error: unknown) => {
      // Interrupted while Redis is away, a crawl cannot read its job for a summary.
      if (!redis || !interruption.signal.aborted) throw error;
      report(error);
      sayHowToResume();
    })
    .finally(() => process.off('exit', onEarlyExit));
  if (!ended) return unhandled.hasThrown ? 1 : 130;

  const isFaulty = !ended.error && (unhandled.hasThrown || hasStdoutFailed());
  const result = isFaulty ? { ...ended, reason: 'error' } : ended;
  if (result.error) report(result.error);
  const { rejections } = unhandled;
  say(summary(result, { ...commandsFor(result.job, run), causes: watcher.causes, rejections, badLines: run.badLines }));
  const isCompared = (finding: Finding) =>
    assessment?.findings.includes(finding) && !assessment.others.includes(finding);
  const others = result.findings.filter((finding) => !isCompared(finding));
  for (const line of findingLines(assessment?.comparison, others, { job: result.job, redis })) say(line);
  for (const line of repairCommands(assessment?.comparison, { job: result.job, redis }, command))
    say(`  ${paint('dim', 'Repair')}   ${printable(line)}`);
  if (interruption.isByClosedPipe && result.reason === 'interrupted') return 0;
  return exitCode(result, !!run.strict && result.findings.length + result.progress.failed + rejections > 0);
}

/** The commands that go on with a job. It remembers the rest of this one. */
function commandsFor(job: string, run: Run): Record<'resume' | 'goOn' | 'retry', string> {
  const { command, strict, baseline } = run;
  const { maxRequests, offline } = command.settings;
  const line = (...words: string[]) =>
    [POET, ...[...words, '--job', job].map(quoted), ...unremembered(run), ...flagsToRepeat(command)].join(' ');
  const goOn =
    line('crawl', command.spider, ...(baseline ? ['--baseline', baseline] : [])) +
    (offline ? ' --offline' : '') +
    (strict ? ' --strict' : '');
  return {
    goOn,
    resume: goOn + (maxRequests === undefined ? '' : ` --max-requests ${maxRequests}`),
    retry: line('retry'),
  };
}

/** The server's URL may hold a password, so it is never shown. */
function unremembered({ redis = '', workers, output, columns }: Run): string[] {
  const flags = redis === (process.env[REDIS_VARIABLE] ?? '') ? [] : [`--redis ${redis ? '…' : "''"}`];
  if (workers) flags.push(`--workers ${workers}`);
  for (const name of output || []) flags.push(`-o ${name ? quoted(withoutOutputPassword(name)) : '-'}`);
  if (columns) flags.push(`--columns ${quoted(columns.join())}`);
  if (output === false) flags.push('--no-output');
  return flags;
}

/** The process is ending before the crawl has, which must not pass for success. */
function reportCutShort(code: number, isIdle: boolean): void {
  const cause = isIdle ? 'the spider awaits a promise that can never settle' : 'process.exit() was called';
  report(`The crawl was cut short: ${cause}.`);
  if (code === 0 || isIdle) process.exitCode = 1;
}

function exitCode({ reason, progress }: CrawlResult, breaksStrict: boolean): number {
  if (reason === 'interrupted') return 130;
  if (reason !== 'finished' && reason !== 'max_requests') return 1;
  return !progress.done || breaksStrict ? 1 : 0;
}
