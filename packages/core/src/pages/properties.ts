import { shownTextOf } from '../processors/elements/nodes.ts';
import { Selector, selectionOf } from '../selector/selector.ts';
import { ExactInteger } from '../text/exact-integer.ts';
import { isPlainObject } from '../text/stable-json.ts';

type Pair = [name: string | null, value: string | null];

/**
 * Makes `additionalProperties` of a table, a `<dl>`, a list of "Name: value" lines, or their rows; or of an object, a
 * Map or pairs. What it cannot read passes, so that the item's constructor rejects it and names its path.
 */
export function propertiesProcessor(value: unknown): unknown {
  const pairs = pairsIn(value);
  if (!pairs) return value;
  return pairs.flatMap(([name, text]) => (name && text ? { name: name.replace(/\s*[:：]$/, ''), value: text } : []));
}

function pairsIn(value: unknown): Pair[] | undefined {
  const selection = selectionOf(value);
  if (selection) {
    const pairs = selection.every(({ node }) => node) ? selection.flatMap(pairsInElement) : [];
    return pairs.length ? pairs : undefined;
  }
  const isTable = isPlainObject(value) && !('name' in value && 'value' in value);
  const entries = isTable ? Object.entries(value) : value instanceof Map ? [...value] : value;
  if (!Array.isArray(entries) || !entries.length || !entries.every(isPair)) return undefined;
  return entries.map(([name, text]) => [textOf(name), textOf(text)]);
}

function isPair(entry: unknown): boolean {
  const isText = (part: unknown) => Object(part) !== part || part instanceof ExactInteger || !!selectionOf(part);
  return Array.isArray(entry) && entry.length === 2 && entry.every(isText);
}

function textOf(value: unknown): string | null {
  const selection = selectionOf(value);
  return selection ? joined(selection) : String(value ?? '').trim();
}

function joined(parts: readonly Selector[]): string {
  return parts.flatMap((part) => shownTextOf(part) ?? []).join(', ');
}

function tagOf({ node }: Selector): string {
  return node && 'name' in node ? node.name : '';
}

function childrenOf(element: Selector): Selector[] {
  const { node, isXml } = element;
  const children = node && 'children' in node ? node.children : [];
  return children.filter(({ type }) => type === 'tag').map((child) => Selector.fromNode(child, isXml));
}

function pairsInElement(element: Selector): Pair[] {
  const [tag, children] = [tagOf(element), childrenOf(element)];
  if (tag === 'tr') return pairsInRow(children);
  if (children.some((child) => tagOf(child) === 'dt')) return pairsInDefinitions(children);
  if (/^(table|tbody|thead|tfoot|ul|ol|dl)$/.test(tag) || children.some((child) => child.css('tr, dt, li').length))
    return children.flatMap((child) => (/^(caption|h\d)$/.test(tagOf(child)) ? [] : pairsInElement(child)));
  const [, name, text] = /^([^:：]{1,80})(?::\s|：)\s*(.+)$/s.exec(shownTextOf(element) ?? '') ?? [];
  if (children.length > 1 && children.every((child) => childrenOf(child).length === 2))
    return children.flatMap(pairsInElement);
  if (children.length === 2 && !hasOwnText(element)) return pairsInRow(children);
  return name && text ? [[name.trim(), text]] : [];
}

function hasOwnText({ node }: Selector): boolean {
  return !!node && 'children' in node && node.children.some((child) => child.type === 'text' && !!child.data.trim());
}

/** A row of headings names the columns. A row may hold several pairs, each a `<th>` or a cell before its value. */
function pairsInRow(cells: Selector[]): Pair[] {
  const [first, ...rest] = cells;
  if (!first || !rest.length || cells.every((cell) => tagOf(cell) === 'th')) return [];
  const [third] = rest.slice(1);
  const hasMorePairs = third && cells.length % 2 === 0 && (tagOf(third) === 'th' || tagOf(first) !== 'th');
  if (!hasMorePairs) return [[shownTextOf(first), joined(rest)]];
  return [...pairsInRow(cells.slice(0, 2)), ...pairsInRow(cells.slice(2))];
}

/** A term may have several definitions. */
function pairsInDefinitions(children: Selector[]): Pair[] {
  const terms: [Selector, Selector[]][] = [];
  for (const child of children) {
    if (tagOf(child) === 'dt') terms.push([child, []]);
    else if (tagOf(child) === 'dd') terms.at(-1)?.[1].push(child);
  }
  return terms.map(([term, definitions]) => [shownTextOf(term), joined(definitions)]);
}
