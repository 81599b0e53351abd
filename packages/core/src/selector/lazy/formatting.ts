import type { Attributes } from './builder.ts';
import type { OpenElement, OpenElements } from './open-elements.ts';
import { FOSTERS, SCOPE, SPECIAL, type Tag } from './tags.ts';

interface Entry {
  element: OpenElement;
  /** Its attributes in a form that can be compared, once that was needed. */
  signature: string | undefined;
}

/** The standard's limits on equal entries, and on the outer and inner loops of the adoption agency. */
const MOST_EQUAL = 3;
const MOST_ROUNDS = 8;
const MOST_COPIES = 3;

/** The standard's list of active formatting elements: `<b>`, `<a>` and the like, which go on after a block ends. */
export class FormattingElements {
  /** Null is a marker, which cells and the like put down so that formatting does not enter or leave them. */
  readonly #entries: (Entry | null)[] = [];

  constructor(private readonly open: OpenElements) {}

  push(tag: Tag, attributes: Attributes): void {
    const entry = { element: this.open.push(tag, attributes), signature: undefined };
    if (this.#entries.length >= MOST_EQUAL) this.#forgetEqual(entry);
    this.#entries.push(entry);
  }

  addMarker(): void {
    this.#entries.push(null);
  }

  clearToMarker(): void {
    while (this.#entries.pop());
  }

  /** Opens copies of the elements that were closed by something other than their own end tag. */
  reopen(): void {
    if (this.#entries.length) this.#reopenClosed();
  }

  #reopenClosed(): void {
    const entries = this.#entries;
    let index = entries.length;
    while (index > 0 && entries[index - 1]?.element.isOpen === false) index--;
    for (; index < entries.length; index++) {
      const entry = entries[index] as Entry;
      entry.element = this.open.push(entry.element.tag, this.open.builder.attributesOf(entry.element.row));
    }
  }

  /** A link cannot hold another, so an open one ends here. */
  endLink(tag: Tag): void {
    const entry = this.#last(tag);
    if (!entry) return;
    this.end(tag);
    this.open.remove(entry.element);
    this.#remove(entry);
  }

  /** The standard's adoption agency algorithm. */
  end(tag: Tag): void {
    const { open } = this;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const entry = this.#last(tag);
      if (!entry) return void open.close(open.find(tag, SPECIAL));
      if (entry.element === open.current) open.pop();
      if (!entry.element.isOpen) return void this.#remove(entry);
      if (open.find(tag, SCOPE) < 0) return;
      const index = open.indexOf(entry.element);
      let block = index + 1;
      while (block < open.all.length && !((open.all[block] as OpenElement).flags & SPECIAL)) block++;
      if (block === open.all.length) {
        open.close(index);
        return void this.#remove(entry);
      }
      this.#moveOut(entry, index, block);
    }
  }

  /** Turns `<b>1<p>2</b>` into `<b>1</b><p><b>2</b>`. */
  #moveOut(entry: Entry, index: number, blockIndex: number): void {
    const { open } = this;
    const { builder, all } = open;
    const block = all[blockIndex] as OpenElement;
    let bookmark = entry;
    let moved = block;
    for (let at = blockIndex - 1; at > index; at--) {
      const element = all[at] as OpenElement;
      const between = this.#entries.findLast((other) => other?.element === element);
      open.limit.charge(this.#entries.length);
      open.remove(element);
      if (!between) continue;
      if (blockIndex - at > MOST_COPIES) this.#remove(between);
      else {
        between.element = this.#copy(element);
        open.insertAt(at, between.element);
        if (moved === block) bookmark = between;
        builder.move(moved.row, 'append', between.element.row);
        moved = between.element;
      }
    }
    const parent = all[index - 1] as OpenElement;
    if (parent.flags & FOSTERS) open.foster(moved.row);
    else builder.move(moved.row, 'append', parent.row);

    const copy = this.#copy(entry.element);
    builder.move(copy.row, 'adopt', block.row);
    builder.move(copy.row, 'append', block.row);
    this.#entries.splice(this.#entries.lastIndexOf(bookmark) + 1, 0, { ...entry, element: copy });
    this.#remove(entry);
    open.remove(entry.element);
    open.insertAt(open.indexOf(block) + 1, copy);
  }

  /** The copy stands in the document until a move gives it its place. */
  #copy(element: OpenElement): OpenElement {
    const { start, end, low, high } = this.open.builder.attributesOf(element.row);
    return { ...element, row: this.open.builder.add(element.tag.id, 0, start, end, low, high) };
  }

  #last(tag: Tag): Entry | null {
    const entries = this.#entries;
    let index = entries.length - 1;
    while (index >= 0 && entries[index] && entries[index]?.element.tag !== tag) index--;
    this.open.limit.charge(entries.length - index);
    return index < 0 ? null : (entries[index] as Entry | null);
  }

  #remove(entry: Entry): void {
    const entries = this.#entries;
    if (entries[entries.length - 1] === entry) entries.pop();
    else if (entries.includes(entry)) entries.splice(entries.lastIndexOf(entry), 1);
  }

  #forgetEqual(added: Entry): void {
    const alike: Entry[] = [];
    let index = this.#entries.length - 1;
    for (; index >= 0 && this.#entries[index]; index--) {
      const entry = this.#entries[index] as Entry;
      if (entry.element.tag === added.element.tag) alike.push(entry);
    }
    this.open.limit.charge(this.#entries.length - index);
    if (alike.length < MOST_EQUAL) return;
    const oldest = alike.filter((entry) => this.#signatureOf(entry) === this.#signatureOf(added))[MOST_EQUAL - 1];
    if (oldest) this.#remove(oldest);
  }

  #signatureOf(entry: Entry): string {
    const { builder } = this.open;
    entry.signature ??= JSON.stringify(Object.entries(builder.read(builder.attributesOf(entry.element.row))).sort());
    return entry.signature;
  }
}
