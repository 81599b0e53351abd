import { Parser } from 'htmlparser2';

/** Far more than any feed has, and little enough to keep the parser quick. */
const MAX_DEPTH = 100;
/** The text of articles, which is most of a feed and where most of its mistakes are. */
const UNREAD = /^(description|content|content:encoded|summary)$/;

/**
 * A feed's XML with every element closed, and without the text of its articles. After one unclosed tag, feedsmith would
 * drop all later entries in silence. Throws for markup that is nested too deeply.
 */
export function wellFormed(xml: string): string {
  const parts: string[] = [];
  let depth = 0;
  let unreadFrom = Infinity;
  let isCdata = false;
  const write = (text: string) => depth < unreadFrom && parts.push(text);
  const handler: ConstructorParameters<typeof Parser>[0] = {
    onopentag(name, attributes) {
      if (++depth > MAX_DEPTH) throw new RangeError(`The feed is nested more than ${MAX_DEPTH} deep.`);
      if (UNREAD.test(name)) unreadFrom = Math.min(unreadFrom, depth);
      const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(value)}"`);
      write(`<${name}${pairs.join('')}>`);
    },
    onclosetag(name) {
      write(`</${name}>`);
      if (depth-- === unreadFrom) unreadFrom = Infinity;
    },
    ontext: (text) => depth > 0 && write(isCdata ? `<![CDATA[${text}]]>` : escaped(text)),
    oncdatastart() {
      isCdata = true;
    },
    oncdataend() {
      isCdata = false;
    },
  };
  // A "<" that begins no tag would swallow the closing tag after it.
  const text = xml.replace(/<!\[CDATA\[.*?(?:\]\]>|$)|<(?=[\s\d=<])/gs, (found) => (found === '<' ? '&lt;' : found));
  new Parser(handler, { xmlMode: true, lowerCaseTags: true, decodeEntities: false }).end(text);
  return parts.join('');
}

/** feedsmith decodes as HTML does, where the bare `&copy` of `?id=1&copy=2` is a character. In XML it is not. */
function escaped(text: string): string {
  return text.replace(/&(?!#?\w+;)|[<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
