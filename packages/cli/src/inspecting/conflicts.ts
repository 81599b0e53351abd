import { compete, type Rule, type RuleMatch, type RulesRegistry } from '@crawlee-poet/core';
import { overlapsOf } from './overlap.ts';
import { sampleOf } from './patterns.ts';

/** Two rules for one purpose that only their order of registration tells apart, at the URLs of a pattern. */
export interface Conflict {
  winner: Rule;
  loser: Rule;
  pattern: string;
}

/** Tries a URL of every pattern, and one wherever two of them meet. */
export function conflictsIn(registry: RulesRegistry): Conflict[] {
  const patterns = new Set([...registry].flatMap(({ include }) => (include.length ? include : [''])));
  const found = new Map<string, Conflict>();
  for (const url of [...overlapsOf(patterns), ...[...patterns].map(sampleOf)]) {
    const matches = registry.matches(url);
    for (const [index, first] of matches.entries()) {
      for (const second of matches.slice(index + 1)) {
        if (rankOf(first) !== rankOf(second) || !compete(first.rule, second.rule)) continue;
        found.set(`${first.id} ${second.id}`, { winner: first.rule, loser: second.rule, pattern: first.pattern });
      }
    }
  }
  return [...found.values()];
}

/** A universal rule has no specificity, so it equals no other kind. */
function rankOf({ priority, specificity }: RuleMatch): string {
  return `${priority} ${specificity}`;
}
