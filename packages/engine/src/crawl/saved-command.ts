import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { holdsSecret } from '@crawlee-poet/core';
import { type Job, type JobAddress, JobMissingError, JobRefusedError, readJob } from '@crawlee-poet/job';

/** How a crawl was started, in a form that another process can repeat. */
export interface CrawlCommand {
  /** The spider's file, or a built-in spider's name. Empty if the spider is defined in the program's own file. */
  spider: string;
  urls: string[];
  args: Record<string, string>;
  settings: Record<string, unknown>;
  /** As the option of `crawl()`. Absent means true. */
  config?: string | boolean;
  /** The files with rules and session configs that the program had imported before it called `crawl()`. */
  imports?: string[];
  /** What the program gave the crawl that only it has, such as a function in its settings. In words for a message. */
  unsaved?: string[];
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

export async function saveCommand(job: Job, { urls, ...command }: CrawlCommand, isShared: boolean): Promise<void> {
  const [args, secretArgs] = splitSecrets(command.args);
  const [settings, secretSettings] = splitSecrets(command.settings);
  const stored: StoredCommand = {
    ...command,
    args,
    settings,
    folders: [isShared ? '.' : relative(job.name, '.'), resolve()],
    withheld: { args: secretArgs, settings: secretSettings },
  };
  const earlier = (await job.getState<string[]>('urls')) ?? [];
  const all = [...new Set(earlier.concat(urls))];
  // Both writes are one commit, as they are made in one turn of the event loop.
  await Promise.all([job.setState('command', stored), all.length > earlier.length && job.setState('urls', all)]);
}

/** Throws if there is no job that can be read. Returns undefined if the job does not know its spider's file. */
export async function loadCommand(address: JobAddress): Promise<SavedCommand | undefined> {
  const job = await readJob(address);
  try {
    const stored = await job.getState<StoredCommand>('command');
    if (!stored?.spider) return undefined;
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

export function splitSecrets<T>(values: Record<string, T>): [kept: Record<string, T>, withheld: string[]] {
  const withheld = Object.keys(values).filter((name) => holdsSecret(name, values[name]));
  return [Object.fromEntries(Object.entries(values).filter(([name]) => !withheld.includes(name))), withheld];
}
