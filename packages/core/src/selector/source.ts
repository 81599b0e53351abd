import type { AnyNode, Document } from 'domhandler';
import { rootOf } from './dom/tree.ts';

/** The response that a document came in. */
export interface SourcePage {
  readonly url: string;
  readonly baseUrl: string;
  readonly linkEncoding: string;
}

/** What a document is parsed from. */
export interface Source {
  /** Text, or UTF-8. */
  markup: string | Buffer;
  maxDepth?: number;
  page?: SourcePage;
}

export function withSource(document: Document, source: Source): Document {
  return Object.assign(document, { source });
}

export function sourceOf(node: AnyNode): Source | undefined {
  return (rootOf(node) as { source?: Source }).source;
}
