import { getHeapStatistics } from 'node:v8';
import { UsageError } from '../../errors.ts';

/** Unclosed tags nest, so real pages reach a few thousand. */
export const MAX_DEPTH = 10_000;
/** Up to this depth a tag costs next to nothing. */
const FREE_DEPTH = 512;
/** How many tags a page may have at the greatest depth, or proportionally more higher up. */
const TAGS_AT_MAX_DEPTH = 25_000;

class HtmlDepthError extends UsageError {
  override name = 'HtmlDepthError';
  readonly setting = 'maxHtmlDepth';

  constructor(problem: string) {
    super(`The page ${problem}. The setting "maxHtmlDepth" gives that limit.`);
  }
}

/** A parser may search all open elements at each tag, so a page that stays deep takes quadratic time. */
export class DepthLimit {
  #work = 0;

  constructor(private readonly maxDepth: number) {}

  check(depth: number): void {
    if (depth > this.maxDepth) throw new HtmlDepthError(`nests elements more than ${this.maxDepth} deep`);
  }

  /** Counts a search that went through this many elements. */
  charge(steps: number): void {
    if (steps <= FREE_DEPTH) return;
    this.#work += steps - FREE_DEPTH;
    if (this.#work > this.maxDepth * TAGS_AT_MAX_DEPTH)
      throw new HtmlDepthError(`has too many deeply nested tags for a depth limit of ${this.maxDepth}`);
  }
}

export class PageTooLargeError extends UsageError {
  override name = 'PageTooLargeError';
}

const HEAP_BYTES = getHeapStatistics().heap_size_limit;

/** How many of a thing one page may have. Running out of heap ends the process, so a page fails before that. */
class HeapLimit {
  readonly most: number;

  /** `bytes` is what one takes, with room for its copies and for the rest of the crawl. */
  constructor(
    private readonly things: string,
    bytes: number,
  ) {
    this.most = Math.floor(HEAP_BYTES / bytes);
  }

  check(count: number): void {
    if (count <= this.most) return;
    throw new PageTooLargeError(
      `The page is too large for a heap of ${Math.round(HEAP_BYTES / 2 ** 20)} MB: it needs more than ${this.most} ` +
        `${this.things}. Select less of it, or give Node more memory with --max-old-space-size.`,
    );
  }
}

export const ROW_LIMIT: HeapLimit = new HeapLimit('nodes', 56);
export const NODE_LIMIT: HeapLimit = new HeapLimit('nodes in memory', 800);
export const RESULT_LIMIT: HeapLimit = new HeapLimit('results of one query', 400);
/** parse5 joins a text from single characters, and V8 keeps each join as an object. */
export const PARSE5_LIMIT: HeapLimit = new HeapLimit('characters in memory', 64);
