import { type Box, lineage } from '../content/box.ts';
import { CHARGE } from '../content/price-words.ts';
import type { Amount } from './amounts.ts';
import { type Focus, Zone } from './focus.ts';
import { isOthersHeading } from './title.ts';

const TILE_NAME = /card|tile|item|product|teaser|result|thumb/i;
/** The main product has links of its own: to its pictures, its maker, its reviews and the customer's lists. */
const OWN_LINK =
  /\.(?:jpe?g|png|webp|pdf)(?:$|\?)|^(?:mailto|tel):|\/(?:brands?|manufacturers?|vendors?)\/?[^/]*\/?$|wish-?list|compare|login|share/i;

/**
 * A tile is a small element apart from the title that holds a price. Ahead of that it has a link to another page, or it
 * stands under a heading such as "You may also like".
 */
export class Tiles {
  constructor(
    private readonly focus: Focus,
    private readonly amounts: readonly Amount[],
  ) {}

  hold(amount: Amount): boolean {
    const { focus } = this;
    const { box, index } = amount.run;
    if (focus.isIn(box, Zone.link)) return true;
    const around = lineage(box, 8, (one) => one.end - one.start <= 30 && !one.holds(focus.position));
    const tile = around.findLast((one) => this.#looksLikeTile(one));
    if (!tile) return false;
    if (this.#isUnderOthersHeading(tile)) return true;
    const ahead = focus.outline.between(tile.start, index).slice(0, 200);
    return ahead.some((link) => link.tag === 'a' && lineage(link, 8).includes(tile) && this.#namesProduct(link));
  }

  #looksLikeTile(box: Box): boolean {
    if (/^(?:li|article)$/.test(box.tag)) return true;
    const isTwin = (other: Box) => other !== box && other.parent === box.parent && kindOf(other) === kindOf(box);
    const next = this.amounts.find(({ run }) => run.index >= box.end);
    const previous = this.amounts.findLast(({ run }) => run.index < box.start);
    const isRepeated = [next, previous].some((other) => other && lineage(other.run.box, 8).some(isTwin));
    return isRepeated && (TILE_NAME.test(box.rawNames) || box.end - box.start <= 12);
  }

  #isUnderOthersHeading({ start }: Box): boolean {
    const { outline, position } = this.focus;
    const isBetween = (box: Box) => box.start > position && box.end <= start;
    const headings = [...outline.tagged('h2'), ...outline.tagged('h3'), ...outline.tagged('h4')].filter(isBetween);
    return headings.some((box) => start - box.end < 60 && isOthersHeading(outline.shortText(box, 3)));
  }

  #namesProduct(link: Box): boolean {
    const text = this.focus.outline.shortText(link).toLowerCase();
    const isOwn = (text.length < 40 && CHARGE.test(text)) || OWN_LINK.test(link.element.attribs.href ?? '');
    return !isOwn && this.focus.leadsAway(link);
  }
}

function kindOf({ element }: Box): string {
  return `${element.name}.${element.attribs.class?.trim().split(' ', 1)[0]}`;
}
