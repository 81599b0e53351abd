import { type Box, lineage, type Run } from '../content/box.ts';
import type { ArticleAnalysis } from './analysis.ts';
import { isDiscussion } from './clutter.ts';

/** The boxes around the headline and the ends of the body, where a page says who wrote it and when. */
export function findNearBoxes({ links, headline, body }: ArticleAnalysis): Box[] {
  const start = headline?.index ?? body?.start;
  if (start === undefined) return [];
  const { boxes } = links.outline;
  const end = body?.end ?? start;
  const ranges = [
    boxes.slice(start, start + 150),
    boxes.slice(Math.max(0, start - 25), start),
    boxes.slice(Math.max(0, end - 30), end + 40),
  ];
  // A page's frame may have the class of a side bar or a footer, and the article's own header is then in it too.
  const home = headline && links.regionOf(headline);
  const isAside = (box: Box) =>
    (/^(?:side|footer)$/.test(links.regionOf(box)) && links.regionOf(box) !== home) ||
    isDiscussion(box) ||
    (box.parent && isDiscussion(box.parent));
  // A margin beside the text may hold the article's date. One in a side bar's teaser has a link beside it.
  const isOwnTime = (box: Box) =>
    box.tag === 'time' &&
    box.index > start &&
    box.index < start + 30 &&
    lineage(box, 2).every((one) => !one.link && links.outline.within(one, 20).every(({ link }) => !link));
  return ranges.flat().filter((box) => box.end - box.start < 10 && (!isAside(box) || isOwnTime(box)));
}

/** The runs of those boxes: by their distance from the headline, and then those at the end of the body. */
export function findNearRuns({ links, headline, body, nearBoxes }: ArticleAnalysis): Run[] {
  const { runs, boxes } = links.outline;
  const start = headline?.start ?? boxes[body?.start ?? 0]?.start ?? 0;
  const end = body?.blocks.at(-1)?.runs.at(-1)?.index ?? start;
  const near = new Set(nearBoxes);
  const distance = ({ index }: Run) => (index < start ? 3 * (start - index) : index - start);
  const byHeadline = links.outline.around(start, 6, 30).sort((a, b) => distance(a) - distance(b));
  const all = [...new Set([...byHeadline, ...runs.slice(Math.max(start, end - 3), end + 10)])];
  return all.filter(({ box }) => near.has(box) || (box.end - box.start >= 10 && box.holds(start + 1)));
}
