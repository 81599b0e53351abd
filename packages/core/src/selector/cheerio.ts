import { createRequire } from 'node:module';
import type { Cheerio, CheerioAPI } from 'cheerio';
import { parse } from 'css-what';
import { type AnyNode, type ChildNode, isTag, type ParentNode } from 'domhandler';
import { uniqueSort } from 'domutils';
import { UsageError } from '../errors.ts';
import { impliedNamesIn } from './css-matcher.ts';
import { asWritten, childrenPast, hasImplied, isHidden, isImplied, parentPast } from './dom/implied.ts';
import { walk } from './dom/tree.ts';
import { distrustOutline } from './lazy/tree.ts';
import { PSEUDO_CLASSES } from './pseudo-classes.ts';
import type { Selector } from './selector.ts';
import { forgetIndex } from './xpath/node-index.ts';

type Selection = Cheerio<AnyNode>;
type Method = (this: Selection, ...values: unknown[]) => unknown;
type Wrapper = (selection: Selection, original: (on?: Selection) => Selection, first: unknown) => unknown;

/** The methods that can add, move or remove nodes. */
const EDITS =
  `after append appendTo before empty html insertAfter insertBefore prepend prependTo remove replaceWith text
  unwrap wrap wrapAll wrapInner`.split(/\s+/);

/** Cheerio is loaded on first use, and its slim build at that: the tree exists, so it needs no parser of its own. */
export function loadCheerio({ node, isXml }: Selector): CheerioAPI {
  if (!node) throw new UsageError('Cheerio needs markup, and this selector holds a plain value.');
  distrustOutline(node);
  const { load }: typeof import('cheerio/slim') = createRequire(import.meta.url)('cheerio/slim');
  const $ = load(node, { xml: { xmlMode: isXml, encodeEntities: 'utf8' }, pseudos: PSEUDO_CLASSES }) as CheerioAPI;
  for (const name of EDITS) {
    wrap($, name, (_, original, first) => {
      if (first !== undefined || (name !== 'html' && name !== 'text')) forgetIndex(node);
      return original();
    });
  }
  if (hasImplied(node)) for (const [name, wrapper] of Object.entries(pastImplied($))) wrap($, name, wrapper);
  return $;
}

/** Each `$` has a prototype of its own, which is where Cheerio's plugins go. */
function wrap($: CheerioAPI, name: string, wrapper: Wrapper): void {
  const methods = $.prototype as Record<string, Method>;
  const method = methods[name] as Method;
  methods[name] = function (this: Selection, ...values) {
    return wrapper(this, (on) => method.apply(on ?? this, values) as Selection, values[0]);
  };
}

/** As in `css()`, an implied element is seen only by a selector that names it. */
function pastImplied($: CheerioAPI): Record<string, Wrapper> {
  const select = (from: Selection, nodes: AnyNode[]) => Object.assign($(nodes), { prevObject: from });
  const step =
    (next: (node: AnyNode, hides: (node: AnyNode) => boolean) => (AnyNode | null)[]): Wrapper =>
    (selection, _, filter) => {
      const hides = hiddenFrom(filter);
      const nodes = selection.toArray().flatMap((node) => next(node, hides));
      const elements = [...new Set(nodes)].filter((node) => !!node && isTag(node));
      return select(
        selection,
        filter
          ? $(elements)
              .filter(filter as string)
              .toArray()
          : elements,
      );
    };
  // While Cheerio searches, it must see the tree as it is.
  let isSearching = false;
  const children = step(childrenPast);
  const written = (selection: Selection) => $(selection.toArray().map(asWritten));
  return {
    parent: step((node, hides) => [parentPast(node, hides)]),
    children: (selection, original, filter) => (isSearching ? original() : children(selection, original, filter)),
    parents: (selection, original, filter) => {
      const hides = hiddenFrom(filter);
      return select(
        selection,
        original()
          .toArray()
          .filter((node) => !hides(node)),
      );
    },
    contents: (selection) =>
      select(
        selection,
        selection.toArray().flatMap((node) => childrenPast(node, isImplied)),
      ),
    html: (selection, original, content) => (content === undefined ? original(written(selection.first())) : original()),
    toString: (selection: Selection, original: Parameters<Wrapper>[1]) => {
      // `$.html()` writes the children of the document.
      const nodes = selection
        .toArray()
        .flatMap((node) => (isImplied(node) && node.parent?.type === 'root' ? childrenPast(node, isImplied) : node));
      return original(written($(nodes)));
    },
    find: (selection, original, query) => {
      if (typeof query !== 'string' || !/[>+~:*]/.test(query)) return original();
      isSearching = true;
      try {
        return select(
          selection,
          findInEveryReading(selection.toArray(), query, () => original().toArray()),
        );
      } finally {
        isSearching = false;
      }
    },
  };
}

function hiddenFrom(query: unknown): (node: AnyNode) => boolean {
  const names = typeof query === 'string' ? impliedNamesIn(parse(query).flat()) : 0;
  return (node) => isHidden(node, names);
}

function findInEveryReading(roots: AnyNode[], query: string, find: () => AnyNode[]): AnyNode[] {
  const implied = new Set<AnyNode>();
  for (const root of roots) walk(root, (node) => node === root || !isImplied(node) || implied.add(node));
  if (!implied.size) return find();
  const hides = hiddenFrom(query);
  const unnamed = new Set([...implied].filter(hides));
  const inSource = whileDetached(implied, find);
  const inNamed = unnamed.size < implied.size ? whileDetached(unnamed, find) : [];
  if (inSource.length && inNamed.length) return uniqueSort([...new Set([...inSource, ...inNamed])]);
  if (inSource.length || inNamed.length) return inSource.length ? inSource : inNamed;
  return find().filter((node) => !hides(node));
}

/** Cheerio takes no adapter for its tree, so elements are hidden by putting their children in their place for a moment. */
function whileDetached<T>(hidden: ReadonlySet<AnyNode>, run: () => T): T {
  const hides = (node: AnyNode) => hidden.has(node);
  const parents = new Set([...hidden].map((node) => parentPast(node, hides) as ParentNode));
  const before = [...parents, ...(hidden as Set<ParentNode>)].map((parent) => [parent, parent.children] as const);
  for (const parent of parents) link(parent, childrenPast(parent, hides));
  try {
    return run();
  } finally {
    for (const [parent, children] of before) link(parent, children);
  }
}

function link(parent: ParentNode, children: ChildNode[]): void {
  parent.children = children;
  for (const [index, child] of children.entries()) {
    child.parent = parent;
    child.prev = children[index - 1] ?? null;
    child.next = children[index + 1] ?? null;
  }
}
