import type { Document } from 'domhandler';
import { scan } from './scanner.ts';
import { LazyTree } from './tree.ts';

/** HTML as text or as UTF-8, as a tree whose nodes are made on demand. Nothing for markup that only htmlparser2 reads. */
export function parseLazily(markup: string | Buffer): { document: Document; depth: number } | undefined {
  const isText = typeof markup === 'string';
  // Half a surrogate pair has no form in UTF-8.
  if (isText && /\p{Surrogate}/u.test(markup)) return undefined;
  const hasMark = !isText && markup[0] === 0xef && markup[1] === 0xbb && markup[2] === 0xbf;
  const outline = scan(isText ? Buffer.from(markup) : markup, hasMark ? 3 : 0);
  return outline && { document: new LazyTree(outline).node(0) as Document, depth: outline.depth };
}
