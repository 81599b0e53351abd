import { isTraversal, parse, SelectorType, type Selector as Token } from 'css-what';
import { type AnyNode, type Element, isTag, isText } from 'domhandler';
import { messageOf, UsageError } from '../errors.ts';
import { compileMatcher, dependsOnImplied, SCOPE, searchFrom } from './css-matcher.ts';
import { displacedFrom } from './dom/displaced.ts';
import { hasImplied, isImplied, type Reading } from './dom/implied.ts';
import { oneAttributeOf, walk } from './dom/tree.ts';
import { RESULT_LIMIT } from './lazy/limits.ts';
import { IMPLIED, START } from './lazy/outline.ts';
import { type Prefilter, sieveFor, sift } from './lazy/prefilter.ts';
import { compileRowTest, type RowTest } from './lazy/row-test.ts';
import { LazyNode, type LazyTree } from './lazy/tree.ts';

/** One comma-separated part of a query. */
interface Group {
  test: (element: Element) => boolean;
  testRow: RowTest | undefined;
  sieve: Prefilter;
  /** What is taken from a matching element. */
  take: 'element' | 'text' | { attribute: string };
  /** A bare `::text`, which also takes text that stands in no element. */
  anywhere?: boolean;
  /** Whether another `Reading` could match where the usual one does not. */
  isAmbiguous: boolean;
  usesScope: boolean;
}

const MAX_KEPT_QUERIES = 5000;
const ANY: Token = { type: SelectorType.Universal, namespace: null };
const DESCENDANT: Token = { type: SelectorType.Descendant };

const compiled = { html: new Map<string, Group[]>(), xml: new Map<string, Group[]>() };

/** The elements, text and attribute values that a query selects at or below a node, in document order. */
export function selectCss(root: AnyNode, query: string, isXml: boolean): (AnyNode | string)[] {
  const groups = groupsFor(query, isXml);
  const found = search(root, groups, 'named');
  // From a head or a form, what was written inside it is searched too.
  for (const element of displacedFrom(root)) {
    const anywhere = groups.filter(({ usesScope }) => !usesScope);
    for (const one of search(element, anywhere, 'named')) found.push(one);
  }
  if (found.length || !groups.some(({ isAmbiguous }) => isAmbiguous) || !hasImplied(root)) return found;
  const inSource = search(root, groups, 'source');
  return inSource.length ? inSource : search(root, groups, 'browser');
}

function search(root: AnyNode, groups: Group[], reading: Reading): (AnyNode | string)[] {
  const found: (AnyNode | string)[] = [];
  const [only, other] = groups;
  const place = only?.testRow && !other && LazyNode.placeOf(root);
  searchFrom(root, reading, () => (place ? searchRows(...place, only, found) : searchNodes(root, groups, found)));
  RESULT_LIMIT.check(found.length);
  return found;
}

/** Makes only the nodes that it gives, and none for `::attr()`. */
function searchRows(tree: LazyTree, root: number, group: Group, found: (AnyNode | string)[]): void {
  const { sieve, take, test, testRow } = group;
  const rows: number[] = [];
  sift(tree, root, sieve, rows);
  for (const row of rows) {
    // Whether an implied element is seen depends on the query.
    if (!(tree.cell(row, START) === IMPLIED ? test(tree.node(row) as Element) : testRow?.(tree, row))) continue;
    const value = typeof take === 'string' ? tree.node(row) : tree.attribute(row, take.attribute);
    if (value !== null) RESULT_LIMIT.check(found.push(value));
  }
}

function searchNodes(root: AnyNode, groups: Group[], found: (AnyNode | string)[]): void {
  const texts = groups.filter(({ take }) => take === 'text');
  const others = groups.filter(({ take }) => take !== 'text');
  visitCandidates(root, groups, (node) => {
    if (isTag(node)) takeFrom(node, others, found);
    else if (texts.length && isText(node) && texts.some((group) => takesTextOf(node, group))) found.push(node.data);
  });
}

/**
 * Visits, in document order, every node that may match some part of the query. With an outline, most other nodes are
 * never created.
 */
function visitCandidates(root: AnyNode, groups: Group[], visit: (node: AnyNode) => void): void {
  const place = LazyNode.placeOf(root);
  if (!place || groups.some(({ anywhere }) => anywhere)) {
    walk(root, visit);
    return;
  }
  const [tree, row] = place;
  const rows: number[] = [];
  for (const { sieve, take } of groups) {
    const found = take === 'text' ? [] : rows;
    sift(tree, row, sieve, found);
    if (take === 'text') for (const holder of found) tree.addTextRows(holder, rows);
  }
  if (groups.length > 1 || groups[0]?.take === 'text') rows.sort((a, b) => a - b);
  for (const [index, candidate] of rows.entries()) if (candidate !== rows[index - 1]) visit(tree.node(candidate));
}

function takeFrom(element: Element, groups: Group[], found: (AnyNode | string)[]): void {
  let taken: string[] | undefined;
  for (const { test, take } of groups) {
    const what = typeof take === 'string' ? '' : take.attribute;
    if (taken?.includes(what) || !test(element)) continue;
    const value = what ? oneAttributeOf(element, what) : element;
    if (value !== null) found.push(value);
    taken = [...(taken ?? []), what];
  }
}

function takesTextOf(text: AnyNode, { test, anywhere }: Group): boolean {
  if (anywhere) return true;
  let holder = text.parent?.type === 'cdata' ? text.parent.parent : text.parent;
  for (; holder && isTag(holder); holder = holder.parent) {
    if (test(holder)) return true;
    if (!isImplied(holder)) break;
  }
  return false;
}

function groupsFor(query: string, isXml: boolean): Group[] {
  const kept = isXml ? compiled.xml : compiled.html;
  let groups = kept.get(query);
  if (groups) return groups;
  try {
    groups = parse(query).flatMap((tokens) => compileGroup(tokens, isXml));
    if (!groups.length) throw new Error('it is empty');
  } catch (cause) {
    throw new UsageError(`Bad CSS selector ${JSON.stringify(query)}: ${messageOf(cause)}`);
  }
  if (kept.size >= MAX_KEPT_QUERIES) kept.clear();
  kept.set(query, groups);
  return groups;
}

function compileGroup(written: Token[], isXml: boolean): Group[] {
  const tokens = written.map((token) => normalise(token, isXml));
  if (tokens[0] && isTraversal(tokens[0])) tokens.unshift(SCOPE);
  const take = takePseudoElement(tokens, isXml);
  if (tokens.some(({ type }) => type === SelectorType.PseudoElement)) {
    throw new Error('::text and ::attr() must come last');
  }
  const endsOpen = !tokens.length || isTraversal(tokens.at(-1) as Token);
  if (endsOpen && take === 'element') throw new Error('it ends with a combinator');
  if (endsOpen) tokens.push(ANY);
  const group = (selector: Token[]): Group => ({
    sieve: sieveFor(selector),
    usesScope: selector.includes(SCOPE),
    isAmbiguous: dependsOnImplied(selector),
    test: compileMatcher(selector, isXml),
    testRow: isXml || take === 'text' ? undefined : compileRowTest(selector),
    take,
  });
  if (take === 'element' || tokens.at(-1)?.type !== SelectorType.Universal) return [group(tokens)];
  if (tokens.length === 1) return [{ ...group(tokens), anywhere: true }];
  // `p ::text` and `p *::text` cover p itself as well as what is inside it.
  return tokens.at(-2)?.type === DESCENDANT.type ? [group(tokens.slice(0, -2)), group(tokens)] : [group(tokens)];
}

function normalise(token: Token, isXml: boolean): Token {
  if (token.type === SelectorType.Pseudo && token.name === 'scope') return SCOPE;
  if (isXml && token.type === SelectorType.Tag && token.namespace) {
    return { ...token, name: `${token.namespace}:${token.name}`, namespace: null };
  }
  return token;
}

function takePseudoElement(tokens: Token[], isXml: boolean): Group['take'] {
  const last = tokens.at(-1);
  if (last?.type !== SelectorType.PseudoElement) return 'element';
  tokens.pop();
  if (last.name === 'text' && last.data === null) return 'text';
  const attribute = last.name === 'attr' && last.data?.trim().replace(/^(["'])(.*)\1$/, '$2');
  if (attribute) return { attribute: isXml ? attribute : attribute.toLowerCase() };
  throw new Error('the only pseudo-elements are ::text and ::attr(name)');
}
