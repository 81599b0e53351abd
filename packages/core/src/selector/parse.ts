import { type Document, DomHandler } from 'domhandler';
import { Parser } from 'htmlparser2';
import { UsageError } from '../errors.ts';
import { decode } from '../text/encoding.ts';
import { parseLazily } from './lazy/parse.ts';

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

/** htmlparser2 shifts or searches these two lists at each tag, so deep markup takes quadratic time. */
interface ParserLists {
  stack: unknown[];
  foreignContext: unknown[];
}

class BoundedParser extends Parser {
  #work = 0;

  constructor(
    handler: DomHandler,
    xmlMode: boolean,
    private readonly maxDepth: number,
  ) {
    super(handler, { xmlMode });
  }

  override onopentagname(start: number, end: number): void {
    super.onopentagname(start, end);
    this.#charge();
  }

  override onclosetag(start: number, end: number): void {
    super.onclosetag(start, end);
    this.#charge();
  }

  #charge(): void {
    const { stack, foreignContext } = this as unknown as ParserLists;
    if (stack.length > this.maxDepth) throw new HtmlDepthError(`nests elements more than ${this.maxDepth} deep`);
    this.#work += Math.max(stack.length + foreignContext.length - FREE_DEPTH, 0);
    if (this.#work > this.maxDepth * TAGS_AT_MAX_DEPTH)
      throw new HtmlDepthError(`has too many deeply nested tags for a depth limit of ${this.maxDepth}`);
  }
}

/** `markup` is text, or UTF-8. */
export function parseMarkup(markup: string | Buffer, isXml: boolean, maxDepth: number = MAX_DEPTH): Document {
  const lazy = isXml ? undefined : parseLazily(markup);
  if (lazy && lazy.depth > maxDepth) throw new HtmlDepthError(`nests elements more than ${maxDepth} deep`);
  if (lazy) return lazy.document;
  const handler = new DomHandler(undefined, { xmlMode: isXml });
  new BoundedParser(handler, isXml, maxDepth).end(textIn(markup));
  return handler.root;
}

export function textIn(markup: string | Buffer): string {
  return typeof markup === 'string' ? markup : decode(markup, 'utf-8');
}
