// A query is one way to read a field. This file runs one just as the code that `writing/code.ts` makes of it would.
import {
  collapseSpaces,
  entry,
  isTextOrNumber,
  type Processor,
  parsePrice,
  Selector,
  type SelectorList,
  selectionOf,
  shownTextOf,
} from '@crawlee-poet/core';
import { StructuredData } from '@crawlee-poet/generic';
import { type Element, isTag } from 'domhandler';
import type { PageIndex, Scope } from '../locating/page-index.ts';

/** `state` is a JMESPath query on the JSON that the page's scripts assign to variables. */
export interface Step {
  method: 'css' | 'xpath' | 'jmespath' | 'state';
  query: string;
}

export interface Query {
  steps: Step[];
  /** Take `.text()`, which puts no space where a line breaks. */
  isText?: boolean;
  /** Take the first group of this regular expression from the text. */
  pattern?: string;
  /** Take the number in the text, with a dot for decimals. */
  isAmount?: boolean;
  /** Make a list by splitting the text here. */
  split?: string;
  /** Of the parts of a split text, keep each only once. */
  isUnique?: boolean;
  /** Make one text by joining all the matches with this. */
  join?: string;
}

export interface Candidate {
  query: Query;
  cost: number;
}

/** The field that a query is for. */
export interface Field {
  name: string;
  isList: boolean;
  /** Whether its texts are links, which are made absolute. */
  isLink?: boolean;
  /** The page object's processors for it. They get what the query gives. */
  processors?: readonly Processor[];
  /** Whether the query must end in a selection, since other code goes on from there. */
  needs?: 'selection' | 'elements';
}

export const css = (query: string): Step => ({ method: 'css', query });

/** Whether a query gives a selection, not text. */
export function isSelection({ isText, pattern, isAmount, split, join }: Query): boolean {
  return !(isText || pattern || isAmount || split || join);
}

const selections = new WeakMap<object, Map<string, SelectorList>>();
const states = new WeakMap<PageIndex, Selector>();

export function select(steps: readonly Step[], { page, root }: Scope): SelectorList {
  if (!selections.has(root ?? page)) selections.set(root ?? page, new Map());
  return entry(selections.get(root ?? page) as Map<string, SelectorList>, JSON.stringify(steps), () => {
    let found: Selector | SelectorList = root ? Selector.fromNode(root) : page.response.selector;
    for (const { method, query } of steps) {
      found = method === 'state' ? stateOf(page).jmespath(query) : found[method](query);
    }
    return found as SelectorList;
  });
}

function stateOf(page: PageIndex): Selector {
  if (!states.has(page)) states.set(page, Selector.fromValue(new StructuredData(page.reader.response).state));
  return states.get(page) as Selector;
}

/** The elements that a query reads, also where it takes only their text or an attribute. */
export function elementsOf({ steps }: Query, scope: Scope): Element[] {
  const bare = steps
    .filter(({ method }) => method === 'css' || method === 'xpath')
    .map(({ method, query }) => ({
      method,
      query:
        method === 'css'
          ? query.replace(/\s*::text/g, '').replace(/::attr\(([\w-]+)\)/g, '[$1]') || '*'
          : query.replace(/\/+(?:@[\w-]+|(?:[\w-]+::)?text\(\)(?:\[.*\])?)$/, ''),
    }));
  if (!bare.length || bare.some(({ query }) => !query)) return [];
  return select(bare, scope).flatMap(({ node }) => (node && isTag(node) ? [node] : []));
}

/** The texts that a field would have with this query: none, one, or the entries of a list. */
export function read(query: Query, scope: Scope, field: Field): string[] {
  let value = rawValue(query, scope, field.isList);
  try {
    for (const processor of field.processors ?? []) value = processor(value ?? null, scope.page.reader);
  } catch {
    return [];
  }
  const selection = selectionOf(value);
  const texts = selection ? shownTexts(selection, scope.page, field.isList) : textsIn(value);
  return field.isLink ? texts.map((link) => scope.page.response.urljoin(link)) : texts;
}

function rawValue(query: Query, scope: Scope, isList: boolean): unknown {
  const found = select(query.steps, scope);
  if (isSelection(query)) return found;
  const { pattern, isAmount, split, isUnique, join } = query;
  if (split) {
    const parts = found.flatMap((one) => one.text().split(split)).map((text) => text.trim());
    return isUnique ? [...new Set(parts)] : parts;
  }
  if (join) return found.map((one) => one.text()).join(join);
  const convert = (text: string) => (isAmount ? parsePrice(text).amount : pattern ? text.match(pattern)?.[1] : text);
  return isList ? found.map((one) => convert(one.text())) : convert(found.text() ?? '');
}

function shownTexts(selection: readonly Selector[], page: PageIndex, isList: boolean): string[] {
  const textOf = (one: Selector) => (one.node ? page.textOf(one.node) : shownTextOf(one));
  if (isList) return selection.flatMap(entriesOf).flatMap((one) => textOf(one) || []);
  const first = selection.find((one) => one.node || one.text());
  return [(first && textOf(first)) || []].flat();
}

/** As in a page object, an HTML list stands for its items. */
function entriesOf(selector: Selector): Selector[] {
  const { node } = selector;
  const items = node && isTag(node) && /^[ou]l$/.test(node.name) ? selector.css(':scope > li') : [];
  return items.length ? items : [selector];
}

/** The parts of an item's components that stand for them: an image's `url`, a brand's `name`. */
const MAIN_PARTS = ['url', 'name', 'value', 'ratingValue'];

/** The texts in a field's value. */
export function textsIn(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(textsIn);
  if (value == null) return [];
  if (typeof value !== 'object' || isTextOrNumber(value)) return [collapseSpaces(String(value)) || []].flat();
  // An author has a `url` too, but is known by name.
  const parts = 'nameRaw' in value ? ['name'] : MAIN_PARTS;
  return textsIn(parts.map((name) => Reflect.get(value, name)).find((part) => part != null));
}
