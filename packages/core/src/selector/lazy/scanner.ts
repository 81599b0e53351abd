import { OutlineBuilder } from './builder.ts';
import {
  COMMENT,
  DIRECTIVE,
  hashOf,
  hashStep,
  highBits,
  lowBits,
  type Outline,
  RAW_TEXT,
  type Source,
  TEXT,
} from './outline.ts';
import { type Tag, TagNames } from './tags.ts';

const BANG = 0x21;
const QUOTE = 0x22;
const AMPERSAND = 0x26;
const APOSTROPHE = 0x27;
const DASH = 0x2d;
const SLASH = 0x2f;
const EQUALS = 0x3d;
const CLOSE = 0x3e;
const QUESTION = 0x3f;
const CLASS = hashOf('class');
const ID = hashOf('id');
/** Returned in place of a position for markup that is left to htmlparser2. */
const ODD = -1;

const isSpace = (code: number) =>
  code <= 32 && (code === 32 || code === 10 || code === 9 || code === 13 || code === 12);
const isLetter = (code: number) => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;

/**
 * Notes where the tags, texts and comments of an HTML document are, without making a string or an object for any.
 * Gives nothing for the rare markup that htmlparser2 reads in a way of its own, such as a page that ends inside a tag.
 */
export function scan(source: Source, from: number): Outline | undefined {
  return new Scanner(source).run(from);
}

class Scanner {
  readonly #text: string;
  readonly #builder: OutlineBuilder;
  readonly #names = TagNames.current();
  #low = 0;
  #high = 0;

  constructor(private readonly source: Source) {
    this.#text = source.text;
    this.#builder = new OutlineBuilder(source, this.#names);
  }

  run(from: number): Outline | undefined {
    const text = this.#text;
    let textStart = from;
    for (let at = text.indexOf('<', from); at >= 0; ) {
      const code = text.charCodeAt(at + 1);
      if (!isLetter(code) && code !== SLASH && code !== BANG && code !== QUESTION) {
        at = text.indexOf('<', at + 1);
        continue;
      }
      if (at > textStart) this.#builder.text(textStart, at);
      textStart = isLetter(code)
        ? this.#startTag(at + 1)
        : code === SLASH
          ? this.#endTag(at + 2)
          : this.#declaration(at + 1);
      if (textStart === ODD) return void this.#builder.finish();
      at = text.charCodeAt(textStart) === 0x3c ? textStart : text.indexOf('<', textStart);
    }
    if (textStart < text.length) this.#builder.text(textStart, text.length);
    return this.#builder.finish();
  }

  #tag(start: number, end: number): Tag {
    return this.#names.at(this.#text, start, end) ?? this.#names.add(this.source.read(start, end));
  }

  #startTag(nameStart: number): number {
    const text = this.#text;
    let at = nameStart;
    let code = text.charCodeAt(at);
    while (code !== CLOSE && code !== SLASH && !isSpace(code) && at < text.length) code = text.charCodeAt(++at);
    const tag = this.#tag(nameStart, at);
    const start = at;
    let endsInSlash = false;
    this.#low = 0;
    this.#high = 0;
    for (; code !== CLOSE; code = text.charCodeAt(at)) {
      if (at >= text.length || at === ODD) return ODD;
      if (!isSpace(code)) endsInSlash = code === SLASH;
      at = code === SLASH || isSpace(code) ? at + 1 : this.#attribute(at);
    }
    if (tag.isMisread) return ODD;
    this.#builder.startTag(tag, start, at, this.#low, this.#high, endsInSlash);
    return tag.rawEnd && !endsInSlash ? this.#rawText(tag, tag.rawEnd, at + 1) : at + 1;
  }

  #attribute(nameStart: number): number {
    const text = this.#text;
    let at = nameStart;
    let code = text.charCodeAt(at);
    let hash = 0;
    let seen = 0;
    do {
      hash = hashStep(hash, code);
      seen |= code;
      code = text.charCodeAt(++at);
    } while (code !== EQUALS && code !== CLOSE && code !== SLASH && !isSpace(code) && at < text.length);
    if (seen > 127) this.#noteAnything();
    else this.#note(hash);
    while (isSpace(code)) code = text.charCodeAt(++at);
    if (code !== EQUALS) return at;
    do code = text.charCodeAt(++at);
    while (isSpace(code));

    const isQuoted = code === QUOTE || code === APOSTROPHE;
    const start = isQuoted ? at + 1 : at;
    if (isQuoted) at = text.indexOf(code === QUOTE ? '"' : "'", start);
    else while (code !== CLOSE && !isSpace(code) && at < text.length) code = text.charCodeAt(++at);
    if (at === ODD) return ODD;
    if (hash === CLASS || hash === ID) this.#noteWords(start, at);
    return isQuoted ? at + 1 : at;
  }

  #noteWords(start: number, end: number): void {
    const text = this.#text;
    let hash = 0;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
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

  #rawText(tag: Tag, endTag: RegExp, start: number): number {
    endTag.lastIndex = start;
    if (!endTag.test(this.#text)) return ODD;
    const end = endTag.lastIndex - tag.name.length - 3;
    const isTitle = tag.name === 'title';
    // In a title, htmlparser2 misses an entity that comes right after a part of "</title".
    if (isTitle && /<[/title]*&/i.test(this.#text.slice(start, end))) return ODD;
    if (end > start) this.#builder.leaf(isTitle ? TEXT : RAW_TEXT, start, end);
    return end;
  }

  #endTag(from: number): number {
    const text = this.#text;
    let start = from;
    while (isSpace(text.charCodeAt(start))) start++;
    let at = start;
    let code = text.charCodeAt(at);
    if (code === CLOSE) {
      this.#builder.text(from - 2, start + 1);
      return start + 1;
    }
    if (!isLetter(code)) return this.#until('>', start, COMMENT, start, 0);
    while (code !== CLOSE && !isSpace(code) && at < text.length) code = text.charCodeAt(++at);
    const end = code === CLOSE ? at : text.indexOf('>', at);
    if (end === ODD) return ODD;
    this.#builder.endTag(this.#tag(start, at));
    return end + 1;
  }

  /** `start` is at the `!` or `?`. */
  #declaration(start: number): number {
    const text = this.#text;
    if (text.startsWith('!--', start)) return this.#until('-->', start + 1, COMMENT, start + 3, 0);
    if (text.startsWith('![CDATA[', start)) return this.#until(']]>', start + 8, COMMENT, start + 1, 2);
    const skipped = text.charCodeAt(start) === QUESTION ? 0 : text.charCodeAt(start + 1) === DASH ? 2 : 1;
    return this.#until('>', start + 1 + skipped, DIRECTIVE, start, 0);
  }

  /** Notes a leaf that runs up to a closing mark, and keeps the first `kept` characters of that. */
  #until(mark: string, from: number, kind: number, start: number, kept: number): number {
    const end = this.#text.indexOf(mark, from);
    if (end === ODD) return ODD;
    this.#builder.leaf(kind, start, Math.max(start, end + kept));
    return end + mark.length;
  }
}
