// The `poet repair` commands that end the summary of a crawl. A crawl loads this file, so it imports nothing of `learn`.
import { relative } from 'node:path';
import { RulesRegistry } from '@crawlee-poet/core';
import { type CrawlCommand, splitSecrets } from '@crawlee-poet/engine';
import type { JobAddress } from '@crawlee-poet/job';
import { isScriptName } from '@crawlee-poet/loader';
import type { Comparison } from '@crawlee-poet/outputs';
import { REDIS_VARIABLE } from '../flags/job.ts';
import { POET, quoted } from '../terminal/style.ts';

/** A repair reads every field of a few live pages, whatever the crawl was limited to. */
const NOT_FOR_REPAIR = ['maxRequests', 'fields', 'cache', 'offline', 'concurrency', 'perHost', 'discover'];

/** One command for each of the user's files with a page object whose fields fell or look wrong. */
export function repairCommands(comparison: Comparison | undefined, job: JobAddress, command: CrawlCommand): string[] {
  if (!comparison) return [];
  const fallen = comparison.findings.filter(({ changes }) => changes.some(({ hasFallen }) => hasFallen));
  const broken = [...fallen.flatMap(({ now }) => now ?? []), ...comparison.values];
  const flags = [...jobFlags(job, comparison.baseline), ...projectFlags(command)];
  const files = new Set(broken.flatMap(({ page, site }) => filesOf(page, site)));
  return [...files].map((file) => [POET, 'repair', quoted(relative('.', file)), ...flags].join(' '));
}

/** The generic pages are in none of these registries. Two files may have a class of one name, each for its own site. */
function filesOf(page: string | undefined, site = ''): string[] {
  const rules = [...RulesRegistry.all.values()].flatMap((all) => all.getRules()).filter(({ use }) => use.name === page);
  const host = site.replace(/^www\./, '');
  const ofSite = rules.filter(({ include }) => include.some((pattern) => pattern.includes(host)));
  return (ofSite.length ? ofSite : rules).flatMap(({ source }) => source ?? []);
}

/** The server's URL may hold a password, so it is never shown. */
function jobFlags({ job, redis = '' }: JobAddress, baseline: string): string[] {
  const server = redis === (process.env[REDIS_VARIABLE] ?? '') ? [] : [`--redis ${redis ? '…' : "''"}`];
  return [`--job ${quoted(job)}`, `--baseline ${quoted(baseline)}`, ...server];
}

/** A repair must download and build pages as the crawl did. The values of secrets are left out. */
function projectFlags({ spider, args, settings }: CrawlCommand): string[] {
  const pairs = (flag: string, values: Record<string, unknown>) => {
    const [kept, withheld] = splitSecrets(values);
    const text = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value));
    return [
      ...Object.entries(kept).map(([name, value]) => `${flag} ${quoted(`${name}=${text(value)}`)}`),
      ...withheld.map((name) => `${flag} ${name}=…`),
    ];
  };
  return [
    ...(isScriptName(spider) ? [`--spider ${quoted(spider)}`, ...pairs('-a', args)] : []),
    ...[settings.discover ?? []].flat().map((path) => `--pages ${quoted(String(path))}`),
    ...pairs('-s', Object.fromEntries(Object.entries(settings).filter(([name]) => !NOT_FOR_REPAIR.includes(name)))),
  ];
}
