// How htmlparser2 treats each tag when it builds a tree. The differential test holds this to the installed version.

import { detached } from '../tree.ts';

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

const VOID = words(
  'area base basefont br col command embed frame hr img input isindex keygen link meta param source track wbr',
);
const RAW_TEXT = words('script style title textarea xmp');
/** Its tokenizer takes these for raw-text tags too, and then looks for another tag's end. */
const MISREAD = words('tmp xitle xextarea');
const FOREIGN = words('math svg');
const BACK_TO_HTML = words('mi mo mn ms mtext annotation-xml foreignobject desc title');

/** Opening a tag on the left closes those on the right, for as long as one of them is the innermost. */
const IMPLIED_ENDS: readonly [string, string][] = [
  ['p h1 h2 h3 h4 h5 h6 address article aside blockquote details div dl fieldset figcaption figure', 'p'],
  ['footer form header hr main nav ol pre section table ul', 'p'],
  ['select input output button datalist textarea', 'input option optgroup select button datalist textarea'],
  ['option', 'option'],
  ['optgroup', 'optgroup option'],
  ['tr', 'tr th td'],
  ['th', 'th'],
  ['td', 'thead th td'],
  ['tbody tfoot', 'thead tbody'],
  ['body', 'head link script'],
  ['li', 'li'],
  ['dd dt', 'dd dt'],
  ['rt rp', 'rt rp'],
];
const CLOSES = new Map(IMPLIED_ENDS.flatMap(([tags, closed]) => [...words(tags)].map((tag) => [tag, words(closed)])));
/** Finds the end tag of each raw-text element. */
const RAW_ENDS = new Map([...RAW_TEXT].map((tag) => [tag, new RegExp(`</${tag}[\\t\\n\\f\\r >]`, 'gi')]));

export class Tag {
  readonly isVoid: boolean;
  readonly isMisread: boolean;
  readonly rawEnd: RegExp | undefined;
  readonly closes: ReadonlySet<string> | undefined;
  /** Whether `/>` ends an element inside this one; undefined if this tag does not change that. */
  readonly foreign: boolean | undefined;
  /** How many of its elements are open, while a document is scanned. */
  open = 0;

  constructor(
    readonly name: string,
    readonly id: number,
  ) {
    this.isVoid = VOID.has(name);
    this.isMisread = MISREAD.has(name);
    this.rawEnd = RAW_ENDS.get(name);
    this.closes = CLOSES.get(name);
    this.foreign = FOREIGN.has(name) ? true : BACK_TO_HTML.has(name) ? false : undefined;
  }
}

const SLOTS = 4096;
const MOST_NAMES = 1000;

/** The tag names met so far. Documents share it until odd ones have filled it, and then a new one is begun. */
export class TagNames {
  static #current = new TagNames();
  readonly byId: Tag[] = [];
  readonly byName = new Map<string, Tag>();
  /** A cache by the name as written, which spares making a string of every tag. */
  readonly #slots = new Array<{ written: string; tag: Tag } | undefined>(SLOTS).fill(undefined);

  static current(): TagNames {
    if (TagNames.#current.byId.length > MOST_NAMES) TagNames.#current = new TagNames();
    return TagNames.#current;
  }

  at(text: string, start: number, end: number): Tag | undefined {
    const slot = this.#slots[slotOf(text, start, end)];
    if (slot?.written.length !== end - start) return undefined;
    for (let at = start; at < end; at++)
      if (text.charCodeAt(at) !== slot.written.charCodeAt(at - start)) return undefined;
    return slot.tag;
  }

  add(slice: string): Tag {
    const written = detached(slice);
    const name = written.toLowerCase();
    let tag = this.byName.get(name);
    if (!tag) {
      tag = new Tag(name, this.byId.length);
      this.byId.push(tag);
      this.byName.set(name, tag);
    }
    // Only ASCII is the same in a text and in its bytes.
    if (/^[!-~]+$/.test(written)) this.#slots[slotOf(written, 0, written.length)] = { written, tag };
    return tag;
  }
}

function slotOf(text: string, start: number, end: number): number {
  const middle = text.charCodeAt((start + end) >> 1);
  return (text.charCodeAt(start) * 1021 + middle * 131 + text.charCodeAt(end - 1) * 17 + (end - start) * 509) % SLOTS;
}
