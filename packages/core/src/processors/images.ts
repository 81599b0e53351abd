import type { AnyNode } from 'domhandler';
import { isUrlObject } from '../inputs/urls.ts';
import { Image } from '../items/components.ts';
import { attributeOf, walk } from '../selector/dom/tree.ts';
import { Selector } from '../selector/selector.ts';
import { backgroundOf, isImageFile, isImageUrl, largestOf, lazySourceOf, sourceOf } from './elements/image-source.ts';
import { absolute, type BaseUrlOptions, type LinkBase } from './elements/links.ts';
import { plainTextOf, type Selection, selectorsIn, tagOf, UNSEEN } from './elements/nodes.ts';
import { parseSrcset } from './elements/srcset.ts';

/** Selected text is one URL, or the value of a `srcset`. */
function urlInText(text: string): string | null {
  const isSrcset = /\s[\d.]+[wx]\s*(?:,|$)/.test(text);
  const candidates = isSrcset ? parseSrcset(text) : [{ url: text.trim(), descriptor: '' }];
  return largestOf(candidates.filter(({ url }) => isImageUrl(url)));
}

/** The picture that an element is, as opposed to those inside it. */
function ownUrlOf(node: AnyNode, isSelected: boolean): string | null {
  const tag = tagOf(node);
  if (tag === 'img' || tag === 'amp-img' || (tag === 'source' && isSelected)) return sourceOf(node);
  const href = attributeOf(node, 'href')?.trim() ?? '';
  // In a gallery, a thumbnail links to the whole picture. A wiki's `File:a.jpg` is a page about it.
  if (tag === 'a') return isImageFile(href) && !href.slice(href.lastIndexOf('/') + 1).includes(':') ? href : null;
  const isStated = tag === 'link' && (isSelected || attributeOf(node, 'itemprop') === 'image');
  return isStated && isImageUrl(href) ? href : null;
}

/** `seen` avoids reading an element again when one selected element is inside another. */
function urlsIn(root: AnyNode, seen: Set<AnyNode>): string[] {
  const [images, backgrounds]: [string[], string[]] = [[], []];
  walk(root, (node) => {
    if (seen.has(node) || UNSEEN.has(tagOf(node))) return false;
    seen.add(node);
    const url = ownUrlOf(node, node === root);
    if (url) {
      images.push(url);
      return false;
    }
    const lazy = lazySourceOf(node);
    const background = lazy && isImageFile(lazy) ? lazy : backgroundOf(node);
    if (background) backgrounds.push(background);
    return true;
  });
  // Beside real images, backgrounds are decoration.
  return images.length ? images : backgrounds;
}

/** Reads selectors one by one, and gives each absolute URL only the first time. */
function imageReader(page: LinkBase | undefined): (selector: Selector) => string[] {
  const [nodes, urls] = [new Set<AnyNode>(), new Set<string>()];
  return (selector) => {
    const text = plainTextOf(selector);
    const found = text === null ? urlsIn(selector.node as AnyNode, nodes) : [urlInText(text)];
    return found.flatMap((url) => (url ? absolute(url, page) : [])).filter((url) => !urls.has(url) && urls.add(url));
  };
}

/**
 * The URLs of the images that are selected, or are inside what is selected: the largest file of each, once.
 *
 * @example extractImages(response.css('.gallery'), { baseUrl: response.baseUrl });
 */
export function extractImages(selection: Selection, options: BaseUrlOptions = {}): string[] | null {
  const urls = selectorsIn(selection, 'extractImages').flatMap(imageReader(options));
  return urls.length ? urls : null;
}

function isAddress(value: unknown): boolean {
  return typeof value === 'string' || isUrlObject(value);
}

function imagesIn(values: readonly unknown[], page: LinkBase | undefined): Image[] {
  const read = imageReader(page);
  return values.flatMap((value) => {
    if (value instanceof Image) return [value];
    if (value instanceof Selector) return read(value).map((url) => new Image({ url }));
    const given = isAddress(value) ? value : (value as { url?: unknown } | null | undefined)?.url;
    const url = isAddress(given) ? String(given).trim() : '';
    return url ? [new Image({ url: URL.canParse(url) ? url : absolute(url, page) })] : [];
  });
}

/**
 * Selections, URLs and objects with a `url` become a list of `Image`s. Other entries of a list are left out.
 *
 * @example
 * \@field({ out: [imagesProcessor] }) get photos() { return this.css('.gallery'); }
 */
export function imagesProcessor(value: unknown, page?: LinkBase): unknown {
  const isOne = isAddress(value) || value instanceof Selector || value instanceof Image;
  if (!isOne && !Array.isArray(value)) return value;
  const values = (isOne ? [value] : value) as unknown[];
  const images = imagesIn(values.flat(), page);
  return images.length || (!isOne && values.constructor === Array) ? images : null;
}

/**
 * As `imagesProcessor`, for a field that holds one `Image`: the first.
 *
 * @example
 * \@field({ out: [imageProcessor] }) get logo() { return this.css('img.logo'); }
 */
export function imageProcessor(value: unknown, page?: LinkBase): unknown {
  const images = imagesProcessor(value, page);
  return Array.isArray(images) ? (images[0] ?? null) : images;
}
