import { readSource } from './attributes.ts';
import type { StartTag } from './body-rules.ts';
import { NOT_WRITTEN, UnsupportedMarkup } from './builder.ts';
import { ContentRules } from './content-rules.ts';
import { endForeignTag, isInForeignContent, startForeignTag } from './foreign-rules.ts';
import type { OpenElement, OpenElements } from './open-elements.ts';
import { COMMENT, DIRECTIVE, TEXT } from './outline.ts';
import { isQuirksDoctype } from './quirks.ts';
import { isSpace } from './raw-text.ts';
import { FOREIGN, FOSTERS, PLAIN, SCOPE, TAGS, type Tag } from './tags.ts';

/** The standard's insertion modes around the body, in the order in which a document passes them. */
const [INITIAL, BEFORE_HTML, BEFORE_HEAD, IN_HEAD, AFTER_HEAD, IN_BODY, AFTER_BODY, AFTER_HTML] = [
  0, 1, 2, 3, 4, 5, 6, 7,
];

/** Nests the scanner's tokens by the HTML standard's tree construction. */
export class TreeConstruction {
  #phase: number;
  #doctype: string | undefined;
  #html: OpenElement | undefined;
  #head: OpenElement | undefined;
  #body: OpenElement | undefined;
  /** Whether the source has had `<head>`, and neither `</head>` nor `<body>`. */
  #isInWrittenHead = false;
  readonly #content: ContentRules;

  /** A fragment is the content of an element, and has no `<html>`, `<head>` or `<body>`. */
  constructor(
    readonly open: OpenElements,
    readonly isFragment: boolean,
  ) {
    this.#phase = isFragment ? IN_BODY : INITIAL;
    this.#content = new ContentRules(open, () => !isFragment && isQuirksDoctype(this.#doctype));
  }

  startTag(tag: Tag, token: StartTag): void {
    if (this.open.current.flags & FOREIGN && startForeignTag(this.open, tag, token)) return;
    if (tag === TAGS.html || tag === TAGS.body) this.#startRoot(tag, token);
    else if (this.#isInContent()) this.#content.startTag(tag, token);
    else this.#startOutsideBody(tag, token);
  }

  /** Most tags and texts of a page take the first branch here and in `text()`, which is kept short so that V8 inlines it. */
  endTag(tag: Tag): void {
    if (this.open.current.tag === tag && this.#isInPlainElement()) this.open.pop();
    else this.#endAnyTag(tag);
  }

  text(from: number, end: number): void {
    if (!this.#isInPlainElement()) return void this.#anyText(from, end);
    this.#content.body.formatting.reopen();
    this.open.addLeaf(TEXT, from, end);
  }

  #isInPlainElement(): boolean {
    return this.#phase === IN_BODY && (this.open.current.flags & PLAIN) !== 0;
  }

  #endAnyTag(tag: Tag): void {
    const { open } = this;
    if (open.current.flags & FOREIGN && endForeignTag(open, tag)) return;
    if (tag === TAGS.head) this.#endWrittenHead();
    const endsRoot = tag === TAGS.body || tag === TAGS.html;
    if (!this.#isInContent()) {
      if (tag === TAGS.head && this.#phase < IN_BODY) return void this.#advanceTo(AFTER_HEAD);
      if (!endsRoot && tag !== TAGS.br && this.#phase < IN_BODY) return void this.#advanceTo(BEFORE_HTML);
      this.#advanceTo(IN_BODY);
    }
    const content = this.#content;
    if (!endsRoot) {
      const wasInTemplate = content.body.templates > 0;
      content.endTag(tag);
      if (wasInTemplate && !content.body.templates && this.#phase === AFTER_HEAD)
        open.remove(this.#head as OpenElement);
    } else if (content.mode === 'columns') content.leaveHolder();
    else if (this.#body && open.find(TAGS.body, SCOPE) >= 0 && content.mode === 'body') {
      this.#phase = tag === TAGS.body ? AFTER_BODY : AFTER_HTML;
    }
  }

  #anyText(from: number, end: number): void {
    const { open } = this;
    if (isInForeignContent(open)) return void open.addLeaf(TEXT, from, end);
    const start = this.#isInContent() ? from : this.#textOutsideBody(from, end);
    if (start === end) return;
    const { mode, body } = this.#content;
    if (mode === 'columns') return void this.#textInColumns(start, end);
    if (mode === 'select' || (open.current.flags & FOSTERS && this.#skipSpaces(start, end) === end)) {
      return void open.addLeaf(TEXT, start, end);
    }
    open.isFostering = mode === 'table' || mode === 'section' || mode === 'row';
    body.formatting.reopen();
    open.addLeaf(TEXT, start, end);
    open.isFostering = false;
  }

  comment(start: number, end: number): void {
    const { open } = this;
    const row = open.addLeaf(COMMENT, start, end);
    if (this.#phase <= IN_BODY || open.current.flags & FOREIGN) return;
    open.builder.move(row, 'append', this.#phase === AFTER_BODY ? (this.#html as OpenElement).row : 0);
  }

  doctype(start: number, end: number): void {
    if (this.#phase !== INITIAL) return;
    this.#phase = BEFORE_HTML;
    this.#doctype = readSource(this.open.builder.bytes, start, end);
    this.open.addLeaf(DIRECTIVE, start, end);
  }

  implyTable(): void {
    this.#advanceTo(IN_BODY);
    this.#content.implyTable();
  }

  finish(): void {
    if (this.#content.body.templates && this.#phase < IN_BODY) throw new UnsupportedMarkup('an unclosed template');
    this.#advanceTo(IN_BODY);
  }

  /** Not a getter, since in Node 20 each read of a private getter is a slow call into V8's runtime. */
  #isInContent(): boolean {
    return this.#phase === IN_BODY || this.#content.body.templates > 0;
  }

  /** Implies the elements that come before a phase. `token` is the start tag of the last of them, if that is written. */
  #advanceTo(phase: number, token?: StartTag): void {
    const { open } = this;
    if (phase === IN_BODY && this.#phase > IN_BODY) this.#phase = IN_BODY;
    while (this.#phase < phase) {
      const reached = ++this.#phase;
      const attributes = (reached === phase && token) || NOT_WRITTEN;
      if (reached === BEFORE_HEAD) this.#html = open.push(TAGS.html, attributes);
      else if (reached === IN_HEAD) this.#head = open.push(TAGS.head, attributes);
      else if (reached === AFTER_HEAD) open.pop();
      else if (reached === IN_BODY) this.#body = open.push(TAGS.body, attributes);
    }
  }

  #endWrittenHead(): void {
    if (this.#isInWrittenHead && this.#head && this.#body)
      this.open.builder.noteDisplaced(this.#head.row, this.#body.row);
    this.#isInWrittenHead = false;
  }

  #startRoot(tag: Tag, token: StartTag): void {
    const content = this.#content;
    const isBody = tag === TAGS.body;
    if (isBody) this.#endWrittenHead();
    if (content.mode === 'template') content.decideTemplate('body');
    else if (content.mode === 'columns' && isBody) content.leaveHolder();
    if (this.isFragment || content.body.templates || (isBody && content.mode === 'select')) return;
    const element = isBody ? this.#body : this.#html;
    if (element) this.open.builder.addAttributes(element.row, token);
    this.#advanceTo(isBody ? IN_BODY : BEFORE_HEAD, token);
  }

  #startOutsideBody(tag: Tag, token: StartTag): void {
    const phase = this.#phase;
    if (tag === TAGS.head && phase < IN_HEAD) this.#isInWrittenHead = true;
    if (tag === TAGS.head && phase < IN_BODY) return void this.#advanceTo(IN_HEAD, token);
    const isForHead =
      tag.group === 'headVoid' ||
      tag.group === 'headText' ||
      tag === TAGS.template ||
      (tag === TAGS.noscript && phase <= IN_HEAD);
    this.#advanceTo(isForHead && phase < IN_BODY ? IN_HEAD : IN_BODY);
    if (this.#phase !== AFTER_HEAD) return void this.#content.startTag(tag, token);
    const { open } = this;
    const head = this.#head as OpenElement;
    open.insertAt(open.all.length, head);
    open.builder.isOutOfOrder = true;
    this.#content.startTag(tag, token);
    if (tag !== TAGS.template) open.remove(head);
  }

  /** Returns where the part of the text that belongs in the body starts. */
  #textOutsideBody(start: number, end: number): number {
    const content = this.#skipSpaces(start, end);
    const phase = this.#phase;
    if (content < end && phase > IN_BODY) this.#advanceTo(IN_BODY);
    if (phase > IN_BODY) return start;
    if (content > start && phase >= IN_HEAD) this.open.addLeaf(TEXT, start, content);
    if (content < end) this.#advanceTo(IN_BODY);
    return content;
  }

  #textInColumns(start: number, end: number): void {
    const content = this.#skipSpaces(start, end);
    if (content > start) this.open.addLeaf(TEXT, start, content);
    if (content === end) return;
    if (!this.#content.leaveHolder()) throw new UnsupportedMarkup('text among the columns in a template');
    this.text(content, end);
  }

  #skipSpaces(start: number, end: number): number {
    const { bytes } = this.open.builder;
    let at = start;
    while (at < end && isSpace(bytes[at] as number)) at++;
    if (at < end) refuseEncodedSpace(bytes, at);
    return at;
  }
}

const ENCODED_SPACE = /^&(?:#0*(?:9|1[023]|32)(?!\d)|#x0*(?:[9acd]|20)(?![\da-f])|#x?0{8}|Tab;|NewLine;)/i;

/** White space counts as such even when it is written as `&#32;`, which a range of the source cannot express. */
export function refuseEncodedSpace(bytes: Buffer, at: number): void {
  if (bytes[at] === 0x26 && ENCODED_SPACE.test(bytes.toString('latin1', at, at + 16))) {
    throw new UnsupportedMarkup('white space written as a character reference');
  }
}
