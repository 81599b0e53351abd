import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import { counted, printable, stringifyJson, UsageError, warn } from '@crawlee-poet/core';
import { type CrawlCommand, type SavedCommand, splitSecrets } from '@crawlee-poet/engine';
import { say } from '../terminal/messages.ts';
import { quoted } from '../terminal/style.ts';

/** Settings whose values are paths from the folder in which `poet` ran. */
const PATH_SETTINGS = ['cache', 'files', 'discover', 'urlRules', 'learnedUrlRules'];

/** Lays what is asked now over what the job remembers. Start URLs add up. */
function resumed(earlier: SavedCommand, now: CrawlCommand): CrawlCommand {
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
    ...now,
    imports: earlier.imports?.map(fromHere).filter(isStillThere),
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
  return secretFlags({ args: splitSecrets(args)[1], settings: splitSecrets(settings)[1] });
}

function secretFlags({ args, settings }: SavedCommand['withheld']): string[] {
  return [...args.map((name) => `-a ${name}=…`), ...settings.map((name) => `-s ${name}=…`)];
}

/** Tells the user what the job adds to their command. */
export function carryOver(earlier: SavedCommand, asked: CrawlCommand, forgotten: string[]): CrawlCommand {
  const settings = Object.fromEntries(Object.entries(earlier.settings).filter(([name]) => !forgotten.includes(name)));
  const command = resumed({ ...earlier, settings }, asked);
  const added = (flag: string, kind: 'args' | 'settings') =>
    Object.entries(command[kind])
      .filter(([name]) => !Object.hasOwn(asked[kind], name))
      .map(
        ([name, value]) => `${flag} ${quoted(`${name}=${typeof value === 'string' ? value : stringifyJson(value)}`)}`,
      );
  const urls = command.urls.length - asked.urls.length;
  const parts = [...(urls ? [counted(urls, 'start URL')] : []), ...added('-a', 'args'), ...added('-s', 'settings')];
  if (parts.length) say(printable(`As before: ${parts.join(', ')}`));
  return command;
}

function isStillThere(file: string): boolean {
  if (!existsSync(file))
    warn(`The program that made this job had imported ${file}, which is gone. Its rules are not used.`);
  return existsSync(file);
}
