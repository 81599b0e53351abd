import { UsageError } from '../errors.ts';
import type { PatternsInit } from '../matcher/url-matcher.ts';
import { isPlainObject } from '../text/stable-json.ts';
import { didYouMean } from '../text/suggest.ts';

/** One entry of a rule file. */
export interface UrlRule {
  /** `queryRemoval`, `queryRemovalExcept`, `subpathRemoval`, `normalizer`, or the name of your own. */
  processor: string;
  args?: readonly unknown[] | null;
  urlPattern: PatternsInit;
  /** Of two rules with the same priority and equally specific patterns, the higher applies first. Default 0. */
  order?: number;
}

/** A rule that is not validated yet, with its file and line for error messages. */
export interface PlacedRule {
  rule: unknown;
  place: string;
}

type Shape = Record<string, [expected: string, isRight: (value: unknown) => boolean]>;

const optional = (isRight: (value: unknown) => boolean) => (value: unknown) => value === undefined || isRight(value);
const isPatterns = (value: unknown) => [value].flat().every((pattern) => typeof pattern === 'string');

const RULE: Shape = {
  processor: ['a name, such as "queryRemoval"', (value) => typeof value === 'string'],
  args: ['a list', (value) => value == null || Array.isArray(value)],
  urlPattern: ['an object, such as { "include": ["shop.example"] }', isPlainObject],
  order: ['a number', optional(Number.isFinite)],
};

const PATTERN: Shape = {
  include: ['a list of URL patterns, where "" is every URL', isPatterns],
  exclude: ['a list of URL patterns', optional(isPatterns)],
  priority: ['a number', optional(Number.isFinite)],
};

export function checkRule(rule: unknown): asserts rule is UrlRule {
  if (!isPlainObject(rule)) throw new UsageError(`A rule must be an object, not ${JSON.stringify(rule)}.`);
  checkShape(rule, RULE);
  checkShape(rule.urlPattern as Record<string, unknown>, PATTERN);
}

/** A mistyped key is refused, since a rule without its `args` or `exclude` would take different pages for one. */
function checkShape(object: Record<string, unknown>, shape: Shape): void {
  const unknown = Object.keys(object).find((key) => !Object.hasOwn(shape, key));
  if (unknown !== undefined) {
    const known = Object.keys(shape);
    throw new UsageError(`There is no key "${unknown}".${didYouMean(unknown, known) || ` Use ${known.join(', ')}.`}`);
  }
  for (const [key, [expected, isRight]] of Object.entries(shape)) {
    if (isRight(object[key])) continue;
    const found = object[key] === undefined ? 'is missing' : `is ${JSON.stringify(object[key])}`;
    throw new UsageError(`"${key}" ${found}. It must be ${expected}.`);
  }
}
