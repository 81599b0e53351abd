import type { Amount } from './amounts.ts';
import { type Focus, Zone } from './focus.ts';
import { holds, lineage, namesOf, type TextElement } from './page-text.ts';
import { isOthersHeading } from './title.ts';
import { CHARGE } from './words/prices.ts';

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
    const around = lineage(box, 8, (one) => one.end - one.start <= 30 && !holds(one, focus.position));
    const tile = around.findLast((one) => this.#looksLikeTile(one));
    if (!tile) return false;
    if (this.#isUnderOthersHeading(tile)) return true;
    const ahead = focus.pageText.between(tile.start, index).slice(0, 200);
    return ahead.some(
      (link) => link.element.name === 'a' && lineage(link, 8).includes(tile) && this.#namesProduct(link),
    );
  }

  #looksLikeTile(box: TextElement): boolean {
    if (/^(?:li|article)$/.test(box.element.name)) return true;
    const isTwin = (other: TextElement) =>
      other !== box && other.parent === box.parent && kindOf(other) === kindOf(box);
    const next = this.amounts.find(({ run }) => run.index >= box.end);
    const previous = this.amounts.findLast(({ run }) => run.index < box.start);
    const isRepeated = [next, previous].some((other) => other && lineage(other.run.box, 8).some(isTwin));
    return isRepeated && (TILE_NAME.test(namesOf(box)) || box.end - box.start <= 12);
  }

  #isUnderOthersHeading({ start }: TextElement): boolean {
    const { pageText, position } = this.focus;
    const isBetween = (box: TextElement) => box.start > position && box.end <= start;
    const headings = [...pageText.tagged('h2'), ...pageText.tagged('h3'), ...pageText.tagged('h4')].filter(isBetween);
    return headings.some((box) => start - box.end < 60 && isOthersHeading(pageText.textOf(box, 3)));
  }

  #namesProduct(link: TextElement): boolean {
    const text = this.focus.pageText.textOf(link).toLowerCase();
    const isOwn = (text.length < 40 && CHARGE.test(text)) || OWN_LINK.test(link.element.attribs.href ?? '');
    return !isOwn && this.focus.leadsAway(link);
  }
}

function kindOf({ element }: TextElement): string {
  return `${element.name}.${element.attribs.class?.trim().split(' ', 1)[0]}`;
}
