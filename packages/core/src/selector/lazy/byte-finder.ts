/** The position of what is not there. */
export const NONE = -1;
/** `Buffer.indexOf` is faster per byte, but a call costs as much as searching this many bytes in JavaScript. */
const NEAR = 96;
const EACH_BYTE = 0x01010101;
const TOP_BITS = 0x80808080 | 0;

/** Searches a document for single bytes, four at a time. */
export class ByteFinder {
  readonly #bytes: Buffer;
  readonly #words: DataView;
  readonly #lastWord: number;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
    this.#words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#lastWord = bytes.length - 4;
  }

  find(code: number, from: number): number {
    const words = this.#words;
    const pattern = Math.imul(code, EACH_BYTE);
    const end = Math.min(from + NEAR, this.#lastWord);
    let at = from;
    for (; at < end; at += 4) {
      // The wanted bytes become zero. The lowest bit that is set in `zeros` is the top bit of the first of them.
      const word = words.getInt32(at, true) ^ pattern;
      const zeros = (word - EACH_BYTE) & ~word & TOP_BITS;
      if (zeros) return at + 3 - (Math.clz32(zeros & -zeros) >> 3);
    }
    return this.#bytes.indexOf(code, at);
  }
}
