import render from 'dom-serializer';
import type { AnyNode } from 'domhandler';
import { UsageError } from '../errors.ts';
import { asWritten } from './dom/implied.ts';

export function outerHtml(node: AnyNode, xmlMode: boolean): string {
  try {
    return render(asWritten(node), { xmlMode, encodeEntities: 'utf8', emptyAttrs: true });
  } catch (error) {
    // The serializer recurses, and a few thousand unclosed tags are beyond it.
    if (!(error instanceof RangeError)) throw error;
    throw new UsageError(
      'This element nests others too deeply to be written as HTML. Read its text(), or a part of it.',
    );
  }
}
