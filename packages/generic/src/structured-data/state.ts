import { textOf } from '@crawlee-poet/core';
import type { Element } from 'domhandler';
import { MAX_DEPTH } from './entity.ts';
import { isRecord, LiteralReader, parseJson } from './literal.ts';

export type StateEntry = [name: string, value: unknown];

/** Where a script hands over data: an assignment, or a push to a queue such as `dataLayer`. */
const HANDOVER = /(?:=|\.push\()\s*(?=[{[]|JSON\.parse\(|\(function\()/g;
const NAME_BEFORE = /(?:([\w$.]+)|\[["']([\w$.-]+)["']\])\s*$/;
/** A report to Google's or Meta's analytics, up to its data. */
const TRACKED_EVENT = /\b(?:gtag|fbq|ga)\(\s*(?:["'][\w:. ]{1,40}["']\s*,\s*){1,3}(?=\{)/g;
/** Attributes in which Inertia, PrestaShop, WooCommerce and React on Rails keep JSON. */
export const STATE_ATTRIBUTES = ['data-page', 'data-product', 'data-product_variations', 'data-react-props'] as const;

export function stateInAttributes({ attribs }: Element): StateEntry[] {
  return STATE_ATTRIBUTES.filter((name) => /^\s*[{[]/.test(attribs[name] ?? ''))
    .map((name): StateEntry => [name, parseJson(attribs[name] as string)])
    .filter(([, value]) => hasData(value));
}

/** The data in one script. Names that end in `[]` are pushes to a list. */
export function stateInScript(script: Element): StateEntry[] {
  const { type = '', id } = script.attribs;
  const text = textOf(script);
  if (!/json|x-magento-init/i.test(type)) return /^$|script|module/i.test(type) ? handovers(text) : [];
  const value = parseJson(text.trim().replace(/^<!--|-->$/g, ''));
  if (!hasData(value)) return [];
  const isNuxt = id === '__NUXT_DATA__' && Array.isArray(value);
  return [[id || `${type}[]`, isNuxt ? unflatten(value) : value]];
}

/** The data of a script's calls such as `gtag('event', 'view_item', {…})`. */
export function eventsInScript(script: Element): unknown[] {
  const [text, events] = [textOf(script), [] as unknown[]];
  TRACKED_EVENT.lastIndex = 0;
  while (TRACKED_EVENT.test(text)) {
    const reader = new LiteralReader(text, TRACKED_EVENT.lastIndex);
    events.push(reader.read());
    TRACKED_EVENT.lastIndex = reader.position;
  }
  return events.filter(hasData);
}

function handovers(text: string): StateEntry[] {
  const entries: StateEntry[] = [];
  HANDOVER.lastIndex = 0;
  for (let match = HANDOVER.exec(text); match; match = HANDOVER.exec(text)) {
    const before = NAME_BEFORE.exec(text.slice(Math.max(0, match.index - 64), match.index));
    const name = (before?.[1] ?? before?.[2])?.replace(/^(?:window|self|globalThis)\./, '');
    const isCall = text[HANDOVER.lastIndex] === '(';
    if (!name || (isCall && name !== '__NUXT__')) continue;
    const reader = new LiteralReader(text, HANDOVER.lastIndex);
    const value = isCall ? nuxtCall(text, reader) : literal(text, reader);
    if (hasData(value)) entries.push([match[0][0] === '.' ? `${name}[]` : name, value]);
    HANDOVER.lastIndex = Math.max(HANDOVER.lastIndex, reader.position);
  }
  return entries;
}

function literal(text: string, reader: LiteralReader): unknown {
  if (!text.startsWith('JSON.parse(', reader.position)) return wholeLine(text, reader) ?? reader.read();
  reader.position += 'JSON.parse('.length;
  const json = reader.read();
  return typeof json === 'string' ? parseJson(json) : undefined;
}

/** State is mostly strict JSON that fills its line, and `JSON.parse` is several times faster than the reader. */
function wholeLine(text: string, reader: LiteralReader): unknown {
  const start = reader.position;
  // Only at the start of a line, so that no line is tried twice.
  if (!text.startsWith('{"', start) || !/^[^=]*=\s*$/.test(lineBefore(text, start))) return undefined;
  const lineEnd = text.indexOf('\n', start);
  const line = text.slice(start, lineEnd < 0 ? undefined : lineEnd);
  const json = line.slice(0, line.lastIndexOf('}') + 1);
  const value = json.length > 1000 ? parseJson(json) : undefined;
  if (value) reader.position += json.length;
  return value;
}

/** Empty if the line began further back than a variable's name is long. */
function lineBefore(text: string, position: number): string {
  const before = text.slice(Math.max(0, position - 100), position);
  return before.includes('\n') || position <= 100 ? before.slice(before.lastIndexOf('\n') + 1) : '';
}

/** Nuxt 2 writes `(function(a,b){return {…}}(1,"x"))`, with repeated values as the arguments. */
function nuxtCall(text: string, reader: LiteralReader): unknown {
  const [start, body] = [reader.position + '(function('.length, text.indexOf('return {', reader.position)];
  reader.position = body < 0 ? text.length : body + 'return '.length;
  if (body < 0) return undefined;
  const names = text.slice(start, body).split(')', 1)[0]?.split(',') ?? [];
  reader.read();
  while (reader.peek() && reader.peek() !== '(') reader.position++;
  const values = reader.list();
  const variables = new Map(names.map((name, index) => [name.trim(), values[index]]));
  return new LiteralReader(text, body + 'return '.length, { variables }).read();
}

/** Nuxt 3 writes one flat table, in which objects and arrays hold the indexes of their members. */
function unflatten(table: readonly unknown[]): unknown {
  const built = new Map<unknown, unknown>();
  function build(index: unknown, depth: number): unknown {
    if (built.has(index)) return built.get(index);
    const cell = typeof index === 'number' && depth < MAX_DEPTH ? (table[index] ?? null) : null;
    // A value that holds itself finds this null, so the result has no cycles.
    built.set(index, null);
    built.set(index, expand(cell, depth + 1));
    return built.get(index);
  }
  function expand(cell: unknown, depth: number): unknown {
    if (isRecord(cell)) return Object.fromEntries(Object.entries(cell).map(([key, at]) => [key, build(at, depth)]));
    if (!Array.isArray(cell)) return cell;
    if (typeof cell[0] !== 'string') return cell.map((at) => build(at, depth));
    // A tagged value, such as ["Reactive", 3] or ["Date", "2026-…"].
    if (cell[0] === 'Set') return expand(cell.slice(1).filter(Number.isInteger), depth);
    return typeof cell[1] === 'number' ? build(cell[1], depth) : (cell[1] ?? null);
  }
  return build(0, 0);
}

function hasData(value: unknown): boolean {
  return (isRecord(value) || Array.isArray(value)) && Object.keys(value).length > 0;
}

/** Of two values with one name the first stays, unless both are lists, which are joined. */
export function mergeState(entries: readonly StateEntry[]): Record<string, unknown> {
  const state = new Map<string, unknown>();
  for (const [label, value] of entries) {
    const isPush = label.endsWith('[]');
    const name = isPush ? label.slice(0, -2) : label;
    const [known, added] = [state.get(name), isPush ? [value] : value];
    if (!known) state.set(name, added);
    else if (Array.isArray(known) && Array.isArray(added)) for (const one of added) known.push(one);
  }
  return Object.fromEntries(state);
}
