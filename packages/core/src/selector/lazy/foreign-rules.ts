// The standard's rules for tags inside <svg> and <math>. Each returns false for a tag that the rules of HTML must handle.
import type { StartTag } from './body-rules.ts';
import { UnsupportedMarkup } from './builder.ts';
import type { OpenElement, OpenElements } from './open-elements.ts';
import { FOREIGN, INTEGRATION_POINT, ITEM_SCOPE, LEAVES_FOREIGN, SCOPE, SPECIAL, SVG, TAGS, type Tag } from './tags.ts';

const HOLDS_HTML = INTEGRATION_POINT | SPECIAL | SCOPE | ITEM_SCOPE;
const SVG_HOLDERS = new Set([TAGS.foreignobject, TAGS.desc, TAGS.title]);
const MATHML_HOLDERS = new Set([TAGS.mi, TAGS.mn, TAGS.mo, TAGS.ms, TAGS.mtext]);
/** The names that SVG shares with HTML. Any other HTML name in a drawing is rare, and is left to parse5. */
const SHARED = new Set([TAGS.a, TAGS.image, TAGS.script, TAGS.style, TAGS.title, TAGS.svg, TAGS.math]);

export function isInForeignContent({ current }: OpenElements): boolean {
  return (current.flags & FOREIGN) !== 0 && !(current.flags & INTEGRATION_POINT);
}

export function startForeignTag(open: OpenElements, tag: Tag, token: StartTag): boolean {
  if (tag === TAGS.mglyph || tag === TAGS.malignmark) throw new UnsupportedMarkup(`<${tag.name}>`);
  if (!isInForeignContent(open)) return false;
  if (tag.flags & LEAVES_FOREIGN) return leave(open);
  if (tag.group !== 'other' && !SHARED.has(tag)) throw new UnsupportedMarkup(`<${tag.name}> in a drawing`);
  if (tag === TAGS['annotation-xml']) throw new UnsupportedMarkup(`<${tag.name}>`);
  const namespace = open.current.flags & FOREIGN;
  const holdsHtml = (namespace === SVG ? SVG_HOLDERS : MATHML_HOLDERS).has(tag);
  open.push(tag, token, holdsHtml ? namespace | HOLDS_HTML : namespace);
  if (token.endsInSlash) open.pop();
  return true;
}

export function endForeignTag(open: OpenElements, tag: Tag): boolean {
  if (tag === TAGS.p || tag === TAGS.br) return leave(open);
  const index = open.findLast((element) => element.tag === tag || !(element.flags & FOREIGN));
  return ((open.all[index] as OpenElement).flags & FOREIGN) !== 0 && open.close(index);
}

function leave(open: OpenElements): false {
  while (isInForeignContent(open)) open.pop();
  return false;
}
