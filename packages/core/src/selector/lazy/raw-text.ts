import { type ByteFinder, NONE } from './byte-finder.ts';
import { TAGS, type Tag } from './tags.ts';

const BANG = 0x21;
const DASH = 0x2d;
const SLASH = 0x2f;
const OPEN = 0x3c;
const CLOSE = 0x3e;

export const isSpace = (code: number): boolean =>
  code <= 32 && (code === 32 || code === 10 || code === 9 || code === 13 || code === 12);

/** Finds the end of scripts, styles and the like, in which only the element's own end tag is a tag. */
export class RawText {
  /** The last `-->` that was looked up, which is kept so that no part of the page is searched twice. */
  #commentEnd = 0;

  constructor(
    private readonly bytes: Buffer,
    private readonly finder: ByteFinder,
  ) {}

  /** The position of the end tag, or of the page's end. In a script, `<!-- <script></script>` does not end it. */
  endOf({ name }: Tag, start: number): number {
    const { bytes, finder } = this;
    const isScript = name === TAGS.script.name;
    let escapedUntil = 0;
    let nestedUntil = 0;
    for (let at = finder.find(OPEN, start); at !== NONE; at = finder.find(OPEN, at + 1)) {
      const code = bytes[at + 1];
      if (code === SLASH && this.#isName(name, at + 2)) {
        if (at >= nestedUntil) return at;
        nestedUntil = 0;
      } else if (at < escapedUntil) {
        if (this.#isName(name, at + 1)) nestedUntil = escapedUntil;
      } else if (isScript && code === BANG && bytes[at + 2] === DASH && bytes[at + 3] === DASH) {
        escapedUntil = this.#commentEndAfter(at + 2);
      }
    }
    return bytes.length;
  }

  #commentEndAfter(from: number): number {
    if (this.#commentEnd < from) this.#commentEnd = this.bytes.indexOf('-->', from, 'latin1');
    if (this.#commentEnd === NONE) this.#commentEnd = this.bytes.length;
    return this.#commentEnd;
  }

  #isName(name: string, at: number): boolean {
    const { bytes } = this;
    if (at + name.length >= bytes.length) return false;
    for (let index = 0; index < name.length; index++) {
      if (((bytes[at + index] as number) | 0x20) !== name.charCodeAt(index)) return false;
    }
    const after = bytes[at + name.length] as number;
    return after === CLOSE || after === SLASH || isSpace(after);
  }
}
