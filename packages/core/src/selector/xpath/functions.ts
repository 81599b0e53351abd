import { compilePattern, replaceMatches } from '../../text/regex.ts';
import { type Evaluation, type NodeSet, toBoolean, toNodes, type Value } from './evaluation.ts';

export interface XPathFunction {
  least: number;
  most: number;
  /** A number in a predicate is a position, so the compiler must know which functions give one. */
  givesNumber: boolean;
  /** Whether it reads the context node whatever its arguments. One that takes 0 or 1 defaults to that node. */
  readsNode?: boolean;
  call(run: Evaluation, values: Value[], node: number): Value;
}

type Call = XPathFunction['call'];

const any = (least: number, most: number, call: Call): XPathFunction => ({ least, most, givesNumber: false, call });
const numeric = (least: number, most: number, call: Call) => ({ ...any(least, most, call), givesNumber: true });
const ofTexts = (least: number, most: number, call: (...texts: string[]) => Value) =>
  any(least, most, (run, values) => call(...values.map((value) => run.toText(value))));
const ofNumber = (call: (value: number) => number) =>
  numeric(1, 1, (run, [value]) => call(run.toNumber(value as Value)));
const ofFirstNode = (call: (run: Evaluation, node: number) => string) =>
  any(0, 1, (run, [nodes]) => (toNodes(nodes).length ? call(run, toNodes(nodes)[0] as number) : ''));
const ofSets = (keeps: (node: number, others: Set<number>) => boolean) =>
  any(2, 2, (_, [all, some]) => {
    const others = new Set(toNodes(some));
    return toNodes(all).filter((node) => keeps(node, others));
  });

const SPACES = /[ \t\r\n]+/g;
const wordsOf = (text: string) => text.split(SPACES).filter(Boolean);
/** XPath counts characters, where JavaScript counts UTF-16 units. */
const charactersOf = (text: string) => (/[\ud800-\udbff]/.test(text) ? [...text] : text);

function substring(run: Evaluation, [text, from, length]: Value[]): string {
  const characters = charactersOf(run.toText(text as Value));
  const start = Math.round(run.toNumber(from as Value));
  const end = length === undefined ? Number.POSITIVE_INFINITY : start + Math.round(run.toNumber(length));
  const part = end > start && end > 1 ? characters.slice(Math.max(start, 1) - 1, end - 1) : '';
  return typeof part === 'string' ? part : part.join('');
}

function translate(text: string, from: string, to: string): string {
  const [sources, targets] = [[...from], [...to]];
  const replace = (character: string) =>
    sources.includes(character) ? (targets[sources.indexOf(character)] ?? '') : character;
  return Array.from(text, replace).join('');
}

function rowsById(run: Evaluation): Map<string | undefined, number> {
  const rows = new Map<string | undefined, number>();
  for (let row = run.count - 1; row > 0; row--) rows.set(run.attribute(row, 'id'), row);
  return rows;
}

function id(run: Evaluation, [value]: Value[]): NodeSet {
  const texts = typeof value === 'object' ? value.map((node) => run.stringOf(node)) : [run.toText(value as Value)];
  const rows = texts.flatMap(wordsOf).flatMap((word) => run.once(rowsById, rowsById).get(word) ?? []);
  return [...new Set(rows)].sort((a, b) => a - b);
}

function lang(run: Evaluation, [wanted]: Value[], node: number): boolean {
  const language = run.inherited(node, 'xml:lang') ?? (run.isXml ? undefined : run.inherited(node, 'lang'));
  return (
    language !== undefined && `${language}-`.toLowerCase().startsWith(`${run.toText(wanted as Value)}-`.toLowerCase())
  );
}

function hasClass(run: Evaluation, names: Value[], node: number): boolean {
  const classes = run.attribute(node, 'class')?.split(/\s+/) ?? [];
  return names.every((name) => classes.includes(run.toText(name)));
}

/** As lxml: the match and then its groups, or with the flag `g` every match. */
function match(run: Evaluation, values: Value[]): NodeSet {
  const [text = '', pattern = '', flags = ''] = values.map((value) => run.toText(value));
  const regex = compilePattern(pattern, flags);
  const found = regex.global
    ? Array.from(text.matchAll(regex), ([whole, ...groups]) => (groups.length ? groups.join('') : whole))
    : [...(regex.exec(text) ?? [])];
  return found.map((part) => run.addMatch(part ?? ''));
}

function distinct(run: Evaluation, [nodes]: Value[]): NodeSet {
  const seen = new Set<string>();
  return toNodes(nodes).filter((node) => seen.size < seen.add(run.stringOf(node)).size);
}

/** The nodes of the first set that come before or after the first node of the second. */
const around = (keeps: (node: number, mark: number) => boolean) =>
  any(2, 2, (_, [all, marks]) => {
    const [nodes, mark] = [toNodes(all), toNodes(marks)[0]];
    return mark === undefined ? nodes : nodes.includes(mark) ? nodes.filter((node) => keeps(node, mark)) : [];
  });

const MANY = Number.POSITIVE_INFINITY;

/** XPath 1.0's functions but `position()` and `last()`, and the extensions that parsel users know. */
export const FUNCTIONS: ReadonlyMap<string, XPathFunction> = new Map(
  Object.entries({
    count: numeric(1, 1, (_, [nodes]) => toNodes(nodes).length),
    id: any(1, 1, id),
    'local-name': ofFirstNode((run, node) => run.localNameOf(node)),
    'namespace-uri': ofFirstNode((run, node) => run.namespaceOf(node)),
    name: ofFirstNode((run, node) => run.nameOf(node)),
    string: ofTexts(0, 1, (text) => text),
    concat: ofTexts(2, MANY, (...texts) => texts.join('')),
    'starts-with': ofTexts(2, 2, (text, start) => text.startsWith(start)),
    contains: ofTexts(2, 2, (text, part) => text.includes(part)),
    'substring-before': ofTexts(2, 2, (text, mark) => text.slice(0, Math.max(text.indexOf(mark), 0))),
    'substring-after': ofTexts(2, 2, (text, mark) =>
      text.includes(mark) ? text.slice(text.indexOf(mark) + mark.length) : '',
    ),
    substring: any(2, 3, substring),
    'string-length': numeric(0, 1, (run, [text]) => charactersOf(run.toText(text as Value)).length),
    'normalize-space': ofTexts(0, 1, (text) => wordsOf(text).join(' ')),
    translate: ofTexts(3, 3, translate),
    boolean: any(1, 1, (_, [value]) => toBoolean(value as Value)),
    not: any(1, 1, (_, [value]) => !toBoolean(value as Value)),
    true: any(0, 0, () => true),
    false: any(0, 0, () => false),
    lang: { ...any(1, 1, lang), readsNode: true },
    number: numeric(0, 1, (run, [value]) => run.toNumber(value as Value)),
    sum: numeric(1, 1, (run, [nodes]) => toNodes(nodes).reduce((sum, node) => sum + run.toNumber([node]), 0)),
    floor: ofNumber(Math.floor),
    ceiling: ofNumber(Math.ceil),
    round: ofNumber(Math.round),
    'has-class': { ...any(1, MANY, hasClass), readsNode: true },
    're:test': ofTexts(2, 3, (text, pattern, flags) => text.search(compilePattern(pattern, flags)) >= 0),
    're:match': any(2, 3, match),
    're:replace': ofTexts(2, 4, (text, pattern, flags, template = '') =>
      replaceMatches(text, compilePattern(pattern, flags), template),
    ),
    'set:difference': ofSets((node, others) => !others.has(node)),
    'set:intersection': ofSets((node, others) => others.has(node)),
    'set:distinct': any(1, 1, distinct),
    'set:has-same-node': any(2, 2, (_, [all, some]) => toNodes(all).some(Set.prototype.has, new Set(toNodes(some)))),
    'set:leading': around((node, mark) => node < mark),
    'set:trailing': around((node, mark) => node > mark),
  }),
);
