import { PARENT, WIDTH } from './outline.ts';

/** A change to the tree, which the standard makes for misplaced or misnested tags. */
export interface Move {
  row: number;
  /** The row becomes the target's last child, goes in front of the target, or takes over the target's children. */
  how: 'append' | 'before' | 'adopt';
  target: number;
  /** The last row that existed at the time. */
  after: number;
}

/** Sibling lists, in which 0 stands for no row. */
class Links {
  readonly parent: Int32Array;
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly previous: Int32Array;
  readonly next: Int32Array;

  constructor(count: number) {
    this.parent = new Int32Array(count);
    this.first = new Int32Array(count);
    this.last = new Int32Array(count);
    this.previous = new Int32Array(count);
    this.next = new Int32Array(count);
  }

  insert(row: number, parent: number, before: number): void {
    this.parent[row] = parent;
    this.#join(parent, (before ? this.previous[before] : this.last[parent]) as number, row);
    this.#join(parent, row, before);
  }

  apply({ row, how, target }: Move): void {
    if (how === 'adopt') {
      while (this.first[target])
        this.apply({ row: this.first[target] as number, how: 'append', target: row, after: 0 });
      return;
    }
    this.#join(this.parent[row] as number, this.previous[row] as number, this.next[row] as number);
    if (how === 'append') this.insert(row, target, 0);
    else this.insert(row, this.parent[target] as number, target);
  }

  #join(parent: number, left: number, right: number): void {
    if (left) this.next[left] = right;
    else this.first[parent] = right;
    if (right) this.previous[right] = left;
    else this.last[parent] = left;
  }
}

/** The rows in document order once the moves are made, and the new number of each. */
export function reorder(made: Int32Array, moves: readonly Move[]): { rows: Int32Array; newRows?: Int32Array } {
  const count = made.length / WIDTH;
  const links = new Links(count);
  for (let row = 1, done = 0; row < count; row++) {
    links.insert(row, made[row * WIDTH + PARENT] as number, 0);
    while (moves[done]?.after === row) links.apply(moves[done++] as Move);
  }
  const rows = new Int32Array(made.length);
  const newRows = new Int32Array(count);
  for (let row = 0, place = 0; place < count; place++) {
    newRows[row] = place;
    for (let column = 0; column < WIDTH; column++) rows[place * WIDTH + column] = made[row * WIDTH + column] as number;
    rows[place * WIDTH + PARENT] = newRows[links.parent[row] as number] as number;
    if (links.first[row]) row = links.first[row] as number;
    else {
      while (row && !links.next[row]) row = links.parent[row] as number;
      row = links.next[row] as number;
    }
  }
  return { rows, newRows };
}
