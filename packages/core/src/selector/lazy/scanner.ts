import { OutlineBuilder } from './builder.ts';
import { COMMENT, DIRECTIVE, hashOf, hashStep, highBits, lowBits, type Outline, RAW_TEXT, TEXT } from './outline.ts';
import { type Tag, TagNames } from './tags.ts';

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
/** Returned in place of a position for markup that is left to htmlparser2. */
const ODD = -1;
/** `Buffer.indexOf` is faster per byte, but a call costs as much as scanning this many bytes in JavaScript. */
const NEAR = 16;

const isSpace = (code: number) =>
  code <= 32 && (code === 32 || code === 10 || code === 9 || code === 13 || code === 12);
const isLetter = (code: number) => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;

function find(bytes: Buffer, code: number, from: number): number {
  const end = Math.min(from + NEAR, bytes.length);
  for (let at = from; at < end; at++) if (bytes[at] === code) return at;
  return bytes.indexOf(code, end);
}

/**
 * Notes where the tags, texts and comments of an HTML document in UTF-8 are, without making a string or an object for
 * any. Gives nothing for the rare markup that htmlparser2 reads in a way of its own, such as a page that ends in a tag.
 */
export function scan(bytes: Buffer, from: number): Outline | undefined {
  return new Scanner(bytes).run(from);
}

class Scanner {
  readonly #bytes: Buffer;
  /** The last `>`. Every loop within a tag stops at a `>`, so before this one none has to look out for the end. */
  readonly #last: number;
  readonly #names = TagNames.current();
  readonly #builder: OutlineBuilder;
  #low = 0;
  #high = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
    this.#last = bytes.lastIndexOf(CLOSE);
    this.#builder = new OutlineBuilder(bytes, this.#names);
  }

  run(from: number): Outline | undefined {
    const bytes = this.#bytes;
    let textStart = from;
    for (let at = find(bytes, OPEN, from); at >= 0 && at + 1 < bytes.length; ) {
      const code = bytes[at + 1] as number;
      if (!isLetter(code) && code !== SLASH && code !== BANG && code !== QUESTION) {
        at = find(bytes, OPEN, at + 1);
        continue;
      }
      if (at > textStart) this.#builder.text(textStart, at);
      if (at > this.#last) textStart = ODD;
      else if (isLetter(code)) textStart = this.#startTag(at + 1);
      else textStart = code === SLASH ? this.#endTag(at + 2) : this.#declaration(at + 1);
      if (textStart === ODD) return void this.#builder.finish();
      at = find(bytes, OPEN, textStart);
    }
    if (textStart < bytes.length) this.#builder.text(textStart, bytes.length);
    return this.#builder.finish();
  }

  #startTag(nameStart: number): number {
    const bytes = this.#bytes;
    let at = nameStart;
    let code = bytes[at] as number;
    while (code !== CLOSE && code !== SLASH && !isSpace(code)) code = bytes[++at] as number;
    const tag = this.#names.at(bytes, nameStart, at);
    const start = at;
    let endsInSlash = false;
    this.#low = 0;
    this.#high = 0;
    for (; code !== CLOSE; code = bytes[at] as number) {
      if (!isSpace(code)) endsInSlash = code === SLASH;
      at = code === SLASH || isSpace(code) ? at + 1 : this.#attribute(at);
      if (at === ODD) return ODD;
    }
    if (tag.isMisread) return ODD;
    this.#builder.startTag(tag, start, at, this.#low, this.#high, endsInSlash);
    return tag.isRawText && !endsInSlash ? this.#rawText(tag, at + 1) : at + 1;
  }

  #attribute(nameStart: number): number {
    const bytes = this.#bytes;
    let at = nameStart;
    let code = bytes[at] as number;
    let hash = 0;
    let seen = 0;
    do {
      hash = hashStep(hash, code);
      seen |= code;
      code = bytes[++at] as number;
    } while (code !== EQUALS && code !== CLOSE && code !== SLASH && !isSpace(code));
    if (seen > 127) this.#noteAnything();
    else this.#note(hash);
    while (isSpace(code)) code = bytes[++at] as number;
    if (code !== EQUALS) return at;
    do code = bytes[++at] as number;
    while (isSpace(code));

    const isQuoted = code === QUOTE || code === APOSTROPHE;
    const start = isQuoted ? at + 1 : at;
    if (isQuoted) at = find(bytes, code, start);
    else while (code !== CLOSE && !isSpace(code)) code = bytes[++at] as number;
    if (at === ODD || at > this.#last) return ODD;
    if (hash === CLASS || hash === ID) this.#noteWords(start, at);
    return isQuoted ? at + 1 : at;
  }

  #noteWords(start: number, end: number): void {
    const bytes = this.#bytes;
    let hash = 0;
    for (let at = start; at < end; at++) {
      const code = bytes[at] as number;
      // What these stand for is only known once they are decoded.
      if (code === AMPERSAND || code > 127) this.#noteAnything();
      if (code > 32) hash = hashStep(hash, code);
      else if (hash) {
        this.#note(hash);
        hash = 0;
      }
    }
    if (hash) this.#note(hash);
  }

  #note(hash: number): void {
    this.#low |= lowBits(hash);
    this.#high |= highBits(hash);
  }

  #noteAnything(): void {
    this.#low = -1;
    this.#high = -1;
  }

  #rawText({ name }: Tag, start: number): number {
    const bytes = this.#bytes;
    let end = find(bytes, OPEN, start);
    while (end !== ODD && !this.#isEndTag(name, end)) end = find(bytes, OPEN, end + 1);
    if (end === ODD) return ODD;
    const isTitle = name === 'title';
    // In a title, htmlparser2 misses an entity that comes right after a part of "</title".
    if (isTitle && /<[/title]*&/i.test(bytes.toString('latin1', start, end))) return ODD;
    if (end > start) this.#builder.leaf(isTitle ? TEXT : RAW_TEXT, start, end);
    return end;
  }

  #isEndTag(name: string, at: number): boolean {
    const bytes = this.#bytes;
    const after = at + 2 + name.length;
    if (after >= bytes.length || bytes[at + 1] !== SLASH) return false;
    for (let index = 0; index < name.length; index++) {
      if (((bytes[at + 2 + index] as number) | 0x20) !== name.charCodeAt(index)) return false;
    }
    return bytes[after] === CLOSE || isSpace(bytes[after] as number);
  }

  #endTag(from: number): number {
    const bytes = this.#bytes;
    let start = from;
    while (isSpace(bytes[start] as number)) start++;
    let at = start;
    let code = bytes[at] as number;
    if (code === CLOSE) {
      this.#builder.text(from - 2, start + 1);
      return start + 1;
    }
    if (!isLetter(code)) return this.#until('>', start, COMMENT, start, 0);
    while (code !== CLOSE && !isSpace(code)) code = bytes[++at] as number;
    this.#builder.endTag(this.#names.at(bytes, start, at));
    return (code === CLOSE ? at : find(bytes, CLOSE, at)) + 1;
  }

  /** `start` is at the `!` or `?`. */
  #declaration(start: number): number {
    const bytes = this.#bytes;
    const opening = bytes.toString('latin1', start, start + 8);
    if (opening.startsWith('!--')) return this.#until('-->', start + 1, COMMENT, start + 3, 0);
    if (opening === '![CDATA[') return this.#until(']]>', start + 8, COMMENT, start + 1, 2);
    const skipped = bytes[start] === QUESTION ? 0 : bytes[start + 1] === DASH ? 2 : 1;
    return this.#until('>', start + 1 + skipped, DIRECTIVE, start, 0);
  }

  /** Notes a leaf that runs up to a closing mark, and keeps the first `kept` characters of that. */
  #until(mark: string, from: number, kind: number, start: number, kept: number): number {
    const end = this.#bytes.indexOf(mark, from, 'latin1');
    if (end === ODD) return ODD;
    this.#builder.leaf(kind, start, Math.max(start, end + kept));
    return end + mark.length;
  }
}
