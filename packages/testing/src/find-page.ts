import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { defaultRegistry, genericRegistry, type Rule, RulesRegistry, type Type, UsageError } from '@crawlee-poet/core';
import type { Recording } from './fixture.ts';

export interface PageSources {
  /** Imports one of the user's files. */
  load(file: string): Promise<object>;
  /** Files to take the pages from, before those that a fixture remembers. */
  files?: readonly string[];
}

export interface FoundPage {
  page: Type;
  /** The rules that choose the pages that it builds on. */
  registry: RulesRegistry;
}

/** Finds today's class for the page of a fixture. */
export async function findPage(recording: Recording, { load, files = [] }: PageSources): Promise<FoundPage> {
  const { page, sources } = recording;
  const remembered = sources.filter((file) => existsSync(file));
  const exported: unknown[] = [];
  for (const group of [files, remembered]) {
    for (const file of group) exported.push(...Object.values(await load(file)));
    const isInGroup = ({ source }: Rule) => !!source && group.includes(resolve(source));
    const found = byName(recording, exported, isInGroup) ?? renamed(recording, exported, isInGroup);
    if (found) return found;
  }
  const found = byName(recording, exported, () => true);
  if (found) return found;
  const [gone] = sources.filter((file) => !remembered.includes(file));
  const why = gone ? `${relative('.', gone)} is gone` : 'no rule names it, and none of its files exports it';
  throw new UsageError(
    `Cannot find the page ${page}: ${why}. Name its file with --pages, or correct "sources" in fixture.json.`,
  );
}

function byName(recording: Recording, exported: unknown[], counts: (rule: Rule) => boolean): FoundPage | undefined {
  const { page: name, item, request, sources } = recording;
  const isNamed = (rule: Rule) => rule.use.name === name && counts(rule);
  const ruled = bestRule(request.url, exported, isNamed);
  if (ruled) return ruled;
  const stray = registries(exported).flatMap((registry) => registry.getRules().filter(isNamed))[0]?.use;
  // A crawl would now use another page without a word, which is just what a test should tell.
  if (stray && item) throw new UsageError(`No rule of ${name} matches ${request.url} any more. Check its patterns.`);
  const generic = sources.length ? [] : genericRegistry.getRules().map(({ use }) => use);
  const page = stray ?? [...exported, ...generic].find((one) => typeof one === 'function' && one.name === name);
  return page ? { page: page as Type, registry: defaultRegistry } : undefined;
}

/** A page that has a new name still serves the same item at the same URL. */
function renamed(recording: Recording, exported: unknown[], counts: (rule: Rule) => boolean): FoundPage | undefined {
  const { item, request } = recording;
  return item ? bestRule(request.url, exported, (rule) => rule.toReturn?.name === item && counts(rule)) : undefined;
}

function bestRule(url: string, exported: unknown[], fits: (rule: Rule) => boolean): FoundPage | undefined {
  for (const registry of registries(exported)) {
    const match = registry.matches(url).find(({ rule }) => fits(rule));
    if (match) return { page: match.rule.use, registry };
  }
  return undefined;
}

function registries(exported: unknown[]): RulesRegistry[] {
  return [...exported.filter((value) => value instanceof RulesRegistry), ...RulesRegistry.all.values()];
}
