import type { Document } from 'domhandler';
import { parseDocument } from 'htmlparser2';

export function parseMarkup(text: string, isXml: boolean): Document {
  return parseDocument(text, { xmlMode: isXml });
}
