import {
  DOCUMENT,
  END,
  HIGH,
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
import type { Tag, TagNames } from './tags.ts';

/**
 * A buffer that is reused for every document. Rows are copied out at their final size. It does not stay enlarged after
 * a very large page.
 */
const KEPT_ROOM = new Int32Array(WIDTH * 32_768);

/** Nests the tags that the scanner finds, by htmlparser2's rules. */
export class OutlineBuilder {
  #depth = 0;
  #rows = KEPT_ROOM;
  #count = 0;
  #parent = 0;
  /** The text node that more text would continue. */
  #openText = 0;
  readonly #open: Tag[] = [];
  readonly #foreign: boolean[] = [];

  constructor(
    private readonly bytes: Buffer,
    private readonly names: TagNames,
  ) {
    this.leaf(DOCUMENT, 0, 0);
  }

  leaf(kind: number, start: number, end: number): number {
    const row = this.#count++;
    const at = row * WIDTH;
    if (at === this.#rows.length) this.#grow();
    const rows = this.#rows;
    rows[at + KIND] = kind;
    rows[at + START] = start;
    rows[at + END] = end;
    rows[at + PARENT] = this.#parent;
    rows[at + NEXT] = row + 1;
    this.#openText = 0;
    return row;
  }

  text(start: number, end: number): void {
    const first = this.#openText;
    const row = this.leaf(first ? MORE_TEXT : TEXT, start, end);
    if (first) this.#rows[first * WIDTH + NEXT] = row + 1;
    this.#openText = first || row;
  }

  startTag(tag: Tag, start: number, end: number, low: number, high: number, endsInSlash: boolean): void {
    const open = this.#open;
    while (tag.closes && open.length && tag.closes.has((open[open.length - 1] as Tag).name)) this.#close();
    const row = this.leaf(tag.id, start, end);
    this.#rows[row * WIDTH + LOW] = low;
    this.#rows[row * WIDTH + HIGH] = high;
    if (tag.isVoid) return;
    if (open.push(tag) > this.#depth) this.#depth = open.length;
    tag.open++;
    this.#parent = row;
    if (tag.foreign !== undefined) this.#foreign.push(tag.foreign);
    if (endsInSlash && this.#foreign.at(-1)) this.#close();
  }

  endTag(tag: Tag): void {
    if (tag.foreign !== undefined) this.#foreign.pop();
    if (tag.open) while (this.#close() !== tag);
    else if (tag.name === 'p' || tag.name === 'br') {
      this.startTag(tag, 0, 0, 0, 0, false);
      if (tag.open) this.#close();
    }
  }

  /** Also to be called when a scan is given up, since the tags serve the next document too. */
  finish(): Outline {
    while (this.#open.length) this.#close();
    this.#rows[NEXT] = this.#count;
    const rows = this.#rows.slice(0, this.#count * WIDTH);
    return { bytes: this.bytes, rows, names: this.names, depth: this.#depth };
  }

  #close(): Tag {
    const at = this.#parent * WIDTH;
    this.#rows[at + NEXT] = this.#count;
    this.#parent = this.#rows[at + PARENT] as number;
    this.#openText = 0;
    const tag = this.#open.pop() as Tag;
    tag.open--;
    return tag;
  }

  #grow(): void {
    const rows = new Int32Array(this.#rows.length * 2);
    rows.set(this.#rows);
    this.#rows = rows;
  }
}
