import { type BrowserResponse, HttpResponse } from '@crawlee-poet/core';
import { Parser } from 'htmlparser2';

/** Each kind of tag: the attribute that names it, the spellings to search the bytes for, and the text around a find. */
const KINDS = {
  refresh: { attribute: 'http-equiv', clues: ['quiv', 'QUIV'], around: /http-equiv\s*=\s*["']?refresh/i },
  referrer: { attribute: 'name', clues: ['ferrer', 'FERRER'], around: /name\s*=\s*["']?referrer/i },
};
/** A referrer policy applies to the links after it, so it stands in the head. */
const HEAD_BYTES = 32 * 1024;
const AROUND = 32;

/** With scripts on, a browser acts on no tag inside these. The parser itself skips scripts, styles and comments. */
const INERT = new Set(['noscript', 'template', 'iframe', 'noembed', 'noframes']);

/**
 * The `content` of a page's `<meta>` tags of one kind. A search of the bytes comes first, so that a page without such a
 * tag is neither decoded nor parsed.
 */
export function metaContents(page: HttpResponse | BrowserResponse, kind: keyof typeof KINDS): string[] {
  const { attribute, clues, around } = KINDS[kind];
  const source = page instanceof HttpResponse ? page.body : page.text;
  const searched = kind === 'referrer' ? slice(source, 0, HEAD_BYTES) : source;
  let last = -1;
  for (const clue of clues) {
    for (let at = searched.indexOf(clue); at >= 0; at = searched.indexOf(clue, at + 1))
      if (around.test(String(slice(source, Math.max(at - AROUND, 0), at + AROUND)))) last = Math.max(last, at);
  }
  if (last < 0 || (page instanceof HttpResponse && !isHtml(page))) return [];

  const contents: string[] = [];
  let inertDepth = 0;
  const parser = new Parser({
    onopentag(name, attributes) {
      if (INERT.has(name)) inertDepth++;
      const isWanted = name === 'meta' && !inertDepth && attributes[attribute]?.toLowerCase() === kind;
      if (isWanted && attributes.content) contents.push(attributes.content);
    },
    onclosetag(name) {
      if (INERT.has(name)) inertDepth--;
    },
  });
  // No character is shorter than a byte, so the tag begins before `last` in the text too.
  const end = page.text.indexOf('<', last);
  parser.write(end < 0 ? page.text : page.text.slice(0, end));
  return contents;
}

function slice(source: Buffer | string, start: number, end: number): Buffer | string {
  return typeof source === 'string' ? source.slice(start, end) : source.subarray(start, end);
}

function isHtml({ headers }: HttpResponse): boolean {
  return /html/i.test(headers.get('content-type') || 'html');
}
