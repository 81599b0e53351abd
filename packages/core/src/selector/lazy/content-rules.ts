import { BodyRules, type StartTag } from './body-rules.ts';
import { NOT_WRITTEN, UnsupportedMarkup } from './builder.ts';
import type { OpenElement, OpenElements } from './open-elements.ts';
import { FOSTERS, TABLE_PART, TABLE_SCOPE, TAGS, type Tag } from './tags.ts';

/** The standard's insertion modes inside the body. "cell" is also "in caption". */
type Mode = 'body' | 'table' | 'section' | 'row' | 'cell' | 'columns' | 'select' | 'template';

const MODES = new Map<Tag, Mode>([
  [TAGS.table, 'table'],
  [TAGS.tbody, 'section'],
  [TAGS.thead, 'section'],
  [TAGS.tfoot, 'section'],
  [TAGS.tr, 'row'],
  [TAGS.td, 'cell'],
  [TAGS.th, 'cell'],
  [TAGS.caption, 'cell'],
  [TAGS.colgroup, 'columns'],
  [TAGS.select, 'select'],
  [TAGS.template, 'template'],
]);

/** The mode in which a part of a table belongs. */
function modeFor(part: Tag): Mode {
  if (part.group === 'cell') return 'row';
  return part === TAGS.tr ? 'section' : part === TAGS.col ? 'columns' : 'table';
}

/** The standard's insertion modes for tables, selects and templates, which pass other tags on to the body's rules. */
export class ContentRules {
  mode: Mode = 'body';
  readonly body: BodyRules;
  /** The open elements that set a mode, innermost last. A template's first tag decides its mode. */
  readonly #holders: { element: OpenElement; mode: Mode }[] = [];

  constructor(
    private readonly open: OpenElements,
    private readonly isQuirksMode: () => boolean,
  ) {
    this.body = new BodyRules(open);
  }

  startTag(tag: Tag, token: StartTag): void {
    const { mode } = this;
    if (tag === TAGS.template) this.#enter(tag, token);
    else if (mode === 'body') this.#startInBody(tag, token);
    else if (mode === 'select') this.#startInSelect(tag, token);
    else if (mode === 'template') this.#startInTemplate(tag, token);
    else if (tag.flags & TABLE_PART) this.#startTablePart(tag, token);
    else if (mode === 'cell') this.#startInBody(tag, token);
    else if (mode !== 'columns') this.#startInTable(tag, token);
    else if (this.leaveHolder()) this.startTag(tag, token);
  }

  endTag(tag: Tag): void {
    const { mode, open } = this;
    if (tag === TAGS.template) this.#endTemplate();
    else if (mode === 'body') this.body.endTag(tag);
    else if (mode === 'template' || tag === TAGS.col) return;
    else if (mode === 'columns') {
      if (this.leaveHolder() && tag !== TAGS.colgroup) this.endTag(tag);
    } else if (tag.flags & TABLE_PART || tag === TAGS.table) this.#endTablePart(tag);
    else if (mode === 'select') this.#endInSelect(tag);
    else {
      open.isFostering = mode !== 'cell';
      this.body.endTag(tag);
      open.isFostering = false;
    }
  }

  /** Closes the innermost element that sets a mode, unless it is a template. */
  leaveHolder(): boolean {
    if (this.#holder().tag === TAGS.template) return false;
    this.#leave();
    return true;
  }

  #holder(): OpenElement {
    return this.#holders[this.#holders.length - 1]?.element as OpenElement;
  }

  #enter(tag: Tag, token: StartTag | undefined): void {
    this.mode = MODES.get(tag) as Mode;
    this.#holders.push({ element: this.open.push(tag, token ?? NOT_WRITTEN), mode: this.mode });
    if (this.mode === 'cell' || tag === TAGS.template) this.body.formatting.addMarker();
    if (tag === TAGS.template) this.body.templates++;
  }

  #leave(clearsFormatting: boolean = this.mode === 'cell'): void {
    this.open.close(this.open.indexOf(this.#holder()));
    if (clearsFormatting) this.body.formatting.clearToMarker();
    this.#holders.pop();
    this.mode = this.#holders.at(-1)?.mode ?? 'body';
  }

  implyTable(): void {
    this.#enter(TAGS.table, undefined);
  }

  #startInBody(tag: Tag, token: StartTag): void {
    if (tag === TAGS.table) {
      if (TAGS.p.open && !this.isQuirksMode()) this.body.closeParagraph();
    } else if (tag === TAGS.select) this.body.formatting.reopen();
    else return void this.body.startTag(tag, token);
    this.#enter(tag, token);
  }

  #startTablePart(tag: Tag, token: StartTag): void {
    const { open } = this;
    const wanted = modeFor(tag);
    while (this.mode !== wanted) {
      const { mode } = this;
      if (mode === 'table' || (mode === 'section' && wanted === 'row')) {
        open.close(open.indexOf(this.#holder()) + 1);
        this.#enter(mode === 'section' ? TAGS.tr : wanted === 'columns' ? TAGS.colgroup : TAGS.tbody, undefined);
      } else if (!this.leaveHolder()) throw new UnsupportedMarkup('a misplaced table tag in a template');
    }
    open.close(open.indexOf(this.#holder()) + 1);
    if (tag === TAGS.col) open.addVoid(tag, token);
    else this.#enter(tag, token);
  }

  #endTablePart(tag: Tag): void {
    const { open } = this;
    const element = open.all[open.find(tag, TABLE_SCOPE)];
    if (element) while (element.isOpen) this.#leave();
    else if (this.body.templates) throw new UnsupportedMarkup('a stray end tag of a table in a template');
    // parse5 ends a row at the end tag of any section, even of one that is not open.
    else if (this.mode === 'row' && tag.group === 'section') this.#leave();
  }

  #startInTable(tag: Tag, token: StartTag): void {
    const { open, body } = this;
    if (tag === TAGS.table) {
      this.#endTablePart(tag);
      this.startTag(tag, token);
    } else if (tag === TAGS.script || tag === TAGS.style) open.push(tag, token);
    else if (tag === TAGS.input && open.builder.read(token).type?.toLowerCase() === 'hidden') open.addVoid(tag, token);
    else if (tag === TAGS.form) {
      if (body.form || body.templates) return;
      body.form = open.push(tag, token);
      body.formInTable = body.form;
      open.pop();
    } else {
      open.isFostering = true;
      this.#startInBody(tag, token);
      open.isFostering = false;
    }
  }

  #startInSelect(tag: Tag, token: StartTag): void {
    const { open } = this;
    if (tag.group === 'option' || tag === TAGS.hr) {
      if (open.current.tag === TAGS.option) open.pop();
      if (tag !== TAGS.option && open.current.tag === TAGS.optgroup) open.pop();
      if (tag === TAGS.hr) open.addVoid(tag, token);
      else open.push(tag, token);
    } else if (tag === TAGS.script) open.push(tag, token);
    else if (tag === TAGS.select) this.#leave();
    else if (tag === TAGS.input || tag === TAGS.keygen || tag === TAGS.textarea || this.#endsSelectInTable(tag)) {
      this.#leave();
      this.startTag(tag, token);
    }
  }

  #endsSelectInTable(tag: Tag): boolean {
    if (!(tag.flags & FOSTERS) && tag.group !== 'cell' && tag !== TAGS.caption) return false;
    if (this.body.templates) throw new UnsupportedMarkup('a table tag in a select in a template');
    return this.#holders.length > 1;
  }

  #endInSelect(tag: Tag): void {
    const { open } = this;
    if (tag === TAGS.select) return void this.#leave();
    if (tag === TAGS.optgroup && open.current.tag === TAGS.option && open.all.at(-2)?.tag === tag) open.pop();
    if (tag.group === 'option' && open.current.tag === tag) open.pop();
  }

  #startInTemplate(tag: Tag, token: StartTag): void {
    if (tag.group === 'headVoid' || tag.group === 'headText') return void this.body.startTag(tag, token);
    this.decideTemplate(tag.flags & TABLE_PART ? modeFor(tag) : 'body');
    this.startTag(tag, token);
  }

  decideTemplate(mode: Mode): void {
    (this.#holders.at(-1) as { mode: Mode }).mode = mode;
    this.mode = mode;
  }

  #endTemplate(): void {
    if (!this.body.templates) return;
    while (this.#holder().tag !== TAGS.template) this.#leave(false);
    this.#leave(true);
    this.body.templates--;
  }
}
