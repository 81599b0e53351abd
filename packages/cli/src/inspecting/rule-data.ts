import { relative, sep } from 'node:path';
import type { Rule } from '@crawlee-poet/core';

/** A rule in `--json` output. Keys may be added, and none may change. */
export interface RuleData {
  page: string;
  insteadOf: string | null;
  returns: string | null;
  /** `[""]` for a universal rule. */
  include: readonly string[];
  exclude: readonly string[];
  priority: number;
  /** From the current folder, with `/` on every system. */
  source: string | null;
}

export function ruleData({ use, insteadOf, toReturn, include, exclude, priority, source }: Rule): RuleData {
  return {
    page: use.name,
    insteadOf: insteadOf?.name ?? null,
    returns: toReturn?.name ?? null,
    include: include.length ? include : [''],
    exclude,
    priority,
    source: source && relative('.', source).replaceAll(sep, '/'),
  };
}

export function patternText(pattern: string): string {
  return pattern || '(every URL)';
}
