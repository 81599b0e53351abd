import type { Document } from 'domhandler';
import { Source } from './outline.ts';
import { scan } from './scanner.ts';
import { LazyTree } from './tree.ts';

/** HTML as text or as UTF-8, as a tree whose nodes are made on demand. Nothing for markup that only htmlparser2 reads. */
export function parseLazily(markup: string | Buffer): { document: Document; depth: number } | undefined {
  const source = new Source(markup);
  const outline = scan(source, typeof markup !== 'string' && source.text.startsWith('\xef\xbb\xbf') ? 3 : 0);
  return outline && { document: new LazyTree(outline).node(0) as Document, depth: outline.depth };
}
