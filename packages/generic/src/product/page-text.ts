import { collapseSpaces } from '@crawlee-poet/core';
import { type AnyNode, type ChildNode, type Element, hasChildren, type Text } from 'domhandler';

/** An element, with the range of the runs inside it. */
export interface TextElement {
  element: Element;
  parent: TextElement | null;
  start: number;
  end: number;
  /** Kept by `namesOf`. */
  names: string | null;
}

/** One text node that is not blank. Its index measures distance: how many pieces of text lie between two things. */
export interface Run {
  text: string;
  box: TextElement;
  index: number;
}

const UNSHOWN = new Set(['svg', 'template', 'noscript', 'iframe', 'textarea', 'object']);
/** Limits in characters, beyond which neither tells anything more. */
const MAX_NAMES = 400;
const MAX_RUN = 1000;
const LISTED_TAGS = ['h1', 'h2', 'h3', 'h4', 'button', 'input', 'img', 'tr', 'dt', 'title', 'select', 'form'] as const;

/** What a page shows, flattened in one walk so that later questions need no other. */
export class PageText {
  readonly runs: Run[] = [];
  readonly boxes: TextElement[] = [];
  readonly #byTag = new Map<string, TextElement[]>(LISTED_TAGS.map((tag) => [tag, []]));

  constructor(root: AnyNode) {
    // Not core's `walk`: this one needs to know when an element ends, and is the costliest step of a product.
    let open: TextElement = {
      element: { name: '', attribs: {} } as Element,
      parent: null,
      start: 0,
      end: 0,
      names: null,
    };
    let node = hasChildren(root) ? (root.children[0] ?? null) : null;
    while (node || open.parent) {
      if (!node) {
        open.end = this.runs.length;
        node = open.element.next;
        open = open.parent as TextElement;
      } else if (node.type === 'tag' && !UNSHOWN.has(node.name)) {
        open = this.#addBox(node as Element, open);
        node = node.name === 'title' || node.name === 'select' ? null : (node.children[0] ?? null);
      } else {
        node = node.type === 'text' ? this.#addText(node, open) : node.next;
      }
    }
    open.end = this.runs.length;
  }

  tagged(tag: (typeof LISTED_TAGS)[number]): readonly TextElement[] {
    return this.#byTag.get(tag) as TextElement[];
  }

  /** The elements that start within a range of runs. */
  between(from: number, to: number): TextElement[] {
    return this.boxes.slice(this.#firstFrom(from), this.#firstFrom(to + 1));
  }

  /** Those of them that have text, and a class or id that matches. */
  named(pattern: RegExp, from = 0, to = this.runs.length): TextElement[] {
    return this.between(from, to).filter((box) => box.end > box.start && pattern.test(namesOf(box)));
  }

  /** The text of a box, or nothing if it has more runs than a label, a name or a value would. */
  textOf({ start, end }: Pick<TextElement, 'start' | 'end'>, maxRuns = 12): string {
    if (end - start > maxRuns) return '';
    let text = this.runs[start < end ? start : -1]?.text ?? '';
    for (let index = start + 1; index < end; index++) text += ` ${this.runs[index]?.text}`;
    return text;
  }

  /** The runs from `before` ahead of a position to `after` past it. */
  around(position: number, before: number, after: number): Run[] {
    return this.runs.slice(Math.max(0, position - before), position + after);
  }

  #firstFrom(position: number): number {
    let [low, high] = [0, this.boxes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.boxes[middle] as TextElement).start < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #addBox(element: Element, parent: TextElement): TextElement {
    const box = { element, parent, start: this.runs.length, end: 0, names: null };
    this.boxes.push(box);
    this.#byTag.get(element.name)?.push(box);
    return box;
  }

  /** React splits one text with empty comments, which are skipped. Returns the node that follows. */
  #addText(first: Text, box: TextElement): ChildNode | null {
    let { data, next } = first;
    for (; next?.type === 'comment' && !next.data.trim() && next.next?.type === 'text'; next = next.next.next) {
      data += next.next.data;
    }
    const trimmed = data.trim();
    const cut = trimmed.length > MAX_RUN ? trimmed.slice(0, MAX_RUN) : trimmed;
    const text = cut && UNTIDY.test(cut) ? collapseSpaces(cut.replace(INVISIBLE, '')) : cut;
    if (text) this.runs.push({ text, box, index: this.runs.length });
    return next;
  }
}

/** Soft hyphens, zero-width spaces, marks of direction, and the glyphs of icon fonts. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ue000-\uf8ff]/g;
const UNTIDY = new RegExp(`[^\\S ]| {2}|${INVISIBLE.source}`);

/** All that a site's authors called an element. */
export function namesOf(box: TextElement): string {
  if (box.names !== null) return box.names;
  const { attribs } = box.element;
  const classes = attribs.class ?? '';
  // Where classes are generated, the hooks for tests still tell what a thing is.
  const other =
    attribs.id ?? attribs['data-testid'] ?? attribs['data-test'] ?? attribs['data-qa'] ?? attribs['data-hook'];
  box.names = (other ? `${classes} ${other}` : classes).slice(0, MAX_NAMES);
  return box.names;
}

export function holds(box: TextElement, position: number): boolean {
  return box.start <= position && position < box.end;
}

/** A box and its nearest ancestors, for as long as they pass the test. */
export function lineage(
  box: TextElement,
  levels: number,
  test: (box: TextElement) => boolean = () => true,
): TextElement[] {
  const boxes: TextElement[] = [];
  for (let at: TextElement | null = box; at && boxes.length < levels && test(at); at = at.parent) boxes.push(at);
  return boxes;
}

/** Whether two runs lie in one small element, as a label and its value do. */
export function together(one: Run, other: Run | undefined, maxRuns: number): boolean {
  let box: TextElement | null = one.box;
  for (let level = 0; other && box && level < 6 && box.end - box.start <= maxRuns; level++, box = box.parent) {
    if (holds(box, other.index)) return true;
  }
  return false;
}
