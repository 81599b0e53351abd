import { type Box, lineage, type Run, together } from '../content/box.ts';
import { Outline } from '../content/outline.ts';
import { type Focus, Zone } from './focus.ts';
import { LOOSE_SKU_LABEL, MPN_LABEL, SKU_LABEL } from './words/labels.ts';

/** A fact that the page shows as a name and a value. */
export interface Labelled {
  name: string;
  /** The name in lower case, for matching. */
  key: string;
  value: string;
  /** The distance from the title, in text nodes. */
  distance: number;
  /** It is a row of a table or a definition list, as specifications are. */
  isRow: boolean;
}

const MAX_NAME = 50;
const REACH = { before: 40, after: 1200 };
const MAX_ROWS = 200;
/** "Name: value", or a name and a code with only a space or a number sign between them. */
const WITH_COLON = /^([^:：]{1,50})[:：] ?(.*)$/;
const WITH_CODE = /^(\D{2,40}?)[ #№.]+((?:[A-Z]+[-_./]?)?\d[\w./-]*)\)?$/;

/** The facts in rows and in running text, nearest to the title first. */
export function findLabelled(focus: Focus): Labelled[] {
  const { outline } = focus;
  const rows = focus.nearest([...outline.tagged('tr'), ...outline.tagged('dt')], REACH.after).slice(0, MAX_ROWS);
  const inText = outline
    .around(focus.position, REACH.before, REACH.after)
    .filter((run) => mayBeLabel(run, focus))
    .flatMap((run) => fromRun(run, focus));
  const inRows = rows
    .filter((box) => !focus.isIn(box, Zone.dialog | Zone.service | Zone.choice))
    .flatMap((box) => fromRow(box, focus));
  return [...inRows, ...inText].sort((a, b) => a.distance - b.distance);
}

function fact(name: string, value: string, distance: number, isRow: boolean): Labelled[] {
  const bare = name.replace(/ ?[:：]$/, '').trim();
  const isSound = bare && value && bare.length <= MAX_NAME && value.length <= 500;
  return isSound ? [{ name: bare, key: name.toLowerCase().trim(), value, distance, isRow }] : [];
}

function fromRow(row: Box, focus: Focus): Labelled[] {
  const { outline } = focus;
  if (row.end === row.start) return [];
  const list = lineage(row, 3).find(({ tag }) => tag === 'table' || tag === 'dl') ?? row.parent;
  return pairsIn(row, outline).flatMap(([name, value]) => {
    // A table of one row is mostly there for layout.
    const hasFellows = !!list && list.end - list.start > value.end - name.start;
    return fact(outline.shortText(name), outline.shortText(value), focus.distance(row.start), hasFellows);
  });
}

/** A term and its definition, or the names and values in a table's row. */
function pairsIn(row: Box, outline: Outline): [name: Box, value: Box][] {
  if (row.tag === 'dt') {
    const next = outline.runs[row.end];
    const value = next && lineage(next.box, 6).find(({ parent }) => parent === row.parent);
    return value?.tag === 'dd' ? [[row, value]] : [];
  }
  const filled = row.children.filter(({ start, end }) => end > start);
  // In a grouped table, the first row of a group starts with a cell that spans the others.
  const cells = filled.length === 3 && filled[0]?.attr('rowspan') ? filled.slice(1) : filled;
  const tags = cells.map(({ tag }) => tag).join(' ');
  if (!/^t[hd] td$|^th td th td$/.test(tags)) return [];
  return cells.flatMap((cell, index): [Box, Box][] => (index % 2 ? [] : [[cell, cells[index + 1] as Box]]));
}

function fromRun(run: Run, focus: Focus): Labelled[] {
  const facts = run.text.split(/ [|•] |(?:[,;]| [/–-]) (?=[^:,;\d]{2,25}: )/).flatMap((part) => {
    const [, name, value] = WITH_COLON.exec(part) ?? WITH_CODE.exec(part) ?? [];
    const label =
      name === undefined
        ? part
        : `${name.replace(/^\(/, '')}${part.includes(':') ? ':' : part.includes('#') ? ' #' : ''}`;
    if (name === undefined && !namesCode(part)) return [];
    return fact(label, value || valueAfter(run, focus), focus.distance(run.index), false);
  });
  return facts.length && !focus.isElsewhere(run.box) ? facts : [];
}

/** A quick first test, since most text nodes are menu entries and sentences. */
function mayBeLabel({ text, index }: Run, { outline }: Focus): boolean {
  if (text.length > 120) return false;
  if (/[:：#]/.test(text) || WITH_CODE.test(text)) return true;
  return /^.{0,12}[:：\d]|^[A-Z_-]{4,}$/.test(outline.runs[index + 1]?.text ?? '') && namesCode(text);
}

function namesCode(text: string): boolean {
  const key = text.length <= 32 && text.toLowerCase();
  return !!key && [SKU_LABEL, LOOSE_SKU_LABEL, MPN_LABEL].some((label) => label.test(key));
}

function valueAfter(label: Run, { outline: { runs } }: Focus): string {
  const next = runs[label.index + (/^[:：#]$/.test(runs[label.index + 1]?.text ?? '') ? 2 : 1)];
  const isNear = together(label, next, 6) || (!!next && [next.box, next.box.parent].includes(label.box.parent));
  return isNear && next && !next.text.endsWith(':') ? next.text.replace(/^[:：] ?/, '') : '';
}

export function labelledAs(facts: readonly Labelled[], label: RegExp): string | null {
  return facts.find(({ key }) => label.test(key))?.value ?? null;
}
