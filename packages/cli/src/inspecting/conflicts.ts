import { compete, type Rule, type RuleMatch, type RulesRegistry } from '@crawlee-poet/core';
import { sampleOf } from './patterns.ts';

/** Two rules for one purpose that only their order of registration tells apart, at the URLs of a pattern. */
export interface Conflict {
  winner: Rule;
  loser: Rule;
  pattern: string;
}

/** Tries a URL of every pattern. So it misses two patterns that overlap only in part, such as `/a*` and `/*b`. */
export function conflictsIn(registry: RulesRegistry): Conflict[] {
  const patterns = new Set([...registry].flatMap(({ include }) => (include.length ? include : [''])));
  const found = new Map<string, Conflict>();
  for (const pattern of patterns) {
    const matches = registry.matches(sampleOf(pattern));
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
