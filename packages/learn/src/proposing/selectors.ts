// The CSS selectors that reach one element: by itself, from an element around it, from its label, or by position.
import { collapseSpaces, textOf } from '@crawlee-poet/core';
import { type Element, isTag, isText } from 'domhandler';
import { lineageOf, type PageIndex, parentOf, siblingOf } from '../locating/page-index.ts';
import { COSTS, cssString, type Feature, featuresOf, namesField, tagOf, type Wanted } from './features.ts';

const MAX_ANCESTORS = 9;
const MAX_LABEL = 40;
const LABEL_TAGS = /^(th|dt|label)$/;
/**
 * `:contains()` compares the text as it is written, so only one line is taken. It ends before a number, and before the
 * brackets and backslashes that the CSS parser misreads there: `Replies (12)` gives `Replies`.
 */
const LABEL_TEXT = /\p{L}(?: ?(?:[^\s\d()\\]|\([^\s\d()\\]+\)))*/u;
const HEADING_TAGS = /^(h[2-6]|b|strong|legend|summary)$/;

/** With a `root`, the selectors are for a query that starts there. */
export function selectorsFor(element: Element, page: PageIndex, wanted: Wanted, root?: Element): Feature[] {
  if (element === root) return [{ css: ':scope', cost: 1 }];
  const lineage = lineageOf(element);
  const inside = root ? lineage.slice(0, lineage.indexOf(root)) : lineage;
  const own = ownSelectors(element, wanted, !!root);
  // After something that has a meaning, a bare tag is enough.
  const tails = [...own.slice(0, 3).map(asTail), { css: tagOf(element), cost: 0.8 }];
  return [
    ...own,
    ...fromAncestors(inside, tails, wanted, !!root),
    ...fromLabels(inside, tails, page, wanted),
    ...byPosition(inside, wanted, !!root),
  ];
}

const asTail = ({ css, cost }: Feature): Feature => ({ css, cost: cost <= COSTS.linkPath ? cost / 4 : cost - 2 });

function ownSelectors(element: Element, wanted: Wanted, isInRecord: boolean): Feature[] {
  const tag = tagOf(element);
  // A record has few elements, so a bare tag says more there.
  const features = featuresOf(element, wanted)
    .map((one) => (isInRecord && one.css === tag ? { css: tag, cost: Math.min(one.cost, 3.6) } : one))
    .slice(0, 6);
  const suffixes = features.filter(({ css }) => /^[.[#]/.test(css)).slice(0, 4);
  const tagged = suffixes.map(({ css, cost }) => ({ css: tag + css, cost: cost + (tag === 'h1' ? -0.2 : 0.3) }));
  const pairs = suffixes.flatMap((one, at) =>
    suffixes.slice(at + 1).map((other) => ({ css: one.css + other.css, cost: other.cost + COSTS.step })),
  );
  const plain = element.attribs.class ? [] : [{ css: `${tag}:not([class])`, cost: COSTS.plainTag + 0.5 }];
  return [...features, ...tagged.filter(({ css }) => css[0] !== '*'), ...pairs, ...plain];
}

function* fromAncestors(inside: Element[], tails: Feature[], wanted: Wanted, isInRecord: boolean): Generator<Feature> {
  const plain = inside[0]?.attribs.class ? [] : [{ css: `${tagOf(inside[0] as Element)}:not([class])`, cost: 2 }];
  const near: Feature[] = [];
  for (const [depth, ancestor] of inside.slice(0, MAX_ANCESTORS + 1).entries()) {
    if (!depth || /^(html|body)$/.test(ancestor.name)) continue;
    const between = inside.slice(1, depth).map((one) => `${tagOf(one)} > `);
    const anchors = featuresOf(ancestor, { ...wanted }).slice(0, 3);
    for (const anchor of anchors) {
      const base = anchor.cost + COSTS.step + 0.1 * depth;
      for (const tail of [...tails, ...plain]) {
        yield { css: `${anchor.css} ${tail.css}`, cost: base + tail.cost };
        if (depth > 4) continue;
        const css = `${anchor.css} > ${between.toReversed().join('')}${tail.css}`;
        yield { css, cost: base + tail.cost + 0.3 * depth };
      }
    }
    const [best] = anchors as [Feature];
    for (const inner of near) yield { css: `${best.css} ${inner.css}`, cost: best.cost + inner.cost + 0.1 * depth };
    if (depth <= 2) near.push({ css: `${best.css} ${tagOf(inside[0] as Element)}`, cost: best.cost / 2 + 1.5 });
  }
  if (isInRecord && inside.length <= 3) {
    yield { css: `:scope > ${inside.toReversed().map(tagOf).join(' > ')}`, cost: 3.6 + 0.4 * inside.length };
  }
}

interface Label {
  /** Absent for a label that is bare text. */
  element?: Element;
  text: string;
  cost: number;
}

/** The short text that stands right before a node, in the same parent. */
export function labelBefore(
  node: Element | Element['children'][number],
  page: PageIndex,
  field: string,
): Label | undefined {
  let before = node.prev;
  while (before && !(isTag(before) ? page.sizeOf(before) : isText(before) && /\p{L}/u.test(before.data))) {
    before = before.prev;
  }
  if (!before || (isTag(before) && page.sizeOf(before) > MAX_LABEL)) return undefined;
  const element = isTag(before) ? before : undefined;
  const text = LABEL_TEXT.exec(textOf(before))?.[0];
  if (!text || text.length < 2 || text.length > MAX_LABEL) return undefined;
  const isMarked =
    /[:：]$/.test(collapseSpaces(textOf(before))) ||
    (!!element && (LABEL_TAGS.test(element.name) || /label|key\b|term\b/i.test(element.attribs.class ?? '')));
  if (namesField(text, field))
    return { element, text, cost: COSTS.label + (isMarked ? -0.4 : 0.8) + (text.length > 20 ? 3 : 0) };
  const isHeading = !!element && HEADING_TAGS.test(element.name) && text.split(' ').length <= 2;
  return { element, text, cost: isMarked ? COSTS.label : isHeading ? COSTS.label + 1.5 : COSTS.doubtfulLabel };
}

function* fromLabels(inside: Element[], tails: Feature[], page: PageIndex, wanted: Wanted): Generator<Feature> {
  for (const [depth, holder] of inside.slice(0, 4).entries()) {
    const label = labelBefore(holder, page, wanted.field);
    if (!label) continue;
    const has = `:contains(${cssString(label.text)})`;
    const ends = depth ? tails.map(({ css, cost }) => ({ css: `${tagOf(holder)} ${css}`, cost })) : tails;
    const namesOf = (element: Element) => [
      { css: tagOf(element), cost: element.name === 'div' ? 1 : 0 },
      ...featuresOf(element, wanted)
        .slice(0, 1)
        .map(({ css, cost }) => ({ css, cost: cost / 5 })),
    ];
    const parent = inside[depth + 1];
    for (const end of ends) {
      const cost = label.cost + end.cost / 2 + 0.3 * depth;
      for (const name of label.element ? namesOf(label.element) : []) {
        const isNext = siblingOf(holder, 'prev') === label.element;
        if (isNext) yield { css: `${name.css}${has} + ${end.css}`, cost: cost + name.cost };
        yield { css: `${name.css}${has} ~ ${end.css}`, cost: cost + name.cost + 0.8 };
      }
      for (const name of parent ? namesOf(parent) : []) {
        yield { css: `${name.css}${has} > ${end.css}`, cost: cost + name.cost + 0.9 };
      }
    }
  }
}

/** The last resort. The longest of these is a whole path, so every element has some selector. */
function* byPosition(inside: Element[], wanted: Wanted, isInRecord: boolean): Generator<Feature> {
  let [path, cost] = ['', 0];
  // The same path with no position on its last step, for the entries of a list.
  let [open, openCost] = ['', 0];
  for (const [depth, element] of inside.slice(0, 60).entries()) {
    const anchors = featuresOf(element, wanted).slice(0, 2);
    for (const anchor of depth ? anchors : []) {
      yield { css: `${anchor.css}${path}`, cost: anchor.cost + cost };
      yield { css: `${anchor.css}${open}`, cost: anchor.cost + openCost + 1 };
    }
    const twins = parentOf(element)?.children.filter((one) => isTag(one) && one.name === element.name) ?? [];
    const place = twins.indexOf(element) + 1;
    const position = twins.length < 2 ? '' : place === 1 ? ':first-of-type' : `:nth-of-type(${place})`;
    if (position) {
      const [best] = anchors as [Feature];
      yield { css: `${best.css}${position}${path}`, cost: best.cost + cost + COSTS.position };
      if (place === twins.length && !depth) yield { css: `${best.css}:last-of-type`, cost: best.cost + COSTS.position };
    }
    const stepCost = COSTS.step + (position ? (place === 1 ? COSTS.position / 2 : COSTS.position) : 0);
    [path, cost] = [` > ${tagOf(element)}${position}${path}`, cost + stepCost];
    [open, openCost] = [` > ${tagOf(element)}${depth ? position : ''}${open}`, openCost + (depth ? stepCost : 0)];
  }
  if (isInRecord) yield { css: `:scope${path}`, cost: cost + 1.5 };
}
