import { type Box, lineage } from '../content/box.ts';
import { type Focus, UNSEEN } from './focus.ts';
import { BUY, NOTIFY, SOLD_OUT, UNAVAILABLE } from './words/stock.ts';

const BUY_NAME =
  /add[_-]?(?:to|2)?[_-]?(?:cart|bag|basket)|to[_-]?basket|button-cart\b|(?:cart|basket)[_-]{0,2}add|buy[_-]?(?:now|button|btn)|btn[_-]{1,2}(?:cart|buy)\b/i;
/** A button says little else, whereas "Buy" also starts headings and slogans. */
const BUY_ALONE = new RegExp(`^.{0,6}${BUY.source}(?:.{0,6}|[^a-z]{0,15})$`);
/** Such a link stays when the product is gone. */
const ON_CREDIT = /кредит|рассрочк/i;
/** The distance from the title, in text nodes. */
const REACH = { before: 12, button: 250, link: 80 };

export interface BuyButton {
  position: number;
  isEnabled: boolean;
}

/** The controls near the title that put a product in the cart. */
export function findBuyButtons(focus: Focus): BuyButton[] {
  const { outline } = focus;
  const isNear = (box: Box) => focus.distance(box.start) <= REACH.button;
  const links = outline.between(focus.position, focus.position + REACH.link).filter(isLinkButton);
  const controls = [
    ...outline.tagged('button'),
    ...outline.tagged('input').filter((box) => isNear(box) && isSubmit(box)),
    ...links,
  ];
  const worded = outline
    .around(focus.position, REACH.before, REACH.button)
    .filter(({ text }) => text.length <= 32 && BUY_ALONE.test(text.toLowerCase()) && !ON_CREDIT.test(text))
    .map(({ box }) => lineage(box, 3).find(isControl) ?? box);
  const named = controls.filter((box) => isNear(box) && isBuyControl(box, outline.shortText(box)));
  const buttons = [...new Set([...worded, ...named])].filter(
    (box) => !focus.isElsewhere(outerOf(box)) && !focus.isIn(box, UNSEEN),
  );
  return buttons.map((box) => ({ position: box.start, isEnabled: !isDisabled(box) }));
}

/** A link that is named as the buy button may lead anywhere. */
function outerOf(box: Box): Box {
  return box.tag === 'a' && BUY_NAME.test(box.rawNames) ? (box.parent ?? box) : box;
}

/** Older shops make their button of a link or of a picture in one. */
function isLinkButton(box: Box): boolean {
  const { name } = box.element;
  if (name === 'a') return BUY_NAME.test(box.rawNames);
  return name === 'img' && box.parent?.tag === 'a' && (box.element.attribs.alt ?? '').length <= 24;
}

function isDisabled(box: Box): boolean {
  return 'disabled' in box.element.attribs || /(?:^|[\s_-])disabled(?:\s|$)/.test(box.rawNames);
}

function isSubmit({ element }: Box): boolean {
  return element.name === 'input' && /^(?:submit|button|image)$/i.test(element.attribs.type ?? '');
}

function isControl(box: Box): boolean {
  return /^(?:a|button)$/.test(box.tag);
}

function isBuyControl(box: Box, text: string): boolean {
  const { value = '', alt = '', name = '', 'aria-label': label = '' } = box.element.attribs;
  const words = `${text} ${value} ${alt} ${label}`.slice(0, 200).toLowerCase();
  return !SOLD_OUT.test(words) && !NOTIFY.test(words) && (BUY.test(words) || BUY_NAME.test(`${box.rawNames} ${name}`));
}

/** Whether an input or a picture near the title says "Sold out", which is not among the page's text. */
export function hasSoldOutSign(focus: Focus): boolean {
  const near = focus.outline.between(focus.position, focus.position + REACH.link);
  const signs = near.filter((box) => {
    if (box.tag !== 'img' && !isSubmit(box)) return false;
    const words = (box.element.attribs.alt ?? box.element.attribs.value ?? '').toLowerCase();
    return words.length <= 20 && SOLD_OUT.test(words) && !UNAVAILABLE.test(words);
  });
  return focus.nearest(signs, REACH.link).some((box) => !focus.isIn(box, UNSEEN));
}
