import { compile, type Options } from 'css-select';
import { isTraversal, SelectorType, type Selector as Token } from 'css-what';
import { type AnyNode, type Element, isTag } from 'domhandler';
import * as domutils from 'domutils';
import { holdersIn } from './dom/displaced.ts';
import {
  ALL_NAMES,
  childrenPast,
  type ImpliedNames,
  isHidden,
  isImplied,
  namesSeenWith,
  parentPast,
  type Reading,
} from './dom/implied.ts';
import { PSEUDO_CLASSES } from './pseudo-classes.ts';

type Test = (element: Element) => boolean;

export const SCOPE: Token = { type: SelectorType.Pseudo, name: 'query-scope', data: null };

// Queries are synchronous, so compiled ones can share the state of the one that is running.
/** The node that the query started at. It sees nothing above it. */
let scope: AnyNode | null = null;
let reading: Reading = 'named';
let holders: ReadonlyMap<AnyNode, Element> | undefined;
/** The implied elements that the compound selector being tested sees. */
let seen: ImpliedNames = 0;
/** Lists of siblings by parent, for each value of `seen`. `:nth-child()` asks for them once for every sibling. */
let siblingLists: Map<AnyNode, AnyNode[]>[] = [];

export function searchFrom(root: AnyNode, how: Reading, search: () => void): void {
  holders = how === 'browser' ? undefined : holdersIn(root);
  scope = root;
  reading = how;
  try {
    search();
  } finally {
    scope = null;
    holders = undefined;
    if (siblingLists.length) siblingLists = [];
  }
}

const hides = (node: AnyNode) => isHidden(node, seen) && node !== scope;
const see = (names: ImpliedNames) => {
  seen = reading === 'named' ? names : reading === 'source' ? 0 : ALL_NAMES;
};

function elementAbove(node: AnyNode): Element | null {
  const { parent } = node;
  return parent && parent !== scope?.parent && isTag(parent) ? parent : null;
}

function getSiblings(node: AnyNode): AnyNode[] {
  const parent = parentPast(node, hides);
  if (!parent) return domutils.getSiblings(node);
  siblingLists[seen] ??= new Map();
  const lists = siblingLists[seen] as Map<AnyNode, AnyNode[]>;
  if (!lists.has(parent)) lists.set(parent, childrenPast(parent, hides));
  return lists.get(parent) as AnyNode[];
}

function prevElementSibling(element: AnyNode): Element | null {
  for (let node: AnyNode = element; ; ) {
    while (!node.prev && node.parent && hides(node.parent)) node = node.parent;
    if (!node.prev) return null;
    node = node.prev;
    while (hides(node) && (node as Element).lastChild) node = (node as Element).lastChild as AnyNode;
    if (isTag(node) && !hides(node)) return node;
  }
}

const options: Options<AnyNode, Element> = {
  adapter: {
    ...domutils,
    getParent: (node) => (node.parent === scope?.parent ? null : parentPast(node, hides)),
    getChildren: (node) => childrenPast(node, hides),
    getSiblings,
    prevElementSibling,
  },
  pseudos: {
    ...PSEUDO_CLASSES,
    'query-scope': (element) => element === scope || (!isTag(scope as AnyNode) && parentPast(element, hides) === scope),
  },
  relativeSelector: false,
  cacheResults: false,
};

function withNested(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token) =>
    token.type === SelectorType.Pseudo && Array.isArray(token.data) ? [token, ...withNested(token.data.flat())] : token,
  );
}

export function impliedNamesIn(tokens: readonly Token[]): ImpliedNames {
  return withNested(tokens).reduce(
    (names, token) => (token.type === SelectorType.Tag ? names | namesSeenWith(token.name.toLowerCase()) : names),
    0,
  );
}

/** Tags, classes and attributes match the same elements in every reading. */
export function dependsOnImplied(tokens: readonly Token[]): boolean {
  return tokens.some(({ type }) => type === SelectorType.Pseudo || type === SelectorType.Universal);
}

/**
 * css-select tests each compound selector, such as `tr.odd:first-child`. The combinators are followed here, because
 * each compound sees other implied elements: those that it names, and those that the compounds around it name.
 */
export function compileMatcher(tokens: readonly Token[], isXml: boolean): Test {
  let left: Test | undefined;
  let combinator: Token | undefined;
  let [allNames, parentNames, siblingNames] = [0, 0, 0];
  for (let start = 0; start < tokens.length; ) {
    let end = start;
    while (end < tokens.length && !isTraversal(tokens[end] as Token)) end++;
    const compound = tokens.slice(start, end);
    const own = impliedNamesIn(compound);
    if (combinator?.type === SelectorType.Child) [parentNames, siblingNames] = [siblingNames, 0];
    else if (combinator?.type === SelectorType.Descendant) [parentNames, siblingNames] = [allNames, 0];
    allNames |= own;
    siblingNames |= own;
    const names = parentNames | siblingNames;
    const isLast = end === tokens.length;
    const test = compile<AnyNode, Element>([compound], { ...options, xmlMode: isXml });
    const before = left && combinator && follow(combinator, left, names);
    left = (element) => {
      // What a query gives is never an implied element that it did not ask for.
      see(own);
      if (hides(element) || (isLast && isHidden(element, own) && element !== scope)) return false;
      see(names);
      return test(element) && (!before || before(element));
    };
    combinator = tokens[end];
    start = end + 1;
  }
  return left as Test;
}

function follow({ type }: Token, left: Test, names: ImpliedNames): Test {
  const previous = (element: Element) => {
    see(names);
    return prevElementSibling(element);
  };
  const someAlong = (step: (element: Element) => Element | null, goesOn: Test) => (element: Element) => {
    for (let other = step(element); other; other = step(other)) {
      if (left(other)) return true;
      if (!goesOn(other)) break;
    }
    return false;
  };
  const isHeld = (element: Element) => {
    const holder = element !== scope && holders?.get(element);
    return !!holder && left(holder);
  };
  const inAncestor = someAlong(elementAbove, () => true);
  const inParent = someAlong(elementAbove, (parent) => isImplied(parent) && reading !== 'browser');
  switch (type) {
    case SelectorType.Descendant:
      return (element) => {
        for (let one: Element | null = element; holders && one; one = elementAbove(one)) if (isHeld(one)) return true;
        return inAncestor(element);
      };
    case SelectorType.Child:
      return (element) => inParent(element) || isHeld(element);
    case SelectorType.Sibling:
      return someAlong(previous, () => true);
    case SelectorType.Adjacent:
      return someAlong(previous, () => false);
    case SelectorType.Parent:
      return (element) => childrenPast(element, isImplied).some((child) => isTag(child) && left(child));
    default:
      throw new Error('the column combinator is not supported');
  }
}
