import { randomUUID } from 'node:crypto';
import { accessSync, constants, existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { messageOf, type UrlCanonicalizer, type UrlRule, UsageError } from '@crawlee-poet/core';
import type { Settings } from '../settings/settings.ts';
import type { LearnedRule } from './learning-store.ts';
import { exclusionsFor } from './path-patterns.ts';

/** Where a job's learned rules go. Throws if they could not be written there. */
export function learnedFileOf({ learnedUrlRules, urlRules }: Settings, job: string): string {
  // A job on Redis has a name but no folder.
  const folder = isFolder(job) ? job : join('.poet', 'learned', encodeURIComponent(job));
  const file = learnedUrlRules ?? join(folder, 'learned-url-rules.json');
  if (urlRules.some((given) => resolve(given) === resolve(file))) {
    throw new UsageError(
      `This crawl would save what it learns over ${file}, which it reads rules from. Set "learnedUrlRules" to another file.`,
    );
  }
  writing(file, () => {
    if (isFolder(file)) throw new Error('it is a folder');
    mkdirSync(dirname(file), { recursive: true });
    accessSync(dirname(file), constants.W_OK);
  });
  return file;
}

/** The rules in force, by kind of path, as the entries of a rule file. */
export function toUrlRules(
  learned: ReadonlyMap<string, LearnedRule>,
  kinds: readonly string[],
  given: UrlCanonicalizer,
): UrlRule[] {
  return [...learned.keys()].sort().flatMap((kind) => {
    const { names, example } = learned.get(kind) as LearnedRule;
    const exclude = exclusionsFor(kind, kinds);
    const urlPattern = { include: [kind], ...(exclude.length ? { exclude } : {}) };
    // A site's rule displaces the universal ones, so those that applied during the crawl are repeated for its pattern.
    const universal = URL.canParse(example) ? given.universalRulesFor(new URL(example)) : [];
    return [
      { order: 0, processor: 'queryRemoval', urlPattern, args: names },
      ...universal.map(({ processor, args }, index) => ({
        order: universal.length - index,
        processor,
        urlPattern,
        args: args ?? [],
      })),
    ];
  });
}

/** Replaces the file in one step, since several workers may save it. */
export function saveRules(file: string, rules: readonly UrlRule[]): void {
  const entries = rules.map((rule) => {
    const lines = Object.entries(rule).map(([key, value]) => `    "${key}": ${inOneLine(value)}`);
    return `\n  {\n${lines.join(',\n')}\n  }`;
  });
  const draft = `${file}.${randomUUID()}.tmp`;
  writing(file, () => {
    try {
      writeFileSync(draft, `[${entries.join(',')}\n]\n`);
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

function inOneLine(value: unknown): string {
  return JSON.stringify(value, null, 1)
    .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
    .replace(/\n */g, ' ');
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

function writing(file: string, work: () => void): void {
  try {
    work();
  } catch (cause) {
    throw new UsageError(`Cannot save the learned URL rules to ${file}: ${messageOf(cause)}.`, { cause });
  }
}
