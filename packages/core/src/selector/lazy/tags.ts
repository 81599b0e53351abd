// How htmlparser2 treats each tag when it builds a tree. The differential test holds this to the installed version.

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

const VOID = words(
  'area base basefont br col command embed frame hr img input isindex keygen link meta param source track wbr',
);
const RAW_TEXT = words('script style title textarea xmp');
/** htmlparser2's tokenizer mistakes these names for raw-text tags, and then looks for the wrong end tag. */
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

export class Tag {
  readonly isVoid: boolean;
  readonly isMisread: boolean;
  readonly isRawText: boolean;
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
    this.isRawText = RAW_TEXT.has(name);
    this.closes = CLOSES.get(name);
    this.foreign = FOREIGN.has(name) ? true : BACK_TO_HTML.has(name) ? false : undefined;
  }
}

const SLOTS = 4096;
const MOST_NAMES = 1000;

/** The tag names seen so far, shared by all documents. When unusual names have filled it, a new one is started. */
export class TagNames {
  static #current = new TagNames();
  readonly byId: Tag[] = [];
  readonly byName = new Map<string, Tag>();
  /** A cache by the name as written, which avoids making a string of every tag. */
  readonly #slots = new Array<{ written: Uint8Array; tag: Tag } | undefined>(SLOTS).fill(undefined);

  static current(): TagNames {
    if (TagNames.#current.byId.length > MOST_NAMES) TagNames.#current = new TagNames();
    return TagNames.#current;
  }

  at(bytes: Buffer, start: number, end: number): Tag {
    const middle = bytes[(start + end - 1) >> 1] as number;
    const key = (bytes[start] as number) * 1021 + middle * 131 + (bytes[end - 1] as number) * 17 + (end - start) * 509;
    const slot = this.#slots[key % SLOTS];
    if (slot && isAt(slot.written, bytes, start, end)) return slot.tag;
    const tag = this.#named(bytes.toString('utf8', start, end).toLowerCase());
    this.#slots[key % SLOTS] = { written: new Uint8Array(bytes.subarray(start, end)), tag };
    return tag;
  }

  #named(name: string): Tag {
    let tag = this.byName.get(name);
    if (!tag) {
      tag = new Tag(name, this.byId.length);
      this.byId.push(tag);
      this.byName.set(name, tag);
    }
    return tag;
  }
}

function isAt(written: Uint8Array, bytes: Buffer, start: number, end: number): boolean {
  if (written.length !== end - start) return false;
  for (let at = start; at < end; at++) if (bytes[at] !== written[at - start]) return false;
  return true;
}
