import type { HttpResponse } from '@crawlee-poet/core';
import { Parser } from 'htmlparser2';

/** A page that has scripts, a place for them to fill, and next to no text of its own. */
export interface Shell {
  /** The targets of the links in its header, menus and footer, as they are written. */
  menuLinks: string[];
}

/** Enough for a heading, a "Loading" note and a copyright line. */
const MAX_TEXT = 200;
/** Most pages show that they are full within their first chunks, and are read no further. */
const CHUNK_BYTES = 16_384;
/** No shell is larger or deeper, and htmlparser2 takes quadratic time on markup that is. */
const MAX_ELEMENTS = 20_000;
const MAX_DEPTH = 512;

const UNSHOWN = new Set(['title', 'script', 'style', 'template', 'svg', 'noscript', 'select', 'dialog']);
/** What is the same on every page of a site, and so may be in a shell too. */
const MENUS = new Set(['header', 'nav', 'footer', 'aside']);
const MENU_NAME = /(?:^|[\s_-])(?:header|footer|nav|navbar|menu|cookies?|consent)(?:$|[\s_-])/i;
const CONTAINERS = new Set(['div', 'main', 'section', 'article', 'ul', 'ol', 'tbody', 'table']);
/** The ids that frameworks mount on, and the usual ones for a page's content: `root`, `__next`, `product-list`. */
const MOUNT_ID =
  /^_*(?:root|next|nuxt|gatsby)$|(?:^|[_-])(?:app|main|content|products?|catalog(?:ue)?|results)(?:$|[_-])/i;
const MOUNT_ATTRIBUTES = ['ng-app', 'ng-view', 'ui-view', 'data-reactroot', 'v-cloak'];
const SCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:java|ecma)script)$/i;
/** `Loading`, `Wird geladen…`, `Please enable JavaScript`, and a template's `{{ name }}`. */
const PLACEHOLDER = /^$|^loading\b|(?:…|\.\.\.)$|javascript|\{\{/i;

interface OpenElement {
  isUnshown: boolean;
  isMenu: boolean;
  /** Whether a script is likely to fill it. */
  isMount: boolean;
  id: string | undefined;
  /** The length of the page's text when it opened. */
  textStart: number;
}

/** Whether a browser would show this response as a page. JSON is often sent as `text/html`. */
export function isHtmlPage({ headers, body }: HttpResponse): boolean {
  return /html/i.test(headers.get('content-type') ?? 'html') && /^\s*</.test(body.toString('utf8', 0, 512));
}

/** What a response has, if it looks like an empty shell. */
export function shellOf(response: HttpResponse): Shell | undefined {
  if (response.status !== 200 || !isHtmlPage(response)) return undefined;
  const page = new ShellReader();
  const parser = new Parser(page);
  for (let at = 0; at < response.body.length; at += CHUNK_BYTES) {
    parser.write(response.body.toString('utf8', at, at + CHUNK_BYTES));
    if (page.isTooLarge()) return undefined;
  }
  parser.end();
  return page.isShell() ? { menuLinks: page.menuLinks } : undefined;
}

class ShellReader {
  /** What is shown outside the menus. */
  text = '';
  readonly menuLinks: string[] = [];
  readonly #open: OpenElement[] = [];
  readonly #emptyIds: string[] = [];
  #hasEmptyMount = false;
  #hasScript = false;
  #isInScript = false;
  #code = '';
  #elements = 0;

  onopentag(name: string, attributes: Record<string, string>): void {
    const { id, class: classes = '', type = '', href } = attributes;
    this.#elements++;
    const outer = this.#open.at(-1);
    const isWrapper = name === 'html' || name === 'body' || name === 'main';
    const isMenu = !!outer?.isMenu || MENUS.has(name) || (!isWrapper && MENU_NAME.test(`${id} ${classes}`));
    const isUnshown = !!outer?.isUnshown || UNSHOWN.has(name);
    const isContainer = CONTAINERS.has(name) && !isMenu && !isUnshown;
    const isMount =
      (isContainer && (name === 'main' || MOUNT_ID.test(id ?? ''))) ||
      MOUNT_ATTRIBUTES.some((one) => one in attributes) ||
      /^app-|-(?:app|root)$/.test(name);
    this.#open.push({ isUnshown, isMenu, isMount, id: isContainer ? id : undefined, textStart: this.text.length });
    this.#isInScript = name === 'script' && SCRIPT_TYPE.test(type);
    this.#hasScript ||= this.#isInScript;
    if (name === 'a' && href && isMenu) this.menuLinks.push(href);
    // A page of pictures or of a form has no text, and is not empty.
    if (!isMenu && !isUnshown && (name === 'a' || name === 'input') && type !== 'hidden') this.text += '·';
  }

  ontext(text: string): void {
    const element = this.#open.at(-1);
    if (this.#isInScript) this.#code += text;
    else if (!element?.isUnshown && !element?.isMenu && text.trim()) this.text += text.trim().replace(/\s+/g, ' ');
  }

  onclosetag(): void {
    this.#isInScript = false;
    const element = this.#open.pop();
    if (!element || !(element.isMount || element.id) || !PLACEHOLDER.test(this.text.slice(element.textStart))) return;
    if (element.isMount) this.#hasEmptyMount = true;
    else this.#emptyIds.push(element.id as string);
  }

  isTooLarge(): boolean {
    return this.text.length > MAX_TEXT || this.#elements > MAX_ELEMENTS || this.#open.length > MAX_DEPTH;
  }

  isShell(): boolean {
    const isNamedByScript = (id: string) => [`#${id}`, `'${id}'`, `"${id}"`].some((name) => this.#code.includes(name));
    // A page with nothing but a menu is a site's front door, unless it has a place to fill.
    const isBare = PLACEHOLDER.test(this.text) && (!!this.text || !this.menuLinks.length);
    return this.#hasScript && (isBare || this.#hasEmptyMount || this.#emptyIds.some(isNamedByScript));
  }
}
