import { readAttributes, readSource } from './attributes.ts';
import { ROW_LIMIT } from './limits.ts';
import { type Move, reorder } from './moves.ts';
import {
  DOCUMENT,
  END,
  HIGH,
  IMPLIED,
  KIND,
  LOW,
  MORE_TEXT,
  NEXT,
  type Outline,
  PARENT,
  START,
  TEXT,
  WIDTH,
} from './outline.ts';
import type { TagNames } from './tags.ts';

/** Thrown for markup that is left to parse5. */
export class UnsupportedMarkup extends Error {}

/** Where a tag's attributes are in the source, and their filter. */
export interface Attributes {
  start: number;
  end: number;
  low: number;
  high: number;
}

export const NO_ATTRIBUTES: Attributes = { start: 0, end: 0, low: 0, high: 0 };
export const NOT_WRITTEN: Attributes = { start: IMPLIED, end: 0, low: 0, high: 0 };

/**
 * A buffer that is reused for every document. Rows are copied out at their final size. It does not stay enlarged after
 * a very large page.
 */
const KEPT_ROOM = new Int32Array(WIDTH * 32_768);

/** Collects rows in the order in which the parser makes them, and puts them in document order at the end. */
export class OutlineBuilder {
  /** To be set when a row is added to an element that other rows have followed. */
  isOutOfOrder = false;
  #rows = KEPT_ROOM;
  #count = 0;
  readonly #moves: Move[] = [];
  readonly #displaced: [holder: number, from: number, to: number][] = [];
  readonly #addedAttributes = new Map<number, [number, number][]>();

  constructor(
    readonly bytes: Buffer,
    readonly names: TagNames,
  ) {
    this.add(DOCUMENT, 0, 0, 0, 0, 0);
  }

  add(kind: number, parent: number, start: number, end: number, low: number, high: number): number {
    const row = this.#count++;
    const at = row * WIDTH;
    if (at === this.#rows.length) this.#grow();
    const rows = this.#rows;
    rows[at + KIND] = kind;
    rows[at + START] = start;
    rows[at + END] = end;
    rows[at + PARENT] = parent;
    rows[at + NEXT] = 0;
    rows[at + LOW] = low;
    rows[at + HIGH] = high;
    return row;
  }

  move(row: number, how: Move['how'], target: number): void {
    this.isOutOfOrder = true;
    ROW_LIMIT.check(this.#moves.push({ row, how, target, after: this.#count - 1 }) * 4);
  }

  attributesOf(row: number): Attributes {
    const cell = (column: number) => this.#rows[row * WIDTH + column] as number;
    return { start: cell(START), end: cell(END), low: cell(LOW), high: cell(HIGH) };
  }

  read({ start, end }: Attributes): Record<string, string> {
    return readAttributes(readSource(this.bytes, start, end));
  }

  /** An element that was implied counts as written from here on. */
  addAttributes(row: number, { start, end }: Attributes): void {
    const added = this.#addedAttributes.get(row) ?? [];
    added.push([start, end]);
    this.#addedAttributes.set(row, added);
    const at = row * WIDTH;
    if (this.#rows[at + START] === IMPLIED) this.#rows[at + START] = 0;
    this.#rows[at + LOW] = -1;
    this.#rows[at + HIGH] = -1;
  }

  /** Notes that the rows since `last` were written inside `holder`. */
  noteDisplaced(holder: number, last: number): void {
    this.#displaced.push([holder, last + 1, this.#count]);
  }

  finish(): Outline {
    const made = this.#rows.subarray(0, this.#count * WIDTH);
    const { rows, newRows } = this.isOutOfOrder ? reorder(made, this.#moves) : { rows: copyOf(made) };
    const addedAttributes = new Map([...this.#addedAttributes].map(([row, added]) => [newRows?.[row] ?? row, added]));
    const displaced = new Map<number, number[]>();
    for (const [holder, from, to] of this.#displaced) {
      const written = Array.from({ length: to - from }, (_, index) => newRows?.[from + index] ?? from + index);
      displaced.set(newRows?.[holder] ?? holder, outermostElements(rows, written));
    }
    return { bytes: this.bytes, rows, names: this.names, addedAttributes, displaced, hasImplied: complete(rows) };
  }

  #grow(): void {
    ROW_LIMIT.check(this.#count);
    const rows = new Int32Array(Math.min(this.#count * 2, ROW_LIMIT.most) * WIDTH);
    rows.set(this.#rows);
    this.#rows = rows;
  }
}

/** `slice()` would first fill the copy with zeros. */
function copyOf(rows: Int32Array): Int32Array {
  const copy = new Int32Array(Buffer.allocUnsafeSlow(rows.byteLength).buffer);
  copy.set(rows);
  return copy;
}

function outermostElements(rows: Int32Array, some: number[]): number[] {
  const elements = new Set(some.filter((row) => (rows[row * WIDTH + KIND] as number) >= 0));
  const isWritten = (row: number) => rows[row * WIDTH + START] !== IMPLIED;
  const isOutermost = (row: number): boolean => {
    const parent = rows[row * WIDTH + PARENT] as number;
    return !elements.has(parent) || (!isWritten(parent) && isOutermost(parent));
  };
  return [...elements].filter((row) => isWritten(row) && isOutermost(row)).sort((a, b) => a - b);
}

/** Fills in NEXT and joins adjacent texts. Returns whether any element is implied. */
function complete(rows: Int32Array): boolean {
  let hasImplied = false;
  for (let row = rows.length / WIDTH - 1; row > 0; row--) {
    const at = row * WIDTH;
    const next = rows[at + NEXT] || row + 1;
    const parent = rows[at + PARENT] as number;
    rows[at + NEXT] = next;
    if (!rows[parent * WIDTH + NEXT]) rows[parent * WIDTH + NEXT] = next;
    if (rows[at + START] === IMPLIED) hasImplied = true;
    const before = at - WIDTH;
    if (rows[at + KIND] === TEXT && rows[before + KIND] === TEXT && rows[before + PARENT] === parent) {
      rows[at + KIND] = MORE_TEXT;
      rows[before + NEXT] = next;
    }
  }
  return hasImplied;
}
