import { PageObjectAction } from '../actions.ts';
import { UsageError } from '../errors.ts';
import { type FieldShape, ItemShapeError } from '../items/shape.ts';
import { firstOf, shownTextOf, tagOf } from '../processors/elements/nodes.ts';
import { Selector, selectionOf } from '../selector/selector.ts';
import type { Processor } from './field.ts';
import type { FieldDefinition } from './field-table.ts';
import { andThen } from './results.ts';
import { isPage, type StatefulPage, state } from './state.ts';

/** Runs a field's getter or method. */
export function runBody({ body }: FieldDefinition, page: StatefulPage): unknown {
  const value = body?.call(page);
  return typeof value === 'object' ? andThen(value, (resolved) => withNestedItems(resolved, page)) : value;
}

/** Replaces nested extractors with their items, and a list of promises with a promise of the list. */
function withNestedItems(value: unknown, owner: StatefulPage): unknown {
  if (isPage(value)) {
    value[state].owner ??= owner;
    return value.toItem();
  }
  if (!Array.isArray(value) || !value.some((one) => one instanceof Promise || isPage(one))) return value;
  return Promise.all(value.map((one) => andThen(one, (resolved) => withNestedItems(resolved, owner))));
}

export function runProcessors(value: unknown, processors: readonly Processor[], page: StatefulPage): unknown {
  let result = value;
  for (const processor of processors) {
    result = processor(result ?? null, page);
    if (result instanceof Promise) throw new UsageError('A processor cannot be async. Do that work in an async field.');
  }
  return result;
}

/** Gives a processed value the form that it has in the item. A selection that no processor took becomes its text. */
export function toItemValue(value: unknown, name: string, shape: FieldShape | undefined): unknown {
  if (typeof value !== 'object' || value === null)
    return shape && value != null ? build(value, name, shape) : (value ?? null);
  if ('cheerio' in value && typeof Reflect.get(value, 'text') === 'function') {
    throw new UsageError(`The field "${name}" returned a Cheerio object. Return its .text(), or use css() for $().`);
  }
  if (value instanceof PageObjectAction) throw value;
  const selection = selectionOf(value);
  const plain = selection ? fromSelection(selection, shape) : value;
  return shape ? build(plain, name, shape) : plain;
}

function build(value: unknown, name: string, shape: FieldShape): unknown {
  try {
    return shape.build(value, 'code');
  } catch (error) {
    throw error instanceof ItemShapeError ? error.within(name) : error;
  }
}

function fromSelection(selection: readonly Selector[], shape: FieldShape | undefined): unknown {
  const { element } = shape ?? {};
  if (element) return selection.flatMap(entriesOf).flatMap((one) => [fromSelector(one, element)].filter(isGiven));
  const first = firstOf(selection);
  return first ? fromSelector(first, shape) : null;
}

const isGiven = (value: unknown): boolean => value !== null;

/** In a field that is a list, an HTML list stands for its items. */
function entriesOf(selector: Selector): Selector[] {
  const { node } = selector;
  const children = node && 'children' in node && /^[ou]l$/.test(tagOf(node)) ? node.children : [];
  const items = children.filter((child) => tagOf(child) === 'li');
  return items.length ? items.map((item) => Selector.fromNode(item, selector.isXml)) : [selector];
}

function fromSelector(selector: Selector, shape: FieldShape | undefined): unknown {
  if (!selector.node && typeof selector.value !== 'string' && shape?.type !== 'string') return selector.value;
  const text = shownTextOf(selector);
  if (!text) return null;
  return shape?.type === 'number' && /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
}
