// What scrolling through a list does inside the page.

import { ELEMENTS_IN, inPage } from './in-page.ts';
import { MARKUP_OF } from './markup.ts';

const BOXES = `
  const page = document.scrollingElement ?? document.documentElement;
  const scrolls = (element) =>
    element.clientHeight > 0 &&
    element.scrollHeight > element.clientHeight + 1 &&
    element !== page &&
    !element.matches('textarea, select, pre') &&
    /auto|scroll|overlay/.test(getComputedStyle(element).overflowY) &&
    // The window takes over the body's overflow, unless the root has its own.
    (element !== document.body || getComputedStyle(document.documentElement).overflowY !== 'visible');
  const boxAround = (element) => {
    do element = element.assignedSlot ?? element.parentElement ?? element.getRootNode().host;
    while (element && !scrolls(element));
    return element ?? page;
  };
  const boxesOf = (root) => {
    const inside = [root, ...elementsIn(root)].filter(scrolls);
    if (root === document.documentElement) return [page, ...inside];
    return inside.length ? inside : [boxAround(root)];
  };`;

const TEXTS_IN = `
  const textsIn = (root) => {
    const shown = elementsIn(root).filter((element) => !element.matches('script, style'));
    const texts = shown.flatMap((element) => [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE));
    return new Set(texts.map((node) => node.data.trim()).filter(Boolean));
  };
  // More than the "Loading" and "Showing 20 of 90" that any list replaces.
  const hasLostRows = (before, root) => {
    const now = textsIn(root);
    const lost = [...before].filter((text) => !now.has(text)).length;
    return lost >= 5 && lost > [...before].length / 3;
  };`;

/** Defines `state`, which lasts for the action that has this `id`. */
const stateOf = (start: string) => `
  const states = (window[Symbol.for('list actions')] ??= {});
  const state = (states[id] ??= ${start});`;

export const areEnabled = inPage<boolean[]>(
  'elements',
  `return elements.map((element) => !element.closest(':disabled, [aria-disabled="true"]'));`,
);

export const pageTexts = inPage<string[]>('', `${ELEMENTS_IN}${TEXTS_IN} return [...textsIn(document)];`);

export const hasLostRows = inPage<boolean>('before', `${ELEMENTS_IN}${TEXTS_IN} return hasLostRows(before, document);`);

export const scrollBox = inPage<void>(
  'root, top',
  `${ELEMENTS_IN}${BOXES} boxesOf(root)[0].scrollBy({ top, behavior: 'instant' });`,
);

/**
 * Scrolls to the bottom of the boxes that are new or have grown. A box is brought into view for that, since many lists
 * load more only when their end is seen.
 */
export const scrollToBottoms = inPage<{ step: 'scrolled' | 'end' | 'limit'; hasLostRows: boolean }>(
  'root, { id, limit }',
  `${ELEMENTS_IN}${BOXES}${TEXTS_IN}${stateOf('{ boxes: new WeakMap(), scrolled: [] }')}
  const lost = state.scrolled.splice(0).some(([box, texts]) => box.isConnected && hasLostRows(texts, box));
  const grown = boxesOf(root).filter((box) => state.boxes.get(box)?.height !== box.scrollHeight);
  const timesOf = (box) => state.boxes.get(box)?.times ?? 0;
  const [first, ...others] = grown.filter((box) => timesOf(box) < limit);
  if (!first) return { step: grown.length ? 'limit' : 'end', hasLostRows: lost };
  const toBottom = (box) => {
    state.scrolled.push([box, textsIn(box)]);
    state.boxes.set(box, { height: box.scrollHeight, times: timesOf(box) + 1 });
    box.scrollBy({ top: box.scrollHeight, behavior: 'instant' });
  };
  if (first !== page) first.scrollIntoView({ block: 'end', behavior: 'instant' });
  toBottom(first);
  for (const box of others) {
    const { bottom } = box.getBoundingClientRect();
    if (box !== page && bottom > 0 && bottom <= innerHeight) toBottom(box);
  }
  return { step: 'scrolled', hasLostRows: lost };`,
);

/**
 * Keeps the rows that are in or near the view, and scrolls on by most of a screen. Tells whether it moved. A row is
 * known by its place in the list: its element is used again for others, and two rows may have the same text.
 */
export const collectRows = inPage<boolean>(
  'rows, id',
  `${MARKUP_OF}${BOXES}${stateOf('{ kept: [], last: [] }')}
  const isFirst = !state.box;
  const box = (state.box = rows.length ? boxAround(rows[0]) : state.box);
  if (!box) return false;
  const scrollBy = (top) => {
    const before = box.scrollTop;
    box.scrollBy({ top, behavior: 'instant' });
    return Math.abs(box.scrollTop - before) >= 1;
  };
  if (isFirst && box !== page) box.scrollIntoView({ block: 'end', behavior: 'instant' });
  if (isFirst && scrollBy(-box.scrollHeight)) return true;

  const view = box === page ? { top: 0, height: innerHeight } : box.getBoundingClientRect();
  const rectOf = (row) => {
    if (getComputedStyle(row).display !== 'contents') return row.getBoundingClientRect();
    const range = new Range();
    range.selectNodeContents(row);
    return range.getBoundingClientRect();
  };
  let outer;
  const seen = rows.flatMap((row) => {
    if (outer?.contains(row)) return [];
    outer = row;
    const { top, left, width, height } = rectOf(row);
    if (!height || top + height < view.top - view.height || top > view.top + 2 * view.height) return [];
    const place = { top: top - view.top + box.scrollTop, left, width, height };
    return [{ ...place, text: row.textContent.trim(), html: markupOf(row) ?? row.outerHTML }];
  });

  // A list moves its rows when it measures them or drops the first ones. Rows with a text of their own show how far.
  const only = (list, text) => (list = list.filter((row) => row.text === text)).length === 1 && list[0];
  const moves = seen.flatMap(({ text, top }) => {
    const before = text && only(seen, text) && only(state.last, text);
    return before ? [top - before.top] : [];
  });
  const moved = moves.length > 1 ? moves.sort((a, b) => a - b)[moves.length >> 1] : 0;
  for (const row of state.kept) row.top += moved;

  const covers = (row, other) =>
    Math.abs(2 * (row.top - other.top) + row.height - other.height) < Math.max(row.height, other.height) &&
    Math.abs(2 * (row.left - other.left) + row.width - other.width) <= Math.max(row.width, other.width);
  // A row that has left the view may be emptied before it is removed.
  const fresh = seen.filter((row) => row.text || !state.kept.some((old) => old.text && covers(row, old)));
  state.kept = [...state.kept.filter((old) => !fresh.some((row) => covers(row, old))), ...fresh];
  state.last = fresh;
  return scrollBy(0.8 * Math.min(view.height, innerHeight));`,
);

export const collectedRows = inPage<string>(
  'id',
  `${stateOf('{ kept: [] }')}
  return state.kept.sort((a, b) => Math.round(a.top - b.top) || a.left - b.left).map(({ html }) => html).join('');`,
);
