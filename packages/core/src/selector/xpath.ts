import { createRequire } from 'node:module';
import type { AnyNode } from 'domhandler';
import { messageOf, UsageError } from '../errors.ts';
import { ViewNode, viewAround } from './dom-view.ts';

export interface XPathOptions {
  /** Prefixes for XML namespaces. Those that the document declares need no entry. */
  namespaces?: Record<string, string>;
  /** Every other key is a variable: `xpath('//a[@id=$id]', { id })`. Its value is never read as XPath. */
  [variable: string]: string | number | boolean | Record<string, string> | undefined;
}

/** The parts of the library's `parse` API that are used here; it ships no types for it. */
interface Value {
  stringValue(): string;
  toArray?(): ViewNode[];
  str?: string;
  num?: number;
  b?: boolean;
}
interface Expression {
  evaluate(options: object): Value;
}
type XPathFunction = (context: { contextNode: ViewNode }, ...values: Value[]) => unknown;

const EXSLT = { re: 'http://exslt.org/regular-expressions', set: 'http://exslt.org/sets' };
const nodes = (value?: Value): ViewNode[] => value?.toArray?.() ?? [];
const regex = (pattern?: Value, flags?: Value) => new RegExp(pattern?.stringValue() ?? '', flags?.stringValue());

/** The extensions that parsel users know, by namespace and name. */
const FUNCTIONS: Record<string, XPathFunction> = {
  ' has-class': ({ contextNode }, ...names) => {
    const classes = contextNode.getAttribute('class')?.split(/\s+/) ?? [];
    return names.every((name) => classes.includes(name.stringValue()));
  },
  [`${EXSLT.re} test`]: (_, text, pattern, flags) => regex(pattern, flags).test(text?.stringValue() ?? ''),
  [`${EXSLT.re} replace`]: (_, text, pattern, flags, replacement) =>
    (text?.stringValue() ?? '').replace(regex(pattern, flags), () => replacement?.stringValue() ?? ''),
  [`${EXSLT.set} difference`]: (_, all, some) => keep(nodes(all), nodes(some), false),
  [`${EXSLT.set} intersection`]: (_, all, some) => keep(nodes(all), nodes(some), true),
};

function keep(all: ViewNode[], some: ViewNode[], shared: boolean): ViewNode[] {
  const others = new Set(some);
  return all.filter((node) => others.has(node) === shared);
}

const MAX_KEPT_QUERIES = 5000;
const parsed = new Map<string, Expression>();
let library: { parse(query: string): Expression } | undefined;

function expressionFor(query: string): Expression {
  library ??= createRequire(import.meta.url)('xpath') as { parse(query: string): Expression };
  const expression = parsed.get(query) ?? library.parse(query);
  if (parsed.size >= MAX_KEPT_QUERIES) parsed.clear();
  parsed.set(query, expression);
  return expression;
}

export function selectXPath(
  node: AnyNode,
  query: string,
  isXml: boolean,
  { namespaces, ...variables }: XPathOptions,
): (AnyNode | string | number | boolean)[] {
  const view = viewAround(node, isXml);
  try {
    const value = expressionFor(query).evaluate({
      node: view.of(node),
      variables: (name: string) => (Object.hasOwn(variables, name) ? variables[name] : undefined),
      namespaces: { ...EXSLT, ...view.prefixes, ...namespaces },
      functions: (name: string, namespace?: string) => FUNCTIONS[`${namespace ?? ''} ${name}`],
      allowAnyNamespaceForNoPrefix: true,
    });
    return value.toArray ? value.toArray().map(sourceOf) : [value.str ?? value.num ?? value.b ?? ''];
  } catch (cause) {
    throw new UsageError(`Bad XPath ${JSON.stringify(query)}: ${messageOf(cause)}`);
  }
}

function sourceOf(view: ViewNode): AnyNode | string {
  const isTextual = !(view instanceof ViewNode) || !view.source || view.nodeName === '#text';
  return isTextual ? (view.nodeValue ?? '') : (view.source as AnyNode);
}
