import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import { holdsSecret, UsageError } from '@crawlee-poet/core';
import { type Job, type JobAddress, JobMissingError, JobRefusedError, readJob } from '@crawlee-poet/job';

/** Settings whose values are paths from the folder in which `poet` ran. */
const PATH_SETTINGS = ['cache', 'discover', 'urlRules', 'learnedUrlRules'];

/** What the command line asks of a crawl. */
export interface CrawlCommand {
  spider: string;
  urls: string[];
  args: Record<string, string>;
  settings: Record<string, unknown>;
}

/** A command as the job keeps it, under the state `command`, with its URLs under `urls`. Part of the job's format. */
interface StoredCommand extends Omit<CrawlCommand, 'urls'> {
  /**
   * Where `poet` ran: as seen from the job, for a project that is moved, and in full, for a job that is.
   * A shared job has no place, so it is seen from the folder of whoever opens it, on any machine.
   */
  folders: [fromJob: string, absolute: string];
  /** The names of the arguments and settings that were left out as secrets. */
  withheld: { args: string[]; settings: string[] };
}

/** How a job was last run. */
export interface SavedCommand extends CrawlCommand, Pick<StoredCommand, 'withheld'> {
  /** The spider's class name. */
  owner: string | undefined;
  folder: string;
  /** Whether it has workers now, so that a crawl joins it. */
  isRunning: boolean;
}

export async function saveCommand(
  job: Job,
  { command: { urls, ...command }, earlier, redis }: { command: CrawlCommand; earlier?: CrawlCommand; redis?: string },
): Promise<void> {
  const [args, secretArgs] = withoutSecrets(command.args);
  const [settings, secretSettings] = withoutSecrets(command.settings);
  const stored: StoredCommand = {
    spider: command.spider,
    args,
    settings,
    folders: [redis ? '.' : relative(job.name, '.'), resolve()],
    withheld: { args: secretArgs, settings: secretSettings },
  };
  // The list only grows. Both writes are one commit, as they are made in one turn.
  const hasNewUrls = urls.length > (earlier?.urls.length ?? 0);
  await Promise.all([job.setState('command', stored), hasNewUrls && job.setState('urls', urls)]);
}

/** Throws if there is no job that can be read. A job that `crawl()` made in code remembers nothing. */
export async function loadCommand(address: JobAddress): Promise<SavedCommand | undefined> {
  const job = await readJob(address);
  try {
    const stored = await job.getState<StoredCommand>('command');
    if (!stored) return undefined;
    const base = address.redis ? '.' : address.job;
    const folders = [...stored.folders.map((folder) => resolve(base, folder)), resolve()];
    const folder = folders.find((one) => existsSync(resolve(one, stored.spider))) ?? folders.slice(1).find(existsSync);
    const [owner, urls = []] = [await job.getState<string>('spider'), await job.getState<string[]>('urls')];
    const isRunning = !!address.redis && (await job.workers()).length > 0;
    return { ...stored, owner, urls, folder: folder as string, isRunning };
  } finally {
    await job.close();
  }
}

/** For a job that may be new. If a folder is refused, opening it for the crawl gives the reason. */
export function loadCommandIfAny(address: JobAddress): Promise<SavedCommand | undefined> {
  const isForLater = (error: unknown) => error instanceof (address.redis ? JobMissingError : JobRefusedError);
  return loadCommand(address).catch((error) => (isForLater(error) ? undefined : Promise.reject(error)));
}

/** Lays what is asked now over what the job remembers. Start URLs add up. */
export function resumed(earlier: SavedCommand, now: CrawlCommand): CrawlCommand {
  const missing = secretFlags({
    args: earlier.withheld.args.filter((name) => !Object.hasOwn(now.args, name)),
    settings: earlier.withheld.settings.filter((name) => !Object.hasOwn(now.settings, name)),
  });
  if (missing.length) {
    throw new UsageError(`A job stores no passwords or tokens, so this one needs ${missing.join(' ')} again.`);
  }
  const settings = { ...earlier.settings };
  const fromHere = (path: string) => moved(path, earlier.folder, resolve());
  for (const name of PATH_SETTINGS) {
    const value = settings[name];
    if (typeof value === 'string') settings[name] = fromHere(value);
    else if (Array.isArray(value)) settings[name] = value.map(fromHere);
  }
  return {
    spider: now.spider,
    urls: now.urls.length ? [...new Set(earlier.urls.concat(now.urls))] : earlier.urls,
    args: { ...earlier.args, ...now.args },
    settings: { ...settings, ...now.settings },
  };
}

/** A path or glob that was written in one folder, as it is written in another. A package's name stays as it is. */
export function moved(path: string, from: string, to: string): string {
  const isPath = path.includes('*') || existsSync(resolve(from, path));
  return from === to || isAbsolute(path) || !isPath ? path : relative(to, resolve(from, path)) || '.';
}

/** The flags that a resume has to repeat, with their values left out: `-a password=…`. */
export function flagsToRepeat({ args, settings }: CrawlCommand): string[] {
  return secretFlags({ args: withoutSecrets(args)[1], settings: withoutSecrets(settings)[1] });
}

function secretFlags({ args, settings }: StoredCommand['withheld']): string[] {
  return [...args.map((name) => `-a ${name}=…`), ...settings.map((name) => `-s ${name}=…`)];
}

function withoutSecrets<T>(values: Record<string, T>): [kept: Record<string, T>, withheld: string[]] {
  const withheld = Object.keys(values).filter((name) => holdsSecret(name, values[name]));
  return [Object.fromEntries(Object.entries(values).filter(([name]) => !withheld.includes(name))), withheld];
}
