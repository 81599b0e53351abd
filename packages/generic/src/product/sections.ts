// Finds the text that a label such as "Description" stands for: the panel of its tab, or what follows its heading.
import { type Box, lineage, type Run } from '../content/box.ts';
import type { Outline } from '../content/outline.ts';
import type { Passage } from '../content/passage.ts';

/** The attributes in which a tab names its panel. */
const TAB_TARGETS = ['href', 'aria-controls', 'data-target', 'data-bs-target', 'data-tab'];
/** A distance in text nodes. */
const REACH = 400;

export function sectionOf(label: Run, outline: Outline): Passage | undefined {
  const panel = panelOf(label, outline);
  return panel ? { box: panel, start: panel.start, end: panel.end } : textAfter(label, outline);
}

function panelOf({ box, index }: Run, outline: Outline): Box | undefined {
  const tabs = lineage(box, 3, ({ start, end }) => end - start <= 2);
  const ids = tabs.flatMap((tab) => TAB_TARGETS.map((name) => tab.attr(name).split('#').at(-1))).filter(Boolean);
  const isPanel = (one: Box) => one.end > one.start && ids.includes(one.attr('id'));
  return ids.length ? outline.between(index + 1, index + REACH).find(isPanel) : undefined;
}

/** It ends at the next heading of the same kind, at a form or a table of facts, or with the element that holds both. */
function textAfter(label: Run, outline: Outline): Passage | undefined {
  const around = lineage(label.box, 8, ({ start, end }) => end - start === 1);
  const heading = around.at(-1);
  const box = heading?.parent;
  if (!heading || !box || label.box.link || around.some(({ tag }) => /^(?:li|th)$/.test(tag))) return undefined;
  const rank = around.find(({ tag }) => /^h[1-6]$/.test(tag))?.tag;
  const isHeading = (one: Box) =>
    rank
      ? lineage((outline.runs[one.start] as Run).box, 4, ({ start }) => start === one.start).some(
          ({ tag }) => /^h[1-6]$/.test(tag) && tag <= rank,
        )
      : one.tag === heading.tag && one.rawNames === heading.rawNames && outline.textOf(one).length < 30;
  const stop = box.children.find(
    (one) =>
      one.index > heading.index &&
      one.end > one.start &&
      (/^(?:form|footer|button)$/.test(one.tag) ||
        (one.start > heading.end && /^(?:table|dl)$/.test(one.tag)) ||
        (isHeading(one) && (!rank || one.start > heading.end))),
  );
  const end = stop?.start ?? box.end;
  return end > heading.end && end - heading.end <= REACH ? { box, start: heading.end, end } : undefined;
}
