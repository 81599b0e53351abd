import { entry, isPlainObject, isTextOrNumber, parseJson, textOf } from '@crawlee-poet/core';
import { StructuredData } from '@crawlee-poet/generic';
import type { Element } from 'domhandler';
import type { PageIndex } from './page-index.ts';

const MAX_DEPTH = 14;

/** A text or a number in a page's embedded JSON. */
export interface JsonLeaf {
  /** The script or the attribute's element. Absent for state that a script assigns to a variable. */
  element?: Element;
  attribute?: string;
  text: string;
  /** The keys and indexes that lead to it. */
  path: JsonStep[];
}

/** An entry of an array has its `@type`, if it has one. */
type JsonStep = string | { index: number; type?: string };

const known = new WeakMap<PageIndex, JsonLeaf[]>();

export function jsonLeavesOf(page: PageIndex): JsonLeaf[] {
  if (!known.has(page)) known.set(page, [...findLeaves(page)]);
  return known.get(page) as JsonLeaf[];
}

function* findLeaves(page: PageIndex): Generator<JsonLeaf> {
  let hasCode = false;
  for (const { node: element } of page.elements) {
    if (element.name === 'script') {
      if (/json/i.test(element.attribs.type ?? '')) yield* leavesIn(parsed(textOf(element)), [], { element });
      else hasCode ||= element.children.length > 0;
    }
    for (const [attribute, value] of Object.entries(element.attribs)) {
      if (/^\[?\{\s*"/.test(value)) yield* leavesIn(parsed(value), [], { element, attribute });
    }
  }
  if (hasCode) yield* leavesIn({ ...new StructuredData(page.reader.response).state }, [], {});
}

function parsed(text: string): unknown {
  try {
    return parseJson(text);
  } catch {
    return null;
  }
}

function* leavesIn(value: unknown, path: JsonStep[], origin: Partial<JsonLeaf>): Generator<JsonLeaf> {
  if (path.length > MAX_DEPTH) return;
  if (isTextOrNumber(value)) yield { ...origin, path, text: String(value) };
  else if (Array.isArray(value)) {
    for (const [index, one] of value.entries()) {
      const type = Object(one)['@type'];
      const step = { index, type: typeof type === 'string' && /^\w+$/.test(type) ? type : undefined };
      yield* leavesIn(one, [...path, step], origin);
    }
  } else if (isPlainObject(value)) {
    for (const [key, one] of Object.entries(value)) yield* leavesIn(one, [...path, key], origin);
  }
}

/** The JMESPath queries for a leaf, each with its cost. Entries are better chosen by their type than by their index. */
export function jmespathsOf({ path }: JsonLeaf): Map<string, number> {
  const costs = new Map<string, number>();
  const add = (write: (step: Exclude<JsonStep, string>, at: number) => string) => {
    const parts = path.map((step, at) => (typeof step === 'string' ? `.${identifier(step)}` : write(step, at)));
    const query = parts.join('').replace(/^\./, '') || '@';
    const indexes = parts.filter((part) => /^\[\d/.test(part)).length;
    const ids = path.filter((step) => typeof step === 'string' && /\d{3}/.test(step)).length;
    entry(costs, query, () => 0.2 * path.length + indexes + 6 * ids);
  };
  const lastArray = path.findLastIndex((step) => typeof step !== 'string');
  add(({ type }, at) => (type && at < lastArray ? `[?"@type"=='${type}']` : '[]'));
  add(({ type }) => (type ? `[?"@type"=='${type}']` : '[]'));
  add(({ index }, at) => (at === lastArray ? '[]' : `[${index}]`));
  add(({ index }) => `[${index}]`);
  return costs;
}

function identifier(key: string): string {
  return /^[A-Za-z_]\w*$/.test(key) ? key : JSON.stringify(key);
}
