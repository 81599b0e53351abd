import type { Element, Text } from 'domhandler';

const BLOCK_TAGS = new Set(
  `address article aside blockquote body button caption center dd details dialog div dl dt fieldset figcaption figure
  footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre section summary table tbody tfoot thead tr
  ul`.split(/\s+/),
);

/**
 * A piece of text between two tags that is not blank. Its index measures distance: how many lie between two things.
 * It is a class because V8 learns to put object literals that outlive a collection among the old objects, where they
 * would keep their whole page in memory.
 */
export class Run {
  constructor(
    /** Trimmed, with single spaces and no invisible characters, and cut if it is very long. */
    readonly text: string,
    /** As the page has it. */
    readonly data: string,
    readonly node: Text,
    readonly box: Box,
    readonly index: number,
    /** Whether a blank text comes between it and the run before. */
    readonly followsSpace: boolean,
    /** The index of the last box that starts before it. */
    readonly lastBox: number,
  ) {}
}

/** An element, with what can be asked of it in constant time. */
export class Box {
  readonly tag: string;
  readonly index: number;
  readonly depth: number;
  /** The index of the last box inside this one. */
  last: number;
  /** The runs inside it go from `start` up to this. */
  end = 0;
  /** The `<a>` that this is, or is inside. */
  private readonly anchor: Box | null;
  #holder: Box | undefined;
  #children: Box[] | undefined;
  #rawNames: string | undefined;
  #names: string | undefined;

  /** Adds itself to `all`, the page's boxes in document order. */
  constructor(
    readonly element: Element,
    readonly parent: Box | null,
    private readonly all: Box[],
    readonly start: number,
  ) {
    this.tag = element.name;
    this.index = all.push(this) - 1;
    this.last = this.index;
    this.depth = parent ? parent.depth + 1 : 0;
    this.anchor = this.tag === 'a' ? this : (parent?.anchor ?? null);
  }

  /** The link that this is, or is inside. Reading attributes is costly, and a product needs few of its page's links. */
  get link(): Box | null {
    let anchor = this.anchor;
    while (anchor && anchor.element.attribs.href === undefined) anchor = anchor.parent?.anchor ?? null;
    return anchor;
  }

  close(end: number): void {
    this.last = this.all.length - 1;
    this.end = end;
  }

  get children(): readonly Box[] {
    if (this.#children) return this.#children;
    this.#children = [];
    for (let child = this.all[this.index + 1]; child?.parent === this; child = this.all[child.last + 1])
      this.#children.push(child);
    return this.#children;
  }

  /** The nearest element that is not inline: this one, or one around it. */
  get holder(): Box {
    const inline: Box[] = [];
    let box: Box = this;
    for (; !box.#holder && box.parent && !BLOCK_TAGS.has(box.tag); box = box.parent) inline.push(box);
    box.#holder ??= box;
    for (const one of inline) one.#holder = box.#holder;
    return box.#holder;
  }

  /** Its class and id as they are written. Where classes are generated, the hooks for tests still tell what it is. */
  get rawNames(): string {
    if (this.#rawNames !== undefined) return this.#rawNames;
    const { attribs } = this.element;
    const classes = attribs.class ?? '';
    const other =
      attribs.id ?? attribs['data-testid'] ?? attribs['data-test'] ?? attribs['data-qa'] ?? attribs['data-hook'];
    this.#rawNames = (other ? `${classes} ${other}` : classes).slice(0, 400);
    return this.#rawNames;
  }

  /** The words of its class, id, role and itemprop, in lower case: `postBody is-wide` gives `post body is wide`. */
  get names(): string {
    if (this.#names !== undefined) return this.#names;
    const { class: classes = '', id = '', role = '', itemprop = '' } = this.element.attribs;
    this.#names = `${classes} ${id} ${role} ${itemprop}`
      .slice(0, 600)
      // Blog engines list a post's tags and categories among its classes, and those say nothing of the layout.
      .replace(/(?<!\S)(?:tag|category|product_cat|product_tag)-\S+/g, '')
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .replace(/[^a-z]+/g, ' ')
      .trim();
    return this.#names;
  }

  attr(name: string): string {
    return this.element.attribs[name] ?? '';
  }

  contains(other: Box): boolean {
    return this.index <= other.index && other.index <= this.last;
  }

  /** Whether the run with this index is inside it. */
  holds(position: number): boolean {
    return this.start <= position && position < this.end;
  }
}

/** A box and its nearest ancestors, for as long as they pass the test. */
export function lineage(box: Box, levels: number, test: (box: Box) => boolean = () => true): Box[] {
  const boxes: Box[] = [];
  for (let one: Box | null = box; one && boxes.length < levels && test(one); one = one.parent) boxes.push(one);
  return boxes;
}

/** Whether two runs lie in one small element, as a label and its value do. */
export function together(one: Run, other: Run | undefined, maxRuns: number): boolean {
  let box: Box | null = one.box;
  for (let level = 0; other && box && level < 6 && box.end - box.start <= maxRuns; level++, box = box.parent) {
    if (box.holds(other.index)) return true;
  }
  return false;
}

/** A box's entry in a table that has one for each box of the page. */
export function at(totals: ArrayLike<number>, box: Box): number {
  return totals[box.index] as number;
}

export function add(totals: Float64Array, box: Box, amount: number): void {
  totals[box.index] = at(totals, box) + amount;
}
