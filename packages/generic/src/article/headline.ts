import { type Box } from '../content/box.ts';
import { type Outline, sizeOf } from '../content/outline.ts';

/** Classes of the lines that stand above and below a headline. */
const KICKER = /kicker|overline|eyebrow|strapline|dachzeile|(?:top|pre|super) ?(?:title|head|line)/;
const SUBTITLE = /sub ?(?:title|head|line)|unterzeile|\bdeck\b/;

const fold = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

/**
 * The element that shows the headline: the heading that says most of what the page's titles say, else its first `h1`
 * that is not the site's logo.
 */
export function findHeadline(outline: Outline, titles: readonly string[]): Box | null {
  const folded = titles.map((title) => fold(title.slice(0, 300))).filter(Boolean);
  const headings = outline.boxes.filter((box) => isTitle(box) && !isLogo(box));
  let [best, bestScore]: [Box | null, number] = [null, 0];
  for (const box of headings) {
    const text = fold(outline.textOf(box));
    const share = Math.max(0, ...folded.map((title) => overlap(text, title)));
    const score = share < 0.4 ? 0 : share * (box.tag === 'h1' ? 2 : /^h\d$/.test(box.tag) ? 1.2 : 1);
    if (score > bestScore) [best, bestScore] = [box, score];
  }
  const first = headings.find((box) => box.tag === 'h1');
  // Sites word the title for search engines, and then repeat that wording in a bar or a list. So an `h1` wins over
  // a lesser heading, unless it is as short as the name of a site or a section.
  const isName = (box: Box) => outline.textOf(box).split(' ').length < 4 && sizeOf(outline.textOf(box)) < 25;
  const found = best && (!first || /^h[12]$/.test(best.tag) || (isName(first) && !isName(best))) ? best : first;
  const below = found && KICKER.test(found.names) && headings.find(({ start }) => start === found.end);
  return below || found || null;
}

/** A heading may start with a kicker in an element of its own: the section's name, or a line of context. It may end with a subtitle. */
export function headlineText(heading: Box, outline: Outline, titles: readonly string[]): string {
  const whole = outline.textOf(heading);
  const kicker = outline
    .within(heading, 6)
    .find(({ start, end }) => start === heading.start && end > start && end < heading.end);
  const subtitle = outline
    .within(heading, 8)
    .find(({ start, end, names }) => start > heading.start && end === heading.end && SUBTITLE.test(names));
  const ahead = subtitle ? outline.textOf({ start: heading.start, end: subtitle.start }) : '';
  if (ahead.length > 15 && !KICKER.test(kicker?.names ?? '')) return ahead;
  if (!kicker) return whole;
  const [first, rest] = [outline.textOf(kicker), outline.textOf({ start: kicker.end, end: heading.end })];
  const isInTitles = (text: string) => titles.some((title) => fold(title).includes(fold(text)));
  const isNamed = KICKER.test(kicker.names) || SUBTITLE.test(kicker.names);
  return rest.length > 15 && (isNamed || (isInTitles(rest) && !isInTitles(first))) ? rest : whole;
}

/** A title often has the names of the site and of a section around the headline, which is its longest part. */
export function withoutSiteName(title: string): string {
  const parts = title.split(/ (?:[|–—»:-]|::) /);
  if (parts.length < 3) return title.replace(/(?<=.{15}) [|–—-] [^|–—-]{2,30}$/, '');
  return parts.reduce((longest, part) => (part.length > longest.length ? part : longest));
}

function overlap(a: string, b: string): number {
  return a.includes(b) || b.includes(a) ? Math.min(a.length, b.length) / Math.max(a.length, b.length) : 0;
}

function isTitle(box: Box): boolean {
  const runs = box.end - box.start;
  return runs > 0 && runs < 10 && (/^h[1-6]$/.test(box.tag) || /\b(?:headline|title)\b/.test(box.names));
}

function isLogo(box: Box): boolean {
  const href = (box.link ?? box.children[0]?.link)?.attr('href') ?? '';
  return /\b(?:logo|site (?:title|name)|brand)\b/.test(box.names) || /^(?:(?:https?:)?\/\/[^/]+\/?|\/)$/.test(href);
}
