import { isAbsolute, relative } from 'node:path';
import { isPlainObject, RulesRegistry, UsageError } from '@crawlee-poet/core';
import { sessionConfigFiles } from '../sessions/registry.ts';
import { isMainProgram, sourceOfSpider } from '../spider/source-file.ts';
import type { SpiderClass } from '../spider/spider.ts';
import type { Assignment } from '../workers/protocol.ts';
import type { CrawlOptions } from './options.ts';
import type { CrawlCommand } from './saved-command.ts';

/** The files with rules or session configs that this process has imported. */
export function importedFiles(): string[] {
  const sources = [...RulesRegistry.all.values()].flatMap((registry) =>
    [...registry].flatMap(({ source }) => source ?? []),
  );
  return [...new Set([...sources, ...sessionConfigFiles])];
}

/** A call of `crawl()` as a command that its workers and `poet retry` can repeat. */
export function commandOf(spider: SpiderClass | string, options: CrawlOptions, imported: string[]): CrawlCommand {
  const { urls = [], args = {}, config = false } = options;
  // Hooks run in the process that starts the crawl, and change nothing in the job.
  const { hooks: _, ...given } = options.settings ?? {};
  const settings = Object.entries(given).filter(([, value]) => isData(value));
  const file = typeof spider === 'string' ? spider : pathOfClass(spider);
  const unsaved = [
    ...Object.entries(given).flatMap(([name, value]) => (isData(value) ? [] : `the setting "${name}"`)),
    ...(isData(args) ? [] : ['arguments that are not text']),
    ...imported.filter(isMainProgram).map((program) => `the rules in ${relative('.', program)}`),
  ];
  const imports = imported.filter((one) => !isMainProgram(one)).map((one) => relative('.', one));
  return {
    spider: file,
    urls: [...urls],
    args: isData(args) ? args : {},
    settings: Object.fromEntries(settings),
    config,
    imports,
    unsaved,
  };
}

/** What each worker is told. Throws if a worker could not set the crawl up as this process did. */
export function assignmentOf(command: CrawlCommand, { name }: SpiderClass, settingsSource: string): Assignment {
  const { spider, urls, args, settings, config = true, imports = [], unsaved = [] } = command;
  if (!spider) {
    throw new UsageError(
      `Workers load the spider from its file, and ${name} has none of its own. Export it from a file that does not call crawl().`,
    );
  }
  if (unsaved.length) {
    throw new UsageError(
      `Workers are other processes, and cannot be given ${unsaved.join(' or ')}. Move that to the spider's file or to a config file.`,
    );
  }
  return { spider, className: name, urls, args, settings, settingsSource, config, imports, parent: process.pid };
}

function pathOfClass(type: SpiderClass): string {
  const source = sourceOfSpider(type) ?? '';
  if (!isAbsolute(source)) return source;
  return isMainProgram(source) ? '' : relative('.', source);
}

/** Whether a value comes back from JSON as it is. */
function isData(value: unknown): boolean {
  if (Array.isArray(value) || isPlainObject(value)) return Object.values(value).every(isData);
  return value == null || /string|number|boolean/.test(typeof value);
}
