import { extractBrand, Selector } from '@crawlee-poet/core';
import { type Box, lineage } from '../content/box.ts';
import { Outline } from '../content/outline.ts';
import type { Evidence } from './evidence.ts';
import { Zone } from './focus.ts';
import { labelledAs } from './labelled.ts';
import { BRAND_LABEL } from './words/labels.ts';

const BRAND_NAME =
  /(?:^|\s|product[_-]{0,2})(?:brand|vendor|manufacturer)(?:[_-]{0,2}(?:name|link|title|logo|image|img))?(?:\s|$)/i;
/** The page of one maker: `/brands/acme`, `?manufacturer_id=8`. */
const BRAND_URL =
  /\/(?:brands?|manufacturers?|marken?|hersteller|marques?|marcas?|merk(?:en)?)\/[^/?#]+\/?$|[?&](?:id_)?(?:manufacturers?|brand)(?:_?id)?=[^&]+$|\/vendors\?q=/i;
/** Around a maker's name in a link or in the description of a logo. */
const LINK_WORDS =
  /^(?:(?:visit|shop|see|view|more|all|other|products|items|from|by|the) )+|[ -](?:logo|store)$|^logo /gi;
/** Distances from the title, in text nodes. */
const REACH = { named: 30, link: 60 };

export function findBrand(evidence: Evidence): string | null {
  const given = evidence.declared.text('brand', 'manufacturer') ?? evidence.meta('product:brand', 'og:brand');
  if (given && !/^https?:/.test(given)) return given;
  return labelledAs(evidence.labelled, BRAND_LABEL) ?? shownBrand(evidence);
}

/** An element that is named as the brand, or a link to a maker's page. Either may hold only a logo. */
function shownBrand({ focus, outline, name }: Evidence): string | null {
  const near = outline.between(focus.position - REACH.named / 3, focus.position + REACH.link);
  const isOwn = (box: Box) => box.end - box.start <= 1 && !focus.isIn(box, Zone.frame | Zone.otherProducts);
  const named = near
    .filter((box) => focus.distance(box.start) <= REACH.named && BRAND_NAME.test(box.rawNames) && isOwn(box))
    .filter((box) => !isSiteLogo(box) && !isInOthersLink(box))
    .sort((a, b) => focus.distance(a.start) - focus.distance(b.start));
  const byName = named.map((box) => nameIn(box, outline)).find(Boolean);
  if (byName) return byName;
  const links = near.filter((box) => box.link === box && BRAND_URL.test(box.attr('href')));
  const makers = links.flatMap((box) => {
    const maker = nameIn(box, outline);
    return maker ? [{ box, maker }] : [];
  });
  // Links to several makers are a menu. One of them counts only if the product's name starts with it.
  const leading = makers.find(({ maker }) => name?.toLowerCase().startsWith(`${maker.toLowerCase()} `));
  const isSole = new Set(links.map((box) => box.attr('href'))).size === 1;
  return (leading ?? (isSole ? makers.find(({ box }) => isOwn(box)) : undefined))?.maker ?? null;
}

function nameIn(box: Box, outline: Outline): string | null {
  const logo = box.end === box.start && outline.within(box, 6).find(({ tag }) => tag === 'img');
  const text = logo ? logo.attr('alt') || logo.attr('title') : extractBrand(Selector.fromNode(box.element));
  const name = text?.trim().replace(LINK_WORDS, '');
  return name && name.length <= 40 && !BRAND_LABEL.test(name) && !/^logo$|\.\w{3,4}$/i.test(name) ? name : null;
}

/** Themes call the shop's own logo its brand. That one leads to the home page. */
function isSiteLogo(box: Box): boolean {
  const link = box.link ?? box.children[0]?.link;
  const isHome = !!link && /^(?:(?:https?:)?\/\/[^/]+)?\/?(?:index\.\w+)?$/.test(link.attr('href'));
  return isHome || lineage(box, 6).some(({ tag, start, end }) => tag === 'header' && end - start > 12);
}

/** A link that holds more than the brand is the tile of another product. */
function isInOthersLink({ link }: Box): boolean {
  return !!link && link.end - link.start > 2;
}
