import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import { holdsSecret, UsageError } from '@crawlee-poet/core';
import { type Job, type JobAddress, JobMissingError, JobRefusedError, readJob } from '@crawlee-poet/job';

/** Settings whose values are paths from the folder in which `poet` ran. */
const PATH_SETTINGS = ['cache', 'discover', 'urlRules', 'learnedUrlRules'];

/** What the command line asks of a crawl. */
export interface Recipe {
  spider: string;
  urls: string[];
  args: Record<string, string>;
  settings: Record<string, unknown>;
}

/** A recipe as the job keeps it, under the state `command`, with its URLs under `urls`. Part of the job's format. */
interface Stored extends Omit<Recipe, 'urls'> {
  /**
   * Where `poet` ran: as seen from the job, for a project that is moved, and in full, for a job that is.
   * A shared job has no place, so it is seen from the folder of whoever opens it, on any machine.
   */
  folders: [fromJob: string, absolute: string];
  /** The names of the arguments and settings that were left out as secrets. */
  withheld: { args: string[]; settings: string[] };
}

/** How a job was last run. */
export interface Remembered extends Recipe, Pick<Stored, 'withheld'> {
  /** The spider's class name. */
  owner: string | undefined;
  folder: string;
  /** Whether it has workers now, so that a crawl joins it. */
  isRunning: boolean;
}

export async function remember(
  job: Job,
  { recipe: { urls, ...recipe }, earlier, redis }: { recipe: Recipe; earlier?: Recipe; redis?: string },
): Promise<void> {
  const [args, secretArgs] = withoutSecrets(recipe.args);
  const [settings, secretSettings] = withoutSecrets(recipe.settings);
  const stored: Stored = {
    spider: recipe.spider,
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
export async function recall(address: JobAddress): Promise<Remembered | undefined> {
  const job = await readJob(address);
  try {
    const stored = await job.getState<Stored>('command');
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
export function recallIfAny(address: JobAddress): Promise<Remembered | undefined> {
  const isForLater = (error: unknown) => error instanceof (address.redis ? JobMissingError : JobRefusedError);
  return recall(address).catch((error) => (isForLater(error) ? undefined : Promise.reject(error)));
}

/** Lays what is asked now over what the job remembers. Start URLs add up. */
export function resumed(earlier: Remembered, now: Recipe): Recipe {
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
export function flagsToRepeat({ args, settings }: Recipe): string[] {
  return secretFlags({ args: withoutSecrets(args)[1], settings: withoutSecrets(settings)[1] });
}

function secretFlags({ args, settings }: Stored['withheld']): string[] {
  return [...args.map((name) => `-a ${name}=…`), ...settings.map((name) => `-s ${name}=…`)];
}

function withoutSecrets<T>(values: Record<string, T>): [kept: Record<string, T>, withheld: string[]] {
  const withheld = Object.keys(values).filter((name) => holdsSecret(name, values[name]));
  return [Object.fromEntries(Object.entries(values).filter(([name]) => !withheld.includes(name))), withheld];
}
