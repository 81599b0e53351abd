import type { Selector } from '@crawlee-poet/core';
import { isAll, wholeWords } from '@crawlee-poet/core';
import { findBody } from '../article/body.ts';
import { excerptOf } from '../article/excerpt.ts';
import { type Box } from '../content/box.ts';
import type { Links } from '../content/links.ts';
import { looksLikeJobUrl } from './job-links.ts';

const APPLY =
  wholeWords(`apply(?: now| online| here| today| for this \\w+)?, (?:jetzt |online )?bewerben, postuler, candidater,
  inscribirme, candidatar-se, candidati, solliciteer(?: direct| nu)?, aplikuj, ansök, откликнуться, 応募する`);

export interface ShownPosting {
  title: string;
  description: Selector;
}

/** A page with no markup is a posting if it has a job's address, a heading, a text, and one way to apply. */
export function findShownPosting(links: Links): ShownPosting | null {
  const { outline, title, url } = links;
  if (!title || !looksLikeJobUrl(url)) return null;
  const isApply = (box: Box) =>
    /^(?:a|button|input)$/.test(box.tag) && isAll(APPLY, outline.textOf(box, 80) || box.attr('value'));
  const buttons = outline.boxes.filter((box) => links.regionOf(box) !== 'menu' && isApply(box));
  // A list has a button for each job.
  if (!buttons.length || buttons.length > 3 || new Set(buttons.map((box) => box.attr('href'))).size > 2) return null;
  const body = findBody(outline, title);
  return body && { title: outline.textOf(title), description: excerptOf(outline, body, false) };
}
