import { extractBrand, Selector } from '@crawlee-poet/core';
import { type Box, lineage } from '../content/box.ts';
import { Outline } from '../content/outline.ts';
import { isHomePage, isSameSite } from '../content/urls.ts';
import type { Evidence } from './evidence.ts';
import { Zone } from './focus.ts';
import { BRAND_LABEL } from './words/labels.ts';

const BRAND_NAME =
  /(?:^|\s|(?:product|pdp)(?:[_-]{0,2}(?:details?|info|view|single|meta))?[_-]{0,2})(?:brand|vendor|manufacturer|(?<=product--?)supplier)(?:[_-]{0,2}(?:name|link|title|logo|image|img))?(?:\s|$)/i;
/** The page of one maker: `/brands/acme`, `?manufacturer_id=8`. */
const BRAND_URL =
  /\/(?:(?:product[_-])?brands?|manufacturers?|marken?|hersteller|marques?|marcas?|merk(?:en)?)\/[^/?#]+\/?$|[?&](?:id_)?(?:manufacturers?|brand)(?:_?id)?=[^&]+$|\/vendors\?q=/i;
/** The same with an id at its end, `/brand/acme/318`. A product's address may look so too. */
const NUMBERED_BRAND_URL = /\/(?:brands?|manufacturers?)\/([^/?#]+)\/\d+\/?$/i;
/** Around a maker's name in a link or in the description of a logo. */
const LINK_WORDS =
  /^(?:(?:visit|shop|see|view|more|all|other|products|items|from|by|the)(?: |$))+|[ -](?:logo|store)$|^logo /gi;
/** What a template prints where the brand was left empty. */
const NO_NAME = /^(?:https?:.*|no|none|n\/a|null|undefined|unknown|not specified|\(not set\)|-+)$/i;
/** The brand of a part, or of what the product is used with. */
const OTHER_BRAND = /compatible|fits|for|processor|cpu|gpu|graphics|chipset|engine|motor|battery|vehicle|car|card/;
/** A line such as `Made by Orla`. The name has capitals, which `Made by hand` has not. */
const MADE_BY = /^(\S+ (?:by|von|par|por|da)) (?!Hand$)(\p{Lu}[\p{L}&-]*(?: \p{Lu}[\p{L}&-]*){0,2})$/u;
/** Distances from the title, in text nodes. */
const REACH = { named: 30, link: 60 };

export function findBrand(evidence: Evidence): string | null {
  const given = evidence.declared.text('brand', 'manufacturer') ?? evidence.meta('product:brand', 'og:brand');
  const declared = isName(given) ? given : null;
  // A theme may declare the shop as the brand of all that it sells.
  if (declared && declared.toLowerCase() !== evidence.meta('og:site_name')?.toLowerCase()) return declared;
  const shown = labelledBrand(evidence) ?? shownBrand(evidence) ?? brandAfterHeading(evidence);
  return shown ?? declared ?? [evidence.embedded.brand].find(isName) ?? brandInAttribute(evidence);
}

/** What the page keeps for its analytics: on an element around the title, or in a `<meta>` that may name just the shop. */
function brandInAttribute({ focus, name, data }: Evidence): string | null {
  const around = focus.title ? lineage(focus.title, 8).map((box) => box.attr('data-product-brand').trim()) : [];
  const inMeta = data.meta.brand;
  const isInName = !!inMeta && ` ${name?.toLowerCase()} `.includes(` ${inMeta.toLowerCase()} `);
  return [...around, isInName ? inMeta : null].find((text) => isName(text) && /\p{L}/u.test(text)) ?? null;
}

function isName(text: string | null | undefined): text is string {
  return !!text && text.length <= 60 && !NO_NAME.test(text);
}

/** A table of specifications may put the kind of product in the label: "Kettle brand". */
function labelledBrand({ labelled }: Evidence): string | null {
  const fact =
    labelled.find(({ key }) => BRAND_LABEL.test(key)) ??
    labelled.find(({ key, isRow }) => isRow && /^\S+ brand$/.test(key) && !OTHER_BRAND.test(key));
  return isName(fact?.value) ? fact.value : null;
}

/** A label with no colon, followed by a name, one link or one logo. With several, it heads a menu. */
function brandAfterHeading({ focus, outline }: Evidence): string | null {
  for (const { text, box, index } of outline.around(focus.position, 0, REACH.link)) {
    const [, label = '', maker] = MADE_BY.exec(text) ?? [];
    if (BRAND_LABEL.test(label) && index - focus.position < REACH.named && !focus.isElsewhere(box))
      return maker ?? null;
    if (text.length > 25 || !BRAND_LABEL.test(text.replace(/ info$/i, '')) || focus.isElsewhere(box)) continue;
    const next = outline.between(index + 1, index + 1).find(({ tag }) => tag === 'a' || tag === 'img');
    const isMenu = next?.tag === 'a' && outline.runs[next.end]?.box.link;
    const name = next && next.end - next.start <= 1 && !isMenu && nameIn(next, outline);
    if (name) return name;
  }
  return null;
}

/** An element that is named as the brand, or a link to a maker's page. Either may hold only a logo. */
function shownBrand({ focus, outline, name, response }: Evidence): string | null {
  const near = outline.between(focus.position - REACH.named / 3, focus.position + REACH.link);
  const isOwn = (box: Box) => box.end - box.start <= 1 && !focus.isIn(box, Zone.frame | Zone.otherProducts);
  const named = near
    .filter((box) => focus.distance(box.start) <= REACH.named && BRAND_NAME.test(box.rawNames) && isOwn(box))
    .filter((box) => !isSiteLogo(box, response.url) && !isInOthersLink(box))
    .sort((a, b) => focus.distance(a.start) - focus.distance(b.start));
  const byName = named.map((box) => nameIn(box, outline)).find(Boolean);
  if (byName) return byName;
  const links = near.filter((box) => box.link === box && leadsToMaker(box, outline));
  const makers = links.flatMap((box) => {
    const maker = nameIn(box, outline);
    return maker ? [{ box, maker }] : [];
  });
  // Links to several makers are a menu. One of them counts only if the product's name starts with it.
  const leading = makers.find(({ maker }) => name?.toLowerCase().startsWith(`${maker.toLowerCase()} `));
  const isSole = new Set(links.map((box) => box.attr('href'))).size === 1;
  return (leading ?? (isSole ? makers.find(({ box }) => isOwn(box)) : undefined))?.maker ?? null;
}

function leadsToMaker(link: Box, outline: Outline): boolean {
  if (BRAND_URL.test(link.attr('href'))) return true;
  const slug = NUMBERED_BRAND_URL.exec(link.attr('href'))?.[1];
  const letters = (text: string) => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');
  return !!slug && letters(slug) === letters(nameIn(link, outline) ?? '');
}

function nameIn(box: Box, outline: Outline): string | null {
  const logo = box.end === box.start && outline.within(box, 6).find(({ tag }) => tag === 'img');
  const text = logo ? logo.attr('alt') || logo.attr('title') : extractBrand(Selector.fromNode(box.element));
  const name = text?.trim().replace(LINK_WORDS, '');
  return isName(name) && name.length <= 40 && !BRAND_LABEL.test(name) && !/^logo$|\.\w{3,4}$/i.test(name) ? name : null;
}

/** Themes call the shop's own logo its brand. That one leads to the home page. */
function isSiteLogo(box: Box, here: string): boolean {
  const link = box.link ?? box.children[0]?.link;
  const [url, own] = [link && URL.parse(link.attr('href'), here), URL.parse(here)];
  const isHome = !!url && !!own && isSameSite(url, own) && isHomePage(url);
  return isHome || lineage(box, 6).some(({ tag, start, end }) => tag === 'header' && end - start > 12);
}

/** A link that holds more than the brand is the tile of another product. */
function isInOthersLink({ link }: Box): boolean {
  return !!link && link.end - link.start > 2;
}
