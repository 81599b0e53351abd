import { type Box, lineage, type Run, together } from '../content/box.ts';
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
  const isTerm = row.tag === 'dt';
  const cellAt = (index: number) => {
    const run = row.end > row.start ? outline.runs[index] : undefined;
    return run && lineage(run.box, 6).find(({ parent }) => parent === (isTerm ? row.parent : row));
  };
  const name = isTerm ? row : cellAt(row.start);
  const value = name && cellAt(name.end);
  const isPair = value && (isTerm ? value.tag === 'dd' : value.tag === 'td' && value.end === row.end);
  // A table of one row is mostly there for layout.
  const hasFellows = !!row.parent && !!value && row.parent.end - row.parent.start > value.end - row.start;
  return name && isPair
    ? fact(outline.shortText(name), outline.shortText(value), focus.distance(row.start), hasFellows)
    : [];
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
