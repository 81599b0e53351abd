import { type Box, lineage } from '../content/box.ts';
import { Outline } from '../content/outline.ts';

/** The kinds of places whose text is not about the main product. They add up as bits. */
export const Zone = {
  hidden: 1,
  frame: 2,
  otherProducts: 4,
  link: 8,
  service: 16,
  choice: 32,
  dialog: 64,
  opinions: 128,
} as const;

export const UNSEEN: number = Zone.hidden | Zone.dialog;

const ZONE_NAMES: readonly [zone: number, names: RegExp][] = [
  [
    Zone.frame,
    /footer|navbar|navigation|menu|site-?header|top-?bar|announce|newsletter|cookie|crumb|filter|facet|refinement|mini[_-]?(?:cart|basket|bag)|(?:cart|basket)[_-]{0,2}(?:drawer|summary|total|preview|dropdown|content|item)|(?:header|block|top)[_-]{0,2}(?:cart|basket)/i,
  ],
  [
    Zone.otherProducts,
    /related|recomm?end|(?<!--)\brecos?\b|similar|up-?sell|cross[_-]?sell|also[_-]?(?:like|bought|view|purchase)|recently|viewed|accessories|best-?seller|suggest|carousel|swiper|slick-|owl-|bought[_-]?together|product[_-]?(?:tile|miniature|thumb)|products[_-]?(?:list|grid|slider)/i,
  ],
  [
    Zone.service,
    /shipping|delivery|versand|livraison|instal?lment|klarna|afterpay|clearpay|affirm|financ|credit|leasing|monthly|parcel[ae]|cuota|warranty|insurance|coupon|voucher|loyalty|bonus|pick-?up|tier[_-]?pric|prices?[_-]?tier|(?:bulk|volume|quantity|qty)[_-]?(?:pric|discount|break)/i,
  ],
  [Zone.choice, /swatch|sizes\b|size[_-]?(?:list|select|option|item|box|pick)|variant[_-]?(?:list|option|item|input)/i],
  [Zone.dialog, /modal(?!_price)|popup|pop-up|dialog|tooltip|lightbox|quick-?view/i],
  [
    Zone.opinions,
    /(?:^|\s|(?:product|customer|tab)[_-]{0,2})reviews\b|review[_-]{0,2}(?:list|item|text|body|content)|comments?\b|\bfaq|questions/i,
  ],
];
const ZONE_TAGS = new Map<string, number>([
  ['nav', Zone.frame],
  ['footer', Zone.frame],
  ['dialog', Zone.dialog],
]);
/** Shops give these names to tiles, and as often to the main product's own frame. */
const CARD_NAME = /product[_-]?(?:card|grid)/i;
/** A class such as `has-free-shipping` tells a state of the element, not what it is. */
const STATE_CLASS = /(?:^|\s|--)(?:has|with|without|no)[_-]\S+/g;
const HIDING_CLASS =
  /(?:^|\s)(?:(?:is|u|js|ng|uk|a|aok)-{1,2})?(?:hidden|hide|(?:d-)?none|[iu]nvisible|display[_-]?none|no-?display)(?:\s|$)|\w--hidden(?:\s|$)/i;
/** Bootstrap and Tailwind hide a thing on phones and show it again from some width on. */
const SHOWN_WHEN_WIDE = /(?:sm|md|lg|xl)[:-](?:block|flex|inline|grid|table)/;

const AHEAD = 3;
/** A bit beside those of `Zone`, for a name that matches `CARD_NAME`. */
const CARD = 256;

/** Places things relative to the product's title: how far from it they are, and in what kind of place. */
export class Focus {
  readonly position: number;
  readonly #zones = new Map<Box, number>();
  readonly #byNames = new Map<string, number>();
  readonly #url: URL | null;
  readonly #lastStep: string;
  #isTitleInCard: boolean | undefined;

  constructor(
    readonly outline: Outline,
    readonly title: Box | null,
    url: string,
  ) {
    this.position = title?.start ?? 0;
    this.#url = URL.parse(url);
    this.#lastStep = this.#url?.pathname.split('/').at(-1)?.split('%', 1)[0] ?? '';
  }

  /**
   * The distance from the title in text nodes. Details mostly follow the title, so what comes before it counts as
   * further away.
   */
  distance(position: number): number {
    return position < this.position ? AHEAD * (this.position - position) : position - this.position;
  }

  /** Whether a box lies in any of these zones. What encloses the title is the product itself, whatever its name. */
  isIn(box: Box, zones: number): boolean {
    const known = this.#zones.get(box);
    if (known !== undefined) return (known & zones) !== 0;
    const unknown: Box[] = [];
    let at: Box | null = box;
    for (; at && !this.#zones.has(at) && !at.holds(this.position); at = at.parent) unknown.push(at);
    let found = (at && this.#zones.get(at)) ?? 0;
    for (const one of unknown.reverse()) {
      found |= this.#ownZones(one);
      this.#zones.set(one, found);
    }
    return (found & zones) !== 0;
  }

  isElsewhere(box: Box): boolean {
    return this.isIn(box, Zone.frame | Zone.otherProducts | Zone.link);
  }

  /** Those of the boxes that may be about the main product, nearest first. */
  nearest(boxes: readonly Box[], within: number): Box[] {
    return boxes
      .filter((box) => this.distance(box.start) <= within && !this.isElsewhere(box))
      .sort((a, b) => this.distance(a.start) - this.distance(b.start));
  }

  /** As `nearest`, among the elements whose class or id matches. */
  named(pattern: RegExp, within: number): Box[] {
    return this.nearest(this.outline.named(pattern, this.position - within / AHEAD, this.position + within), within);
  }

  leadsAway({ element: { name, attribs } }: Box): boolean {
    if (name !== 'a' || !attribs.href || /^\s*(?:#|javascript:)|cart|basket/i.test(attribs.href)) return false;
    // Most links are told by a glance at the last step of the path, which avoids parsing them.
    if (!attribs.href.includes(this.#lastStep) && !attribs.href.startsWith('?')) return true;
    const target = URL.parse(attribs.href, this.#url?.href);
    return (
      !!target &&
      (target.pathname !== this.#url?.pathname || (!!this.#url.search && target.search !== this.#url.search))
    );
  }

  #ownZones(box: Box): number {
    const names = box.rawNames;
    let zones = (ZONE_TAGS.get(box.tag) ?? 0) | (isHidden(box) ? Zone.hidden : 0);
    if (this.leadsAway(box)) zones |= Zone.link;
    if (!this.#byNames.has(names)) this.#byNames.set(names, zonesNamed(names));
    zones |= this.#byNames.get(names) as number;
    return zones & CARD ? (zones ^ CARD) | (this.#isOthersCard(box) ? Zone.otherProducts : 0) : zones;
  }

  #isOthersCard(box: Box): boolean {
    this.#isTitleInCard ??= !!this.title && lineage(this.title, 8).some((one) => CARD_NAME.test(one.rawNames));
    if (this.#isTitleInCard) return false;
    const inside = this.outline.between(box.start, Math.min(box.end, box.start + 30) - 1);
    return this.distance(box.start) > 10 || inside.some((one) => this.leadsAway(one));
  }
}

function zonesNamed(names: string): number {
  const own = names.replace(STATE_CLASS, '');
  const card = CARD_NAME.test(own) ? CARD : 0;
  return ZONE_NAMES.reduce((zones, [zone, pattern]) => (pattern.test(own) ? zones | zone : zones), card);
}

function isHidden({ element: { attribs } }: Box): boolean {
  if (attribs.hidden !== undefined || /display: ?none|visibility: ?hidden/i.test(attribs.style ?? '')) return true;
  // Vue removes these as it renders, so what still has them waits for a condition.
  if (attribs['v-if'] !== undefined || attribs['v-show'] !== undefined) return true;
  return HIDING_CLASS.test(attribs.class ?? '') && !SHOWN_WHEN_WIDE.test(attribs.class ?? '');
}
