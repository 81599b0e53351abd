import { type Attributes, NO_ATTRIBUTES, UnsupportedMarkup } from './builder.ts';
import { FormattingElements } from './formatting.ts';
import type { OpenElement, OpenElements } from './open-elements.ts';
import {
  BUTTON_SCOPE,
  ITEM_SCOPE,
  LIST_SCOPE,
  MATHML,
  SCOPE,
  SPECIAL,
  SVG,
  TABLE_PART,
  TAGS,
  type Tag,
} from './tags.ts';

export interface StartTag extends Attributes {
  endsInSlash: boolean;
}

/** The standard's insertion mode "in body", but for the tags that change the mode. */
export class BodyRules {
  readonly formatting: FormattingElements;
  /** The form that `</form>` would end. While there is one, another `<form>` is ignored. */
  form: OpenElement | undefined;
  /** The last form that stood between the rows of a table, where it is closed at once. */
  formInTable: OpenElement | undefined;
  /** How many templates are open. */
  templates = 0;

  constructor(private readonly open: OpenElements) {
    this.formatting = new FormattingElements(open);
  }

  startTag(tag: Tag, token: StartTag): void {
    const { open, formatting } = this;
    switch (tag.group) {
      case 'block':
      case 'preformatted':
        this.closeParagraph();
        break;
      case 'other':
        formatting.reopen();
        break;
      case 'formatting':
        return void this.#startFormatting(tag, token);
      case 'item':
        this.#closeItem(tag);
        this.closeParagraph();
        break;
      case 'inlineVoid':
        formatting.reopen();
        return void open.addVoid(tag, token);
      case 'headVoid':
      case 'mediaVoid':
        return void open.addVoid(tag, token);
      case 'heading':
        this.closeParagraph();
        if (open.current.tag.group === 'heading') open.pop();
        break;
      case 'headText':
        break;
      case 'bodyText':
        if (tag !== TAGS.xmp) break;
        this.closeParagraph();
        formatting.reopen();
        break;
      case 'object':
        formatting.reopen();
        formatting.addMarker();
        break;
      case 'option':
        if (open.current.tag === TAGS.option) open.pop();
        formatting.reopen();
        break;
      case 'ruby':
        if (open.find(TAGS.ruby, SCOPE) < 0) break;
        open.popOptionalEnds(tag === TAGS.rp || tag === TAGS.rt ? TAGS.rtc : undefined);
        break;
      case 'foreign':
        formatting.reopen();
        open.push(tag, token, tag === TAGS.svg ? SVG : MATHML);
        if (token.endsInSlash) open.pop();
        return;
      case 'unsupported':
        throw new UnsupportedMarkup(`<${tag.name}>`);
      default:
        return void this.#startOwn(tag, token);
    }
    open.push(tag, token);
  }

  endTag(tag: Tag): void {
    const { open } = this;
    switch (tag.group) {
      case 'block':
      case 'preformatted':
        return void open.close(open.find(tag, SCOPE));
      case 'formatting':
        return void this.formatting.end(tag);
      case 'item':
        return void open.close(open.find(tag, tag === TAGS.li ? SCOPE | LIST_SCOPE : SCOPE));
      case 'heading':
        return void open.close(open.findGroup('heading', SCOPE));
      case 'object':
        if (open.close(open.find(tag, SCOPE))) this.formatting.clearToMarker();
        return;
    }
    if (tag === TAGS.p) {
      if (!this.closeParagraph()) open.addVoid(tag, NO_ATTRIBUTES);
    } else if (tag === TAGS.br) this.startTag(tag, { ...NO_ATTRIBUTES, endsInSlash: false });
    else if (tag === TAGS.form) this.#endForm();
    else if (tag === TAGS.foreignobject && tag.open) throw new UnsupportedMarkup('unclosed HTML in a drawing');
    else open.close(open.find(tag, tag === TAGS.button ? SCOPE : SPECIAL));
  }

  closeParagraph(): boolean {
    return this.open.close(this.open.find(TAGS.p, SCOPE | BUTTON_SCOPE));
  }

  #startFormatting(tag: Tag, token: StartTag): void {
    const { formatting } = this;
    if (tag === TAGS.a) formatting.endLink(tag);
    formatting.reopen();
    if (tag === TAGS.nobr && this.open.find(tag, SCOPE) >= 0) {
      formatting.end(tag);
      formatting.reopen();
    }
    formatting.push(tag, token);
  }

  #startOwn(tag: Tag, token: StartTag): void {
    const { open } = this;
    if (tag.flags & TABLE_PART || tag === TAGS.head || tag === TAGS.frame) return;
    if (tag === TAGS.image) return void this.startTag(TAGS.img, token);
    if (tag === TAGS.form && this.form && !this.templates) return;
    if (tag === TAGS.button) {
      open.close(open.find(tag, SCOPE));
      this.formatting.reopen();
    } else this.closeParagraph();
    if (tag === TAGS.hr) open.addVoid(tag, token);
    else open.push(tag, token);
    if (tag === TAGS.form && !this.templates) this.form = open.current;
  }

  #closeItem(tag: Tag): void {
    const { open } = this;
    if (tag === TAGS.li) open.close(open.find(tag, ITEM_SCOPE));
    else open.close(Math.max(open.find(TAGS.dd, ITEM_SCOPE), open.find(TAGS.dt, ITEM_SCOPE)));
  }

  #endForm(): void {
    const { open, form } = this;
    if (this.templates) return void open.close(open.find(TAGS.form, SCOPE));
    this.form = undefined;
    if (form && form === this.formInTable) open.builder.noteDisplaced(form.row, form.row);
    if (!form || open.find(TAGS.form, SCOPE) < 0) return;
    open.popOptionalEnds();
    open.remove(form);
  }
}
