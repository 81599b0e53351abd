import type { StartTag } from './body-rules.ts';
import { OutlineBuilder, UnsupportedMarkup } from './builder.ts';
import { ByteFinder, NONE } from './byte-finder.ts';
import { isInForeignContent } from './foreign-rules.ts';
import type { DepthLimit } from './limits.ts';
import { OpenElements } from './open-elements.ts';
import { hashOf, hashStep, highBits, lowBits, type Outline, TEXT, VERBATIM } from './outline.ts';
import { isSpace, RawText } from './raw-text.ts';
import { FOREIGN, TAGS, type Tag, TagNames } from './tags.ts';
import { refuseEncodedSpace, TreeConstruction } from './tree-construction.ts';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const BANG = 0x21;
const QUOTE = 0x22;
const AMPERSAND = 0x26;
const APOSTROPHE = 0x27;
const DASH = 0x2d;
const SLASH = 0x2f;
const OPEN = 0x3c;
const EQUALS = 0x3d;
const CLOSE = 0x3e;
const QUESTION = 0x3f;
const CLASS = hashOf('class');
const ID = hashOf('id');

const isLetter = (code: number) => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;

/**
 * Notes where the tags, texts and comments of an HTML document in UTF-8 are, without making a string for any.
 * Throws `UnsupportedMarkup` for the rare page that it leaves to parse5.
 */
export function scan(bytes: Buffer, from: number, limit: DepthLimit, impliesTable: boolean): Outline {
  if (bytes.includes(0)) throw new UnsupportedMarkup('a null character');
  const builder = new OutlineBuilder(bytes, TagNames.current());
  const tree = new TreeConstruction(new OpenElements(builder, limit, 0, 0), false);
  if (impliesTable) tree.implyTable();
  new Scanner(bytes, tree).run(from);
  return builder.finish();
}

class Scanner {
  readonly #bytes: Buffer;
  /** The last `>`. Every loop within a tag stops at a `>`, so before this one none has to look out for the end. */
  readonly #last: number;
  readonly #names: TagNames;
  readonly #tree: TreeConstruction;
  readonly #finder: ByteFinder;
  readonly #rawText: RawText;
  readonly #token: StartTag = { start: 0, end: 0, low: 0, high: 0, endsInSlash: false };

  constructor(bytes: Buffer, tree: TreeConstruction) {
    this.#bytes = bytes;
    this.#last = bytes.lastIndexOf(CLOSE);
    this.#names = tree.open.builder.names;
    this.#tree = tree;
    this.#finder = new ByteFinder(bytes);
    this.#rawText = new RawText(bytes, this.#finder);
  }

  run(from: number): void {
    try {
      this.#scan(from);
      this.#tree.finish();
    } finally {
      // The tags count their open elements, and serve the next document too.
      this.#tree.open.close(1);
    }
  }

  #scan(from: number): void {
    const bytes = this.#bytes;
    let textStart = from;
    for (let at = this.#finder.find(OPEN, from); at >= 0 && at + 1 < bytes.length; ) {
      const code = bytes[at + 1] as number;
      const isEndTag = code === SLASH && at + 2 < bytes.length;
      if (!isLetter(code) && !isEndTag && code !== BANG && code !== QUESTION) {
        at = this.#finder.find(OPEN, at + 1);
        continue;
      }
      if (at > textStart) this.#tree.text(textStart, at);
      if (isLetter(code)) textStart = this.#startTag(at + 1);
      else textStart = isEndTag ? this.#endTag(at + 2) : this.#declaration(at + 1);
      // A tag that the page ends in is dropped.
      if (textStart === NONE) return;
      at = textStart < bytes.length && bytes[textStart] === OPEN ? textStart : this.#finder.find(OPEN, textStart);
    }
    if (textStart < bytes.length) this.#tree.text(textStart, bytes.length);
  }

  #startTag(nameStart: number): number {
    const tag = this.#readTag(nameStart);
    if (!tag) return NONE;
    const { open } = this.#tree;
    const before = open.current;
    const after = this.#token.end + 1;
    this.#tree.startTag(tag, this.#token);
    const { group } = tag;
    if (group !== 'headText' && group !== 'bodyText' && group !== 'preformatted') return after;
    if (open.current === before || open.current.flags & FOREIGN) return after;
    const start = group === 'preformatted' || tag === TAGS.textarea ? this.#skipLineBreak(after) : after;
    return group === 'preformatted' ? start : this.#textContent(tag, start);
  }

  #endTag(start: number): number {
    const code = this.#bytes[start] as number;
    if (code === CLOSE) throw new UnsupportedMarkup('an end tag with no name');
    if (!isLetter(code)) return this.#bogusComment(start);
    const tag = this.#readTag(start);
    if (!tag) return NONE;
    this.#tree.endTag(tag);
    return this.#token.end + 1;
  }

  /** Reads a name, and fills the token with the attributes after it. */
  #readTag(nameStart: number): Tag | undefined {
    if (nameStart > this.#last) return undefined;
    const bytes = this.#bytes;
    const token = this.#token;
    let at = nameStart;
    let code = bytes[at] as number;
    let ending = 0;
    do {
      ending = (ending << 8) | code;
      code = bytes[++at] as number;
    } while (code > CLOSE || !(code === CLOSE || code === SLASH || isSpace(code)));
    const tag = this.#names.at(bytes, nameStart, at, ending);
    token.start = at;
    token.low = 0;
    token.high = 0;
    let endsInSlash = false;
    for (; code !== CLOSE; code = bytes[at] as number) {
      endsInSlash = code === SLASH;
      at = endsInSlash || isSpace(code) ? at + 1 : this.#attribute(at);
      if (at === NONE) return undefined;
    }
    token.endsInSlash = endsInSlash;
    token.end = at;
    return tag;
  }

  #attribute(nameStart: number): number {
    const bytes = this.#bytes;
    let at = nameStart;
    let code = bytes[at] as number;
    let hash = 0;
    do {
      hash = hashStep(hash, code);
      code = bytes[++at] as number;
    } while (code > CLOSE || !(code === EQUALS || code === CLOSE || code === SLASH || isSpace(code)));
    this.#note(hash);
    while (isSpace(code)) code = bytes[++at] as number;
    if (code !== EQUALS) return at;
    do code = bytes[++at] as number;
    while (isSpace(code));

    const hasWords = hash === CLASS || hash === ID;
    if (code === QUOTE || code === APOSTROPHE) {
      const end = hasWords ? this.#noteWords(at + 1, this.#last, code) : this.#finder.find(code, at + 1);
      return end === NONE || end >= this.#last ? NONE : end + 1;
    }
    const start = at;
    while (code !== CLOSE && !isSpace(code)) code = bytes[++at] as number;
    if (hasWords) this.#noteWords(start, at, NONE);
    return at;
  }

  /** Notes the words of a class or an id. Returns the position of the quote that ends them, or else `end`. */
  #noteWords(start: number, end: number, quote: number): number {
    const bytes = this.#bytes;
    let hash = 0;
    let at = start;
    for (; at < end; at++) {
      const code = bytes[at] as number;
      if (code > APOSTROPHE && code < 128) hash = hashStep(hash, code);
      else if (code === quote) break;
      else if (code <= 32) {
        if (hash) this.#note(hash);
        hash = 0;
      } else if (code === AMPERSAND || code > 127) this.#noteAnything();
      else hash = hashStep(hash, code);
    }
    if (hash) this.#note(hash);
    return at;
  }

  #note(hash: number): void {
    this.#token.low |= lowBits(hash);
    this.#token.high |= highBits(hash);
  }

  /** For a word that is only known once it is decoded. */
  #noteAnything(): void {
    this.#token.low = -1;
    this.#token.high = -1;
  }

  #skipLineBreak(at: number): number {
    const bytes = this.#bytes;
    refuseEncodedSpace(bytes, at);
    const next = bytes[at] === RETURN ? at + 1 : at;
    return bytes[next] === LINE_FEED ? next + 1 : next;
  }

  /** Reads the content and the end tag of an element in which `<` starts no tag. */
  #textContent(tag: Tag, start: number): number {
    const { open, isFragment } = this.#tree;
    const bytes = this.#bytes;
    const end = this.#rawText.endOf(tag, start);
    if (tag === TAGS.noscript || tag === TAGS.noframes) {
      if (isFragment) throw new UnsupportedMarkup(`nested <${tag.name}>`);
      const inside = new OpenElements(open.builder, open.limit, open.current.row, open.current.depth);
      new Scanner(bytes.subarray(0, end), new TreeConstruction(inside, true)).run(start);
    } else if (end > start) {
      open.addLeaf(TEXT, start, end, tag === TAGS.title || tag === TAGS.textarea ? 0 : VERBATIM);
    }
    open.pop();
    return this.#readTag(end + 2) ? this.#token.end + 1 : NONE;
  }

  /** `start` is at the `!` or `?`. */
  #declaration(start: number): number {
    const bytes = this.#bytes;
    if (bytes[start] === QUESTION) return this.#bogusComment(start);
    if (bytes[start + 1] === DASH && bytes[start + 2] === DASH) return this.#comment(start + 3);
    const opening = bytes.toString('latin1', start + 1, start + 8);
    const isCdata = opening === '[CDATA[' && isInForeignContent(this.#tree.open);
    if (!isCdata && opening.toLowerCase() !== 'doctype') return this.#bogusComment(start + 1);
    const end = bytes.indexOf(isCdata ? ']]>' : '>', start + 8, 'latin1');
    if (end === NONE) throw new UnsupportedMarkup('an unclosed declaration');
    if (!isCdata) this.#tree.doctype(start, end);
    else if (end > start + 8) this.#tree.open.addLeaf(TEXT, start + 8, end, VERBATIM);
    return end + (isCdata ? 3 : 1);
  }

  /** A comment ends at `-->` or `--!>`. The dashes of `<!-->` both open and close it. */
  #comment(start: number): number {
    const bytes = this.#bytes;
    for (let close = this.#finder.find(CLOSE, start); close !== NONE; close = this.#finder.find(CLOSE, close + 1)) {
      const end = bytes[close - 1] === BANG && close - 3 >= start ? close - 3 : close - 2;
      if (bytes[end] !== DASH || bytes[end + 1] !== DASH) continue;
      this.#tree.comment(start, Math.max(start, end));
      return close + 1;
    }
    throw new UnsupportedMarkup('an unclosed comment');
  }

  #bogusComment(start: number): number {
    const close = this.#finder.find(CLOSE, start);
    this.#tree.comment(start, close === NONE ? this.#bytes.length : close);
    return close === NONE ? NONE : close + 1;
  }
}
