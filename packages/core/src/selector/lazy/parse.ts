import type { Document } from 'domhandler';
import { UnsupportedMarkup } from './builder.ts';
import type { DepthLimit } from './limits.ts';
import { scan } from './scanner.ts';
import { LazyTree } from './tree.ts';

/** HTML as text or as UTF-8, as a tree whose nodes are made on demand. Nothing for markup that only parse5 reads. */
export function parseLazily(markup: string | Buffer, limit: DepthLimit, impliesTable: boolean): Document | undefined {
  const isText = typeof markup === 'string';
  // Half a surrogate pair has no form in UTF-8.
  if (isText && /\p{Surrogate}/u.test(markup)) return undefined;
  const bytes = isText ? Buffer.from(markup) : markup;
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new LazyTree(scan(bytes, hasMark ? 3 : 0, limit, impliesTable)).node(0) as Document;
  } catch (error) {
    if (error instanceof UnsupportedMarkup) return undefined;
    throw error;
  }
}
