import { type CrawlResult, runCrawl, type SettingsInit, settingFromText } from '@crawlee-poet/crawlee-adapter';
import type { CrawlFlags } from '../commands/crawl.ts';
import { loadConfig } from '../loader/config.ts';
import { loadSpider } from '../loader/spider.ts';
import { report } from '../terminal/errors.ts';
import { quoted } from '../terminal/style.ts';
import { summary } from '../terminal/summary.ts';
import { Interruption } from './interruption.ts';
import { Watcher } from './watcher.ts';

/** Runs `poet crawl`, and returns its exit code. */
export async function runCrawlCommand(file: string, flags: CrawlFlags): Promise<number> {
  const started = Date.now();
  const settings = settingsFrom(flags);
  const config = await loadConfig();
  const spider = await loadSpider(file);
  const watcher = new Watcher({ printsItems: !flags.output });
  const interruption = new Interruption(watcher.log);
  const result = await runCrawl(spider, {
    urls: flags.url,
    args: flags.arg,
    job: flags.job,
    output: flags.output,
    settings,
    config,
    signal: interruption.signal,
    log: watcher.log,
    watch: (job, { maxRequests }) => {
      interruption.listen();
      return watcher.start(job, maxRequests);
    },
  });
  if (result.error) report(result.error);
  const resume = ['poet', ...process.argv.slice(2), ...(flags.job ? [] : ['--job', result.job])].map(quoted).join(' ');
  watcher.log(
    summary(result, { elapsedMs: Date.now() - started, output: result.output, causes: watcher.causes, resume }),
  );
  return interruption.isByClosedPipe ? 0 : exitCode(result, !!flags.strict);
}

function settingsFrom({ set = {}, concurrency, perHost, maxRequests, fields }: CrawlFlags): SettingsInit {
  const named = Object.entries({ concurrency, perHost, maxRequests, fields }).filter(
    ([, value]) => value !== undefined,
  );
  return Object.fromEntries([
    ...Object.entries(set).map(([name, text]) => [name, settingFromText(name, text)]),
    ...named,
  ]);
}

function exitCode({ reason, progress }: CrawlResult, strict: boolean): number {
  if (reason === 'interrupted') return 130;
  if (reason !== 'finished' && reason !== 'max_requests') return 1;
  return !progress.done || (strict && progress.failed) ? 1 : 0;
}
