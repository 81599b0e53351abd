import type { AnyNode } from 'domhandler';
import { attributeOf } from '../../selector/dom/tree.ts';
import { withoutBlanks } from './links.ts';
import { tagOf } from './nodes.ts';
import { type Candidate, parseSrcset } from './srcset.ts';

const SRCSETS = ['data-srcset', 'data-lazy-srcset', 'srcset'];
/** Where lazy-loading scripts keep the URL until the image comes into view. */
const LAZY_SOURCES = ['data-src', 'data-lazy-src', 'data-lazy', 'data-original', 'data-lazyload', 'data-echo'];
const LAZY_BACKGROUNDS = ['data-bg', 'data-background', 'data-background-image'];

/** A file whose whole name is made of these words, and perhaps a size, holds a place until the image is loaded. */
const FILLER_WORD = /^(?:ajax|blank|clear|dummy|empty|lazy|lazyload|loader|loading|spacer|spinner|transparent)$/;
const NEUTRAL_WORD = /^(?:\d+x\d+|\d+|dot|icon|image|img|load|pixel|product|px)?$/;
/** These words also name colours and products, so they mark a placeholder only in a GIF's name. */
const FILLER_GIF = /^(?:1x1|1px|clear|gr[ae]y|pixel|px|trans)\.gif$/;

function isPlaceholder(url: string): boolean {
  const path = (url.split(/[?#]/, 1)[0] as string).toLowerCase();
  const file = path.slice(path.lastIndexOf('/') + 1);
  if (FILLER_GIF.test(file) || file === '1x1.png' || file === 'pixel.png') return true;
  if (/(?:^|[-_])placeholder(?:[-_.]|$)/.test(file)) return true;
  if (!/\.(?:gif|png|svg)$/.test(file) && !file.includes('lazy')) return false;
  const words = file.replace(/\.\w{3,4}$/, '').split(/[-_.]/);
  const telling = words.filter((word) => !NEUTRAL_WORD.test(word));
  return telling.length > 0 && telling.every((word) => FILLER_WORD.test(word));
}

/** Whether a URL leads to a real picture: it is no inline data, unfilled template or placeholder. */
export function isImageUrl(url: string): boolean {
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(withoutBlanks(url))?.[1] ?? 'https';
  return /^[^#]/.test(url) && /^(?:https?|file)$/i.test(scheme) && !/\{\{|\{width\}/.test(url) && !isPlaceholder(url);
}

function firstUrl(node: AnyNode, names: readonly string[]): string | null {
  return names.map((name) => attributeOf(node, name)?.trim() ?? '').find(isImageUrl) ?? null;
}

function srcsetOf(node: AnyNode): Candidate[] {
  return SRCSETS.flatMap((name) => parseSrcset(attributeOf(node, name) ?? '')).filter(({ url }) => isImageUrl(url));
}

/** Widths and densities share one scale, on which any real width is above any density. */
function sizeOf({ descriptor }: Candidate): number {
  return Number.parseFloat(descriptor) || 1;
}

/** The URL of the largest candidate; the first of them on a tie. */
export function largestOf(candidates: readonly Candidate[]): string | null {
  return candidates.length ? candidates.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a)).url : null;
}

/** The `<source>` elements that offer other files for an `<img>`, in document order. */
function sourcesBefore(image: AnyNode): AnyNode[] {
  const sources: AnyNode[] = [];
  if (tagOf(image) !== 'img' || tagOf(image.parent ?? image) !== 'picture') return sources;
  for (let node = image.prev; node && tagOf(node) !== 'img'; node = node.prev) {
    if (tagOf(node) === 'source') sources.push(node);
  }
  return sources.reverse();
}

/** The URL that a lazy-loading script would put into `src`. */
export function lazySourceOf(node: AnyNode): string | null {
  return firstUrl(node, LAZY_SOURCES);
}

/** The largest file that an `<img>` or `<source>` offers, as written. */
export function sourceOf(image: AnyNode): string | null {
  const isTracker = ['width', 'height'].every((name) => /^[01](?:px)?$/.test(attributeOf(image, name) ?? ''));
  const plain = lazySourceOf(image) ?? (isTracker ? null : firstUrl(image, ['src']));
  return largestOf([
    ...srcsetOf(image),
    ...(plain ? [{ url: plain, descriptor: '' }] : []),
    ...sourcesBefore(image).flatMap(srcsetOf),
  ]);
}

/** The picture that an element shows as its background or poster, as written. */
export function backgroundOf(node: AnyNode): string | null {
  const rule = attributeOf(node, 'style')
    ?.split(';')
    .find((one) => /^\s*background(?:-image)?\s*:/i.test(one));
  const [, quoted, apostrophed, bare] = /url\((?:"([^"]*)"|'([^']*)'|([^()"']*))\)/i.exec(rule ?? '') ?? [];
  const styled = (quoted ?? apostrophed ?? bare ?? '').trim();
  const lazy = LAZY_BACKGROUNDS.map((name) => attributeOf(node, name)?.trim() ?? '').find(isImageFile);
  return lazy ?? (isImageUrl(styled) ? styled : firstUrl(node, ['poster']));
}

/** Whether a URL says by its extension that it is a picture, for attributes that may as well hold something else. */
export function isImageFile(url: string): boolean {
  return /\.(?:avif|gif|jpe?g|png|svg|webp)$/i.test(url.split(/[?#]/, 1)[0] as string) && isImageUrl(url);
}
