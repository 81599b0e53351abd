import { BLOCKS, wordSet } from '../elements/nodes.ts';
import { BOUNDARY, type CleanElement, MEDIA, type Part, VOID } from './parts.ts';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escaped(text: string, signs: RegExp): string {
  return text.replace(signs, (sign) => ESCAPES[sign] as string);
}

function htmlOf(part: Part): string {
  if (part === BOUNDARY) return ' ';
  if (typeof part === 'string') return escaped(part, /[&<>]/g);
  const attributes = part.attributes.map(([name, value]) => ` ${name}="${escaped(value, /[&<>"]/g)}"`).join('');
  const start = `<${part.tag}${attributes}>`;
  return VOID.has(part.tag) ? start : `${start}${part.children.map(htmlOf).join('')}</${part.tag}>`;
}

/** An article as HTML, with a blank line after its start tag and after each block. */
export function renderHtml(article: CleanElement): string {
  return ['<article>', ...article.children.map(htmlOf), '</article>'].join('\n\n');
}

const PARAGRAPHS = wordSet('p h2 h3 h4 h5 h6 aside blockquote pre figure table');
const LISTS = wordSet('ul ol dl');
const CELLS = wordSet('td th');

/** Collects lines of text, and the number of line breaks that each is to have before it. */
class TextWriter {
  readonly #pieces: string[] = [];
  #line = '';
  #breaks = 0;

  /** Blocks ask for at least so many breaks, while each `<br>` adds one. Two is the most. */
  endLine(breaks: number, isAdded = false): void {
    const line = this.#line.replace(/\s+/g, ' ').trim();
    this.#line = '';
    if (line) {
      this.#pieces.push(this.#pieces.length ? '\n'.repeat(this.#breaks) : '', line);
      this.#breaks = 0;
    }
    this.#breaks = Math.min(2, isAdded ? this.#breaks + breaks : Math.max(this.#breaks, breaks));
  }

  write(part: Part, inPre: boolean, inList: boolean): void {
    if (part === BOUNDARY) this.endLine(1);
    else if (typeof part === 'string') this.#writeText(part, inPre);
    else if (part.tag === 'br') this.endLine(1, true);
    else {
      this.#separate(part.tag, inList);
      // Captions describe media, and what media elements hold is for browsers that cannot show them.
      const children = part.tag === 'figcaption' || MEDIA.has(part.tag) ? [] : part.children;
      for (const child of children) this.write(child, inPre || part.tag === 'pre', inList || LISTS.has(part.tag));
      this.#separate(part.tag, inList);
    }
  }

  toString(): string {
    this.endLine(0);
    return this.#pieces.join('');
  }

  #writeText(text: string, inPre: boolean): void {
    for (const [index, line] of (inPre ? text.split('\n') : [text]).entries()) {
      if (index) this.endLine(1, true);
      this.#line += line;
    }
  }

  #separate(tag: string, inList: boolean): void {
    if (CELLS.has(tag) || MEDIA.has(tag)) this.#line += ' ';
    else if (BLOCKS.has(tag)) this.endLine(PARAGRAPHS.has(tag) || (LISTS.has(tag) && !inList) ? 2 : 1);
  }
}

/** An article as text: blank lines around paragraphs and headings, and a line for each list item and table row. */
export function renderText(article: CleanElement): string {
  const writer = new TextWriter();
  writer.write(article, false, false);
  return writer.toString();
}
