import { type Attributes, NOT_WRITTEN, type OutlineBuilder, UnsupportedMarkup } from './builder.ts';
import type { DepthLimit } from './limits.ts';
import { FOSTERS, OPTIONAL_END, TABLE_SCOPE, TAGS, type Tag } from './tags.ts';

export interface OpenElement {
  tag: Tag;
  row: number;
  flags: number;
  /** Implied elements do not count towards it. */
  depth: number;
  isOpen: boolean;
}

/** The standard's stack of open elements, and the insertion of nodes at its top. */
export class OpenElements {
  readonly all: OpenElement[];
  current: OpenElement;
  /** Whether content that is misplaced in a table goes in front of it. */
  isFostering = false;

  /** The stack starts with the node that gets the content, which ends every search as `<html>` does. */
  constructor(
    readonly builder: OutlineBuilder,
    readonly limit: DepthLimit,
    row: number,
    depth: number,
  ) {
    this.current = { tag: TAGS.html, row, flags: TAGS.html.flags, depth, isOpen: true };
    this.all = [this.current];
  }

  addLeaf(kind: number, start: number, end: number, low = 0, high = 0): number {
    const row = this.builder.add(kind, this.current.row, start, end, low, high);
    if (this.isFostering && this.current.flags & FOSTERS) this.foster(row);
    return row;
  }

  addVoid(tag: Tag, { start, end, low, high }: Attributes): number {
    return this.addLeaf(tag.id, start, end, low, high);
  }

  push(tag: Tag, attributes: Attributes, flags: number = tag.flags): OpenElement {
    const depth = this.current.depth + (attributes === NOT_WRITTEN ? 0 : 1);
    this.limit.check(depth);
    this.current = { tag, row: this.addVoid(tag, attributes), flags, depth, isOpen: true };
    this.all.push(this.current);
    tag.open++;
    return this.current;
  }

  insertAt(index: number, element: OpenElement): void {
    this.all.splice(index, 0, element);
    element.isOpen = true;
    element.tag.open++;
    this.current = this.all.at(-1) as OpenElement;
  }

  pop(): void {
    const { all, current } = this;
    all.pop();
    current.isOpen = false;
    current.tag.open--;
    this.current = all[all.length - 1] as OpenElement;
  }

  /** Closes the element at this index and all inside it. Returns false for the -1 of a search that failed. */
  close(index: number): boolean {
    if (index < 0) return false;
    while (this.all.length > index) this.pop();
    return true;
  }

  /** Takes one element off the stack. Those inside it stay open. */
  remove(element: OpenElement): void {
    if (!element.isOpen) return;
    this.all.splice(this.indexOf(element), 1);
    element.isOpen = false;
    element.tag.open--;
    this.current = this.all.at(-1) as OpenElement;
  }

  indexOf(element: OpenElement): number {
    const index = this.all.lastIndexOf(element);
    this.limit.charge(this.all.length - index);
    return index;
  }

  /** The index of the innermost element with this tag, or -1 if an element with a `scope` flag comes first. */
  find(tag: Tag, scope: number): number {
    if (!tag.open) return -1;
    const { all } = this;
    let index = all.length - 1;
    for (; index > 0; index--) {
      const { tag: other, flags } = all[index] as OpenElement;
      if (other === tag) break;
      if (flags & scope) {
        this.limit.charge(all.length - index);
        return -1;
      }
    }
    this.limit.charge(all.length - index);
    return index || -1;
  }

  /** The index of the innermost element that passes a test, or 0. */
  findLast(test: (element: OpenElement) => unknown): number {
    let index = this.all.length - 1;
    while (index > 0 && !test(this.all[index] as OpenElement)) index--;
    this.limit.charge(this.all.length - index);
    return index;
  }

  findGroup(group: Tag['group'], scope: number): number {
    const index = this.findLast(({ tag, flags }) => tag.group === group || flags & scope);
    return this.all[index]?.tag.group === group ? index : -1;
  }

  popOptionalEnds(except?: Tag): void {
    while (this.current.flags & OPTIONAL_END && this.current.tag !== except) this.pop();
  }

  foster(row: number): void {
    const holder = this.all[this.findLast(({ flags }) => flags & TABLE_SCOPE)] as OpenElement;
    if (holder.tag !== TAGS.table) throw new UnsupportedMarkup('misplaced content in a template');
    this.builder.move(row, 'before', holder.row);
  }
}
