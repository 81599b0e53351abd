import { extractImages, Selector } from '@crawlee-poet/core';
import { type Box, lineage } from '../content/box.ts';
import { imageUrls } from '../structured-data/values.ts';
import type { Evidence } from './evidence.ts';
import { Zone } from './focus.ts';
import { likeness } from './title.ts';

const GALLERY_NAME =
  /gallery|(?:product|main|pdp|item)[_-]{0,2}(?:details?[_-]{0,2})?(?:image|img|photo|media|picture|cover)|fotorama|zoom/i;
const MAIN_NAME = /(?:main|primary)[_-]{0,2}(?:image|img|photo|picture)|(?:image|img)[_-]{0,2}main/i;
const ACTIVE_NAME = /\b(?:active|current|selected)\b/;
const DECORATION =
  /(?<![a-z])(?:logo|icon|sprite|badge|flag|payment|spinner|loader|rating|stars?|button|btn|spacer|arrow)s?(?![a-z])|\/zoom\.|\.ytimg\.|\.svg(?:\?|$)/i;
/** A stand-in for a missing picture. A gallery may have such a class until its script has run. */
const STAND_IN = /placeholder|(?<![a-z])no[_-]?(?:image|picture|photo)(?![a-z])/i;
/** The distance from the title, in text nodes. A gallery has hardly any text, so it is close on either side. */
const REACH = 40;
const MAX_IMAGES = 40;

/** The declared images, completed from the gallery. Where there is neither, the first picture by the title. */
export function findImages(evidence: Evidence): string[] {
  const { declared, data, response } = evidence;
  const own = declared.selected?.product.all('image') ?? [];
  const inData = imageUrls([...own, ...declared.all('image')].slice(0, MAX_IMAGES), response.baseUrl);
  const inMeta = imageUrls(data.metaAll('og:image'), response.baseUrl).filter((url) => !isLogo(url, evidence.name));
  // A slider that loops starts with a copy of its last picture, and with that picture's microdata.
  const isMarkedUp = declared.entities.every(({ syntax }) => syntax !== 'json-ld');
  const main = inData.filter((url) => isMarkedUp && !own.length && inMeta.length === 1 && url === inMeta[0]);
  if (inData.length > 1) return [...new Set([...main, ...inData])];
  const known = inData.length ? inData : inMeta;
  const shown = shownImages(evidence, !known.length);
  // The picture for social networks may be another view, or cropped for them.
  const named = inData.length ? [] : shown.filter((box) => MAIN_NAME.test(box.rawNames)).slice(0, 1);
  const urlsOf = (boxes: Box[]) => boxes.flatMap((box) => urlOf(box, evidence));
  const opening = inData.length || named.length ? [] : openingSlide(shown, known, evidence);
  const first = urlsOf([...named, ...opening]).filter(
    (url) => !known.some((one) => pictureKey(one) === pictureKey(url)),
  );
  const urls = [...first, ...known, ...urlsOf(shown)];
  const firsts = new Map(urls.toReversed().map((url) => [pictureKey(url), url]));
  return [...new Set(urls)].filter((url) => firsts.get(pictureKey(url)) === url).slice(0, MAX_IMAGES);
}

/** The slide that a slider opens on, where the picture for social networks is only another of its slides. */
function openingSlide(shown: readonly Box[], social: readonly string[], evidence: Evidence): Box[] {
  const [box] = shown;
  const slide = box && lineage(box, 3).find(({ names }) => ACTIVE_NAME.test(names));
  if (!slide || slide.holds(evidence.focus.position)) return [];
  const keys = social.map(pictureKey);
  const others = shown.filter((one) => slide.parent?.contains(one) && !slide.contains(one));
  return others.some((one) => urlOf(one, evidence).some((url) => keys.includes(pictureKey(url)))) ? [box] : [];
}

function shownImages({ focus, outline, name }: Evidence, needsOne: boolean): Box[] {
  // A picture that is described by the product's name is its own from further away.
  const isFarOwn = (box: Box) =>
    needsOne && Math.abs(box.start - focus.position) <= 10 * REACH && showsProduct(box, name);
  const near = outline
    .tagged('img')
    .filter((box) => Math.abs(box.start - focus.position) <= REACH || isFarOwn(box))
    .slice(0, 4 * MAX_IMAGES)
    .filter(
      (box) =>
        !isDecoration(box, name) &&
        !focus.isIn(box, Zone.frame | Zone.service | Zone.choice) &&
        !linksToPage(box, name),
    );
  const isInGallery = (box: Box) =>
    lineage(box, 7, (one) => !one.holds(focus.position)).some((one) => GALLERY_NAME.test(one.rawNames));
  const own = near.filter((box) => isInGallery(box) || showsProduct(box, name));
  // A slider that ends at the title is the product's gallery, though others like it hold other products.
  const nearest = () => {
    const photos = near.filter(isPhoto);
    return (
      focus.nearest(photos, 3 * REACH)[0] ??
      photos.find((box) => box.start <= focus.position && focus.distance(box.start) < 10)
    );
  };
  const chosen = own.length || !needsOne ? own : [nearest() ?? []].flat();
  return chosen.slice(0, MAX_IMAGES);
}

function urlOf({ element, parent }: Box, { response }: Evidence): string[] {
  const whole = parent?.tag === 'a' ? parent.element : element;
  return imageUrls(extractImages(Selector.fromNode(whole), response) ?? [], response.baseUrl).slice(0, 1);
}

function showsProduct(box: Box, name: string | null): boolean {
  const label = box.attr('alt') || box.attr('title');
  return !!label && !!name && (likeness(label, name) > 0.8 || label.toLowerCase().startsWith(`${name.toLowerCase()},`));
}

/** A gallery's link leads to the whole picture, whose address need not look like a file's. */
function linksToPage(box: Box, name: string | null): boolean {
  const href = lineage(box, 4)
    .find(({ tag }) => tag === 'a')
    ?.attr('href');
  if (!href || /^#|^javascript:|\.(?:jpe?g|png|gif|webp|avif)\b/i.test(href)) return false;
  return !(/image|photo|picture|zoom/i.test(href) && showsProduct(box, name));
}

/** Buttons and rules are often GIFs, so one counts only with another sign. */
function isPhoto(box: Box): boolean {
  return !/\.gif(?:\?|$)/i.test(box.attr('src'));
}

function isDecoration(box: Box, name: string | null): boolean {
  const { width, src = '', 'data-src': lazy } = box.element.attribs;
  if (Number(width || 100) < 40 || STAND_IN.test((lazy ?? src).slice(0, 300))) return true;
  const word = DECORATION.exec(`${box.rawNames} ${(lazy ?? src).slice(0, 300)}`)?.[0];
  // A hat may have a logo, and a shop may sell flags.
  return !!word && !name?.toLowerCase().includes(word.toLowerCase()) && !showsProduct(box, name);
}

/** Sites fall back on their logo for Open Graph. A file that is named after the product is not that. */
function isLogo(url: string, name: string | null): boolean {
  const file = url.slice(url.lastIndexOf('/') + 1).replace(/\.\w+(?:\?.*)?$/, '');
  return /logo/i.test(url) && likeness(file.replace(/logo/gi, ''), name ?? '') < 0.4;
}

/** One picture comes in several sizes, told apart by a folder, a query or a suffix. */
function pictureKey(url: string): string {
  const { pathname, search } = new URL(url);
  const file = /\/([^/]{6,200})\.(?:jpe?g|png|gif|webp|avif)$/i.exec(pathname)?.[1];
  const stem = file?.replace(/[_-](?:\d+x\d*|small|medium|med|large|lrg|thumb|grande)$/i, '');
  if (stem && stem.length > 7) return stem;
  // Magento keeps each size in a folder of its cache, under the original's own path.
  return pathname.replace(/\/cache\/(?:[^/]+\/){0,3}[\da-f]{32}(?=\/\w\/\w\/)/, '') + (file ? '' : search);
}
