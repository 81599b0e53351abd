import { type ChildNode, type Document, DomHandler } from 'domhandler';
import { Parser } from 'htmlparser2';
import { decode } from '../text/encoding.ts';
import { DepthLimit, MAX_DEPTH, NODE_LIMIT } from './lazy/limits.ts';
import { parseLazily } from './lazy/parse.ts';
import { parseWithParse5 } from './parse5.ts';

/** htmlparser2 shifts or searches these two lists at each tag, so deep markup takes quadratic time. */
interface ParserLists {
  stack: unknown[];
  foreignContext: unknown[];
}

class BoundedHandler extends DomHandler {
  #made = 0;

  protected override addNode(node: ChildNode): void {
    NODE_LIMIT.check(++this.#made);
    super.addNode(node);
  }
}

class BoundedXmlParser extends Parser {
  constructor(
    handler: DomHandler,
    private readonly limit: DepthLimit,
  ) {
    super(handler, { xmlMode: true });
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
    this.limit.check(stack.length);
    this.limit.charge(stack.length + foreignContext.length);
  }
}

/** `markup` is text, or UTF-8. */
export function parseMarkup(markup: string | Buffer, isXml: boolean, maxDepth: number = MAX_DEPTH): Document {
  if (isXml) {
    const handler = new BoundedHandler(undefined, { xmlMode: true });
    new BoundedXmlParser(handler, new DepthLimit(maxDepth)).end(textIn(markup));
    return handler.root;
  }
  const impliesTable = startsWithTablePart(markup);
  return (
    parseLazily(markup, new DepthLimit(maxDepth), impliesTable) ??
    parseWithParse5(textIn(markup), new DepthLimit(maxDepth), impliesTable)
  );
}

const LEADING_LENGTH = 4096;
/** What may come before the first row: comments, scripts, styles and hidden fields. */
const LEADING = /\s+|<!--[\s\S]*?-->|<(script|style)\b[\s\S]*?<\/\1>|<(?:input|link|meta)\b[^>]*>/iy;
const TABLE_PART = /<(?:caption|col|colgroup|tbody|td|tfoot|th|thead|tr)[\s/>]/iy;

/** Rows with no table around them are what a "load more" request returns. As a document they would lose their tags. */
function startsWithTablePart(markup: string | Buffer): boolean {
  const start = typeof markup === 'string' ? markup : markup.toString('utf8', 0, LEADING_LENGTH);
  TABLE_PART.lastIndex = 0;
  for (LEADING.lastIndex = 0; LEADING.test(start); ) TABLE_PART.lastIndex = LEADING.lastIndex;
  return TABLE_PART.test(start);
}

export function textIn(markup: string | Buffer): string {
  return typeof markup === 'string' ? markup : decode(markup, 'utf-8');
}
