import type { Element } from 'domhandler';
import { isImageUrl, lazySourceOf, sourceOf } from '../elements/image-source.ts';
import { absolute, isScriptUrl, type LinkBase, withoutBlanks } from '../elements/links.ts';
import { wordSet } from '../elements/nodes.ts';
import { parseSrcset } from '../elements/srcset.ts';
import type { CleanElement } from './parts.ts';

const KEPT = wordSet('alt cite colspan datetime dir href label rowspan sizes src srcset start title type value vspace');
/** What the scripts of social networks find their embeds by, and what styles them until then. */
const KEPT_IN_EMBEDS = wordSet('class lang style width height');
const DATA_ATTRIBUTE = /^data-[a-z\d_.-]+$/;

const LINK_SCHEMES = wordSet('http https ftp mailto tel sms');
const RESOURCE_SCHEMES = wordSet('http https');
/** Not SVG, which is a document and can hold a script. */
const INLINE_BITMAP = /^data:image\/(?:avif|gif|jpeg|png|webp);base64,[a-z\d+/=\s]*$/i;
/** A style that calls nothing but colour and geometry functions, and hides nothing behind an escape or comment. */
const RISKY_STYLE = /[\\@<]|\/\*|script:|behavior|binding|(?<!rgba?|hsla?|calc|translate[xy]?|rotate|scale)\(/i;

function hasSchemeIn(schemes: ReadonlySet<string>, url: string): boolean {
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(withoutBlanks(url))?.[1];
  return scheme === undefined || schemes.has(scheme.toLowerCase());
}

/** The absolute URL, if its scheme is allowed both as written and as resolved: the base may be hostile too. */
function safeUrl(written: string, schemes: ReadonlySet<string>, page: LinkBase | undefined): string | null {
  const url = absolute(written.trim(), page);
  return hasSchemeIn(schemes, written) && hasSchemeIn(schemes, url) ? url : null;
}

function safeSrcset(srcset: string, page: LinkBase | undefined): string | null {
  const candidates = parseSrcset(srcset).flatMap(({ url, descriptor }) => {
    const safe = /^(?:[\d.]+[wx])?$/.test(descriptor) && safeUrl(url, RESOURCE_SCHEMES, page);
    return safe ? [`${safe} ${descriptor}`.trim()] : [];
  });
  return candidates.join(', ') || null;
}

function safeValue(tag: string, name: string, value: string, page: LinkBase | undefined): string | null {
  if (name === 'href' || name === 'cite') return safeUrl(value, LINK_SCHEMES, page);
  if (name === 'srcset') return safeSrcset(value, page);
  if (name === 'style') return RISKY_STYLE.test(value) ? null : value;
  if (name === 'src') {
    if (tag === 'img' && INLINE_BITMAP.test(value)) return value;
    return value.trim() ? safeUrl(value, RESOURCE_SCHEMES, page) : null;
  }
  // Scripts of the page that shows the result may move a data attribute into `src` or `href`.
  return name.startsWith('data-') && isScriptUrl(value) ? null : value;
}

/** The `src` that an image or frame would have once it is in view, if that is not the one it has. */
function loadedSource(element: Element, tag: string): string | null {
  if ((tag !== 'img' && tag !== 'iframe') || isImageUrl(element.attribs.src?.trim() ?? '')) return null;
  return lazySourceOf(element) ?? sourceOf(element);
}

/** The attributes that an element keeps. Only listed names pass, so no event handler or `srcdoc` can. */
export function safeAttributes(
  element: Element,
  tag: string,
  isEmbed: boolean,
  page: LinkBase | undefined,
): CleanElement['attributes'] {
  const src = loadedSource(element, tag);
  return Object.entries(src ? { ...element.attribs, src } : element.attribs).flatMap(([written, value]) => {
    const name = written.toLowerCase();
    const isKept = KEPT.has(name) || DATA_ATTRIBUTE.test(name) || (isEmbed && KEPT_IN_EMBEDS.has(name));
    const safe = isKept ? safeValue(tag, name, value, page) : null;
    return safe === null ? [] : [[name, safe] as [string, string]];
  });
}
