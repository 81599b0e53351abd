import { ExactInteger, parseJson as parseStrictJson } from '@crawlee-poet/core';

/** Deeper values are skipped, which bounds the recursion. */
const MAX_NESTING = 200;
const SPACE = /(?:\s+|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$))?/y;
const WORD = /!?[\w$.+\-\u0080-\uffff@]+(?: 0)?/y;
const PLAIN_RUN: Record<string, RegExp> = { '"': /[^"\\]*/y, "'": /[^'\\]*/y, '`': /[^`\\]*/y };
/** What may follow a string in JSON. Any other quote is one that the site forgot to escape. */
const AFTER_STRING = /\s*(?:[:}\]]|,\s*(?:["'{}[\]\d/-]|true|false|null|[\w@]+\s*:)|\/[/*]|$)|[ \t\r]*\n\s*"/y;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', '\n': '' };
const CONSTANTS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['!0', true],
  ['!1', false],
]);

interface Options {
  /** Values of identifiers. */
  variables?: ReadonlyMap<string, unknown>;
  /** Takes a quote in the middle of a string as text. */
  strayQuotes?: boolean;
}

/**
 * Reads JavaScript literals and broken JSON in one pass, without running anything. What is not a literal (a call, a
 * function, a sum) reads as undefined, and text that ends early gives what was read so far.
 */
export class LiteralReader {
  constructor(
    private readonly text: string,
    public position = 0,
    private readonly options: Options = {},
  ) {}

  read(depth = 0): unknown {
    const char = this.peek();
    if (char === '{' && depth < MAX_NESTING) return this.#object(depth);
    if (char === '[' && depth < MAX_NESTING) return this.list(depth);
    if (char in PLAIN_RUN) return this.#string(char);
    const word = this.#take(WORD);
    if (CONSTANTS.has(word)) return CONSTANTS.get(word);
    if (/^-?[1-9]\d{15,}$/.test(word)) return ExactInteger.from(word);
    return word && Number.isFinite(Number(word)) ? Number(word) : this.options.variables?.get(word);
  }

  /** The values from the bracket at the current position to its partner. */
  list(depth = 0): unknown[] {
    const values: unknown[] = [];
    this.position++;
    while (this.#hasMore()) values.push(this.#member(depth) ?? null);
    return values;
  }

  /** The next character that is no space or comment; empty at the end. */
  peek(): string {
    for (;;) {
      const char = this.text.charAt(this.position);
      if ((char > ' ' && char < '\x7f' && char !== '/') || !this.#take(SPACE)) return char;
    }
  }

  /** Moves to the next comma or closing bracket of this level. */
  skip(): void {
    for (let open = 0, char = this.peek(); char; char = this.peek()) {
      if (char in PLAIN_RUN) {
        this.#string(char);
        continue;
      }
      if (!open && ',}])'.includes(char)) return;
      if ('{[('.includes(char)) open++;
      else if ('}])'.includes(char)) open--;
      this.position++;
    }
  }

  #object(depth: number): Record<string, unknown> {
    const object: Record<string, unknown> = {};
    this.position++;
    while (this.#hasMore()) {
      const char = this.peek();
      const key = char in PLAIN_RUN ? this.#string(char) : this.#take(WORD);
      if (this.peek() !== ':') {
        this.skip();
        continue;
      }
      this.position++;
      const value = this.#member(depth);
      if (value !== undefined && key !== '__proto__') object[key] = value;
    }
    return object;
  }

  #member(depth: number): unknown {
    const value = this.read(depth + 1);
    const next = this.peek();
    // A quote or a brace here means a missing comma.
    if (',}])"'.includes(next) || (next === '{' && typeof value === 'object')) return value;
    this.skip();
    return undefined;
  }

  #hasMore(): boolean {
    while (this.peek() === ',') this.position++;
    if (!'}])'.includes(this.peek())) return true;
    this.position++;
    return false;
  }

  #string(quote: string): string {
    let value = '';
    this.position++;
    for (;;) {
      value += this.#take(PLAIN_RUN[quote] as RegExp);
      const char = this.text.charAt(this.position++);
      if (char === '\\') value += this.#escape();
      else if (char && this.options.strayQuotes && !this.#sees(AFTER_STRING)) value += char;
      else return value;
    }
  }

  #escape(): string {
    const code = this.#take(/u[\da-f]{4}|x[\da-f]{2}/iy);
    if (code) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
    const char = this.text.charAt(this.position++);
    return ESCAPES[char] ?? char;
  }

  #sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.text);
  }

  #take(pattern: RegExp): string {
    const start = this.position;
    if (this.#sees(pattern)) this.position = pattern.lastIndex;
    return this.text.slice(start, this.position);
  }
}

/** Undefined for text that is not strict JSON. */
export function parseJson(text: string): unknown {
  try {
    return parseStrictJson(text);
  } catch {
    return undefined;
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof ExactInteger);
}
