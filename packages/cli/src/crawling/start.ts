import { discover } from '@crawlee-poet/core';
import { loadSavedSpider } from '@crawlee-poet/engine';
import { carryOver } from './carry-over.ts';
import '@crawlee-poet/spiders';
import { basename, resolve } from 'node:path';
import { counted, printable, UsageError } from '@crawlee-poet/core';
import {
  type CrawlCommand,
  loadCommand,
  loadCommandIfAny,
  loadSpider,
  type SavedCommand,
  type SpiderClass,
  settingFromText,
} from '@crawlee-poet/engine';
import { isFileName } from '@crawlee-poet/outputs';
import type { CrawlFlags, RetryFlags, RunFlags } from '../flags/run.ts';
import { urlFromFlag } from '../start-urls/address.ts';
import { guardConsole, say, warning } from '../terminal/messages.ts';
import { quoted } from '../terminal/style.ts';
import { moved } from './carry-over.ts';
import { runInTerminal } from './run.ts';

/** Runs `poet crawl`, and returns its exit code. */
export async function startCrawl(file: string, flags: CrawlFlags): Promise<number> {
  guardConsole({ stdoutHasData: hasDataOnStdout(flags) });
  const settings = settingsFrom(flags);
  const spider = await loadSpider(file);
  const { urls, badLines } = await startUrlsFrom(flags);
  const asked: CrawlCommand = { spider: file, urls, args: flags.arg ?? {}, settings };
  const earlier = flags.job ? await loadCommandIfAny({ job: flags.job, redis: flags.redis }) : undefined;
  // Another spider's job is refused when it is opened.
  if (!earlier || earlier.owner !== spider.name) return runInTerminal({ ...flags, command: asked, badLines });
  // Each machine has the project in a place of its own.
  if (!flags.redis || basename(file) !== basename(earlier.spider)) checkSameFile(spider, file, earlier);
  // A resume without these flags takes a limited or offline job further. A command that joins a running crawl keeps its
  // limits.
  const command = carryOver(earlier, asked, earlier.isRunning ? [] : ['maxRequests', 'offline']);
  if (earlier.unsaved?.length)
    say(warning(`This run lacks ${earlier.unsaved.join(' and ')}, which the program that made the job had.`));
  await discover(...(command.imports ?? []));
  return runInTerminal({ ...flags, command, earlier, badLines });
}

/** Runs `poet retry`, and returns its exit code. */
export async function startRetry(flags: RetryFlags): Promise<number> {
  guardConsole({ stdoutHasData: hasDataOnStdout(flags) });
  const earlier = await loadCommand(flags);
  if (!earlier) {
    throw new UsageError(
      `The job ${flags.redis ? '' : 'in '}${flags.job} does not know its spider's file. Run this once first: poet crawl <spider> --job ${quoted(flags.job)}`,
    );
  }
  if (earlier.unsaved?.length) {
    throw new UsageError(
      `The program that made this job gave it ${earlier.unsaved.join(' and ')}, which a job cannot store. Have that program call crawl() with retryFailed: true.`,
    );
  }
  // The spider, its poet.config.ts and the paths in both belong to the folder in which the crawl ran.
  const kept = (path: string) => (earlier.folder === resolve() ? path : resolve(path));
  const job = flags.redis ? flags.job : kept(flags.job);
  const output = flags.output
    ? flags.output.map((name) => (name && isFileName(name) ? kept(name) : name))
    : flags.output;
  const pages = flags.pages?.map((path) => moved(path, resolve(), earlier.folder));
  const [cache, files] = [flags.cache, flags.files].map((path) => path && kept(path));
  const settings = settingsFrom({ ...flags, cache, files, pages });
  if (earlier.folder !== resolve()) say(`Running in ${printable(earlier.folder)}, as the crawl did.`);
  process.chdir(earlier.folder);
  const command = carryOver(
    earlier,
    { spider: earlier.spider, config: earlier.config, urls: [], args: flags.arg ?? {}, settings },
    ['offline'],
  );

  const className = earlier.owner;
  await loadSavedSpider({ ...command, className });
  return runInTerminal({ ...flags, className, job, output, command, earlier, retryFailed: true });
}

function hasDataOnStdout({ output }: RunFlags): boolean {
  return !output || output.includes('');
}

/** The flags that stand for the setting of the same name. */
const SETTING_FLAGS = [
  'concurrency',
  'perHost',
  'maxRequests',
  'fields',
  'files',
  'cache',
  'offline',
  'urlRules',
] as const;

function settingsFrom(flags: RunFlags): CrawlCommand['settings'] {
  const { set = {}, pages } = flags;
  const named = [...SETTING_FLAGS.map((name) => [name, flags[name]]), ['discover', pages]];
  return Object.fromEntries([
    ...Object.entries(set).map(([name, text]) => [name, settingFromText(name, text)]),
    ...named.filter(([, value]) => value !== undefined),
  ]);
}

async function startUrlsFrom(flags: CrawlFlags): Promise<{ urls: string[]; badLines: number }> {
  let urls = (flags.url ?? []).map(urlFromFlag);
  let badLines = 0;
  for (const file of flags.urlsFile ?? []) {
    if ((flags.output || []).some((name) => name && resolve(name) === resolve(file)))
      throw new UsageError(`${file} is the URL list, and the items would replace it. Name another file for -o.`);
    const { readUrlList } = await import('../start-urls/list.ts');
    const list = await readUrlList(file, flags.urlsEncoding);
    for (const line of [...list.notes.map(printable), ...list.warnings.map(warning)]) say(line);
    urls = urls.concat(list.urls);
    badLines += list.badLines;
  }
  if (badLines && flags.strict)
    throw new UsageError(`The URL list has ${counted(badLines, 'bad line')}, which --strict does not allow.`);
  return { urls: [...new Set(urls)], badLines };
}

/** A class with no name of its own can be told from another only by its file. */
function checkSameFile({ name }: SpiderClass, file: string, earlier: SavedCommand): void {
  if (resolve(earlier.folder, earlier.spider) === resolve(file)) return;
  if (/^_?(default|class)?$/.test(name)) {
    throw new UsageError(`The job belongs to the spider in ${earlier.spider}, not ${file}. Name another job.`);
  }
  say(warning(`The job was last run with ${earlier.spider}. It goes on with ${file}, whose spider has the same name.`));
}
