import { extractImages, Selector } from '@crawlee-poet/core';
import { type Box, lineage } from '../content/box.ts';
import { imageUrls } from '../structured-data/values.ts';
import type { Evidence } from './evidence.ts';
import { Zone } from './focus.ts';
import { likeness } from './title.ts';

const GALLERY_NAME = /gallery|(?:product|main|pdp|item)[_-]{0,2}(?:image|img|photo|media|picture)|fotorama|zoom/i;
const DECORATION = /logo|icon|sprite|badge|flag|payment|spinner|loader|placeholder|rating|\.(?:svg|gif)(?:\?|$)/i;
/** The distance from the title, in text nodes. A gallery has hardly any text, so it is close on either side. */
const REACH = 40;
const MAX_IMAGES = 40;

/** The declared images, completed from the gallery. Where there is neither, the first picture by the title. */
export function findImages(evidence: Evidence): string[] {
  const { declared, data, response } = evidence;
  const own = declared.selected?.product.all('image') ?? [];
  const inData = imageUrls([...own, ...declared.all('image')].slice(0, MAX_IMAGES), response.baseUrl);
  if (inData.length > 1) return inData;
  const inMeta = imageUrls(data.metaAll('og:image'), response.baseUrl).filter((url) => !/logo/i.test(url));
  const known = inData.length ? inData : inMeta;
  const urls = [...known, ...shownImages(evidence, !known.length)];
  const firsts = new Map(urls.toReversed().map((url) => [pictureKey(url), url]));
  return [...new Set(urls)].filter((url) => firsts.get(pictureKey(url)) === url).slice(0, MAX_IMAGES);
}

function shownImages({ focus, outline, name, response }: Evidence, needsOne: boolean): string[] {
  const near = outline
    .tagged('img')
    .filter((box) => Math.abs(box.start - focus.position) <= REACH)
    .slice(0, 4 * MAX_IMAGES)
    .filter(
      (box) => !isDecoration(box) && !focus.isIn(box, Zone.frame | Zone.service | Zone.choice) && !linksToPage(box),
    );
  const isInGallery = (box: Box) =>
    lineage(box, 7, (one) => !one.holds(focus.position)).some((one) => GALLERY_NAME.test(one.rawNames));
  const own = near.filter((box) => isInGallery(box) || likeness(box.element.attribs.alt ?? '', name ?? '') > 0.8);
  const chosen = own.length || !needsOne ? own : focus.nearest(near, 3 * REACH).slice(0, 1);
  return chosen.slice(0, MAX_IMAGES).flatMap(({ element, parent }) => {
    const whole = parent?.tag === 'a' ? parent.element : element;
    return imageUrls(extractImages(Selector.fromNode(whole), response) ?? [], response.baseUrl).slice(0, 1);
  });
}

function linksToPage(box: Box): boolean {
  const href = lineage(box, 4).find(({ element }) => element.name === 'a')?.element.attribs.href;
  return !!href && !/^#|^javascript:|\.(?:jpe?g|png|webp|avif)\b/i.test(href);
}

function isDecoration(box: Box): boolean {
  const { width, src = '', 'data-src': lazy } = box.element.attribs;
  return Number(width || 100) < 40 || DECORATION.test(`${box.rawNames} ${(lazy ?? src).slice(0, 300)}`);
}

/** One picture comes in several sizes, told apart by a folder, a query or a suffix. */
function pictureKey(url: string): string {
  const { pathname, search } = new URL(url);
  const file = /\/([^/]{6,200})\.(?:jpe?g|png|webp|avif)$/i.exec(pathname)?.[1];
  const stem = file?.replace(/[_-](?:\d+x\d*|small|medium|large|thumb|grande)$/i, '');
  return stem && stem.length > 7 ? stem : pathname + (file ? '' : search);
}
