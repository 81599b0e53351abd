import type { AnyNode } from 'domhandler';
import { messageOf, UsageError } from '../../errors.ts';
import { hasImplied, type Reading } from '../dom/implied.ts';
import { PageTooLargeError, RESULT_LIMIT } from '../lazy/limits.ts';
import { compile } from './compile.ts';
import { Evaluation } from './evaluation.ts';
import { indexAround } from './node-index.ts';
import type { Compiled } from './steps.ts';
import { parseXPath } from './syntax.ts';

export interface XPathOptions {
  /** Prefixes for XML namespaces. Those that the document declares need no entry. */
  namespaces?: Record<string, string>;
  /** Every other key is a variable: `xpath('//a[@id=$id]', { id })`. Its value is never read as XPath. */
  [variable: string]: string | number | boolean | Record<string, string> | undefined;
}

interface Query {
  evaluate: Compiled;
  /** The readings that could find something where the usual one finds nothing. */
  otherReadings: Reading[];
}

const MAX_KEPT_QUERIES = 5000;
const queries = new Map<string, Query>();

/** A name that can be implied, inside a predicate: `//table[not(tbody)]`. */
const TESTS_FOR_IMPLIED = /\[.*\b(?:html|head|body|tbody|tr|colgroup)\b/s;
/** A step that any element passes, other than after `//`: the second of `table/*`, or `..`. */
const HAS_WILDCARD = /(?<!\/\/|@)\*|\.\.|node\(/;

function queryFor(source: string): Query {
  let query = queries.get(source);
  if (query) return query;
  query = { evaluate: compile(parseXPath(source)), otherReadings: [] };
  if (TESTS_FOR_IMPLIED.test(source)) query.otherReadings.push('source');
  if (HAS_WILDCARD.test(source)) query.otherReadings.push('browser');
  if (queries.size >= MAX_KEPT_QUERIES) queries.clear();
  queries.set(source, query);
  return query;
}

export function selectXPath(
  node: AnyNode,
  source: string,
  isXml: boolean,
  { namespaces, ...variables }: XPathOptions,
): (AnyNode | string | number | boolean)[] {
  const [index, row] = indexAround(node, isXml);
  const select = ({ evaluate }: Query, reading: Reading) => {
    const run = new Evaluation(index, isXml, reading, variables, namespaces);
    const value = evaluate(run, row, 1, 1);
    if (typeof value !== 'object') return [value];
    RESULT_LIMIT.check(value.length);
    // What a query gives is never an implied element that it did not ask for.
    const nodes = reading === 'browser' ? value.filter((one) => !run.isRow(one) || !run.isImplied(one)) : value;
    return nodes.map((one) => run.resultOf(one));
  };
  try {
    const query = queryFor(source);
    let found = select(query, 'named');
    for (const reading of query.otherReadings) if (!found.length && hasImplied(node)) found = select(query, reading);
    return found;
  } catch (cause) {
    if (cause instanceof PageTooLargeError) throw cause;
    throw new UsageError(`Bad XPath ${JSON.stringify(source)}: ${messageOf(cause)}`);
  }
}
