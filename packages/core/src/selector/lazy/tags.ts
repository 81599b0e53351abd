// What the HTML standard's tree construction says of each tag. The differential test holds this to parse5.
import { lowerAscii } from './attributes.ts';

/** Tags that the parser treats alike. */
const GROUPS = {
  block: `address article aside blockquote center details dialog dir div dl fieldset figcaption figure footer header
    hgroup main menu nav ol search section summary ul`,
  formatting: 'a b big code em font i nobr s small strike strong tt u',
  heading: 'h1 h2 h3 h4 h5 h6',
  item: 'li dd dt',
  preformatted: 'pre listing',
  inlineVoid: 'area br embed img input keygen wbr',
  headVoid: 'base basefont bgsound link meta',
  mediaVoid: 'param source track',
  headText: 'noframes script style title',
  bodyText: 'iframe noembed noscript textarea xmp',
  object: 'applet marquee object',
  option: 'optgroup option',
  ruby: 'rb rp rt rtc',
  foreign: 'math svg',
  cell: 'td th',
  section: 'tbody tfoot thead',
  unsupported: 'frameset plaintext',
  own: 'body button caption col colgroup form frame head hr html image p select table template tr',
  other: 'annotation-xml desc foreignobject malignmark mglyph mi mn mo ms mtext ruby span sub sup var',
} as const;

export const SPECIAL = 1;
/** Ends the search for an element "in scope". The next three do so in list item, button and table scope. */
export const SCOPE = 2;
export const LIST_SCOPE = 4;
export const BUTTON_SCOPE = 8;
export const TABLE_SCOPE = 16;
/** Ends the search for a list item to close. */
export const ITEM_SCOPE = 32;
export const OPTIONAL_END = 64;
export const TABLE_PART = 128;
/** Holds only table parts. Other content is moved in front of the table. */
export const FOSTERS = 256;
export const LEAVES_FOREIGN = 512;
/** These three are flags of an open element, not of its tag. An integration point is a foreign element that holds HTML. */
export const SVG = 1024;
export const MATHML = 2048;
export const INTEGRATION_POINT = 4096;
export const FOREIGN: number = SVG | MATHML;
/** While it is the innermost open element, text goes straight into it and its end tag only closes it. */
export const PLAIN = 8192;

const { block, heading, item, preformatted, inlineVoid, headVoid, mediaVoid, headText, bodyText, object } = GROUPS;
const FLAGS: readonly [flags: number, names: string][] = [
  [SPECIAL, 'address div p'],
  [
    SPECIAL | ITEM_SCOPE,
    `${block.replace(/address|dialog|div|search/g, '')} ${heading} ${item} ${preformatted} ${inlineVoid} ${headVoid}
    ${mediaVoid} ${headText} ${bodyText} ${object} body button caption col colgroup form head hr html select table tbody
    td template tfoot th thead tr`,
  ],
  [SCOPE, `${object} caption html table td template th`],
  [PLAIN, `${block} ${heading} ${item} ${GROUPS.other} button p`],
  [LIST_SCOPE, 'ol ul'],
  [BUTTON_SCOPE, 'button'],
  [TABLE_SCOPE, 'html table template'],
  [OPTIONAL_END, `${item} ${GROUPS.option} ${GROUPS.ruby} p`],
  [TABLE_PART, 'caption col colgroup tbody td tfoot th thead tr'],
  [FOSTERS, 'table tbody tfoot thead tr'],
  [
    LEAVES_FOREIGN,
    `${heading} ${item} ${preformatted} b big blockquote body br center code div dl em embed head hr i img menu meta nobr
    ol p ruby s small span strike strong sub sup table tt u ul var`,
  ],
];

export class Tag {
  /** How many of its elements are open, while a document is scanned. */
  open = 0;

  constructor(
    readonly name: string,
    readonly id: number,
    readonly group: keyof typeof GROUPS,
    public flags = 0,
  ) {}
}

const KNOWN = new Map<string, Tag>();
for (const [group, names] of Object.entries(GROUPS)) {
  for (const name of names.split(/\s+/)) KNOWN.set(name, new Tag(name, KNOWN.size, group as Tag['group']));
}
for (const [flags, names] of FLAGS)
  for (const name of names.trim().split(/\s+/)) (KNOWN.get(name) as Tag).flags |= flags;

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;

/** The tags that have rules, by name. */
export const TAGS = Object.fromEntries(KNOWN) as Readonly<Record<Words<(typeof GROUPS)[keyof typeof GROUPS]>, Tag>>;

interface Slot {
  ending: number;
  length: number;
  written: Uint8Array;
  tag: Tag;
}

const SLOT_BITS = 12;
const MOST_NAMES = 1000;

/** The tag names seen so far, shared by all documents. When unusual names have filled it, a new one is started. */
export class TagNames {
  static #current = new TagNames();
  readonly byId: Tag[] = [...KNOWN.values()];
  readonly byName = new Map<string, Tag>(KNOWN);
  /** A cache by the name as written, which avoids making a string of every tag. */
  readonly #slots = new Array<Slot | undefined>(2 ** SLOT_BITS).fill(undefined);

  static current(): TagNames {
    if (TagNames.#current.byId.length > MOST_NAMES) TagNames.#current = new TagNames();
    return TagNames.#current;
  }

  /** `ending` is the name's last four bytes as one number, which is all of most names. */
  at(bytes: Buffer, start: number, end: number, ending: number): Tag {
    const length = end - start;
    const index = Math.imul(ending + length, 0x2c1b3c6d) >>> (32 - SLOT_BITS);
    const slot = this.#slots[index];
    if (slot?.ending === ending && slot.length === length && (length <= 4 || isAt(slot.written, bytes, start)))
      return slot.tag;
    const tag = this.#named(lowerAscii(bytes.toString('utf8', start, end)));
    this.#slots[index] = { ending, length, written: new Uint8Array(bytes.subarray(start, end)), tag };
    return tag;
  }

  #named(name: string): Tag {
    let tag = this.byName.get(name);
    if (!tag) {
      tag = new Tag(name, this.byId.length, 'other', PLAIN);
      this.byId.push(tag);
      this.byName.set(name, tag);
    }
    return tag;
  }
}

function isAt(written: Uint8Array, bytes: Buffer, start: number): boolean {
  for (let index = 0; index < written.length; index++) if (bytes[start + index] !== written[index]) return false;
  return true;
}
