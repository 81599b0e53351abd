import { type AnyNode, type Element, isTag, isText } from 'domhandler';
import { walk } from '../../selector/dom/tree.ts';

/** How much of a star is filled, by the words that icon sets use. The first that matches counts. */
const FILLS: [RegExp, number][] = [
  [/half|⯪|⯨/i, 0.5],
  [/empty|outline|border|blank|inactive|un(?:filled|checked|selected|rated)|gr[ae]y|☆/i, 0],
  [/(?<![a-z])(?:off|far|fa-regular|star-o|0-filled)(?![a-z])(?<!\d0-filled)/i, 0],
  [/full|filled|star-fill|solid|active|checked|selected|(?<![a-z])(?:on|fas)(?![a-z])/i, 1],
];
const LOOKS_LIKE_STAR = /star(?!t)|rat(?:e|ing)|[★☆⭐]|<(?:svg|img|i) /i;
/** Attributes that tell one star from the next without changing how it looks. */
const NOT_LOOKS =
  /^(?:id|title|href|for|value|aria-label|data-(?:[\w-]*-)?(?:index|idx|id|key|position|value|alt|rating|score))$/;

/** What a star looks like: its first few nodes, without their position in the row. */
function looksOf(star: Element): string {
  const parts: string[] = [];
  const queue: AnyNode[] = [star];
  for (const node of queue) {
    if (isText(node)) parts.push(node.data.trim().slice(0, 40));
    if (!isTag(node)) continue;
    const attributes = Object.entries(node.attribs).filter(([name]) => !NOT_LOOKS.test(name) || node.name === 'use');
    parts.push(`<${node.name} ${attributes.map(([, value]) => value.slice(0, 400).trim()).join(' ')}>`);
    queue.push(...node.children.slice(0, Math.max(0, 12 - queue.length)));
  }
  return parts.join('').replace(/(star[-_]?)[1-5](?![\w-])/gi, '$1');
}

/** The children that could be a row of five stars: five of one tag, whatever else is beside them. */
export function starsInRow(parent: Element): Element[] | null {
  if (parent.children.length < 5) return null;
  const children = parent.children.filter(isTag);
  if (children.length > 8) return null;
  const rows = children.map(({ name }) => children.filter((child) => child.name === name));
  return rows.find((row) => row.length === 5) ?? null;
}

/** What a row of five shows: by the names of its stars, or else by the length of the first of two runs. */
export function ratingOfRow(stars: readonly Element[]): number | null {
  const looks = stars.map(looksOf);
  const runs = looks.filter((one, index) => one !== looks[index - 1]);
  const context = `${looks[0]} ${(stars[0]?.parent as Element | undefined)?.attribs.class}`;
  if (!LOOKS_LIKE_STAR.test(context) && runs.length !== 2) return null;
  if (new Set(runs).size < runs.length) return null;
  const fills = looks.map((one) => FILLS.find(([words]) => words.test(one))?.[1]);
  if (runs.length === 1) return fills[0] === 0 ? null : 5;
  if (new Set(fills).size > 1) return sumOfFills(fills);
  return runs.length === 2 ? looks.lastIndexOf(looks[0] as string) + 1 : null;
}

/**
 * A star without a recognised class is taken as the opposite of the others: full beside empty ones, and empty beside
 * full ones.
 */
function sumOfFills(fills: readonly (number | undefined)[]): number {
  const half = fills.indexOf(0.5);
  const unnamed = (index: number) => (half < 0 ? !fills.includes(1) : index < half);
  return fills.reduce<number>((sum, fill, index) => sum + (fill ?? Number(unnamed(index))), 0);
}

/** Rows that draw only the stars earned: `★★★★`, `★★★☆☆`, or up to four star icons. */
export function countOfStars(root: AnyNode): number | null {
  let glyphs = '';
  const icons: Element[] = [];
  walk(root, (node) => {
    if (isText(node)) glyphs += node.data.replace(/[^★☆⭐✩✭✮½]/g, '');
    else if (isTag(node) && node !== root && !node.children.length && /star(?![st])/i.test(node.attribs.class ?? ''))
      icons.push(node);
  });
  const [, full = '', half] = /^([★⭐✭✮]{1,5})(½)?[☆✩]{0,4}$/.exec(glyphs) ?? [];
  // One star alone is an ornament beside a number more often than it is a rating.
  if (glyphs.length > 1 && glyphs.length <= 5) return full ? full.length + (half ? 0.5 : 0) : null;
  if (icons.length < 2 || icons.length > 4) return null;
  const fills = icons.map((icon) => FILLS.find(([words]) => words.test(looksOf(icon)))?.[1] ?? 1);
  return fills.includes(0) ? null : sumOfFills(fills);
}
